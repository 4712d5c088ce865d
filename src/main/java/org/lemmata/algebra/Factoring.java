package org.lemmata.algebra;

import cc.redberry.rings.Rings;
import cc.redberry.rings.poly.PolynomialFactorDecomposition;
import cc.redberry.rings.poly.PolynomialMethods;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Factors integer polynomials, given as maps from exponent vectors to coefficients. */
public final class Factoring {
  private static final int REMEMBERED = 4000;
  private static final Map<Map<List<Integer>, BigInteger>, List<Factor>> KNOWN =
      new ConcurrentHashMap<>();

  private Factoring() {}

  /** A factor, which is irreducible unless the library failed. */
  public record Factor(Map<List<Integer>, BigInteger> polynomial, int multiplicity) {}

  /** The factors of a polynomial that is not constant, up to a constant multiple. */
  public static List<Factor> factor(Map<List<Integer>, BigInteger> polynomial) {
    List<Factor> factors = KNOWN.get(polynomial);
    if (factors == null) {
      factors = compute(polynomial);
      if (KNOWN.size() >= REMEMBERED) {
        KNOWN.clear();
      }
      KNOWN.put(polynomial, factors);
    }
    return factors;
  }

  /**
   * Rings 2.5.8 fails on a few polynomials in several variables, while it predicts the leading
   * coefficients of the factors. Those stay whole, which can only make an answer weaker.
   */
  static PolynomialFactorDecomposition<MultivariatePolynomial<cc.redberry.rings.bigint.BigInteger>>
      decompose(MultivariatePolynomial<cc.redberry.rings.bigint.BigInteger> polynomial) {
    try {
      return PolynomialMethods.Factor(polynomial.copy());
    } catch (RuntimeException fault) {
      if (polynomial.nUsedVariables() < 2) {
        throw fault;
      }
      return PolynomialFactorDecomposition.of(polynomial.copy());
    }
  }

  private static List<Factor> compute(Map<List<Integer>, BigInteger> polynomial) {
    int variables = polynomial.keySet().iterator().next().size();
    var converted = MultivariatePolynomial.zero(variables, Rings.Z, MonomialOrder.DEFAULT);
    polynomial.forEach(
        (exponents, coefficient) ->
            converted.add(
                new Monomial<>(
                    exponents.stream().mapToInt(Integer::intValue).toArray(),
                    new cc.redberry.rings.bigint.BigInteger(coefficient))));
    PolynomialFactorDecomposition<MultivariatePolynomial<cc.redberry.rings.bigint.BigInteger>>
        found = decompose(converted);
    List<Factor> factors = new ArrayList<>();
    for (int i = 0; i < found.size(); i++) {
      Map<List<Integer>, BigInteger> factor = new LinkedHashMap<>();
      for (var term : found.get(i)) {
        factor.put(
            Arrays.stream(term.exponents).boxed().toList(),
            new BigInteger(term.coefficient.toByteArray()));
      }
      if (!found.get(i).isConstant()) {
        factors.add(new Factor(factor, found.getExponent(i)));
      }
    }
    return factors;
  }
}
