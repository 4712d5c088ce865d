package org.lemmata.algebra;

import java.math.BigInteger;
import java.util.List;
import org.lemmata.number.Rational;

/**
 * The roots of an irreducible polynomial, each between neighbouring multiples of a small power of
 * two. Newton's method on integers gets there far sooner than fractions do, and the interval of a
 * root does not depend on how it was found.
 */
public final class NarrowRoots {
  private static final int BITS = 128;
  private static final BigInteger UNIT = BigInteger.ONE.shiftLeft(BITS);

  /** Every so many steps the interval is halved, whatever Newton's method suggests. */
  private static final int HALVING = 12;

  private NarrowRoots() {}

  /** In ascending order. */
  public static List<RealRoot> of(UniPoly irreducible) {
    List<RealRoot> roots = RealRoots.all(irreducible);
    return irreducible.degree() <= 2 ? roots : roots.stream().map(NarrowRoots::narrowed).toList();
  }

  private static RealRoot narrowed(RealRoot root) {
    BigInteger[] coefficients = root.polynomial().dense();
    BigInteger low = root.lower().multiply(Rational.of(UNIT)).ceil();
    BigInteger high = root.upper().multiply(Rational.of(UNIT)).floor();
    int below = valueAndSlope(coefficients, low)[0].signum();
    if (low.compareTo(high) >= 0 || below * valueAndSlope(coefficients, high)[0].signum() >= 0) {
      return root;
    }
    BigInteger x = low.add(high).shiftRight(1);
    for (int step = 1; high.subtract(low).compareTo(BigInteger.ONE) > 0; step++) {
      BigInteger[] at = valueAndSlope(coefficients, x);
      if (at[0].signum() == 0) {
        return RealRoot.of(Rational.of(x, UNIT));
      }
      boolean isBelow = at[0].signum() == below;
      low = isBelow ? x : low;
      high = isBelow ? high : x;
      BigInteger move = at[1].signum() == 0 ? BigInteger.ZERO : at[0].divide(at[1]);
      x = move.signum() == 0 ? x.add(BigInteger.valueOf(isBelow ? 1 : -1)) : x.subtract(move);
      if (x.compareTo(low) <= 0 || x.compareTo(high) >= 0 || step % HALVING == 0) {
        x = low.add(high).shiftRight(1);
      }
    }
    return new RealRoot(root.polynomial(), Rational.of(low, UNIT), Rational.of(high, UNIT));
  }

  /** Of the polynomial in x/UNIT with its denominators cleared. */
  private static BigInteger[] valueAndSlope(BigInteger[] coefficients, BigInteger x) {
    int degree = coefficients.length - 1;
    Work.charge(degree * Work.ofProduct((long) degree * BITS, BITS));
    BigInteger value = coefficients[degree];
    BigInteger slope = BigInteger.ZERO;
    for (int i = degree - 1; i >= 0; i--) {
      slope = slope.multiply(x).add(value);
      value = value.multiply(x).add(coefficients[i].shiftLeft(BITS * (degree - i)));
    }
    return new BigInteger[] {value, slope};
  }
}
