package org.lemmata.script.errors;

import java.util.Optional;
import org.lemmata.number.Rational;
import org.lemmata.tree.Expr;

/** The values of small expressions that hold only literals. */
final class Constants {
  private static final int MOST_DEPTH = 6;
  private static final int MOST_DIGITS = 50;

  private Constants() {}

  static Optional<Rational> value(Expr expr) {
    return value(expr, 0);
  }

  private static Optional<Rational> value(Expr expr, int depth) {
    if (expr instanceof Expr.Literal literal) {
      return Optional.of(literal.value()).filter(small -> literal.digits().length() <= MOST_DIGITS);
    } else if (depth < MOST_DEPTH && expr instanceof Expr.Negate minus) {
      return value(minus.operand(), depth + 1).map(Rational::negate);
    } else if (depth < MOST_DEPTH && expr instanceof Expr.Arithmetic both) {
      return value(both.left(), depth + 1)
          .flatMap(a -> value(both.right(), depth + 1).flatMap(b -> apply(both.operator(), a, b)));
    }
    return Optional.empty();
  }

  private static Optional<Rational> apply(Expr.Operator operator, Rational a, Rational b) {
    return switch (operator) {
      case ADD -> Optional.of(a.add(b));
      case SUBTRACT -> Optional.of(a.subtract(b));
      case MULTIPLY -> Optional.of(a.multiply(b));
      case DIVIDE -> b.isZero() ? Optional.empty() : Optional.of(a.divide(b));
      case POWER -> Optional.empty();
    };
  }

  /** Whether a range plainly has at least that many integers. */
  static boolean spansAtLeast(Expr domain, int count) {
    return domain instanceof Expr.Range range
        && value(range.to())
            .flatMap(to -> value(range.from()).map(to::subtract))
            .filter(width -> width.compareTo(Rational.of(count - 1L)) >= 0)
            .isPresent();
  }
}
