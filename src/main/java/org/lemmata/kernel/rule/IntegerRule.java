package org.lemmata.kernel.rule;

import java.math.BigInteger;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.lemmata.kernel.context.Context;
import org.lemmata.kernel.context.Integers;
import org.lemmata.kernel.meaning.Wholeness;
import org.lemmata.kernel.term.Affine;
import org.lemmata.kernel.term.Generator;
import org.lemmata.kernel.term.Poly;
import org.lemmata.kernel.term.Power;
import org.lemmata.kernel.term.Powers;
import org.lemmata.kernel.term.Stuck;
import org.lemmata.kernel.term.Term;
import org.lemmata.kernel.term.Unknown;
import org.lemmata.number.Rational;

/**
 * Shows that a term differs from a constant by an integer, which settles its floor and residues.
 */
public sealed interface IntegerRule extends Rule {
  Rational apply(Context context, Term term);

  /**
   * An integer times powers of integers, such as p^a / p^i, whose net exponents are not negative.
   */
  record ProductOfPowers() implements IntegerRule {
    @Override
    public Rational apply(Context context, Term term) {
      Stuck.unless(
          term.numerator().factors().unit().isInteger(), "the constant factor is an integer");
      for (Map.Entry<Poly, Term> power : term.exponentsByBase().entrySet()) {
        Affine exponent = Affine.from(power.getValue());
        Stuck.unless(
            exponent != null
                && (Powers.isIntegerValued(Term.of(power.getKey()))
                    || Wholeness.of(Term.of(power.getKey()))),
            "a base is an integer, with a linear exponent");
        Integers.demand(context, Objects.requireNonNull(exponent));
      }
      return Rational.ZERO;
    }
  }

  /**
   * A polynomial in integer variables, some of them new, takes every value that the term takes.
   *
   * @param least for each generator in turn, a lower bound on its exponent if it is a power
   */
  record Model(List<Long> least) implements IntegerRule {
    /** The depth of the first new variable. */
    public static final int FRESH = 1 << 20;

    @Override
    public Rational apply(Context context, Term term) {
      Iterator<Long> bounds = least.iterator();
      for (Generator generator : term.generators()) {
        long bound = bounds.next();
        if (generator instanceof Power power && !power.alternates()) {
          Integers.demand(context, exponent(power).plus(Math.negateExact(bound)));
        }
      }
      Term model = of(term);
      Rational constant = model.numerator().constantPart();
      Stuck.unless(
          Powers.isIntegerValued(model.subtract(Term.of(constant))),
          "a polynomial has integer values");
      return constant;
    }

    private static Affine exponent(Power power) {
      Affine exponent = Affine.from(Term.of(power.exponent()));
      Stuck.unless(exponent != null, "an exponent is linear");
      return Objects.requireNonNull(exponent);
    }

    public Term of(Term term) {
      Stuck.unless(isInVariables(term.expandedDenominator()), "a divisor has only variables");
      Term model = Term.of(term.numerator());
      int place = 0;
      for (Generator generator : term.generators()) {
        Stuck.unless(model.isPolynomial(), "a model is a polynomial");
        Term whole = Term.of(new Unknown("w", FRESH + place, true));
        long bound = least.get(place++);
        if (!(generator instanceof Unknown)) {
          Stuck.unless(
              generator instanceof Power || Wholeness.of(generator),
              "a generator is a power or an integer");
          int step = term.numerator().step(generator);
          BigInteger modulus = term.numerator().content().denominator();
          Term image =
              generator instanceof Power power
                  ? ofPower(power, step, bound, whole, modulus)
                  : whole;
          List<Poly> parts = model.numerator().coefficients(generator);
          model =
              Term.sum(
                  IntStream.range(0, parts.size())
                      .filter(i -> i % step == 0)
                      .mapToObj(i -> Term.of(parts.get(i)).multiply(image.pow(i / step)))
                      .toList());
        }
      }
      return model.multiply(term.withNumerator(Poly.ONE));
    }

    public static boolean isInVariables(Poly poly) {
      return poly.generators().stream().allMatch(Unknown.class::isInstance);
    }

    /** For n >= 0, (1 + t)^n is 1 + n t + t^2 w with an integer w, by the binomial theorem. */
    private static Term ofPower(Power power, int step, long least, Term whole, BigInteger modulus) {
      if (power.alternates()) {
        return Term.ONE.add(whole.multiply(Term.of(2)));
      }
      Term base = Term.of(power.base()).pow(step);
      Stuck.unless(Powers.isIntegerValued(base), "a base is an integer");
      Term start = base.pow(Math.toIntExact(least));
      Rational number = base.asConstant();
      // All three forms are right. The coarser ones serve where the base shares primes with the
      // modulus.
      BigInteger coprime =
          number == null ? BigInteger.ONE : coprimePart(modulus, number.numerator());
      Term t = base.subtract(Term.ONE);
      if (coprime.equals(BigInteger.ONE)) {
        return start.multiply(whole);
      } else if (!coprime.equals(modulus)) {
        return start.multiply(Term.ONE.add(t.multiply(whole)));
      }
      Term linear = exponent(power).plus(-least).term().multiply(t);
      return start.multiply(Term.ONE.add(linear).add(t.pow(2).multiply(whole)));
    }

    /** The largest divisor of a positive number that shares no prime with another. */
    public static BigInteger coprimePart(BigInteger number, BigInteger other) {
      BigInteger common = number.gcd(other);
      return common.equals(BigInteger.ONE) ? number : coprimePart(number.divide(common), other);
    }
  }
}
