package org.lemmata.prover.numeric;

import java.math.BigDecimal;
import java.math.MathContext;
import org.lemmata.kernel.term.Budget;
import org.lemmata.number.Rational;

/** Passes between fractions and doubles, and counts floating-point work. */
public final class Doubles {
  /** About as many as take the time of one operation on terms. */
  private static final long OPERATIONS_FOR_A_UNIT = 100;

  private static final int LONGEST_EXPANSION = 30;

  private Doubles() {}

  static void spend(long operations) {
    Budget.spend(1 + operations / OPERATIONS_FOR_A_UNIT);
  }

  public static double of(Rational value) {
    return value.bits() < Double.MAX_EXPONENT
        ? value.numerator().doubleValue() / value.denominator().doubleValue()
        : new BigDecimal(value.numerator())
            .divide(new BigDecimal(value.denominator()), MathContext.DECIMAL64)
            .doubleValue();
  }

  /** The first convergent of the continued fraction that is within a distance. */
  public static Rational simplest(double value, double distance) {
    double[] above = {0, 1};
    double[] below = {1, 0};
    double rest = Math.abs(value);
    for (int i = 0; i < LONGEST_EXPANSION; i++) {
      double whole = Math.floor(rest);
      above = new double[] {above[1], whole * above[1] + above[0]};
      below = new double[] {below[1], whole * below[1] + below[0]};
      if (!(Math.abs(above[1] / below[1] - Math.abs(value)) > distance)) {
        break;
      }
      rest = 1 / (rest - whole);
    }
    return Rational.of((long) Math.copySign(above[1], value), Math.max(1, (long) below[1]));
  }
}
