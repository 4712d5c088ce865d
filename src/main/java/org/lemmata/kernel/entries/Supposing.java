package org.lemmata.kernel.entries;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lemmata.kernel.context.Case;
import org.lemmata.kernel.context.Context;
import org.lemmata.kernel.context.Cover;
import org.lemmata.kernel.context.Impossible;
import org.lemmata.kernel.context.Range;
import org.lemmata.kernel.matrix.Matrices;
import org.lemmata.kernel.meaning.Axis;
import org.lemmata.kernel.meaning.Calls;
import org.lemmata.kernel.meaning.Goals;
import org.lemmata.kernel.meaning.Matrix;
import org.lemmata.kernel.meaning.Meaning;
import org.lemmata.kernel.meaning.Scope;
import org.lemmata.kernel.meaning.Statements;
import org.lemmata.kernel.meaning.Syntax;
import org.lemmata.kernel.meaning.Value;
import org.lemmata.kernel.term.Term;
import org.lemmata.tree.Builtin;
import org.lemmata.tree.Clause;
import org.lemmata.tree.Expr;
import org.lemmata.tree.Symbol;
import org.lemmata.tree.Trees;

/**
 * Reads on under some hypotheses. One about numbers is decided by cases. One about all the entries
 * of an arbitrary object is shown to be defined, and is then supposed: where it fails, nothing is
 * claimed.
 */
public final class Supposing {
  /** What is left to do; false if a later hypothesis fails. */
  public interface Rest {
    boolean at(Context context, Scope scope);
  }

  /** Stands for all that is to be shown under them. */
  private final Object goal;

  public Supposing(Object goal) {
    this.goal = goal;
  }

  /** False if one of them fails throughout the context. */
  public boolean suppose(Context context, List<Expr> all, Scope scope, Rest rest) {
    if (all.isEmpty()) {
      return rest.at(context, scope);
    }
    Expr first = Syntax.bare(all.get(0));
    List<Expr> later = all.subList(1, all.size());
    Rest next = (part, inner) -> suppose(part, later, inner, rest);
    Symbol object = introduced(all.get(0));
    if (object != null) {
      Members members = Members.of(context, Trees.children(first).get(1), scope);
      Term handle = Meaning.scalar(context, scope.get(object));
      Value any = members.any(context, object.name(), handle, isSymmetricFirst(object, later));
      return introduce(context, object, scope.with(object, any), next);
    } else if (first instanceof Expr.Call call && Citation.isOne(call)) {
      return under(context, Citation.admit(context, call, scope), scope, next);
    } else if (context.premises().isEmpty()) {
      return Statements.holds(context, first, scope) && next.at(context, scope);
    } else if (Syntax.conjuncts(first).size() > 1) {
      return suppose(context, Syntax.conjuncts(first), scope, next);
    } else if (first instanceof Expr.Call call && !Syntax.isRecursive(call.definition())) {
      Scope inner =
          Calls.enter(context, call.definition(), Meaning.all(context, call.arguments(), scope));
      return suppose(
          context, List.of(call.definition().body()), inner, (part, left) -> next.at(part, scope));
    }
    if (first instanceof Expr.Logic either
        && either.connective() == Expr.Connective.OR
        && isGeneral(context, Syntax.bare(either.left()), scope)) {
      suppose(context, List.of(either.left()), scope, next);
      suppose(context, List.of(either.right()), scope, next);
      return true;
    }
    return isGeneral(context, first, scope)
        ? under(context, List.of(Supposed.of(first, scope)), solved(context, first, scope), next)
        : Statements.holds(context, first, scope) && next.at(context, scope);
  }

  /**
   * Under an equation for a variable, that has the entries of the other side, at its own indices.
   */
  private static Scope solved(Context context, Expr statement, Scope scope) {
    if (statement instanceof Expr.Chain equation
        && equation.operands().get(0) instanceof Expr.Variable use
        && scope.get(use.symbol()) instanceof Matrix own
        && !Trees.mentions(equation.operands().get(1), use.symbol())
        && Meaning.of(context, equation.operands().get(1), scope) instanceof Matrix other) {
      return scope.with(use.symbol(), other.indexed(own.rows().first(), own.columns().first()));
    }
    return scope;
  }

