package org.lemmata.kernel.meaning;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lemmata.kernel.context.Context;
import org.lemmata.kernel.context.Cover;
import org.lemmata.kernel.context.Integers;
import org.lemmata.kernel.context.Question;
import org.lemmata.kernel.context.Range;
import org.lemmata.kernel.context.Sign;
import org.lemmata.kernel.context.Signs;
import org.lemmata.kernel.matrix.Entries;
import org.lemmata.kernel.matrix.Matrices;
import org.lemmata.kernel.term.Affine;
import org.lemmata.kernel.term.Stuck;
import org.lemmata.kernel.term.Term;
import org.lemmata.tree.Builtin;
import org.lemmata.tree.Calculus;
import org.lemmata.tree.Clause;
import org.lemmata.tree.Expr;
import org.lemmata.tree.Symbol;
import org.lemmata.tree.Trees;

/** Sums, products, quantifiers, set builders and the matrices that binders build. */
public final class Binders {
  private static final int LARGEST_SET = 200;

  private Binders() {}

  private record Running(Symbol variable, Range range) {}

  static Value of(Context context, Expr.Binder binder, Scope scope) {
    return switch (binder.kind()) {
      case SUM, PROD -> series(context, binder, scope);
      // Counting the points that decide a quantifier asks more than stopping at the first would.
      case FORALL ->
          new Value.Truth(Signs.decide(context, fold(context, binder, 0, scope), Sign.ZERO));
      case EXISTS ->
          new Value.Truth(Signs.decide(context, fold(context, binder, 0, scope), Sign.POSITIVE));
      case MIN, MAX -> new Value.Loose(context.answer(new Question.Extreme(binder, scope)));
      case LIMIT, INTEGER_LIMIT, DERIVATIVE, INTEGRAL ->
          new Value.Loose(context.answer(new Question.Analytic(asSeries(binder), 0, scope)));
      case SET -> new Value.Finite(members(context, binder, 0, scope));
      case MATRIX, DIAG, VECTOR -> matrix(context, binder, scope);
      case DIRSUM -> {
        Running block = running(context, binder, scope, 1).get(0);
        yield Matrices.directSum(
            context,
            new Matrix.Family(block.variable(), block.range(), scope.reading(binder.body())));
      }
      default -> throw Stuck.unsupported("`%s`", binder);
    };
  }

  /**
   * The limit of partial sums is the endless sum, of which only the start and the terms are read.
   */
  private static Expr.Binder asSeries(Expr.Binder limit) {
    Clause.Over moving = Calculus.over(limit);
    Predicate<Expr> moves =
        node -> node instanceof Expr.Variable use && use.symbol().equals(moving.variable());
    if (limit.kind() == Expr.BinderKind.INTEGER_LIMIT
        && limit.clauses().size() == 1
        && Calculus.infinity(moving.domain()) == 1
        && limit.body() instanceof Expr.Binder partial
        && (partial.kind() == Expr.BinderKind.SUM || partial.kind() == Expr.BinderKind.PROD)
        && partial.clauses().get(0) instanceof Clause.Over over
        && over.domain() instanceof Expr.Range range
        && moves.test(range.to())
        && Trees.nodes(List.of(limit.body())).stream().filter(moves).count() == 1) {
      return partial;
    }
    return limit;
  }

  private static Value series(Context context, Expr.Binder binder, Scope scope) {
    if (scope.holdsOnlyNumbers()
        && context
            .proof()
            .computed(Scope.EMPTY.reading(binder), () -> Syntax.givesNumber(binder))) {
      return new Value.Scalar(fold(context, binder, 0, scope));
    }
    Matrix matrices = sumOfMatrices(context, binder, scope);
    return matrices != null ? matrices : new Value.Loose(fold(context, binder, 0, scope));
  }

  /** A sum over one range whose terms are matrices of one size; null for any other. */
  private static @Nullable Matrix sumOfMatrices(Context context, Expr.Binder binder, Scope scope) {
    if (binder.kind() != Expr.BinderKind.SUM
        || binder.clauses().size() != 1
        || !(binder.clauses().get(0) instanceof Clause.Over over
            && over.domain() instanceof Expr.Range bounds)) {
      return null;
    }
    Range range = Meaning.range(context, bounds, scope);
    BiFunction<Context, Affine, Value> term =
        (part, index) -> Meaning.of(part, binder.body(), scope.with(over.variable(), index));
    if (!Integers.decide(context, range.last().subtract(range.first()))
        || !(term.apply(context, range.first()) instanceof Matrix first)
        || first.isSingle(context)) {
      return null;
    }
    String name = over.variable().name();
    Object reading = scope.reading(binder);
    context.answer(
        Cover.each(
            Cover.Purpose.DEFINED,
            List.of(reading),
            name,
            range,
            (part, index) -> Matrices.add(part, first, Meaning.matrix(term.apply(part, index)))));
    return new Matrix(
        new Matrix.Plain(reading),
        first.rows(),
        first.columns(),
        (outer, i, j) ->
            Sums.over(
                outer,
                false,
                List.of(reading, first, i, j),
                name,
                range,
                (part, index) -> Meaning.matrix(term.apply(part, index)).like(part, first, i, j)));
  }

