package org.lemmata.algebra;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.lemmata.number.TooLarge;

/** Sums, products and exact quotients of polynomials in one variable. */
final class UniArithmetic {
  /** From this length on, one product of long integers beats many of short ones. */
  private static final int PACKING_LENGTH = 12;

  private static final long MAX_TOTAL_BITS = 1L << 25;

  private UniArithmetic() {}

  static UniPoly add(UniPoly a, UniPoly b) {
    if (a.isZero() || b.isZero()) {
      return a.isZero() ? b : a;
    }
    int shift = Math.min(a.shift, b.shift);
    int length = UniPoly.allowedLength(Math.max(a.degree(), b.degree()) + 1L - shift);
    int offset = b.shift - shift;
    if (a.isSmall() && b.isSmall()) {
      Work.charge(2 + length / 12);
      long[] sum = new long[length];
      System.arraycopy(a.words, 0, sum, a.shift - shift, a.words.length);
      for (int i = 0; i < b.words.length; i++) {
        sum[offset + i] += b.words[i];
      }
      return UniPoly.of(shift, sum);
    }
    Work.charge(length * (2L + Math.max(a.bits, b.bits) / 512));
    BigInteger[] sum = UniPoly.zeros(length);
    System.arraycopy(a.integers(), 0, sum, a.shift - shift, a.length());
    BigInteger[] added = b.integers();
    for (int i = 0; i < added.length; i++) {
      sum[offset + i] = sum[offset + i].add(added[i]);
    }
    return UniPoly.of(shift, sum);
  }

  static UniPoly multiply(UniPoly a, UniPoly b) {
    if (a.length() > b.length()) {
      return multiply(b, a);
    } else if (a.isZero()) {
      return a;
    }
    int shift = a.shift + b.shift;
    if (a.words.length == 1 && a.words[0] == 1) {
      return b.withShift(shift);
    }
    int length = UniPoly.allowedLength(a.length() + b.length() - 1L);
    int bits = a.bits + b.bits + bitLength(a.length());
    long pairs = (long) a.length() * b.length();
    if (bits < Long.SIZE - 1 && a.isSmall() && b.isSmall()) {
      Work.charge(2 + length / 12 + pairs / 40);
      long[] product = new long[length];
      for (int i = 0; i < a.words.length; i++) {
        addMultiple(product, i, a.words[i], b.words);
      }
      return UniPoly.of(shift, product);
    } else if ((long) bits * length > MAX_TOTAL_BITS) {
      throw new TooLarge("a polynomial takes more than " + MAX_TOTAL_BITS + " bits");
    }
    BigInteger[] product = UniPoly.zeros(length);
    BigInteger[] left = a.integers();
    BigInteger[] right = b.integers();
    if (left.length < PACKING_LENGTH) {
      Work.charge(pairs * (1 + Work.ofProduct(a.bits, b.bits)));
      for (int i = 0; i < left.length; i++) {
        addMultiple(product, i, left[i], right);
      }
    } else {
      // Kronecker substitution: evaluate at a power of two that keeps the coefficients apart.
      int width = bits + 2;
      Work.charge(
          16L * length + Work.ofProduct((long) width * left.length, (long) width * right.length));
      BigInteger packed =
          pack(left, 0, left.length, width).multiply(pack(right, 0, right.length, width));
      unpack(packed, product, 0, length, width);
    }
    return UniPoly.of(shift, product);
  }

  private static int bitLength(long value) {
    return Long.SIZE - Long.numberOfLeadingZeros(Math.abs(value));
  }

  private static void addMultiple(long[] target, int offset, long factor, long[] source) {
    if (factor != 0) {
      for (int j = 0; j < source.length; j++) {
        target[offset + j] += factor * source[j];
      }
    }
  }

  private static void addMultiple(
      BigInteger[] target, int offset, BigInteger factor, BigInteger[] source) {
    if (factor.signum() != 0) {
      for (int j = 0; j < source.length; j++) {
        target[offset + j] = target[offset + j].add(factor.multiply(source[j]));
      }
    }
  }

  private static BigInteger pack(BigInteger[] digits, int from, int to, int width) {
    if (to - from == 1) {
      return digits[from];
    }
    int middle = (from + to) / 2;
    return pack(digits, middle, to, width)
        .shiftLeft((middle - from) * width)
        .add(pack(digits, from, middle, width));
  }

  private static void unpack(BigInteger packed, BigInteger[] digits, int from, int to, int width) {
    if (to - from == 1) {
      digits[from] = packed;
      return;
    }
    int middle = (from + to) / 2;
    int lowBits = (middle - from) * width;
    // Rounding to nearest leaves a low half of either sign.
    BigInteger high = packed.shiftRight(lowBits - 1).add(BigInteger.ONE).shiftRight(1);
    unpack(packed.subtract(high.shiftLeft(lowBits)), digits, from, middle, width);
    unpack(high, digits, middle, to, width);
  }

  /** The quotient over the integers of non-zero polynomials, or null if there is none. */
  static @Nullable UniPoly divide(UniPoly a, UniPoly b) {
    int length = a.length() - b.length() + 1;
    if (length < 1 || a.shift < b.shift) {
      return null;
    } else if (!a.isSmall() || !b.isSmall()) {
      return divideLarge(a, b, length);
    }
    Work.charge(2 + length / 3 + (long) length * b.length() / 40);
    int safeBits = UniPoly.SMALL_BITS - b.bits - bitLength(b.length());
    int top = b.length() - 1;
    long lead = b.words[top];
    long[] rest = a.words.clone();
    long[] quotient = new long[length];
    for (int i = length - 1; i >= 0; i--) {
      quotient[i] = lead == 1 ? rest[i + top] : rest[i + top] / lead;
      if (quotient[i] * lead != rest[i + top]) {
        return null;
      } else if (bitLength(quotient[i]) > safeBits) {
        return divideLarge(a, b, length);
      }
      addMultiple(rest, i, -quotient[i], b.words);
    }
    for (int i = 0; i < top; i++) {
      if (rest[i] != 0) {
        return null;
      }
    }
    return UniPoly.of(a.shift - b.shift, quotient);
  }

  /** Divides the values at a power of two, which must keep the quotient's coefficients apart. */
  private static @Nullable UniPoly divideLarge(UniPoly a, UniPoly b, int length) {
    int spare = bitLength(a.length()) + 3;
    // By Mignotte's bound no true factor has longer coefficients.
    int mostBits = a.bits + length + spare;
    for (int width = Math.max(a.bits, b.bits) + spare + 8; ; width *= 2) {
      Work.charge(
          16L * a.length() + 4 * Work.ofProduct((long) width * length, (long) width * b.length()));
      BigInteger[] values =
          pack(a.integers(), 0, a.length(), width)
              .divideAndRemainder(pack(b.integers(), 0, b.length(), width));
      if (values[1].signum() != 0) {
        return null;
      }
      BigInteger[] digits = new BigInteger[length];
      unpack(values[0], digits, 0, length, width);
      UniPoly quotient = UniPoly.of(a.shift - b.shift, digits);
      if (quotient.bits + b.bits + spare <= width) {
        // The product's coefficients are then digits too, so they are those of the dividend.
        return quotient;
      } else if (width > mostBits + b.bits + spare) {
        return null;
      }
    }
  }
}
