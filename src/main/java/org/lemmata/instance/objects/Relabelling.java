package org.lemmata.instance.objects;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lemmata.algebra.Work;
import org.lemmata.instance.goal.Budgeted;
import org.lemmata.instance.goal.Exprs;
import org.lemmata.instance.goal.Goal;
import org.lemmata.number.Rational;
import org.lemmata.tree.Builtin;
import org.lemmata.tree.Calculus;
import org.lemmata.tree.Clause;
import org.lemmata.tree.Definition;
import org.lemmata.tree.Expr;
import org.lemmata.tree.Symbol;
import org.lemmata.tree.Trees;
import org.lemmata.tree.Type;

/**
 * Tells from its form that a goal reads the same when the vertices of a graph are permuted, and
 * with them the entries of the other graphs and the columns of that order. Each rule says what one
 * permutation matrix P makes of a value.
 */
final class Relabelling {
  private enum Effect {
    /** The number of vertices. */
    ORDER,
    /** A number or a truth value that stays as it is. */
    SCALAR,
    /** Any value that stays as it is. */
    FIXED,
    /** A vertex, which goes to its image. */
    VERTEX,
    /** P M P'. */
    MATRIX,
    /** P v. */
    COLUMN,
    ROW,
    UNKNOWN;

    boolean isScalar() {
      return this == ORDER || this == SCALAR;
    }

    boolean stays() {
      return isScalar() || this == FIXED;
    }
  }

  private static final long BUDGET = 100_000;

  private final Expr order;
  private final Map<Symbol, Effect> known = new HashMap<>();
  private final Set<Definition> open = new HashSet<>();

  private Relabelling(Expr order) {
    this.order = order;
  }

  static boolean leavesAlone(Goal goal, Symbol graph) {
    if (!(goal.sets().get(graph) instanceof Expr.Apply set)
        || set.builtin() != Builtin.GRAPHS
        || Goal.mentionsObject(set)) {
      return false;
    }
    Relabelling relabelling = new Relabelling(set.arguments().get(0));
    return Budgeted.attempt(
            BUDGET,
            () -> {
              goal.sets()
                  .forEach(
                      (object, members) ->
                          relabelling.known.put(object, relabelling.ofMembers(members)));
              return goal.roots().stream().allMatch(root -> relabelling.of(root).stays());
            })
        .orElse(false);
  }

  /** The permutation maps such a set onto itself. */
  private Effect ofMembers(Expr set) {
    if (set instanceof Expr.Apply e
        && !e.arguments().isEmpty()
        && of(e.arguments().get(0)) == Effect.ORDER
        && allStay(e.arguments())) {
      return e.builtin() == Builtin.GRAPHS
          ? Effect.MATRIX
          : e.builtin() == Builtin.VECTORS ? Effect.COLUMN : Effect.FIXED;
    }
    return Effect.FIXED;
  }

  private boolean allStay(List<Expr> parts) {
    return parts.stream().allMatch(part -> of(part).stays());
  }

  private Effect of(Expr expr) {
    Work.current().add(4);
    if (expr.equals(order)
        || (expr instanceof Expr.Variable use
            && order instanceof Expr.Variable n
            && use.symbol().equals(n.symbol()))) {
      return Effect.ORDER;
    }
    Effect effect = byForm(expr);
    return effect == Effect.UNKNOWN
            && Trees.nodes(List.of(expr)).stream()
                .allMatch(
                    node ->
                        !(node instanceof Expr.Variable use)
                            || known.getOrDefault(use.symbol(), Effect.FIXED).stays())
        ? Effect.FIXED
        : effect;
  }