  /** What a sum, a product or a quantifier comes to from one of its clauses on. */
  public static Term fold(Context context, Expr.Binder binder, int next, Scope scope) {
    boolean product = binder.kind() == Expr.BinderKind.PROD;
    Term neutral = product ? Term.ONE : Term.ZERO;
    if (next == binder.clauses().size()) {
      if (product || binder.kind() == Expr.BinderKind.SUM) {
        return Meaning.scalar(context, binder.body(), scope);
      }
      boolean decides =
          Statements.holds(context, binder.body(), scope)
              == (binder.kind() == Expr.BinderKind.EXISTS);
      return decides ? Term.ONE : Term.ZERO;
    } else if (binder.clauses().get(next) instanceof Clause.Filter filter) {
      return Statements.holds(context, filter.condition(), scope)
          ? fold(context, binder, next + 1, scope)
          : neutral;
    }
    Clause.Over over = (Clause.Over) binder.clauses().get(next);
    if (over.domain() instanceof Expr.Range range && Calculus.infinity(range.to()) == 1) {
      return context.answer(new Question.Analytic(binder, next, scope));
    }
    if (over.domain() instanceof Expr.Range || isOverAllIntegers(binder, next)) {
      return Sums.over(
          context,
          product,
          List.of(scope.reading(binder), next),
          over.variable().name(),
          over.domain() instanceof Expr.Range range ? Meaning.range(context, range, scope) : null,
          (part, index) -> fold(part, binder, next + 1, scope.with(over.variable(), index)));
    }
    if (Syntax.is(over.domain(), Builtin.DIVISORS)) {
      Term number =
          Meaning.scalar(context, Trees.children(Syntax.bare(over.domain())).get(0), scope);
      return Divisors.over(
          context,
          product,
          List.of(scope.reading(binder), next),
          over.variable().name(),
          Primitives.atLeast(context, Builtin.DIVISORS, number, 1),
          (part, divisor) ->
              fold(part, binder, next + 1, scope.with(over.variable(), new Value.Scalar(divisor))));
    }
    return Statements.distinct(context, Meaning.of(context, over.domain(), scope)).stream()
        .map(element -> fold(context, binder, next + 1, scope.with(over.variable(), element)))
        .reduce(neutral, product ? Term::multiply : Term::add);
  }

  /** With a later index, terms could cancel in a sum that does not converge absolutely. */
  private static boolean isOverAllIntegers(Expr.Binder binder, int next) {
    return binder.kind() == Expr.BinderKind.SUM
        && Syntax.is(((Clause.Over) binder.clauses().get(next)).domain(), Builtin.INTEGERS)
        && binder.clauses().stream().skip(next + 1L).noneMatch(Clause.Over.class::isInstance);
  }

  private static List<Value> members(Context context, Expr.Binder binder, int next, Scope scope) {
    if (next == binder.clauses().size()) {
      return List.of(Meaning.of(context, binder.body(), scope));
    } else if (binder.clauses().get(next) instanceof Clause.Filter filter) {
      return Statements.holds(context, filter.condition(), scope)
          ? members(context, binder, next + 1, scope)
          : List.of();
    }
    Clause.Over over = (Clause.Over) binder.clauses().get(next);
    List<Value> domain = new ArrayList<>();
    if (over.domain() instanceof Expr.Range bounds) {
      Range range = Meaning.range(context, bounds, scope);
      Affine gap = range.last().subtract(range.first());
      if (!gap.isConstant() || gap.constant() > LARGEST_SET) {
        throw Stuck.unsupported("a set whose size grows with the variables");
      }
      for (long i = 0; i <= gap.constant(); i++) {
        domain.add(new Value.Scalar(range.first().plus(i).term()));
      }
    } else {
      domain.addAll(Statements.distinct(context, Meaning.of(context, over.domain(), scope)));
    }
    List<Value> members = new ArrayList<>();
    for (Value element : domain) {
      members.addAll(members(context, binder, next + 1, scope.with(over.variable(), element)));
    }
    return members;
  }

  private static List<Running> running(
      Context context, Expr.Binder binder, Scope scope, int count) {
    List<Running> all = new ArrayList<>();
    for (Clause clause : binder.clauses()) {
      if (clause instanceof Clause.Over over && over.domain() instanceof Expr.Range range) {
        all.add(new Running(over.variable(), Meaning.range(context, range, scope)));
      }
    }
    if (all.size() != count || binder.clauses().size() != count) {
      throw Stuck.unsupported("`%s`", binder);
    }
    return all;
  }

  private static Matrix matrix(Context context, Expr.Binder binder, Scope scope) {
    List<Running> indices =
        running(context, binder, scope, binder.kind() == Expr.BinderKind.MATRIX ? 2 : 1);
    Running down = indices.get(0);
    Running across = indices.get(indices.size() - 1);
    Matrix matrix =
        Matrix.flat(
            new Matrix.Plain(scope.reading(binder)),
            Axis.ranging(context, down.range()),
            binder.kind() == Expr.BinderKind.VECTOR
                ? Axis.fromOne(Affine.ONE)
                : Axis.ranging(context, across.range()),
            (part, i, j) -> {
              if (binder.kind() == Expr.BinderKind.DIAG && !Integers.decideEqual(part, i, j)) {
                return Term.ZERO;
              }
              Scope inner = scope.with(down.variable(), down.range().first().add(i));
              return Meaning.scalar(
                  part,
                  binder.body(),
                  indices.size() == 2
                      ? inner.with(across.variable(), across.range().first().add(j))
                      : inner);
            });
    return Entries.defined(context, matrix);
  }
}
