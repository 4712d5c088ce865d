package org.lemmata.algebra;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;

/** Has Symja decide polynomial identities, from products that nothing has multiplied out yet. */
public final class SymjaJudge {
  private SymjaJudge() {}

  /**
   * Whether two products of polynomials are equal. A polynomial maps exponent vectors to
   * coefficients; a short vector is padded with zeros, and the empty map is 0.
   */
  public static boolean sameProduct(
      List<Map<List<Integer>, BigInteger>> left, List<Map<List<Integer>, BigInteger>> right) {
    return SymjaRing.isSum(left, List.of(right));
  }

  /** Whether a product equals a sum of products. */
  public static boolean isSumOf(List<Polynomial> product, List<List<Polynomial>> summands) {
    return SymjaRing.isSum(terms(product), summands.stream().map(SymjaJudge::terms).toList());
  }

  private static List<Map<List<Integer>, BigInteger>> terms(List<Polynomial> factors) {
    return factors.stream().filter(factor -> !factor.isOne()).map(Polynomial::terms).toList();
  }
}
