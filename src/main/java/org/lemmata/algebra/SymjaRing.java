package org.lemmata.algebra;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.matheclipse.core.basic.Config;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IASTAppendable;
import org.matheclipse.core.polynomials.longexponent.ExpVectorLong;
import org.matheclipse.core.polynomials.longexponent.ExprPolynomial;
import org.matheclipse.core.polynomials.longexponent.ExprPolynomialRing;

/** Symja's polynomials in fresh symbols. Loading this class is what loads Symja. */
final class SymjaRing {
  static {
    // Otherwise a thread pool keeps the process alive.
    Config.JAS_NO_THREADS = true;
    // Without a named logger, Log4j complains on the terminal.
    System.getProperties()
        .putIfAbsent(
            "log4j2.loggerContextFactory",
            "org.apache.logging.log4j.simple.SimpleLoggerContextFactory");
    // Symja's classes initialise each other in cycles, which two threads must not enter at once.
    new SymjaRing(1).polynomial(Map.of(List.of(1), BigInteger.TWO));
  }

  private static final ThreadLocal<Map<Integer, SymjaRing>> RINGS =
      ThreadLocal.withInitial(HashMap::new);

  private final int variables;
  private final ExprPolynomialRing ring;

  private SymjaRing(int variables) {
    this.variables = variables;
    IASTAppendable symbols = F.ListAlloc(variables);
    for (int i = 0; i < variables; i++) {
      symbols.append(F.Dummy("v" + i));
    }
    ring = new ExprPolynomialRing(symbols);
  }

  static SymjaRing inVariables(int variables) {
    return RINGS.get().computeIfAbsent(variables, SymjaRing::new);
  }

  boolean isSum(
      List<Map<List<Integer>, BigInteger>> product,
      List<List<Map<List<Integer>, BigInteger>>> summands) {
    ExprPolynomial rest = product(product);
    for (List<Map<List<Integer>, BigInteger>> summand : summands) {
      rest = rest.subtract(product(summand));
    }
    return rest.isZERO();
  }

  private ExprPolynomial product(List<Map<List<Integer>, BigInteger>> factors) {
    ExprPolynomial product = null;
    for (Map<List<Integer>, BigInteger> factor : factors) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException();
      }
      product = product == null ? polynomial(factor) : product.multiply(polynomial(factor));
    }
    return product == null ? ring.getOne() : product;
  }

  private ExprPolynomial polynomial(Map<List<Integer>, BigInteger> terms) {
    ExprPolynomial sum = new ExprPolynomial(ring);
    terms.forEach(
        (exponents, coefficient) -> {
          long[] padded = new long[variables];
          for (int i = 0; i < exponents.size(); i++) {
            padded[i] = exponents.get(i);
          }
          sum.doAddTo(F.ZZ(coefficient), new ExpVectorLong(padded));
        });
    return sum;
  }
}
