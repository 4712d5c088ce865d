package org.lemmata.algebra;

import java.math.BigInteger;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lemmata.algebra.Polynomial.Cancelled;

/**
 * Greatest common divisors in one variable, from images modulo primes. Rings has this too, but
 * takes two to three times as long over a whole check.
 */
final class UniGcd {
  private UniGcd() {}

  static Cancelled cancel(UniPoly a, UniPoly b) {
    if (a.isOne() || b.isOne()) {
      return new Cancelled(UniPoly.ONE, a, b);
    } else if (a.equals(b)) {
      return new Cancelled(a, UniPoly.ONE, UniPoly.ONE);
    }
    Cancelled parts =
        a.length() == 1 || b.length() == 1
            ? new Cancelled(UniPoly.ONE, a, b)
            : cancelPrimitive(a, b);
    UniPoly left = (UniPoly) parts.left();
    UniPoly right = (UniPoly) parts.right();
    BigInteger content = content(left, content(right, BigInteger.ZERO));
    UniPoly monomial = a.constant(content).withShift(Math.min(a.shift, b.shift));
    if (monomial.isOne()) {
      return parts;
    }
    return new Cancelled(
        parts.common().multiply(monomial), divide(left, monomial), divide(right, monomial));
  }

  private static UniPoly divide(UniPoly a, UniPoly monomial) {
    return monomial.withShift(0).isOne()
        ? a.withShift(a.shift - monomial.shift)
        : Objects.requireNonNull(UniArithmetic.divide(a, monomial));
  }

  /** The multiple with coprime coefficients and a positive leading one. */
  static UniPoly primitive(UniPoly a) {
    BigInteger content = content(a, BigInteger.ZERO);
    return divide(a, a.constant(a.leadingCoefficient().signum() < 0 ? content.negate() : content));
  }

  private static BigInteger content(UniPoly a, BigInteger start) {
    if (start.equals(BigInteger.ONE)) {
      return start;
    } else if (a.isSmall() && start.bitLength() < Long.SIZE) {
      long common = start.longValue();
      for (int i = a.words.length - 1; i >= 0 && common != 1; i--) {
        for (long next = Math.abs(a.words[i]); next != 0; ) {
          long rest = common % next;
          common = next;
          next = rest;
        }
      }
      return BigInteger.valueOf(common);
    }
    BigInteger common = start;
    BigInteger[] coefficients = a.integers();
    for (int i = coefficients.length - 1; i >= 0 && !common.equals(BigInteger.ONE); i--) {
      Work.charge(Work.ofGcd(common.bitLength(), coefficients[i].bitLength()));
      common = common.gcd(coefficients[i]);
    }
    return common;
  }

  /**
   * Cancels all but a monomial. The true divisor has no higher degree than an image modulo a prime
   * that keeps the leading coefficients, so a lifted image that divides both operands is it.
   */
  private static Cancelled cancelPrimitive(UniPoly a, UniPoly b) {
    BigInteger leadA = a.leadingCoefficient();
    BigInteger leadB = b.leadingCoefficient();
    BigInteger[] lifted = {};
    BigInteger modulus = BigInteger.ONE;
    for (PrimeField field = PrimeField.FIRST; ; field = field.next()) {
      if (field.reduce(leadA) == 0 || field.reduce(leadB) == 0) {
        continue;
      }
      long[] image = field.gcd(a, b);
      if (image.length == 1) {
        return new Cancelled(UniPoly.ONE, a, b);
      } else if (lifted.length == 0 || image.length < lifted.length) {
        lifted = UniPoly.zeros(image.length);
        modulus = BigInteger.ONE;
        UniPoly shorter = a.length() < b.length() ? a : b;
        Cancelled whole =
            image.length == shorter.length() ? tryDivisor(a, b, shorter.withShift(0)) : null;
        if (whole != null) {
          return whole;
        }
      } else if (image.length > lifted.length) {
        continue;
      }
      Work.charge(Work.ofGcd(leadA.bitLength(), leadB.bitLength()));
      modulus = field.lift(lifted, modulus, image, leadA.gcd(leadB));
      UniPoly candidate = UniPoly.of(0, lifted.clone());
      // Coefficients that fill the modulus are most likely not complete yet.
      Cancelled found =
          candidate.bits + 4 < modulus.bitLength() ? tryDivisor(a, b, candidate) : null;
      if (found != null) {
        return found;
      }
    }
  }

  private static @Nullable Cancelled tryDivisor(UniPoly a, UniPoly b, UniPoly multiple) {
    UniPoly divisor = primitive(multiple);
    UniPoly right = UniArithmetic.divide(b, divisor);
    UniPoly left = right == null ? null : UniArithmetic.divide(a, divisor);
    return left == null || right == null ? null : new Cancelled(divisor, left, right);
  }
}
