package org.lemmata.algebra;

import cc.redberry.rings.Rings;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariateDivision;
import cc.redberry.rings.poly.multivar.MultivariateGCD;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lemmata.algebra.factor.RingsFactoring;
import org.lemmata.number.TooLarge;

/**
 * A polynomial in several variables, held by Rings. Rings changes operands in place and counts no
 * work, so each call works on a copy and is paid for before it starts.
 */
public final class MultiPoly implements Polynomial {
  public static final int MAX_TERMS = 200_000;
  private static final int MAX_DEGREE = 1 << 20;

  private final MultivariatePolynomial<BigInteger> inner;

  private MultiPoly(MultivariatePolynomial<BigInteger> inner) {
    if (inner.size() > MAX_TERMS || inner.degree() > MAX_DEGREE) {
      throw new TooLarge(
          "a polynomial has more than " + MAX_TERMS + " terms or a degree above " + MAX_DEGREE);
    }
    this.inner = inner;
  }

  public static MultiPoly variable(int variables, int index) {
    return new MultiPoly(zero(variables).createMonomial(index, 1));
  }

  public static MultiPoly of(int variables, Map<List<Integer>, java.math.BigInteger> terms) {
    MultivariatePolynomial<BigInteger> sum = zero(variables);
    terms.forEach(
        (exponents, coefficient) ->
            sum.add(
                new Monomial<>(
                    exponents.stream().mapToInt(Integer::intValue).toArray(),
                    new BigInteger(coefficient))));
    return new MultiPoly(sum);
  }

  private static MultivariatePolynomial<BigInteger> zero(int variables) {
    return MultivariatePolynomial.zero(variables, Rings.Z, MonomialOrder.GREVLEX);
  }

  static java.math.BigInteger export(BigInteger value) {
    return new java.math.BigInteger(value.toByteArray());
  }

  private static MultivariatePolynomial<BigInteger> unwrap(Polynomial polynomial) {
    return ((MultiPoly) polynomial).inner;
  }

  private int bits() {
    int bits = 0;
    for (Monomial<BigInteger> term : inner) {
      bits = Math.max(bits, term.coefficient.bitLength());
    }
    return bits;
  }

  /** The indices of the variables that occur. */
  public List<Integer> variables() {
    return IntStream.range(0, inner.nVariables).filter(i -> degreeIn(i) > 0).boxed().toList();
  }

  public int degreeIn(int variable) {
    return inner.degree(variable);
  }

  @Override
  public MultiPoly constant(java.math.BigInteger value) {
    return new MultiPoly(inner.createConstant(new BigInteger(value)));
  }

  @Override
  public MultiPoly add(Polynomial other) {
    Work.charge(10 + 4L * (length() + other.length()));
    return new MultiPoly(inner.copy().add(unwrap(other)));
  }

  @Override
  public MultiPoly multiply(Polynomial other) {
    if (isOne() || other.isOne()) {
      return isOne() ? (MultiPoly) other : this;
    }
    long perPair = 6 + Work.ofProduct(bits(), ((MultiPoly) other).bits());
    Work.charge(20 + perPair * length() * other.length());
    return new MultiPoly(inner.copy().multiply(unwrap(other).copy()));
  }

  @Override
  public MultiPoly negate() {
    Work.charge(4L * length());
    return new MultiPoly(inner.copy().negate());
  }

  @Override
  public Cancelled cancel(Polynomial other) {
    MultiPoly one = new MultiPoly(inner.createOne());
    if (isOne() || other.isOne()) {
      return new Cancelled(one, this, other);
    } else if (equals(other)) {
      return new Cancelled(this, one, one);
    }
    long terms = (long) length() + other.length();
    long degree = Math.min(inner.degree(), unwrap(other).degree());
    boolean monomial = length() == 1 || other.length() == 1;
    Work.charge(monomial ? 20 * terms : 2000 + terms * (100 + 20 * degree) + degree * degree);
    MultivariatePolynomial<BigInteger> common =
        MultivariateGCD.PolynomialGCD(inner.copy(), unwrap(other).copy());
    if (common.isOne()) {
      return new Cancelled(one, this, other);
    }
    return new Cancelled(
        new MultiPoly(common),
        new MultiPoly(MultivariateDivision.divideExact(inner.copy(), common)),
        new MultiPoly(MultivariateDivision.divideExact(unwrap(other).copy(), common)));
  }

  @Override
  public List<Factor> factors() {
    long degree = inner.degree();
    if (degree > 1) {
      double cost = 5000 + (double) (length() + degree) * degree * (100 + degree + bits());
      Work.charge((long) cost);
    }
    List<Factor> factors = unchargedFactors();
    factors.sort(
        Comparator.comparingInt((Factor f) -> unwrap(f.base()).degree())
            .thenComparingInt(f -> f.base().length())
            .thenComparing(f -> unwrap(f.base()).toString()));
    return factors;
  }

  /** The factors in a list that the caller may change. Rings' own order depends on chance. */
  List<Factor> unchargedFactors() {
    List<Factor> factors = new ArrayList<>();
    if (inner.degree() == 1) {
      factors.add(factor(inner, 1));
    } else if (!isConstant()) {
      var found = RingsFactoring.factor(inner);
      for (int i = 0; i < found.size(); i++) {
        if (!found.get(i).isConstant()) {
          factors.add(factor(found.get(i), found.getExponent(i)));
        }
      }
      factors.sort(Comparator.comparing(factor -> unwrap(factor.base())));
    }
    return factors;
  }

  private static Factor factor(MultivariatePolynomial<BigInteger> base, int exponent) {
    // Rings' primitive part has a positive leading coefficient.
    return new Factor(new MultiPoly(base.copy().primitivePart()), exponent);
  }

  @Override
  public boolean isZero() {
    return inner.isZero();
  }

  @Override
  public boolean isOne() {
    return inner.isOne();
  }

  @Override
  public boolean isConstant() {
    return inner.isConstant();
  }

  @Override
  public java.math.BigInteger leadingCoefficient() {
    return export(inner.lc());
  }

  @Override
  public int length() {
    return inner.size();
  }

  @Override
  public long weight() {
    return 16 + 24L * length();
  }

  @Override
  public Map<List<Integer>, java.math.BigInteger> terms() {
    Map<List<Integer>, java.math.BigInteger> terms = new LinkedHashMap<>();
    inner
        .descendingIterator()
        .forEachRemaining(
            term ->
                terms.put(
                    Arrays.stream(term.exponents).boxed().toList(), export(term.coefficient)));
    return terms;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof MultiPoly that && inner.equals(that.inner);
  }

  @Override
  public int hashCode() {
    return inner.hashCode();
  }

  @Override
  public String toString() {
    return inner.toString();
  }
}
