package org.lemmata.algebra;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.matheclipse.core.expression.AbstractIntegerSym;
import org.matheclipse.core.polynomials.longexponent.ExpVectorLong;
import org.matheclipse.core.polynomials.longexponent.ExprPolynomial;
import org.matheclipse.core.polynomials.longexponent.ExprPolynomialRing;

/** Symja's polynomials over its integers, without its symbols and its evaluator. */
final class SymjaRing {
  private static final ExprPolynomialRing RING = BareRing.create();

  /**
   * Symja fetches the integer 1000 from the class that starts all of it. So each factor is tripled,
   * and only multiples of 3 ever arise.
   */
  private static final BigInteger SCALE = BigInteger.valueOf(3);

  private static final Map<List<Integer>, BigInteger> ONE = Map.of(List.of(), BigInteger.ONE);

  static {
    // Symja's integer classes initialise each other, which two threads must not begin at once.
    polynomial(Map.of(List.of(0), BigInteger.ONE, List.of(1), BigInteger.TEN.pow(20)), SCALE, 1);
  }

  private SymjaRing() {}

  static boolean isSum(
      List<Map<List<Integer>, BigInteger>> product,
      List<List<Map<List<Integer>, BigInteger>>> summands) {
    int variables = variables(product);
    int mostFactors = Math.max(1, product.size());
    for (List<Map<List<Integer>, BigInteger>> summand : summands) {
      variables = Math.max(variables, variables(summand));
      mostFactors = Math.max(mostFactors, summand.size());
    }
    ExprPolynomial rest = product(product, mostFactors, variables);
    for (List<Map<List<Integer>, BigInteger>> summand : summands) {
      rest = rest.subtract(product(summand, mostFactors, variables));
    }
    return rest.isZERO();
  }

  private static int variables(List<Map<List<Integer>, BigInteger>> factors) {
    int most = 1;
    for (Map<List<Integer>, BigInteger> factor : factors) {
      for (List<Integer> exponents : factor.keySet()) {
        most = Math.max(most, exponents.size());
      }
    }
    return most;
  }

  /** The product times {@code SCALE^mostFactors}. */
  private static ExprPolynomial product(
      List<Map<List<Integer>, BigInteger>> factors, int mostFactors, int variables) {
    int later = Math.max(0, factors.size() - 1);
    ExprPolynomial product =
        polynomial(
            factors.isEmpty() ? ONE : factors.get(0), SCALE.pow(mostFactors - later), variables);
    for (int i = 1; i < factors.size(); i++) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException();
      }
      product = product.multiply(polynomial(factors.get(i), SCALE, variables));
    }
    return product;
  }

  private static ExprPolynomial polynomial(
      Map<List<Integer>, BigInteger> terms, BigInteger scale, int variables) {
    ExprPolynomial sum = new ExprPolynomial(RING);
    for (Map.Entry<List<Integer>, BigInteger> term : terms.entrySet()) {
      // Symja compares vectors up to the length of the first, so all must have one length.
      long[] padded = new long[variables];
      for (int i = 0; i < term.getKey().size(); i++) {
        padded[i] = term.getKey().get(i);
      }
      if (term.getValue().signum() != 0) {
        sum.doAddTo(
            AbstractIntegerSym.valueOf(term.getValue().multiply(scale)), new ExpVectorLong(padded));
      }
    }
    return sum;
  }
}
