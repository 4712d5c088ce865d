package org.lemmata.algebra.factor;

import cc.redberry.rings.IntegersZp;
import cc.redberry.rings.IntegersZp64;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.PolynomialFactorDecomposition;
import cc.redberry.rings.poly.univar.HenselLifting;
import cc.redberry.rings.poly.univar.UnivariateDivision;
import cc.redberry.rings.poly.univar.UnivariateFactorization;
import cc.redberry.rings.poly.univar.UnivariatePolynomial;
import cc.redberry.rings.poly.univar.UnivariatePolynomialZp64;
import cc.redberry.rings.poly.univar.UnivariateSquareFreeFactorization;
import cc.redberry.rings.primes.SmallPrimes;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.lemmata.number.TooLarge;

/**
 * Zassenhaus's method in one variable, on Rings' factors modulo a prime. Rings' own takes the first
 * prime and cannot be stopped while it combines the factors, which for x^40 + 1 is 2^31 trials.
 */
final class UniFactoring {
  private static final int MOST_PRIMES = 7;
  private static final int FEW_FACTORS = 8;
  private static final long MOST_STEPS = 5_000_000;

  private final List<UnivariatePolynomial<BigInteger>> lifted;
  private final IntegersZp residues;
  private UnivariatePolynomial<BigInteger> rest;
  private long steps;

  private UniFactoring(UnivariatePolynomial<BigInteger> squareFree, Image image) {
    // Mignotte: no coefficient of a factor, scaled to this leading one, reaches half the bound.
    BigInteger bound =
        UnivariatePolynomial.mignotteBound(squareFree).multiply(squareFree.lc().abs()).shiftLeft(2);
    lifted =
        new ArrayList<>(
            HenselLifting.liftFactorization(
                BigInteger.valueOf(image.prime()), bound, squareFree, image.factors()));
    lifted.replaceAll(factor -> factor.copy().monic());
    residues = (IntegersZp) lifted.get(0).ring;
    rest = squareFree;
  }

  private record Image(int prime, List<UnivariatePolynomialZp64> factors) {}

  /** The irreducible factors of a polynomial that is not constant, up to a constant multiple. */
  static PolynomialFactorDecomposition<UnivariatePolynomial<BigInteger>> factor(
      UnivariatePolynomial<BigInteger> polynomial) {
    var found = PolynomialFactorDecomposition.empty(polynomial);
    var parts =
        UnivariateSquareFreeFactorization.SquareFreeFactorization(
            polynomial.copy().primitivePart());
    for (int i = 0; i < parts.size(); i++) {
      for (var factor : split(parts.get(i).copy().primitivePart())) {
        found.addFactor(factor, parts.getExponent(i));
      }
    }
    return found;
  }

  private static List<UnivariatePolynomial<BigInteger>> split(
      UnivariatePolynomial<BigInteger> squareFree) {
    if (squareFree.degree() <= 1) {
      return List.of(squareFree);
    }
    Image best = imageAbove(1 << 20, squareFree);
    Image last = best;
    for (int tried = 1; tried < MOST_PRIMES && best.factors().size() > FEW_FACTORS; tried++) {
      last = imageAbove(last.prime(), squareFree);
      best = last.factors().size() < best.factors().size() ? last : best;
    }
    return best.factors().size() == 1
        ? List.of(squareFree)
        : new UniFactoring(squareFree, best).combine();
  }

  /** The factors modulo the next prime that keeps the degree and repeats no factor. */
  private static Image imageAbove(int start, UnivariatePolynomial<BigInteger> squareFree) {
    for (int prime = start; ; ) {
      prime = SmallPrimes.nextPrime(prime + 1);
      var image = UnivariatePolynomial.asOverZp64(squareFree, new IntegersZp64(prime));
      if (image.degree() == squareFree.degree()
          && UnivariateSquareFreeFactorization.isSquareFree(image)) {
        return new Image(prime, UnivariateFactorization.FactorInGF(image.monic()).factors);
      }
    }
  }

  /** Smaller sets are tried first, so each divisor found is irreducible, and so is what is left. */
  private List<UnivariatePolynomial<BigInteger>> combine() {
    List<UnivariatePolynomial<BigInteger>> factors = new ArrayList<>();
    for (int size = 1; 2 * size <= lifted.size(); ) {
      var divisor = takeDivisor(new int[size], 0, rest.lc());
      if (divisor == null) {
        size++;
      } else {
        factors.add(divisor);
      }
    }
    factors.add(rest);
    return factors;
  }

  /** Completes a set of lifted factors, whose constant terms so far multiply to {@code tail}. */
  private @Nullable UnivariatePolynomial<BigInteger> takeDivisor(
      int[] chosen, int filled, BigInteger tail) {
    spend(1);
    if (filled == chosen.length) {
      BigInteger constant = residues.symmetricForm(tail);
      return !constant.isZero() && rest.cc().multiply(rest.lc()).remainder(constant).isZero()
          ? takeProduct(chosen)
          : null;
    }
    int first = filled == 0 ? 0 : chosen[filled - 1] + 1;
    for (int i = first; i + chosen.length - filled <= lifted.size(); i++) {
      chosen[filled] = i;
      var divisor = takeDivisor(chosen, filled + 1, residues.multiply(tail, lifted.get(i).cc()));
      if (divisor != null) {
        return divisor;
      }
    }
    return null;
  }

  private @Nullable UnivariatePolynomial<BigInteger> takeProduct(int[] chosen) {
    var product = lifted.get(0).createConstant(rest.lc());
    for (int index : chosen) {
      spend((product.degree() + 1L) * (lifted.get(index).degree() + 1) / 4);
      product.multiply(lifted.get(index));
    }
    var divisor = UnivariatePolynomial.asPolyZSymmetric(product).primitivePart();
    // Values are much cheaper to divide than polynomials.
    BigInteger value = divisor.evaluate(2);
    if (!value.isZero() && !rest.evaluate(2).remainder(value).isZero()) {
      return null;
    }
    var quotient = UnivariateDivision.divideOrNull(rest, divisor, true);
    if (quotient == null) {
      return null;
    }
    rest = quotient;
    for (int i = chosen.length - 1; i >= 0; i--) {
      lifted.remove(chosen[i]);
    }
    return divisor;
  }

  private void spend(long more) {
    steps += more;
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    } else if (steps > MOST_STEPS) {
      throw new TooLarge("factoring a polynomial takes more than " + MOST_STEPS + " steps");
    }
  }
}
