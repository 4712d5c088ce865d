package org.lemmata.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.lemmata.algebra.factor.Irreducibility;
import org.lemmata.number.TooLarge;

/** Factors integer polynomials, given as maps from exponent vectors to non-zero coefficients. */
public final class Factoring {
  private static final int REMEMBERED = 4000;
  private static final Map<Map<List<Integer>, BigInteger>, List<Factor>> KNOWN =
      new ConcurrentHashMap<>();

  private Factoring() {}

  /** A factor, which is irreducible unless splitting it failed or was too much work. */
  public record Factor(Map<List<Integer>, BigInteger> polynomial, int multiplicity) {}

  /** The factors up to a constant multiple; none for a constant, even for zero. */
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

  /** It charges no work, or a budget would depend on what other claims had left in the memory. */
  private static List<Factor> compute(Map<List<Integer>, BigInteger> polynomial) {
    if (polynomial.isEmpty()) {
      return List.of();
    } else if (Irreducibility.isEvident(polynomial)) {
      return List.of(new Factor(polynomial, 1));
    }
    int variables = polynomial.keySet().iterator().next().size();
    List<Factor> factors = new ArrayList<>();
    try {
      for (Polynomial.Factor factor : MultiPoly.of(variables, polynomial).unchargedFactors()) {
        factors.add(new Factor(factor.base().terms(), factor.exponent()));
      }
    } catch (TooLarge limit) {
      return List.of(new Factor(polynomial, 1));
    }
    return List.copyOf(factors);
  }
}
