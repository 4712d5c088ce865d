package org.lemmata.algebra;

import cc.redberry.rings.Rings;
import cc.redberry.rings.poly.univar.UnivariatePolynomial;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lemmata.number.Rational;
import org.lemmata.number.TooLarge;

/**
 * A polynomial in one variable: a power of the variable times dense coefficients, which are machine
 * words while they fit.
 */
public final class UniPoly implements Polynomial {
  /** The most coefficients between the lowest and the highest term. */
  public static final int MAX_LENGTH = 100_000;

  /** Two coefficients of this size can be added in a long. */
  static final int SMALL_BITS = 61;

  private static final int MAX_SHIFT = 1 << 29;
  private static final long[] NO_WORDS = {};
  private static final BigInteger[] NO_INTEGERS = {};

  static final UniPoly ZERO = of(0, NO_WORDS);
  static final UniPoly ONE = of(0, new long[] {1});
  private static final UniPoly MINUS_ONE = of(0, new long[] {-1});
  public static final UniPoly X = of(1, new long[] {1});

  // Exactly one of the arrays is used, and its first and last entries are not zero.
  final int shift;
  final long[] words;
  private final BigInteger[] integers;
  final int bits;

  private UniPoly(int shift, long[] words, BigInteger[] integers, int bits) {
    if (shift > MAX_SHIFT) {
      throw new TooLarge("a polynomial has a degree above " + MAX_SHIFT);
    }
    this.shift = shift;
    this.words = words;
    this.integers = integers;
    this.bits = bits;
  }

  /** Takes over the array, whose entries ascend from the power {@code shift}. */
  static UniPoly of(int shift, long[] coefficients) {
    int from = 0;
    int to = coefficients.length;
    while (to > 0 && coefficients[to - 1] == 0) {
      to--;
    }
    while (from < to && coefficients[from] == 0) {
      from++;
    }
    long mask = 0;
    for (int i = from; i < to; i++) {
      mask |= Math.abs(coefficients[i]);
    }
    int bits = Long.SIZE - Long.numberOfLeadingZeros(mask);
    if (bits > SMALL_BITS) {
      return of(shift, widen(coefficients));
    }
    long[] kept =
        to - from == coefficients.length
            ? coefficients
            : Arrays.copyOfRange(coefficients, from, to);
    return new UniPoly(to == 0 ? 0 : shift + from, kept, NO_INTEGERS, bits);
  }

  static UniPoly of(int shift, BigInteger[] coefficients) {
    int bits = 0;
    for (BigInteger coefficient : coefficients) {
      bits = Math.max(bits, coefficient.abs().bitLength());
    }
    if (bits <= SMALL_BITS) {
      long[] words = new long[coefficients.length];
      Arrays.setAll(words, i -> coefficients[i].longValue());
      return of(shift, words);
    }
    int from = 0;
    int to = coefficients.length;
    while (coefficients[to - 1].signum() == 0) {
      to--;
    }
    while (coefficients[from].signum() == 0) {
      from++;
    }
    return new UniPoly(shift + from, NO_WORDS, Arrays.copyOfRange(coefficients, from, to), bits);
  }

  static UniPoly of(int shift, UnivariatePolynomial<cc.redberry.rings.bigint.BigInteger> rings) {
    BigInteger[] coefficients = new BigInteger[rings.degree() + 1];
    Arrays.setAll(coefficients, i -> MultiPoly.export(rings.get(i)));
    return of(shift, coefficients);
  }

  /** A fresh copy for Rings, without the power of the variable. */
  UnivariatePolynomial<cc.redberry.rings.bigint.BigInteger> inRings() {
    BigInteger[] own = integers();
    var coefficients = new cc.redberry.rings.bigint.BigInteger[own.length];
    Arrays.setAll(coefficients, i -> new cc.redberry.rings.bigint.BigInteger(own[i]));
    return UnivariatePolynomial.create(Rings.Z, coefficients);
  }

  /** The polynomial with these terms, in which only one variable occurs. */
  public static UniPoly of(Map<List<Integer>, BigInteger> terms, int variable) {
    int degree = terms.keySet().stream().mapToInt(e -> e.get(variable)).max().orElse(0);
    BigInteger[] coefficients = zeros(degree + 1L);
    terms.forEach((exponents, value) -> coefficients[exponents.get(variable)] = value);
    return of(0, coefficients);
  }

  private static BigInteger[] widen(long[] words) {
    BigInteger[] wide = new BigInteger[words.length];
    Arrays.setAll(wide, i -> BigInteger.valueOf(words[i]));
    return wide;
  }

  static int allowedLength(long length) {
    if (length > MAX_LENGTH) {
      throw new TooLarge("a polynomial spans more than " + MAX_LENGTH + " powers");
    }
    return (int) length;
  }

  static BigInteger[] zeros(long length) {
    BigInteger[] zeros = new BigInteger[allowedLength(length)];
    Arrays.fill(zeros, BigInteger.ZERO);
    return zeros;
  }

  boolean isSmall() {
    return bits <= SMALL_BITS;
  }

