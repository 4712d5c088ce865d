package org.lemmata.algebra;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;

/** Has Symja decide polynomial identities, from products that nothing has multiplied out yet. */
public final class SymjaJudge {
  private static final AtomicBoolean WARMING = new AtomicBoolean();

  private static volatile boolean loaded;

  private SymjaJudge() {}

  /** Whether a call would now have to wait for Symja to finish loading. */
  public static boolean isLoading() {
    return !loaded && WARMING.get();
  }

  /** Starts to load Symja in the background, once. */
  public static void warmUp() {
    if (WARMING.compareAndSet(false, true)) {
      Thread loader = new Thread(() -> sameProduct(List.of(), List.of()), "symja-loader");
      loader.setDaemon(true);
      loader.start();
    }
  }

  /**
   * Whether two products of polynomials are equal. A polynomial maps exponent vectors to
   * coefficients; a short vector is padded with zeros, and the empty map is 0.
   */
  public static boolean sameProduct(
      List<Map<List<Integer>, BigInteger>> left, List<Map<List<Integer>, BigInteger>> right) {
    return isSum(left, List.of(right));
  }

  /** Whether a product equals a sum of products. */
  public static boolean isSumOf(List<Polynomial> product, List<List<Polynomial>> summands) {
    return isSum(terms(product), summands.stream().map(SymjaJudge::terms).toList());
  }

  private static List<Map<List<Integer>, BigInteger>> terms(List<Polynomial> factors) {
    return factors.stream().filter(factor -> !factor.isOne()).map(Polynomial::terms).toList();
  }

  private static boolean isSum(
      List<Map<List<Integer>, BigInteger>> product,
      List<List<Map<List<Integer>, BigInteger>>> summands) {
    int variables = variables(product);
    for (List<Map<List<Integer>, BigInteger>> summand : summands) {
      variables = Math.max(variables, variables(summand));
    }
    return ring(variables).isSum(product, summands);
  }

  private static SymjaRing ring(int variables) {
    if (loaded) {
      return SymjaRing.inVariables(variables);
    }
    WARMING.set(true);
    try {
      return SymjaRing.inVariables(variables);
    } finally {
      loaded = true;
    }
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
}
