package org.lemmata.algebra;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;

/** Has Symja decide polynomial identities, from products that nothing has multiplied out yet. */
public final class SymjaJudge {
  private static final AtomicBoolean WARMING = new AtomicBoolean();

  private SymjaJudge() {}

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
    int variables =
        Stream.concat(left.stream(), right.stream())
            .flatMap(factor -> factor.keySet().stream())
            .mapToInt(List::size)
            .max()
            .orElse(0);
    return new SymjaRing(Math.max(1, variables)).sameProduct(left, right);
  }
}
