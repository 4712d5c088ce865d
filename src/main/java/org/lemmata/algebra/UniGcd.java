package org.lemmata.algebra;

import cc.redberry.rings.poly.MachineArithmetic;
import cc.redberry.rings.poly.univar.UnivariateGCD;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lemmata.algebra.Polynomial.Cancelled;

/**
 * Greatest common divisors in one variable. The image modulo one prime settles most of them, at a
 * fraction of the cost of converting to Rings' numbers. Rings finds the others.
 */
final class UniGcd {
  /** The largest prime below 2^30, so that products of residues fit a long. */
  static final long PRIME = (1L << 30) - 35;

  private static final BigInteger BIG_PRIME = BigInteger.valueOf(PRIME);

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
    long[] left = residues(a);
    long[] right = residues(b);
    long degree = Math.min(a.length(), b.length());
    if (left[left.length - 1] != 0 && right[right.length - 1] != 0) {
      long[] image = gcdOfResidues(left, right);
      if (image.length == 1) {
        return new Cancelled(UniPoly.ONE, a, b);
      }
      UniPoly shorter = a.length() < b.length() ? a : b;
      boolean whole = image.length == degree;
      UniPoly candidate = whole ? shorter.withShift(0) : lifted(image, a, b);
      // Coefficients that fill the modulus are most likely not the true ones.
      boolean likely = whole || candidate.bits + 4 < BIG_PRIME.bitLength();
      Cancelled found = likely ? tryDivisor(a, b, candidate) : null;
      if (found != null) {
        return found;
      }
    }
    long primes = 2L + Math.min(a.bits, b.bits) / 10;
    Work.charge(primes * (a.length() + b.length()) * (8 + degree / 8));
    UniPoly common = UniPoly.of(0, UnivariateGCD.PolynomialGCD(a.inRings(), b.inRings()));
    return Objects.requireNonNull(tryDivisor(a, b, common));
  }

  /** The least integers for the multiple of an image that leads with what both leads share. */
  private static UniPoly lifted(long[] image, UniPoly a, UniPoly b) {
    Work.charge(3L * image.length + Work.ofGcd(a.bits, b.bits));
    long lead = a.leadingCoefficient().gcd(b.leadingCoefficient()).mod(BIG_PRIME).longValue();
    long[] least = new long[image.length];
    addMultiple(least, 0, lead * inverse(image[image.length - 1]) % PRIME, image, image.length);
    Arrays.setAll(least, i -> least[i] > PRIME / 2 ? least[i] - PRIME : least[i]);
    return UniPoly.of(0, least);
  }

  private static long[] residues(UniPoly polynomial) {
    long[] image = new long[polynomial.length()];
    if (polynomial.isSmall()) {
      for (int i = 0; i < image.length; i++) {
        long word = polynomial.words[i];
        long rest = word > -PRIME && word < PRIME ? word : word % PRIME;
        image[i] = rest + ((rest >> 63) & PRIME);
      }
    } else {
      Work.charge(image.length * (3L + polynomial.bits / 128));
      BigInteger[] coefficients = polynomial.integers();
      Arrays.setAll(image, i -> coefficients[i].mod(BIG_PRIME).longValue());
    }
    return image;
  }

  /** Euclid's algorithm, in the two arrays. Rings' own takes several times as long. */
  private static long[] gcdOfResidues(long[] left, long[] right) {
    long[] a = left;
    long[] b = right;
    int degreeA = a.length - 1;
    int degreeB = b.length - 1;
    Work work = Work.current();
    while (degreeB > 0) {
      work.add(4 + Math.max(0, degreeA - degreeB + 1L) * (degreeB + 8) / 16);
      long negatedInverse = PRIME - inverse(b[degreeB]);
      for (; degreeA >= degreeB; degreeA--) {
        addMultiple(a, degreeA - degreeB, a[degreeA] * negatedInverse % PRIME, b, degreeB);
      }
      while (degreeA >= 0 && a[degreeA] == 0) {
        degreeA--;
      }
      long[] remainder = a;
      int remainderDegree = degreeA;
      a = b;
      degreeA = degreeB;
      b = remainder;
      degreeB = remainderDegree;
    }
    return degreeB == 0 ? new long[] {1} : Arrays.copyOf(a, degreeA + 1);
  }

  private static long inverse(long residue) {
    return MachineArithmetic.modInverse(residue, PRIME);
  }

  /** Shoup's multiplication: one division serves the whole row. */
  private static void addMultiple(
      long[] target, int offset, long factor, long[] source, int count) {
    long scaled = (factor << 32) / PRIME;
    for (int i = 0; i < count; i++) {
      long sum =
          target[offset + i] + factor * source[i] - ((scaled * source[i]) >>> 32) * PRIME - PRIME;
      sum += ((sum >> 63) & PRIME) - PRIME;
      target[offset + i] = sum + ((sum >> 63) & PRIME);
    }
  }

  private static @Nullable Cancelled tryDivisor(UniPoly a, UniPoly b, UniPoly multiple) {
    UniPoly divisor = primitive(multiple);
    UniPoly right = UniArithmetic.divide(b, divisor);
    UniPoly left = right == null ? null : UniArithmetic.divide(a, divisor);
    return left == null || right == null ? null : new Cancelled(divisor, left, right);
  }
}
