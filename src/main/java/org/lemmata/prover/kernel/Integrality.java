package org.lemmata.prover.kernel;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lemmata.number.Rational;
import org.lemmata.prover.region.Cases;
import org.lemmata.prover.region.Region;
import org.lemmata.prover.region.Request;
import org.lemmata.prover.term.Affine;
import org.lemmata.prover.term.Atom;
import org.lemmata.prover.term.Generator;
import org.lemmata.prover.term.Monomial;
import org.lemmata.prover.term.Poly;
import org.lemmata.prover.term.Power;
import org.lemmata.prover.term.Powers;
import org.lemmata.prover.term.Term;
import org.lemmata.prover.term.Unknown;

/**
 * Shows that a term differs from a constant by an integer, which settles its floor and residues.
 */
final class Integrality {
  private static final int FRESH_DEPTH = 1 << 20;
  private static final int LONGEST_PERIOD = 64;
  private static final int MOST_PEELED = 6;

  private Integrality() {}

  /** A constant that leaves an integer when taken off the term, or null if none is seen. */
  static @Nullable Rational offset(Region region, Term term) {
    Term model = model(region, term);
    if (model == null) {
      return null;
    }
    Rational constant = model.numerator().constantPart();
    if (Powers.isIntegerValued(model.subtract(Term.of(constant)))) {
      return constant;
    }
    splitByPeriod(region, term);
    model
        .numerator()
        .terms()
        .forEach(
            (monomial, coefficient) -> {
              if (!coefficient.isInteger()
                  && coefficient.denominator().compareTo(BigInteger.valueOf(Cases.LARGEST_MODULUS))
                      <= 0
                  && !monomial.equals(Monomial.ONE)
                  && monomial.generators().stream()
                      .allMatch(g -> ((Unknown) g).depth() < FRESH_DEPTH)) {
                throw new Request.Residues(
                    (Unknown) monomial.generators().get(0),
                    coefficient.denominator().longValueExact());
              }
            });
    return null;
  }

  /** A polynomial in integer variables, some new, that takes every value that the term takes. */
  private static @Nullable Term model(Region region, Term term) {
    if (Powers.isInIntegerVariables(term)) {
      return term;
    } else if (!term.isPolynomial()) {
      return isProductOfPowers(region, term) ? fresh(0) : null;
    }
    Term model = term;
    int count = 0;
    for (Generator generator : term.generators()) {
      if (generator instanceof Unknown) {
        continue;
      }
      int step = term.numerator().step(generator);
      Term image =
          generator instanceof Power power
              ? ofPower(region, power, step, fresh(count++), denominator(term))
              : generator instanceof Atom atom && atom.head() instanceof Atom.Native
                  ? fresh(count++)
                  : null;
      if (image == null) {
        return null;
      }
      List<Poly> parts = model.numerator().coefficients(generator);
      model =
          Term.sum(
              IntStream.range(0, parts.size())
                  .filter(i -> i % step == 0)
                  .mapToObj(i -> Term.of(parts.get(i)).multiply(image.pow(i / step)))
                  .toList());
      if (!model.isPolynomial()) {
        return null;
      }
    }
    return Powers.isInIntegerVariables(model) ? model : null;
  }

  private static Term fresh(int number) {
    return Term.of(new Unknown("w", FRESH_DEPTH + number, true));
  }

  private static BigInteger denominator(Term term) {
    return term.numerator().content().denominator();
  }

  /** For n >= 0, (1 + t)^n is 1 + n t + t^2 w with an integer w, by the binomial theorem. */
  private static @Nullable Term ofPower(
      Region region, Power power, int step, Term whole, BigInteger denominator) {
    if (power.alternates()) {
      return Term.ONE.add(whole.multiply(Term.of(2)));
    }
    Affine exponent = Affine.from(Term.of(power.exponent()));
    Term base = Term.of(power.base()).pow(step);
    Long least = exponent == null ? null : least(region, exponent);
    if (exponent == null || least == null || !Powers.isIntegerValued(base)) {
      return null;
    }
    Term start = base.pow(Math.toIntExact(least));
    Rational number = base.asConstant();
    BigInteger coprime =
        number == null ? BigInteger.ONE : coprimePart(denominator, number.numerator());
    Term t = base.subtract(Term.ONE);
    if (coprime.equals(BigInteger.ONE)) {
      return start.multiply(whole);
    } else if (!coprime.equals(denominator)) {
      return start.multiply(Term.ONE.add(t.multiply(whole)));
    }
    return start.multiply(
        Term.ONE.add(exponent.plus(-least).term().multiply(t)).add(t.pow(2).multiply(whole)));
  }

  /** The largest divisor of a positive number that shares no prime with another. */
  private static BigInteger coprimePart(BigInteger number, BigInteger other) {
    BigInteger common = number.gcd(other);
    return common.equals(BigInteger.ONE) ? number : coprimePart(number.divide(common), other);
  }

  /** A lower bound that is small in size, and the greatest such. */
  private static @Nullable Long least(Region region, Affine exponent) {
    for (long bound = MOST_PEELED; bound >= -MOST_PEELED; bound--) {
      if (region.entails(exponent.plus(-bound))) {
        return bound;
      }
    }
    return null;
  }

  /**
   * An integer times powers of integers, such as p^a / p^i, whose net exponents are not negative.
   */
  private static boolean isProductOfPowers(Region region, Term term) {
    Map<Poly, Term> exponents = term.exponentsByBase();
    return term.numerator().factors().unit().isInteger()
        && exponents.entrySet().stream()
            .allMatch(
                part -> {
                  Affine exponent = Affine.from(part.getValue());
                  return exponent != null
                      && region.entails(exponent)
                      && Powers.isIntegerValued(Term.of(part.getKey()));
                });
  }

  /** Modulo the denominator, the powers of a number repeat, or soon vanish. */
  private static void splitByPeriod(Region region, Term term) {
    Signs.splitByParity(term.numerator());
    BigInteger modulus = denominator(term);
    for (Generator generator : term.generators()) {
      if (generator instanceof Power power
          && power.base().isConstant()
          && power.exponent().asGenerator() instanceof Unknown variable) {
        BigInteger base =
            power
                .base()
                .constantPart()
                .numerator()
                .modPow(BigInteger.valueOf(term.numerator().step(power)), modulus);
        BigInteger coprime = coprimePart(modulus, base);
        Long least = least(region, Affine.of(variable));
        if (!coprime.equals(modulus)
            && least != null
            && least < MOST_PEELED
            && !region.entails(Affine.of(least).subtract(Affine.of(variable)))) {
          region.decide(Affine.of(variable).plus(-least - 1));
        }
        for (int period = 1;
            period <= LONGEST_PERIOD && !coprime.equals(BigInteger.ONE);
            period++) {
          if (base.modPow(BigInteger.valueOf(period), coprime).equals(BigInteger.ONE)) {
            if (period > 1) {
              throw new Request.Residues(variable, period);
            }
            break;
          }
        }
      }
    }
  }
}
