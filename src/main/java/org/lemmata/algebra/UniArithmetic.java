package org.lemmata.algebra;

import cc.redberry.rings.poly.univar.UnivariateDivision;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.lemmata.number.TooLarge;

/**
 * Sums, products and exact quotients of polynomials in one variable. Rings boxes each coefficient
 * or ignores overflow, so it gets the products and quotients that do not fit machine words.
 */
final class UniArithmetic {
  /** From this many pairs of terms on, Rings packs each factor into one long integer. */
  private static final int PACKING_PAIRS = 1024;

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
    Work.charge(
        pairs < PACKING_PAIRS
            ? pairs * (1 + Work.ofProduct(a.bits, b.bits))
            : 16L * length + Work.ofProduct((long) bits * a.length(), (long) bits * b.length()));
    return UniPoly.of(shift, a.inRings().multiply(b.inRings()));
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

  private static @Nullable UniPoly divideLarge(UniPoly a, UniPoly b, int length) {
    Work.charge((long) length * (4 + b.length()) * (1 + Work.ofProduct(a.bits, b.bits)));
    var quotient = UnivariateDivision.divideOrNull(a.inRings(), b.inRings(), false);
    return quotient == null ? null : UniPoly.of(a.shift - b.shift, quotient);
  }
}
