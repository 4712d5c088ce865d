package org.lemmata.prover.finder;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lemmata.kernel.context.Request;
import org.lemmata.kernel.rule.IntegerRule;
import org.lemmata.kernel.term.Affine;
import org.lemmata.kernel.term.Generator;
import org.lemmata.kernel.term.Monomial;
import org.lemmata.kernel.term.Poly;
import org.lemmata.kernel.term.Power;
import org.lemmata.kernel.term.Powers;
import org.lemmata.kernel.term.Stuck;
import org.lemmata.kernel.term.Term;
import org.lemmata.kernel.term.Unknown;
import org.lemmata.prover.region.Region;

/** Finds why a term is a constant plus an integer, or the residues that would make it one. */
final class Integrality {
  private static final int LONGEST_PERIOD = 64;
  private static final int MOST_PEELED = 6;

  private Integrality() {}

  static IntegerRule rule(Region region, Term term) {
    if (!term.isPolynomial() && !hasLoweredPowers(region, term)) {
      return new IntegerRule.ProductOfPowers();
    }
    List<Long> least = new ArrayList<>();
    for (Generator generator : term.generators()) {
      Long bound =
          generator instanceof Power power && !power.alternates()
              ? least(region, power)
              : Long.valueOf(0);
      Stuck.unless(bound != null, "an exponent is bounded below");
      least.add(Objects.requireNonNull(bound));
    }
    IntegerRule.Model rule = new IntegerRule.Model(least);
    Term model = rule.of(term);
    if (Powers.isInIntegerVariables(model)
        && !Powers.isIntegerValued(model.subtract(Term.of(model.numerator().constantPart())))) {
      splitByPeriod(region, term);
      if (!isLongLinear(model.numerator())) {
        splitByDenominator(model.numerator());
      }
    }
    return rule;
  }

  /** Whether a term is like a^(n-1) - b^(n-1), whose only divisors are bases of its powers. */
  private static boolean hasLoweredPowers(Region region, Term term) {
    Set<Poly> bases = new HashSet<>();
    for (Generator generator : term.numerator().generators()) {
      if (generator instanceof Power power && least(region, power) != null) {
        bases.add(power.base());
      }
    }
    return term.numerator().size() > 1
        && bases.containsAll(term.denominator().keySet())
        && IntegerRule.Model.isInVariables(term.expandedDenominator());
  }

  /** A lower bound on the exponent that is small in size, and the greatest such. */
  private static @Nullable Long least(Region region, Power power) {
    Affine exponent = Affine.from(Term.of(power.exponent()));
    for (long bound = MOST_PEELED; exponent != null && bound >= -MOST_PEELED; bound--) {
      if (region.entails(exponent.plus(-bound))) {
        return bound;
      }
    }
    return null;
  }

  /** With so many residues, the floor of a linear form is better kept as an unknown integer. */
  private static boolean isLongLinear(Poly model) {
    double classes = 1;
    for (Generator generator : model.generators()) {
      classes *= model.coefficient(Monomial.of(generator, 1)).denominator().doubleValue();
    }
    return model.degree() == 1 && classes > Covering.LARGEST_MODULUS;
  }

  private static void splitByDenominator(Poly model) {
    model
        .terms()
        .forEach(
            (monomial, coefficient) -> {
              if (!coefficient.isInteger()
                  && coefficient
                          .denominator()
                          .compareTo(BigInteger.valueOf(Covering.LARGEST_MODULUS))
                      <= 0
                  && !monomial.equals(Monomial.ONE)
                  && monomial.generators().stream()
                      .allMatch(g -> ((Unknown) g).depth() < IntegerRule.Model.FRESH)) {
                throw new Request.Residues(
                    (Unknown) monomial.generator(0), coefficient.denominator().longValueExact());
              }
            });
  }

  /** Modulo the denominator, the powers of a number repeat, or soon vanish. */
  private static void splitByPeriod(Region region, Term term) {
    Request.Residues.forSignsIn(term.numerator());
    BigInteger modulus = term.numerator().content().denominator();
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
        BigInteger coprime = IntegerRule.Model.coprimePart(modulus, base);
        Long least = least(region, power);
        if (!coprime.equals(modulus) && least != null && least < MOST_PEELED) {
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
