package org.lemmata.algebra.factor;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.MachineArithmetic;
import cc.redberry.rings.poly.PolynomialFactorDecomposition;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import cc.redberry.rings.poly.univar.UnivariatePolynomial;
import cc.redberry.rings.primes.SmallPrimes;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What factoring in one variable, which can be stopped, tells of a polynomial in several. */
final class OneVariableViews {
  private OneVariableViews() {}

  /**
   * The factors of a polynomial in one quotient of monomials, such as a binomial or a form in two
   * variables, and null for any other. The polynomial must have no monomial factor.
   */
  static @Nullable PolynomialFactorDecomposition<MultivariatePolynomial<BigInteger>> alongALine(
      MultivariatePolynomial<BigInteger> polynomial) {
    int[] first = polynomial.first().exponents;
    int[] last = polynomial.lt().exponents;
    int[] span = new int[first.length];
    Arrays.setAll(span, i -> last[i] - first[i]);
    int steps = Arrays.stream(span).reduce(0, MachineArithmetic::gcd);
    int[] step = Arrays.stream(span).map(length -> length / steps).toArray();
    int moving = 0;
    while (step[moving] == 0) {
      moving++;
    }
    var line = UnivariatePolynomial.zero(polynomial.ring);
    for (var term : polynomial) {
      int place = (term.exponents[moving] - first[moving]) / step[moving];
      for (int i = 0; i < step.length; i++) {
        if (term.exponents[i] != first[i] + (long) place * step[i]) {
          return null;
        }
      }
      line.set(place, term.coefficient);
    }
    return UniFactoring.factor(line).mapTo(factor -> spread(factor, step, polynomial.createZero()));
  }

  private static MultivariatePolynomial<BigInteger> spread(
      UnivariatePolynomial<BigInteger> line, int[] step, MultivariatePolynomial<BigInteger> sum) {
    for (int place = 0; place <= line.degree(); place++) {
      int[] exponents = new int[step.length];
      for (int i = 0; i < step.length; i++) {
        exponents[i] = step[i] * (step[i] < 0 ? place - line.degree() : place);
      }
      sum.add(new Monomial<>(exponents, line.get(place)));
    }
    return sum;
  }

  /** True only if it is irreducible. Each of its factors must have the variable {@code kept}. */
  static boolean isIrreducibleAtAPoint(MultivariatePolynomial<BigInteger> polynomial, int kept) {
    var image = polynomial;
    int prime = 7;
    for (int i = 0; i < polynomial.nVariables; i++) {
      if (i != kept && polynomial.degree(i) > 0) {
        prime = SmallPrimes.nextPrime(prime + 1);
        image = image.evaluate(i, prime);
      }
    }
    return image.degree(kept) == polynomial.degree(kept)
        && UniFactoring.factor(image.asUnivariate()).sumExponents() == 1;
  }
}
