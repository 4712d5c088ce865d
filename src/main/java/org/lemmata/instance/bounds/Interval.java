package org.lemmata.instance.bounds;

import java.math.BigInteger;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lemmata.algebra.Work;
import org.lemmata.eval.enclosure.ElementaryFunctions;
import org.lemmata.eval.enclosure.Enclosure;
import org.lemmata.number.Rational;

/** A closed interval of real numbers; null is an infinite end. */
public record Interval(@Nullable Rational low, @Nullable Rational high) {
  public static final Interval ALL = new Interval(null, null);
  static final Interval NON_NEGATIVE = new Interval(Rational.ZERO, null);

  /** Larger powers are not worked out; the interval is widened instead. */
  private static final int MOST_BITS = 1 << 13;

  public static Interval of(Rational value) {
    return new Interval(value, value);
  }

  public static Interval of(BigInteger low, BigInteger high) {
    return new Interval(Rational.of(low), Rational.of(high));
  }

  boolean isEmpty() {
    return low != null && high != null && low.compareTo(high) > 0;
  }

  public boolean isBounded() {
    return low != null && high != null;
  }

  /** The only value, or null if there are more. */
  public @Nullable Rational single() {
    return low != null && low.equals(high) ? low : null;
  }

  Interval meet(Interval other) {
    return above(other.low).below(other.high);
  }

  private Interval above(@Nullable Rational bound) {
    return bound == null || (low != null && low.compareTo(bound) >= 0)
        ? this
        : new Interval(bound, high);
  }

  private Interval below(@Nullable Rational bound) {
    return bound == null || (high != null && high.compareTo(bound) <= 0)
        ? this
        : new Interval(low, bound);
  }

  Interval hull(Interval other) {
    return new Interval(min(other).low, max(other).high);
  }

  Interval min(Interval other) {
    Rational least =
        low == null || other.low == null ? null : low.compareTo(other.low) < 0 ? low : other.low;
    return new Interval(least, below(other.high).high);
  }

  Interval max(Interval other) {
    return negate().min(other.negate()).negate();
  }

  public Interval negate() {
    return new Interval(high == null ? null : high.negate(), low == null ? null : low.negate());
  }

  public Interval add(Interval other) {
    return new Interval(
        low == null || other.low == null ? null : sum(low, other.low),
        high == null || other.high == null ? null : sum(high, other.high));
  }

  Interval scale(Rational factor) {
    if (factor.equals(Rational.ONE)) {
      return this;
    } else if (factor.signum() <= 0) {
      return factor.isZero() ? of(factor) : negate().scale(factor.negate());
    }
    return new Interval(
        low == null ? null : product(low, factor), high == null ? null : product(high, factor));
  }

  private static Rational sum(Rational a, Rational b) {
    if (a.isZero() || b.isZero()) {
      return a.isZero() ? b : a;
    }
    pay(a, b);
    return a.add(b);
  }

  private static Rational product(Rational a, Rational b) {
    pay(a, b);
    return a.multiply(b);
  }

  private static void pay(Rational a, Rational b) {
    long bits = a.bits() + b.bits();
    boolean integers = a.isInteger() && b.isInteger();
    Work.current().add(integers ? Work.ofProduct(bits, bits) : 4 + Work.ofGcd(bits, bits));
  }

  private boolean isNonNegative() {
    return low != null && low.signum() >= 0;
  }

  Interval multiply(Interval other) {
    if (low != null && high != null) {
      return other.scale(low).hull(other.scale(high));
    } else if (other.isBounded()) {
      return other.multiply(this);
    } else if (isNonNegative() && other.isNonNegative()) {
      return new Interval(other.scale(Objects.requireNonNull(low)).low, null);
    } else if (negate().isNonNegative()) {
      return negate().multiply(other).negate();
    }
    return other.negate().isNonNegative() ? multiply(other.negate()).negate() : ALL;
  }

  /** Of the values that are not zero. */
  Interval reciprocal() {
    if (low != null && low.signum() >= 0 && (high == null || high.signum() > 0)) {
      return new Interval(
          high == null ? Rational.ZERO : high.pow(-1), low.isZero() ? null : low.pow(-1));
    }
    return low != null && low.signum() >= 0
        ? ALL
        : negate().isNonNegative() ? negate().reciprocal().negate() : ALL;
  }

  public Interval abs() {
    return max(negate()).meet(NON_NEGATIVE);
  }

  /** The values of the exponential, or else of the logarithm. */
  Interval image(boolean exponential) {
    Function<@Nullable Rational, Optional<Enclosure>> at =
        end ->
            Optional.ofNullable(end)
                .filter(
                    x ->
                        exponential
                            ? x.abs().compareTo(Rational.of(MOST_BITS)) < 0
                            : x.signum() > 0)
                .map(x -> Enclosure.of(x, Long.SIZE))
                .map(exponential ? ElementaryFunctions::exp : ElementaryFunctions::log);
    Interval image =
        new Interval(
            at.apply(low).map(Enclosure::lower).orElse(null),
            at.apply(high).map(Enclosure::upper).orElse(null));
    return exponential ? image.meet(NON_NEGATIVE) : image;
  }

  /** The values of a power, where it is defined, whose exponent is in the other interval. */
  Interval pow(Interval exponent) {
    Rational fixed = exponent.single();
    if (fixed != null && fixed.isInteger() && fixed.signum() > 0 && fixed.bits() < 12) {
      int n = fixed.numerator().intValueExact();
      Interval base = n % 2 == 0 ? abs() : this;
      return new Interval(
          base.low == null || base.low.bits() * n > MOST_BITS ? null : base.low.pow(n),
          base.high == null || base.high.bits() * n > MOST_BITS ? null : base.high.pow(n));
    } else if (fixed != null && !fixed.isInteger()) {
      return image(false).scale(fixed).image(true);
    } else if (low != null && low.compareTo(Rational.ONE) >= 0 && exponent.isNonNegative()) {
      // The power grows with both operands.
      BigInteger affordable = BigInteger.valueOf(MOST_BITS / low.bits());
      int least = Objects.requireNonNull(exponent.low).floor().min(affordable).intValueExact();
      boolean small =
          high != null
              && exponent.high != null
              && exponent.high.ceil().doubleValue() * (double) high.bits() <= MOST_BITS;
      return new Interval(
          low.pow(least),
          small && high != null && exponent.high != null
              ? high.pow(exponent.high.ceil().intValueExact())
              : null);
    }
    return isNonNegative() ? NON_NEGATIVE : ALL;
  }

  /** The smallest interval with the same integers. */
  Interval integers() {
    return new Interval(
        low == null || low.isInteger() ? low : Rational.of(low.ceil()),
        high == null || high.isInteger() ? high : Rational.of(high.floor()));
  }
}