  /** The coefficients from the lowest term on. The caller must not change them. */
  BigInteger[] integers() {
    return isSmall() ? widen(words) : integers;
  }

  /** A fresh array of all coefficients, from the constant term on. */
  BigInteger[] dense() {
    BigInteger[] all = zeros((long) shift + length());
    System.arraycopy(integers(), 0, all, shift, length());
    return all;
  }

  UniPoly withShift(int newShift) {
    return newShift == shift || isZero() ? this : new UniPoly(newShift, words, integers, bits);
  }

  /** It is -1 for zero. */
  public int degree() {
    return shift + length() - 1;
  }

  @Override
  public int length() {
    return words.length + integers.length;
  }

  @Override
  public long weight() {
    return 8 + (long) length() * (isSmall() ? 1 : 8 + bits / Long.SIZE);
  }

  @Override
  public UniPoly constant(BigInteger value) {
    if (value.bitLength() > SMALL_BITS) {
      return of(0, new BigInteger[] {value});
    }
    return value.longValue() == 1 ? ONE : of(0, new long[] {value.longValue()});
  }

  @Override
  public UniPoly add(Polynomial other) {
    return UniArithmetic.add(this, (UniPoly) other);
  }

  @Override
  public UniPoly multiply(Polynomial other) {
    return UniArithmetic.multiply(this, (UniPoly) other);
  }

  @Override
  public UniPoly negate() {
    return multiply(MINUS_ONE);
  }

  @Override
  public Polynomial pow(int exponent) {
    if (length() == 1 && bits == 1 && words[0] == 1) {
      return withShift((int) Math.min((long) shift * exponent, Integer.MAX_VALUE));
    }
    return Polynomial.super.pow(exponent);
  }

  @Override
  public Cancelled cancel(Polynomial other) {
    return UniGcd.cancel(this, (UniPoly) other);
  }

  @Override
  public boolean isZero() {
    return bits == 0;
  }

  @Override
  public boolean isOne() {
    return shift == 0 && words.length == 1 && words[0] == 1;
  }

  @Override
  public boolean isConstant() {
    return degree() <= 0;
  }

  @Override
  public BigInteger leadingCoefficient() {
    if (isZero()) {
      return BigInteger.ZERO;
    }
    return isSmall() ? BigInteger.valueOf(words[length() - 1]) : integers[length() - 1];
  }

  @Override
  public Map<List<Integer>, BigInteger> terms() {
    Map<List<Integer>, BigInteger> terms = new LinkedHashMap<>();
    BigInteger[] coefficients = integers();
    for (int i = coefficients.length - 1; i >= 0; i--) {
      if (coefficients[i].signum() != 0) {
        terms.put(List.of(shift + i), coefficients[i]);
      }
    }
    return terms;
  }

  @Override
  public List<Factor> factors() {
    if (degree() == 1) {
      return List.of(new Factor(UniGcd.primitive(this), 1));
    }
    return MultiPoly.of(1, terms()).factors().stream()
        .map(factor -> new Factor(of(factor.base().terms(), 0), factor.exponent()))
        .toList();
  }

  UniPoly derivative() {
    BigInteger[] all = dense();
    BigInteger[] derived = new BigInteger[Math.max(0, all.length - 1)];
    Arrays.setAll(derived, i -> all[i + 1].multiply(BigInteger.valueOf(i + 1L)));
    return of(0, derived);
  }

  public int signAt(Rational point) {
    BigInteger[] coefficients = integers();
    long pointBits = Math.max(point.numerator().bitLength(), point.denominator().bitLength());
    Work.charge(3L * length() * Work.ofProduct(bits + pointBits * length() / 2, pointBits));
    BigInteger value = BigInteger.ZERO;
    BigInteger scale = BigInteger.ONE;
    for (int i = coefficients.length - 1; i >= 0; i--) {
      value = value.multiply(point.numerator()).add(coefficients[i].multiply(scale));
      scale = scale.multiply(point.denominator());
    }
    int power = shift == 0 ? 1 : shift % 2 == 0 ? Math.abs(point.signum()) : point.signum();
    return value.signum() * power;
  }

  /** The remainder on division by {@code modulus} over the rationals. */
  public Fraction remainder(UniPoly modulus) {
    UniPoly rest = this;
    UniPoly scale = ONE;
    UniPoly lead = constant(modulus.leadingCoefficient());
    while (rest.degree() >= modulus.degree()) {
      UniPoly term =
          constant(rest.leadingCoefficient().negate()).withShift(rest.degree() - modulus.degree());
      rest = rest.multiply(lead).add(modulus.multiply(term));
      scale = scale.multiply(lead);
    }
    return Fraction.of(rest, scale);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof UniPoly that
        && shift == that.shift
        && Arrays.equals(words, that.words)
        && Arrays.equals(integers, that.integers);
  }

  @Override
  public int hashCode() {
    return 961 * shift + Arrays.hashCode(words) + Arrays.hashCode(integers);
  }

  @Override
  public String toString() {
    return PolynomialText.expanded(this, List.of("x"));
  }
}
