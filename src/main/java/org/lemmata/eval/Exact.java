package org.lemmata.eval;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lemmata.number.Rational;

/** A fraction. Most are small integers, which are kept unboxed. */
public final class Exact implements Scalar {
  private static final int CACHED = 1024;
  private static final Exact[] CACHE = new Exact[2 * CACHED];

  static {
    Arrays.setAll(CACHE, i -> new Exact(i - CACHED, null));
  }

  static final Exact ZERO = of(0);
  static final Exact ONE = of(1);

  /** The value, if {@link #isSmall}; the product of two fits a long. */
  final int small;

  private final @Nullable Rational large;

  private Exact(int small, @Nullable Rational large) {
    this.small = small;
    this.large = large;
  }

  static Exact of(long value) {
    if (value >= -CACHED && value < CACHED) {
      return CACHE[(int) value + CACHED];
    }
    return value == (int) value ? new Exact((int) value, null) : new Exact(0, Rational.of(value));
  }

  public static Exact of(BigInteger value) {
    return of(Rational.of(value));
  }

  public static Exact of(Rational value) {
    return value.numerator().bitLength() < Integer.SIZE && value.isInteger()
        ? of(value.numerator().longValue())
        : new Exact(0, value);
  }

  boolean isSmall() {
    return large == null;
  }

  boolean isInteger() {
    return large == null || large.isInteger();
  }

  Rational value() {
    return large == null ? Rational.of(small) : large;
  }

  int signum() {
    return large == null ? Integer.signum(small) : large.signum();
  }

  /** The length of numerator and denominator together. */
  long bits() {
    return large == null
        ? Integer.SIZE - Integer.numberOfLeadingZeros(Math.abs(small))
        : (long) large.numerator().bitLength() + large.denominator().bitLength() - 1;
  }

  @Override
  public long weight() {
    return large == null ? 1 : 20 + bits() / Long.SIZE;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Exact that && small == that.small && Objects.equals(large, that.large);
  }

  @Override
  public int hashCode() {
    return large == null ? small : large.hashCode();
  }
}
