package org.lemmata.number;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Small and large fractions are stored apart, so the values here lie around the borders. */
class RationalTest {
  private static List<Rational> values() {
    List<BigInteger> sizes = new ArrayList<>(List.of(BigInteger.ONE, BigInteger.valueOf(6)));
    for (int bits : List.of(30, 31, 62, 63)) {
      sizes.add(BigInteger.ONE.shiftLeft(bits));
      sizes.add(BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE));
    }
    List<Rational> values = new ArrayList<>(List.of(Rational.ZERO));
    for (BigInteger above : sizes) {
      for (BigInteger below : sizes) {
        values.add(Rational.of(above, below));
        values.add(Rational.of(above, below.negate()));
      }
    }
    return values;
  }

  private static void assertFraction(BigInteger above, BigInteger below, Rational actual) {
    BigInteger common = above.gcd(below).multiply(BigInteger.valueOf(below.signum()));
    assertEquals(above.divide(common), actual.numerator());
    assertEquals(below.divide(common), actual.denominator());
    Rational read = Rational.parse(actual.toString());
    assertEquals(read, actual);
    assertEquals(read.hashCode(), actual.hashCode());
    assertEquals(actual.numerator().bitLength() + actual.denominator().bitLength(), actual.bits());
  }

  @Test
  void arithmeticAgreesWithBigIntegers() {
    for (Rational a : values()) {
      assertFraction(a.numerator().negate(), a.denominator(), a.negate());
      Rational rest = a.subtract(Rational.of(a.floor()));
      assertEquals(a.numerator().mod(a.denominator()), rest.numerator());
      for (Rational b : values()) {
        BigInteger left = a.numerator().multiply(b.denominator());
        BigInteger right = b.numerator().multiply(a.denominator());
        BigInteger below = a.denominator().multiply(b.denominator());
        assertFraction(left.add(right), below, a.add(b));
        assertFraction(a.numerator().multiply(b.numerator()), below, a.multiply(b));
        assertFraction(left.gcd(right), below, a.gcd(b));
        assertEquals(left.compareTo(right), a.compareTo(b));
        assertEquals(left.equals(right), a.equals(b));
        if (b.isZero()) {
          assertThrows(ArithmeticException.class, () -> a.divide(b));
        } else {
          assertFraction(left, right, a.divide(b));
        }
      }
    }
  }
}