  /** The arbitrary object that a hypothesis introduces, if any. */
  public static @Nullable Symbol introduced(Expr hypothesis) {
    return Trees.introduced(hypothesis)
        .filter(each -> each.role() == Symbol.Role.OBJECT)
        .orElse(null);
  }

  /** Then no hypothesis is read at a matrix that is not symmetric, but the one that fails there. */
  private static boolean isSymmetricFirst(Symbol object, List<Expr> later) {
    return later.stream()
        .flatMap(each -> Syntax.conjuncts(each).stream())
        .filter(each -> Trees.mentions(each, object))
        .findFirst()
        .filter(Supposed::isSymmetry)
        .filter(each -> Syntax.bare(Trees.children(each).get(0)) instanceof Expr.Variable)
        .isPresent();
  }

  /** For every value of a new variable, which stands for an object. */
  public boolean forAll(
      Context context, Symbol variable, Scope scope, Function<Term, Value> any, Rest rest) {
    context.answer(
        new Cover<>(
            Cover.Purpose.SUPPOSED,
            List.of(goal, variable, context.depth()),
            List.of(new Cover.Variable(variable.name(), false, false, null)),
            (part, handle) ->
                introduce(part, variable, scope.with(variable, any.apply(handle.get(0))), rest)));
    return true;
  }

  private boolean introduce(Context context, Symbol object, Scope scope, Rest rest) {
    return under(context, List.of(new Supposed(scope.reading(object))), scope, rest);
  }

  /** The cover keeps a split or a contradiction from reaching the points where a premise fails. */
  private boolean under(Context context, List<Supposed> premises, Scope scope, Rest rest) {
    Context supposed = context.supposing(premises);
    supposed.answer(
        Cover.of(
            Cover.Purpose.SUPPOSED,
            List.of(goal, supposed.premises()),
            part -> {
              if (!rest.at(part, scope)) {
                throw new Impossible();
              }
              return true;
            }));
    return true;
  }

  /** Whether a statement is about whole matrices or ranges. If so, it is shown to be defined. */
  private static boolean isGeneral(Context context, Expr statement, Scope scope) {
    if (statement instanceof Expr.Binder all && all.kind() == Expr.BinderKind.FORALL) {
      return requireDefined(context, all, 0, scope);
    } else if (statement instanceof Expr.Chain chain && chain.relations().size() == 1) {
      for (Syntax.Equation said : Syntax.mentions(chain, Builtin.KERNEL)) {
        if (said.other() instanceof Expr.Apply span && span.builtin() == Builtin.SPAN) {
          Axis columns = Meaning.matrix(context, said.subject(), scope).columns();
          for (Expr each : span.arguments()) {
            Matrices.requireMatch(context, columns, Meaning.matrix(context, each, scope).rows());
          }
          return true;
        }
      }
    }
    return Supposed.of(statement, scope).zero(context) != null;
  }

  private static boolean requireDefined(Context context, Expr.Binder all, int next, Scope scope) {
    if (next == all.clauses().size()) {
      return isGeneral(context, Syntax.bare(all.body()), scope)
          || Meaning.of(context, all.body(), scope) instanceof Value.Truth;
    } else if (all.clauses().get(next) instanceof Clause.Filter filter) {
      return !Statements.holds(context, filter.condition(), scope)
          || requireDefined(context, all, next + 1, scope);
    }
    Clause.Over over = (Clause.Over) all.clauses().get(next);
    Range range =
        over.domain() instanceof Expr.Range ends ? Meaning.range(context, ends, scope) : null;
    return (range != null || Syntax.is(over.domain(), Builtin.INTEGERS))
        && context
            .answer(
                Cover.each(
                    Cover.Purpose.DEFINED,
                    List.of(scope.reading(over), Supposing.class),
                    over.variable().name(),
                    range,
                    (part, i) ->
                        requireDefined(part, all, next + 1, scope.with(over.variable(), i))))
            .stream()
            .allMatch(Case::value);
  }

  /** The variables and objects that a step may name. */
  public static Scope inSight(Context context) {
    return context.premises().stream()
        .filter(Supposed::introduces)
        .reduce((earlier, later) -> later)
        .map(Supposed::scope)
        .orElseGet(() -> Goals.scope(context));
  }
}
