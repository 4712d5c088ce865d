package org.lemmata.tree;

import java.util.List;
import org.lemmata.text.Span;

/**
 * The binders of analysis. Each has one {@link Clause.Over}, whose domain is no set:
 *
 * <ul>
 *   <li>{@code LIMIT}, {@code INTEGER_LIMIT}: the target. Filters may follow.
 *   <li>{@code INTEGRAL}: a range with the two ends.
 *   <li>{@code COEFFICIENT}: the exponent.
 *   <li>{@code DERIVATIVE}: a column of the point and the order. The variable is bound, so that
 *       substituting for the point leaves the function as it is.
 * </ul>
 */
public final class Calculus {
  private Calculus() {}

  public static boolean isAnalytic(Expr.BinderKind kind) {
    return switch (kind) {
      case LIMIT, INTEGER_LIMIT, INTEGRAL, DERIVATIVE, COEFFICIENT -> true;
      default -> false;
    };
  }

  public static Clause.Over over(Expr.Binder binder) {
    return (Clause.Over) binder.clauses().get(0);
  }

  public static Expr.Binder derivative(
      Symbol variable, Expr point, Expr order, Expr body, Span span) {
    Expr where = new Expr.Column(List.of(point, order), span);
    return new Expr.Binder(
        Expr.BinderKind.DERIVATIVE, List.of(new Clause.Over(variable, where)), body, span);
  }

  public static Expr point(Expr.Binder derivative) {
    return ((Expr.Column) over(derivative).domain()).entries().get(0);
  }

  public static Expr order(Expr.Binder derivative) {
    return ((Expr.Column) over(derivative).domain()).entries().get(1);
  }

  /** Whether the point is the variable of the same name, as in {@code diff(x, BODY)}. */
  public static boolean isInSight(Expr.Binder derivative) {
    return point(derivative) instanceof Expr.Variable use
        && use.symbol().name().equals(over(derivative).variable().name())
        && (!use.symbol().isFree() || use.symbol().role() == Symbol.Role.REAL)
        && !Trees.mentions(derivative.body(), use.symbol());
  }

  public static boolean isFirstOrder(Expr.Binder derivative) {
    return order(derivative) instanceof Expr.Literal literal && literal.digits().equals("1");
  }

  /** 1 for {@code inf}, -1 for {@code -inf}, and 0 for any other end. */
  public static int infinity(Expr end) {
    if (end instanceof Expr.Negate minus) {
      return -infinity(minus.operand());
    }
    return end instanceof Expr.Apply apply && apply.builtin() == Builtin.INF ? 1 : 0;
  }

  /** Whether a binder's domain is {@code integers} or a range with an infinite end. */
  public static boolean isEndless(Expr domain) {
    return domain instanceof Expr.Range range
        ? infinity(range.from()) != 0 || infinity(range.to()) != 0
        : domain instanceof Expr.Apply apply && apply.builtin() == Builtin.INTEGERS;
  }
}