  private Effect byForm(Expr expr) {
    if (expr instanceof Expr.Literal) {
      return Effect.SCALAR;
    } else if (expr instanceof Expr.Variable e) {
      return known.getOrDefault(e.symbol(), Effect.SCALAR);
    } else if (expr instanceof Expr.LetUse e) {
      return of(e.let().body());
    } else if (expr instanceof Expr.Binder e) {
      return Calculus.isAnalytic(e.kind()) ? Effect.UNKNOWN : binder(e, 0);
    }
    List<Effect> parts = Trees.children(expr).stream().map(this::of).toList();
    boolean stay = parts.stream().allMatch(Effect::stays);
    if (parts.contains(Effect.UNKNOWN)) {
      return Effect.UNKNOWN;
    } else if (expr instanceof Expr.Call e) {
      return call(e.definition(), parts);
    } else if (expr instanceof Expr.Apply e) {
      return builtin(e.builtin(), parts, stay);
    } else if (expr instanceof Expr.Arithmetic e) {
      return arithmetic(e.operator(), parts.get(0), parts.get(1));
    } else if (expr instanceof Expr.Negate) {
      return arithmetic(Expr.Operator.MULTIPLY, Effect.SCALAR, parts.get(0));
    } else if (expr instanceof Expr.Transpose) {
      return transposed(parts.get(0));
    } else if (expr instanceof Expr.Index) {
      return provided(
          stay
              || parts.equals(List.of(Effect.MATRIX, Effect.VERTEX, Effect.VERTEX))
              || parts.equals(List.of(Effect.COLUMN, Effect.VERTEX)),
          Effect.SCALAR);
    } else if (expr instanceof Expr.Chain e) {
      return provided(stay || compares(e, parts), Effect.SCALAR);
    }
    boolean scalar =
        expr instanceof Expr.Logic
            || expr instanceof Expr.Not
            || (expr instanceof Expr.Cases && parts.stream().allMatch(Effect::isScalar));
    return provided(stay, scalar ? Effect.SCALAR : Effect.FIXED);
  }

  private static Effect provided(boolean condition, Effect effect) {
    return condition ? effect : Effect.UNKNOWN;
  }

  private boolean compares(Expr.Chain chain, List<Effect> parts) {
    if (chain.relations().equals(List.of(Expr.Relation.IN))) {
      return parts.get(1).stays() && parts.get(0) == ofMembers(chain.operands().get(1));
    }
    return Set.copyOf(parts).size() == 1
        && chain.relations().stream()
            .allMatch(r -> r == Expr.Relation.EQUAL || r == Expr.Relation.UNEQUAL);
  }

  private static Effect transposed(Effect effect) {
    return switch (effect) {
      case COLUMN -> Effect.ROW;
      case ROW -> Effect.COLUMN;
      case VERTEX -> Effect.UNKNOWN;
      default -> effect;
    };
  }

  private static Effect arithmetic(Expr.Operator operator, Effect left, Effect right) {
    if (left.stays() && right.stays()) {
      return left.isScalar() && right.isScalar() ? Effect.SCALAR : Effect.FIXED;
    } else if (left == Effect.VERTEX || right == Effect.VERTEX) {
      return Effect.UNKNOWN;
    }
    return switch (operator) {
      case ADD, SUBTRACT -> provided(left == right, left);
      case DIVIDE -> provided(right.stays(), left);
      case POWER -> provided(left == Effect.MATRIX && right.stays(), left);
      case MULTIPLY -> product(left, right);
    };
  }

  private static Effect product(Effect left, Effect right) {
    if (left.isScalar() || right.isScalar()) {
      return left.isScalar() ? right : left;
    } else if (left == Effect.COLUMN) {
      return provided(right == Effect.ROW, Effect.MATRIX);
    } else if (right == Effect.COLUMN && !left.stays()) {
      return left == Effect.ROW ? Effect.SCALAR : Effect.COLUMN;
    }
    return provided(right == Effect.MATRIX && !left.stays(), left);
  }

