package org.lemmata.algebra.factor;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** A quick test that settles most of the irreducible polynomials that a proof meets. */
public final class Irreducibility {
  private Irreducibility() {}

  /**
   * With no monomial factor, and a single term at some power of a variable, every proper factor has
   * that variable. So degree 1 in it suffices, and degree 2 unless the discriminant is a square.
   */
  public static boolean isEvident(Map<List<Integer>, BigInteger> polynomial) {
    int variables = polynomial.keySet().iterator().next().size();
    boolean evident = false;
    for (int variable = 0; variable < variables; variable++) {
      // The numbers of terms of degree 0, 1, 2 and more.
      int[] terms = new int[4];
      for (List<Integer> exponents : polynomial.keySet()) {
        terms[Math.min(exponents.get(variable), 3)]++;
      }
      if (terms[0] == 0) {
        return false;
      }
      if (!evident && terms[3] == 0 && (terms[0] == 1 || terms[1] == 1 || terms[2] == 1)) {
        evident = terms[2] == 0 ? terms[1] > 0 : !isSquare(discriminant(polynomial, variable));
      }
    }
    return evident;
  }

  /** Its value at one point, where a square polynomial is a square. */
  private static BigInteger discriminant(Map<List<Integer>, BigInteger> quadratic, int variable) {
    BigInteger[] at = new BigInteger[3];
    Arrays.fill(at, BigInteger.ZERO);
    for (Map.Entry<List<Integer>, BigInteger> term : quadratic.entrySet()) {
      List<Integer> exponents = term.getKey();
      BigInteger value = term.getValue();
      for (int i = 0; i < exponents.size(); i++) {
        if (i != variable) {
          value = value.multiply(BigInteger.valueOf(7 + 4L * i).pow(exponents.get(i)));
        }
      }
      at[exponents.get(variable)] = at[exponents.get(variable)].add(value);
    }
    return at[1].multiply(at[1]).subtract(at[0].multiply(at[2]).shiftLeft(2));
  }

  private static boolean isSquare(BigInteger value) {
    return value.signum() >= 0 && value.sqrtAndRemainder()[1].signum() == 0;
  }
}
