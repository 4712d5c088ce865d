package org.lemmata.eval.enclosure;

import java.math.BigInteger;
import java.util.function.LongUnaryOperator;
import java.util.function.UnaryOperator;
import org.lemmata.algebra.Work;
import org.lemmata.number.Rational;
import org.lemmata.number.TooLarge;

/**
 * Each reduces its argument by an identity, in enclosures, until one short series gives the value.
 */
public final class ElementaryFunctions {
  private static final int GUARD = 24;

  /** An argument that is narrower than two to this power is treated as a whole. */
  private static final int NARROW = -24;

  private static final int LARGEST_ANGLE_BITS = 1 << 15;

  private ElementaryFunctions() {}

  /**
   * The sum over k >= 0 of {@code z^k / (step(1) ... step(k) divisor(k))}, where |z| <= 1, |z| /
   * step(j) <= 1/2, step and divisor are positive, and the derivative in z is at most 2 in size.
   *
   * <p>It is summed at the lower end of z in fixed point. Each step halves the error that a power
   * has and adds less than 2 units, so a power is off by less than 4 and a term by less than 5. The
   * tail after a power of 0 is less than 5. The rest of z adds at most twice its width.
   */
  private static Enclosure series(Enclosure z, LongUnaryOperator step, LongUnaryOperator divisor) {
    int bits = z.precision();
    BigInteger at = z.floor(bits);
    BigInteger power = BigInteger.ONE.shiftLeft(bits);
    BigInteger sum = power;
    long cost = 6 + Work.ofProduct(bits, bits);
    long k = 0;
    while (power.signum() != 0) {
      Work.current().add(cost);
      k++;
      BigInteger product = power.multiply(at);
      // Rounding towards zero lets a negative power reach zero too.
      power =
          over(
              product.signum() < 0 ? Enclosure.up(product, -bits) : product.shiftRight(bits),
              step.applyAsLong(k));
      sum = sum.add(over(power, divisor.applyAsLong(k)));
    }
    BigInteger width = Enclosure.up(z.high, z.exponent + bits).subtract(at);
    BigInteger error = width.shiftLeft(1).add(BigInteger.valueOf(5 * k + 5));
    return new Enclosure(sum.subtract(error), sum.add(error), -bits, bits);
  }

  private static BigInteger over(BigInteger value, long divisor) {
    return divisor == 1 ? value : value.divide(BigInteger.valueOf(divisor));
  }

  /** An increasing function takes its extremes at the ends. */
  private static Enclosure atEnds(Enclosure x, UnaryOperator<Enclosure> increasing) {
    return increasing.apply(x.lowerEnd()).hull(increasing.apply(x.upperEnd()));
  }

  /** exp(x) is the repeated square of the exponential of a small number. */
  public static Enclosure exp(Enclosure x) {
    if (x.widthMagnitude() > NARROW) {
      return atEnds(x, ElementaryFunctions::exp);
    } else if (x.magnitude() >= Long.numberOfTrailingZeros(Enclosure.MOST_MAGNITUDE)) {
      if (x.sign() > 0) {
        throw new TooLarge("a number would be larger than 2^(2^40), the limit");
      }
      // Here x <= -2^39, and e > 2.
      return new Enclosure(
          BigInteger.ZERO, BigInteger.ONE, -Enclosure.MOST_MAGNITUDE / 2, x.precision());
    }
    long halvings = Math.max(0, x.magnitude() + (long) Math.sqrt(x.precision()) / 2 + 1);
    Enclosure small = x.withPrecision(x.precision() + GUARD + (int) halvings).timesTwoTo(-halvings);
    Enclosure value = series(small, j -> j, k -> 1);
    for (long i = 0; i < halvings; i++) {
      value = value.square();
    }
    return value.withPrecision(x.precision());
  }

  /** log(2^n m) = n log(2) + 2 arctanh((m-1)/(m+1)), with m near 1. */
  public static Enclosure log(Enclosure x) {
    if (x.sign() <= 0) {
      throw Enclosure.tooWide();
    } else if (x.accuracy() < -NARROW) {
      return atEnds(x, ElementaryFunctions::log);
    }
    int bits = x.precision() + GUARD;
    long n = x.magnitude() - (x.timesTwoTo(-x.magnitude()).toDouble() < 0.7 ? 1 : 0);
    Enclosure m = x.withPrecision(bits).timesTwoTo(-n);
    Enclosure y = m.add(-1).divide(m.add(1));
    return y.multiply(series(y.square(), j -> 1, k -> 2 * k + 1))
        .timesTwoTo(1)
        .add(KnownNumbers.logTwo(bits).multiply(n))
        .withPrecision(x.precision());
  }

  public static Enclosure sin(Enclosure x) {
    return sinAfterQuarterTurns(x, 0);
  }

  public static Enclosure cos(Enclosure x) {
    return sinAfterQuarterTurns(x, 1);
  }

  /** The nearest multiple of pi/2 is taken off, which leaves less than 0.8 for Taylor's series. */
  private static Enclosure sinAfterQuarterTurns(Enclosure x, int turns) {
    if (x.widthMagnitude() > 0) {
      return Enclosure.of(1, x.precision()).symmetric();
    } else if (x.widthMagnitude() > NARROW) {
      // The slope is at most 1.
      Enclosure middle = x.middle();
      return sinAfterQuarterTurns(middle, turns).add(x.subtract(middle).symmetric());
    } else if (x.magnitude() > LARGEST_ANGLE_BITS) {
      throw new TooLarge("an angle is larger than 2^" + LARGEST_ANGLE_BITS + ", the limit");
    }
    int bits = x.precision() + GUARD;
    Enclosure quarter = KnownNumbers.pi(bits + (int) Math.max(0, x.magnitude())).timesTwoTo(-1);
    BigInteger n = x.divide(quarter).floor(1).add(BigInteger.ONE).shiftRight(1);
    Enclosure r = x.subtract(quarter.multiply(Rational.of(n))).withPrecision(bits);
    int quadrant = (n.intValue() + turns) & 3;
    Enclosure z = r.square().negate();
    Enclosure value =
        quadrant % 2 == 0
            ? r.multiply(series(z, j -> 2 * j * (2 * j + 1), k -> 1))
            : series(z, j -> 2 * j * (2 * j - 1), k -> 1);
    return (quadrant < 2 ? value : value.negate()).withPrecision(x.precision());
  }

  /** arctan(y) = 2 arctan(y / (1 + sqrt(1 + y^2))) brings any argument below 1/4 in three steps. */
  public static Enclosure arctan(Enclosure x) {
    if (!x.isZero() && x.accuracy() < -NARROW) {
      return atEnds(x, ElementaryFunctions::arctan);
    }
    Enclosure y = x.withPrecision(x.precision() + GUARD);
    int halvings = 0;
    for (; y.magnitude() > -2; halvings++) {
      y = y.divide(y.square().add(1).root(2).add(1));
    }
    return y.multiply(series(y.square().negate(), j -> 1, k -> 2 * k + 1))
        .timesTwoTo(halvings)
        .withPrecision(x.precision());
  }
}
