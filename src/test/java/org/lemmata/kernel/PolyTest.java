package org.lemmata.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.lemmata.kernel.term.Generator;
import org.lemmata.kernel.term.Monomial;
import org.lemmata.kernel.term.Poly;
import org.lemmata.kernel.term.Powers;
import org.lemmata.kernel.term.Term;
import org.lemmata.kernel.term.Unknown;
import org.lemmata.number.Rational;

/** The prover's polynomials against their values, with a power of -1 among the generators. */
class PolyTest {
  private static final int ROUNDS = 300;

  private final Generator x = new Unknown("x", 0, false);
  private final Generator y = new Unknown("y", 1, false);
  private final Generator sign =
      Powers.of(Term.of(-1), Term.of(new Unknown("n", 2, true))).numerator().asGenerator();
  private final Map<Generator, Rational> point =
      Map.of(x, Rational.of(1009, 7), y, Rational.of(-31, 5), sign, Rational.MINUS_ONE);
  private final Random random = new Random(1);

  private Poly any(Generator... generators) {
    Poly sum = Poly.ZERO;
    for (int terms = random.nextInt(6); terms > 0; terms--) {
      Monomial monomial = Monomial.ONE;
      for (Generator generator : generators) {
        monomial = monomial.multiply(Monomial.of(generator, random.nextInt(3)));
      }
      sum = sum.add(Poly.of(monomial, Rational.of(random.nextInt(7) - 3, 1 + random.nextInt(2))));
    }
    return sum;
  }

  /** Also requires the one form that makes equal polynomials look equal. */
  private Rational value(Poly poly) {
    Rational total = Rational.ZERO;
    for (int i = 0; i < poly.size(); i++) {
      assertTrue(i == 0 || poly.monomial(i - 1).compareTo(poly.monomial(i)) < 0);
      assertTrue(!poly.coefficient(i).isZero() && poly.monomial(i).degree(sign) <= 1);
      Rational product = poly.coefficient(i);
      for (Generator generator : poly.monomial(i).generators()) {
        product = product.multiply(point.get(generator).pow(poly.monomial(i).degree(generator)));
      }
      total = total.add(product);
    }
    return total;
  }

  @Test
  void sumsAndProductsHaveTheirValues() {
    for (int round = 0; round < ROUNDS; round++) {
      Poly a = any(x, y, sign);
      Poly b = any(x, y, sign);
      assertEquals(value(a).subtract(value(b)), value(a.subtract(b)));
      assertEquals(value(a).multiply(value(b)), value(a.multiply(b)));
      assertEquals(a.multiply(b), b.multiply(a));
      assertEquals(a.add(b).add(a), Poly.sum(List.of(a, a, b)));
    }
  }

  @Test
  void coefficientsAndFactorsMakeUpTheWhole() {
    for (int round = 0; round < ROUNDS; round++) {
      Poly poly = any(x, y, sign).multiply(any(x, y));
      for (Generator generator : point.keySet()) {
        List<Poly> parts = poly.coefficients(generator);
        Rational total = Rational.ZERO;
        for (int power = 0; power < parts.size(); power++) {
          total = total.add(value(parts.get(power)).multiply(point.get(generator).pow(power)));
        }
        assertEquals(value(poly), total);
      }
      Poly product = Poly.constant(poly.factors().unit());
      for (Map.Entry<Poly, Integer> factor : poly.factors().powers().entrySet()) {
        product = product.multiply(factor.getKey().pow(factor.getValue()));
      }
      assertEquals(poly, product);
    }
  }

  @Test
  void divisionIsExactOrRefused() {
    for (int round = 0; round < ROUNDS; round++) {
      Poly quotient = any(x, y, sign);
      Poly divisor = any(x, y);
      if (!quotient.isZero() && !divisor.isConstant()) {
        assertEquals(quotient, quotient.multiply(divisor).divide(divisor));
        assertNull(quotient.multiply(divisor).add(Poly.ONE).divide(divisor));
      }
    }
  }
}
