package org.lemmata.eval.value;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.lemmata.number.Rational;

class ExactTest {
  private final Random random = new Random(1);

  /** Most lie at a power of two, where a number changes its representation. */
  private BigInteger positive() {
    int bits = 1 + random.nextInt(66);
    BigInteger near = BigInteger.ONE.shiftLeft(bits).add(BigInteger.valueOf(random.nextInt(3) - 1));
    return random.nextInt(3) == 0 ? new BigInteger(bits, random).add(BigInteger.ONE) : near;
  }

  private Rational fraction() {
    BigInteger above = random.nextBoolean() ? positive() : positive().negate();
    return Rational.of(above, random.nextBoolean() ? BigInteger.ONE : positive());
  }

  private static void assertSame(Rational expected, Exact actual) {
    assertEquals(expected, actual.value());
    assertEquals(Exact.of(expected), actual);
    assertEquals(Exact.of(expected).hashCode(), actual.hashCode());
  }

  @Test
  void unboxedArithmeticAgreesWithFractionsOfAnyLength() {
    for (int trial = 0; trial < 20_000; trial++) {
      Rational a = fraction();
      Rational b = fraction();
      Exact x = Exact.of(a);
      Exact y = Exact.of(b);
      int exponent = 1 + random.nextInt(9);
      assertSame(a.add(b), x.add(y));
      assertSame(a.multiply(b), x.multiply(y));
      assertSame(a.negate(), x.negate());
      assertSame(Rational.ZERO, x.add(x.negate()));
      assertSame(a.pow(-1), x.reciprocal());
      assertSame(a.pow(exponent), x.pow(exponent));
      assertSame(Rational.of(a.floor()), x.floor());
      assertEquals(Integer.signum(a.compareTo(b)), Integer.signum(x.compareTo(y)));
    }
  }
}
