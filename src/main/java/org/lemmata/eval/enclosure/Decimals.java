package org.lemmata.eval.enclosure;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.lemmata.number.Rational;

/** Decimal digits that hold for every member of an enclosure. */
public final class Decimals {
  /** A number whose magnitude is not between these is scaled by a power of ten first. */
  private static final int SMALLEST_PLAIN = -20;

  private static final int LARGEST_PLAIN = 130;

  private Decimals() {}

  public static int digitsOf(long bits) {
    return (int) Math.max(0, Math.min(bits, Integer.MAX_VALUE) * 30_103 / 100_000);
  }

  /**
   * At most so many leading digits and three dots. Where the members differ in nearly all digits,
   * as 0.999 and 1.001 do, it is "about" and the rounded number.
   */
  public static String of(Enclosure x, int most) {
    if (x.sign() == 0) {
      return x.isZero() ? "0" : "about 0";
    }
    long tens =
        x.magnitude() > SMALLEST_PLAIN && x.magnitude() <= LARGEST_PLAIN ? 0 : powerOfTen(x);
    Enclosure scaled = x.multiply(Enclosure.of(10, x.precision() + 64).pow(Rational.of(-tens)));
    String power = tens == 0 ? "" : " * 10^" + tens;
    int known = Math.max(1, Math.min(most, digitsOf(scaled.accuracy()) - 1));
    for (int digits = known; digits > Math.max(0, known - 4); digits--) {
      BigDecimal low = decimal(scaled.lower(), digits, RoundingMode.DOWN);
      if (low.compareTo(decimal(scaled.upper(), digits, RoundingMode.DOWN)) == 0
          && low.scale() > 0) {
        return low.toPlainString() + "..." + power;
      }
    }
    BigDecimal rounded = decimal(scaled.middle().lower(), known, RoundingMode.HALF_EVEN);
    return "about "
        + (rounded.scale() < 0
            ? rounded.toString().replace("E+", " * 10^")
            : rounded.toPlainString())
        + power;
  }

  /** That of the leading digit, or the next if the number is all but a power of ten. */
  private static long powerOfTen(Enclosure x) {
    Enclosure size = x.middle().abs().withPrecision(128);
    Enclosure log =
        ElementaryFunctions.log(size).divide(ElementaryFunctions.log(Enclosure.of(10, 128)));
    return log.floor(40).add(java.math.BigInteger.ONE).shiftRight(40).longValueExact();
  }

  /** A short number that is at least, or at most, all members. */
  public static String bound(Enclosure x, boolean above) {
    if (Math.abs(x.magnitude()) > 8 * LARGEST_PLAIN) {
      return of(x, 6);
    }
    BigDecimal bound =
        decimal(
            above ? x.upper() : x.lower(), 6, above ? RoundingMode.CEILING : RoundingMode.FLOOR);
    return bound.toString().replace("E+", "E").replace("E", " * 10^");
  }

  private static BigDecimal decimal(Rational value, int digits, RoundingMode mode) {
    BigDecimal cut =
        new BigDecimal(value.numerator())
            .divide(new BigDecimal(value.denominator()), new MathContext(digits, mode));
    return cut.setScale(cut.scale() + digits - cut.precision());
  }
}
