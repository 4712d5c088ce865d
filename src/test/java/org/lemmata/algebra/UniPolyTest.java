package org.lemmata.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class UniPolyTest {
  private static final long FIRST_PRIME = (1L << 30) - 35;

  private final Random random = new Random(1);

  private UniPoly any() {
    int bits = new int[] {2, 12, 30, 31, 61, 62, 64, 150}[random.nextInt(8)];
    BigInteger[] coefficients = new BigInteger[1 + random.nextInt(random.nextBoolean() ? 4 : 50)];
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
    UniPoly a = UniPoly.of(0, new long[] {1, 1});
    UniPoly b = UniPoly.of(0, new long[] {1 + FIRST_PRIME, 1});
    assertEquals(2, PrimeField.FIRST.gcd(a, b).length);
    assertTrue(a.cancel(b).common().isOne());
  }

  @Test
  void aDivisorThatVanishesModuloThePrimeIsFound() {
    UniPoly common = UniPoly.of(0, new long[] {1, FIRST_PRIME});
    UniPoly a = common.multiply(UniPoly.of(0, new long[] {2, 1}));
    UniPoly b = common.multiply(UniPoly.of(0, new long[] {3, 1}));
    assertEquals(common, a.cancel(b).common());
  }
}
