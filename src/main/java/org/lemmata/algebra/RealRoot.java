package org.lemmata.algebra;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lemmata.number.Rational;

/**
 * A real algebraic number: a fraction, or the only root of a square-free polynomial strictly
 * between two fractions that are not roots. Comparing narrows the interval, so one belongs to one
 * thread.
 */
public final class RealRoot {
  private static final Rational HALF = Rational.of(1, 2);

  private final UniPoly polynomial;
  private Rational lower;
  private Rational upper;
  private final int signBelow;

  RealRoot(UniPoly polynomial, Rational lower, Rational upper) {
    this.polynomial = polynomial;
    this.lower = lower;
    this.upper = upper;
    this.signBelow = lower.equals(upper) ? 0 : polynomial.signAt(lower);
  }

  public static RealRoot of(Rational value) {
    BigInteger[] linear = {value.numerator().negate(), value.denominator()};
    return new RealRoot(UniPoly.of(0, linear), value, value);
  }

  /** Whether it is known to be a fraction; after {@link #minimal}, whether it is one. */
  public boolean isExact() {
    return lower.equals(upper);
  }

  public UniPoly polynomial() {
    return polynomial;
  }

  public Rational lower() {
    return lower;
  }

  public Rational upper() {
    return upper;
  }

  /** The same number as a root of an irreducible polynomial. */
  public RealRoot minimal() {
    if (isExact()) {
      return polynomial.degree() == 1 ? this : of(lower);
    }
    for (Polynomial.Factor factor : polynomial.factors()) {
      UniPoly base = (UniPoly) factor.base();
      if (changesSign(base)) {
        return base.degree() == 1 ? ofLinear(base) : new RealRoot(base, lower, upper);
      }
    }
    throw new IllegalStateException("no factor of " + polynomial + " has its root");
  }

  static RealRoot ofLinear(UniPoly linear) {
    BigInteger[] coefficients = linear.dense();
    return of(Rational.of(coefficients[0].negate(), coefficients[1]));
  }

  private boolean changesSign(UniPoly divisor) {
    return divisor.signAt(lower) != divisor.signAt(upper);
  }

  /** One that can be narrowed apart from this. */
  public RealRoot copy() {
    return new RealRoot(polynomial, lower, upper);
  }

  /** Narrows the interval to a width of two to minus this power. */
  public void narrowTo(int bits) {
    Rational width = Rational.of(BigInteger.ONE, BigInteger.ONE.shiftLeft(bits));
    for (int parts = 2; upper.subtract(lower).compareTo(width) > 0; ) {
      // Abbott's refinement: a chord guesses which of many parts has the root.
      Rational part = upper.subtract(lower).divide(Rational.of(BigInteger.ONE.shiftLeft(parts)));
      Rational atLower = valueAt(lower);
      BigInteger index =
          atLower
              .divide(atLower.subtract(valueAt(upper)))
              .multiply(Rational.of(BigInteger.ONE.shiftLeft(parts)))
              .floor();
      Rational guess = lower.add(part.multiply(Rational.of(index)));
      splitIfInside(guess.subtract(part));
      splitIfInside(guess.add(part.add(part)));
      parts =
          upper.subtract(lower).compareTo(part.multiply(Rational.of(3))) <= 0
              ? Math.min(2 * parts, bits)
              : 2;
      refine();
    }
  }

  private Rational valueAt(Rational point) {
    Fraction whole = Fraction.of(polynomial);
    return whole.substitute(List.of(whole.constant(point))).value();
  }

  /** Halves the interval. */
  public void refine() {
    if (!isExact()) {
      int bits = lower.denominator().bitLength() + lower.numerator().bitLength();
      Work.charge(10 + 2 * Work.ofGcd(bits, bits));
      split(lower.add(upper).multiply(HALF));
    }
  }

  private void split(Rational inside) {
    int sign = polynomial.signAt(inside);
    if (sign == 0 || sign == signBelow) {
      lower = inside;
    }
    if (sign != signBelow) {
      upper = inside;
    }
  }

  private void splitIfInside(Rational point) {
    if (lower.compareTo(point) < 0 && point.compareTo(upper) < 0) {
      split(point);
    }
  }

  /** The sign of this number minus the other. */
  public int compare(RealRoot other) {
    Work.charge(4);
    boolean knownToDiffer = false;
    while (true) {
      splitIfInside(other.lower);
      splitIfInside(other.upper);
      other.splitIfInside(lower);
      other.splitIfInside(upper);
      if (isExact() && other.isExact()) {
        return Integer.signum(lower.compareTo(other.lower));
      } else if (upper.compareTo(other.lower) <= 0) {
        return -1;
      } else if (other.upper.compareTo(lower) <= 0) {
        return 1;
      }
      // The intervals now coincide, so a root of both polynomials in it is both numbers.
      if (!knownToDiffer && changesSign((UniPoly) polynomial.cancel(other.polynomial).common())) {
        return 0;
      }
      knownToDiffer = true;
      refine();
    }
  }

  /**
   * A simple fraction strictly between two numbers, of which the first is less. Null stands for an
   * infinite end.
   */
  public static Rational between(@Nullable RealRoot low, @Nullable RealRoot high) {
    while (low != null && high != null && low.upper.compareTo(high.lower) >= 0) {
      if (low.isExact() && high.isExact()) {
        throw new IllegalArgumentException("nothing lies between " + low + " and " + high);
      }
      low.refine();
      high.refine();
    }
    return simplest(
        low == null ? null : low.narrowed().upper, high == null ? null : high.narrowed().lower);
  }

  private RealRoot narrowed() {
    while (upper.subtract(lower).compareTo(Rational.of(1, 8)) > 0) {
      refine();
    }
    return this;
  }

  /** The fraction of least denominator, then of least size, in an open interval. */
  public static Rational simplest(@Nullable Rational low, @Nullable Rational high) {
    if (low == null || low.signum() < 0) {
      return high == null || high.signum() > 0
          ? Rational.ZERO
          : simplest(high.negate(), low == null ? null : low.negate()).negate();
    }
    Rational whole = Rational.of(low.floor());
    Rational next = whole.add(Rational.ONE);
    if (high == null || next.compareTo(high) < 0) {
      return next;
    }
    Work.charge(10 + 4 * Work.ofGcd(low.numerator().bitLength(), low.denominator().bitLength()));
    Rational part = low.subtract(whole);
    Rational tail = simplest(high.subtract(whole).pow(-1), part.isZero() ? null : part.pow(-1));
    return whole.add(tail.pow(-1));
  }

  @Override
  public String toString() {
    return isExact()
        ? lower.toString()
        : "the root of " + polynomial + " between " + lower + " and " + upper;
  }
}
