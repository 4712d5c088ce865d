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
    try {
      return SymjaRing.isSum(product, summands);
    } finally {
      loaded = true;
    }
  }
}
