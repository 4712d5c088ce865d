package org.lemmata.script.resolve;

import java.util.Optional;
import org.lemmata.tree.Expr;
import org.lemmata.tree.Symbol;

/**
 * The type of a variable that {@code NAME in SET} introduces. The membership stays a hypothesis.
 */
final class Introductions {
  private Introductions() {}

  /** Nothing for a set whose members may or may not be numbers. */
  static Optional<Symbol.Role> role(Expr set) {
    if (set instanceof Expr.LetUse use) {
      return role(use.let().body());
    } else if (set instanceof Expr.Apply apply) {
      return Optional.ofNullable(
          switch (apply.builtin()) {
            case REALS -> Symbol.Role.REAL;
            case INTEGERS, DIVISORS -> Symbol.Role.INT;
            case PRIMES -> Symbol.Role.PRIME;
            case VECTORS, MATRICES, SEQUENCES, SUBSETS, PERMUTATIONS, GRAPHS, ICG_MAXIMISERS ->
                Symbol.Role.OBJECT;
            default -> null;
          });
    } else if (set instanceof Expr.SetOf listed
        && listed.elements().stream().allMatch(Introductions::isRational)) {
      return Optional.of(
          listed.elements().stream().allMatch(Introductions::isInteger)
              ? Symbol.Role.INT
              : Symbol.Role.REAL);
    }
    return set instanceof Expr.Range ? Optional.of(Symbol.Role.INT) : Optional.empty();
  }

  private static boolean isRational(Expr element) {
    if (element instanceof Expr.Arithmetic both) {
      return both.operator() != Expr.Operator.POWER
          && isRational(both.left())
          && isRational(both.right());
    }
    return element instanceof Expr.Negate minus
        ? isRational(minus.operand())
        : element instanceof Expr.Literal;
  }

  private static boolean isInteger(Expr element) {
    return element instanceof Expr.Negate minus
        ? isInteger(minus.operand())
        : element instanceof Expr.Literal literal && literal.value().isInteger();
  }
}
