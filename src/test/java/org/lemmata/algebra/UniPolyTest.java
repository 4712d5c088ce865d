package org.lemmata.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class UniPolyTest {
  private final Random random = new Random(1);

  private UniPoly any() {
    int bits = new int[] {2, 12, 30, 31, 61, 62, 64, 150}[random.nextInt(8)];
    BigInteger[] coefficients = new BigInteger[1 + random.nextInt(random.nextBoolean() ? 4 : 30)];
    Arrays.setAll(
        coefficients, i -> new BigInteger(bits, random).subtract(new BigInteger(bits, random)));
    UniPoly polynomial = UniPoly.of(random.nextInt(3), coefficients);
    return polynomial.isZero() ? any() : polynomial;
  }

  private static MultiPoly inRings(Polynomial polynomial) {
    return MultiPoly.of(1, polynomial.terms());
  }

  @Test
  void sumsAndProductsAgreeWithRings() {
    for (int i = 0; i < 400; i++) {
      UniPoly a = any();
      UniPoly b = any();
      assertEquals(inRings(a).add(inRings(b)), inRings(a.add(b)));
      assertEquals(inRings(a).multiply(inRings(b)), inRings(a.multiply(b)));
      assertEquals(a, UniArithmetic.divide(a.multiply(b), b));
    }
  }

  @Test
  void lowestTermsAgreeWithRings() {
    for (int i = 0; i < 200; i++) {
      UniPoly common = any();
      UniPoly a = any().multiply(common);
      UniPoly b = any().multiply(common);
      Fraction expected = Fraction.of(inRings(a), inRings(b));
      Fraction found = Fraction.of(a, b);
      assertEquals(expected.numerator(), inRings(found.numerator()));
      assertEquals(expected.denominator(), inRings(found.denominator()));
    }
  }

  @Test
  void aPrimeAtWhichCoprimePolynomialsMeetIsPassedOver() {
    long firstPrime = (1L << 30) - 35;
    UniPoly a = UniPoly.of(0, new long[] {1, 1});
    UniPoly b = UniPoly.of(0, new long[] {1 + firstPrime, 1});
    assertEquals(2, PrimeField.number(0).gcd(a, b).length);
    assertTrue(a.cancel(b).common().isOne());
  }

  @Test
  void symjaTellsAnIdentityFromANearMiss() {
    UniPoly a = any();
    UniPoly b = any();
    assertTrue(SymjaJudge.isSumOf(List.of(a, a.add(b)), List.of(List.of(a, a), List.of(b, a))));
    assertFalse(SymjaJudge.isSumOf(List.of(a, b), List.of(List.of(a.multiply(b)), List.of())));
    assertTrue(SymjaJudge.sameProduct(List.of(Map.of()), List.of(a.terms(), Map.of())));
  }
}