  private static Effect builtin(Builtin builtin, List<Effect> parts, boolean stay) {
    if (stay) {
      Type result = builtin.signature().result();
      return builtin == Builtin.IDENTITY && parts.get(0) == Effect.ORDER
          ? Effect.MATRIX
          : result.isNumber() || result == Type.STATEMENT ? Effect.SCALAR : Effect.FIXED;
    }
    Effect argument = parts.get(0);
    boolean square = argument == Effect.MATRIX;
    return switch (builtin) {
      case TRACE, DET, RANK, SYMMETRIC, PSD, POSDEF, CONNECTED -> provided(square, Effect.SCALAR);
      case EIGENVALUES, INERTIA -> provided(square, Effect.FIXED);
      case INVERSE, DISTANCES -> provided(square, Effect.MATRIX);
      case NORM1 -> provided(argument != Effect.VERTEX, Effect.SCALAR);
      case ROWS -> provided(square || argument == Effect.COLUMN, Effect.ORDER);
      case COLUMNS -> provided(square, Effect.ORDER);
      case VEC -> provided(argument == Effect.COLUMN, Effect.COLUMN);
      case TRANSPOSE -> transposed(argument);
      default -> Effect.UNKNOWN;
    };
  }

  private Effect call(Definition definition, List<Effect> arguments) {
    if (!open.add(definition)) {
      return Effect.UNKNOWN;
    }
    for (int i = 0; i < arguments.size(); i++) {
      known.put(definition.parameters().get(i), arguments.get(i));
    }
    Effect effect =
        allStay(Trees.hypotheses(definition.givens())) ? of(definition.body()) : Effect.UNKNOWN;
    open.remove(definition);
    return effect == Effect.UNKNOWN && arguments.stream().allMatch(Effect::stays)
        ? Effect.FIXED
        : effect;
  }

  /** An index from 1 to the order is taken for a vertex, and failing that for a number. */
  private Effect binder(Expr.Binder binder, int position) {
    if (position == binder.clauses().size()) {
      return gathered(binder, of(binder.body()));
    } else if (binder.clauses().get(position) instanceof Clause.Filter filter) {
      return of(filter.condition()).stays() ? binder(binder, position + 1) : Effect.UNKNOWN;
    }
    Clause.Over over = (Clause.Over) binder.clauses().get(position);
    if (!of(over.domain()).stays()) {
      return Effect.UNKNOWN;
    }
    Effect effect = Effect.UNKNOWN;
    if (over.domain() instanceof Expr.Range range
        && Rational.ONE.equals(Exprs.constant(range.from()))
        && of(range.to()) == Effect.ORDER) {
      known.put(over.variable(), Effect.VERTEX);
      effect = binder(binder, position + 1);
    }
    if (effect == Effect.UNKNOWN) {
      known.put(
          over.variable(), over.domain() instanceof Expr.Range ? Effect.SCALAR : Effect.FIXED);
      effect = binder(binder, position + 1);
    }
    known.remove(over.variable());
    return effect;
  }

  private Effect gathered(Expr.Binder binder, Effect term) {
    List<Boolean> vertices =
        binder.clauses().stream()
            .filter(Clause.Over.class::isInstance)
            .map(clause -> known.get(((Clause.Over) clause).variable()) == Effect.VERTEX)
            .toList();
    boolean none = !vertices.contains(true);
    boolean all = !vertices.contains(false);
    return switch (binder.kind()) {
      case SUM -> provided(term != Effect.VERTEX, term.isScalar() ? Effect.SCALAR : term);
      case PROD -> provided(term.isScalar(), Effect.SCALAR);
      case FORALL, EXISTS, MIN, MAX -> provided(term.stays(), Effect.SCALAR);
      case SET -> provided(term.stays(), Effect.FIXED);
      case VECTOR -> provided(term.stays(), none ? Effect.FIXED : Effect.COLUMN);
      case MATRIX, DIAG ->
          provided(term.stays() && (none || all), none ? Effect.FIXED : Effect.MATRIX);
      default -> Effect.UNKNOWN;
    };
  }
}
