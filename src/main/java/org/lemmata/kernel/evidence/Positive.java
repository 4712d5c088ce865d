package org.lemmata.kernel.evidence;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.lemmata.kernel.context.Condition;
import org.lemmata.kernel.context.Context;
import org.lemmata.kernel.context.Integers;
import org.lemmata.kernel.context.Sign;
import org.lemmata.kernel.context.Signs;
import org.lemmata.kernel.meaning.Primitives;
import org.lemmata.kernel.term.Affine;
import org.lemmata.kernel.term.Budget;
import org.lemmata.kernel.term.Generator;
import org.lemmata.kernel.term.Poly;
import org.lemmata.kernel.term.Powers;
import org.lemmata.kernel.term.Stuck;
import org.lemmata.kernel.term.Term;

/** An expression that is built so that it cannot be negative. */
public sealed interface Positive {
  /** Refuses unless its conditions hold throughout a context; true if it is never 0 there. */
  boolean isStrict(Context context);

  /** What it multiplies out to, which is defined once its conditions hold. */
  Term value();

  private static boolean strictness(Sign sign) {
    Stuck.unless(sign.within(Sign.NON_NEGATIVE), "a factor is not negative");
    return sign.within(Sign.POSITIVE);
  }

  private static void requireStrict(Context context, Positive part) {
    Budget.spend(1);
    Stuck.unless(part.isStrict(context), "a base or a divisor is positive");
  }

  /** A number, or a polynomial whose sign is known already. */
  record Known(Poly poly) implements Positive {
    @Override
    public boolean isStrict(Context context) {
      return strictness(Signs.known(context, poly));
    }

    @Override
    public Term value() {
      return Term.of(poly);
    }
  }

  /** A form that the constraints make at least 0, or at least 1 if {@code strict}. */
  record Wall(Affine form, boolean strict) implements Positive {
    @Override
    public boolean isStrict(Context context) {
      Admission.requireInScope(context, form);
      Integers.demand(context, strict ? form.plus(-1) : form);
      return strict;
    }

    @Override
    public Term value() {
      return form.term();
    }
  }

  /** A polynomial in one generator, judged by its real roots. */
  record Roots(RootSeparation roots) implements Positive {
    @Override
    public boolean isStrict(Context context) {
      return strictness(roots.signs(context));
    }

    @Override
    public Term value() {
      return Term.of(roots.poly());
    }
  }

  record Square(Poly root) implements Positive {
    @Override
    public boolean isStrict(Context context) {
      return Signs.known(context, root).within(Sign.NON_ZERO);
    }

    @Override
    public Term value() {
      return Term.of(root.pow(2));
    }
  }

  /** A positive base to an integer exponent. */
  record Raised(Positive base, Term exponent) implements Positive {
    @Override
    public boolean isStrict(Context context) {
      requireStrict(context, base);
      return true;
    }

    @Override
    public Term value() {
      return Powers.of(base.value(), exponent);
    }
  }

  /** {@code b^e - 1 - e(b - 1)} for b > 0 and an integer e >= 0: Bernoulli's inequality. */
  record Convexity(Positive base, Affine exponent) implements Positive {
    @Override
    public boolean isStrict(Context context) {
      requireStrict(context, base);
      return new Wall(exponent, false).isStrict(context);
    }

    @Override
    public Term value() {
      Term b = base.value();
      Term e = exponent.term();
      return Powers.of(b, e).subtract(Term.ONE).subtract(e.multiply(b.subtract(Term.ONE)));
    }
  }

  /** A factorial less 1. */
  record FactorialExcess(Generator factorial) implements Positive {
    @Override
    public boolean isStrict(Context context) {
      return strictness(Primitives.isFactorial(factorial) ? Sign.NON_NEGATIVE : Sign.ANY);
    }

    @Override
    public Term value() {
      return Term.of(factorial).subtract(Term.ONE);
    }
  }

  record Sum(List<Positive> parts) implements Positive {
    @Override
    public boolean isStrict(Context context) {
      return countStrict(context, parts) > 0;
    }

    @Override
    public Term value() {
      return Term.sum(parts.stream().map(Positive::value).toList());
    }
  }

  record Product(List<Positive> parts) implements Positive {
    @Override
    public boolean isStrict(Context context) {
      return countStrict(context, parts) == parts.size();
    }

    @Override
    public Term value() {
      return parts.stream().map(Positive::value).reduce(Term.ONE, Term::multiply);
    }
  }

  /** Every part is checked. */
  private static int countStrict(Context context, List<Positive> parts) {
    Budget.spend(1L + parts.size());
    int strict = 0;
    for (Positive part : parts) {
      strict += part.isStrict(context) ? 1 : 0;
    }
    return strict;
  }

  record Quotient(Positive dividend, Positive divisor) implements Positive {
    @Override
    public boolean isStrict(Context context) {
      requireStrict(context, divisor);
      return dividend.isStrict(context);
    }

    @Override
    public Term value() {
      Term above = dividend.value();
      Term below = divisor.value();
      // An exact division spares the factors of the divisor.
      Poly exact =
          above.isPolynomial() && below.isPolynomial() && below.asConstant() == null
              ? above.numerator().divide(below.numerator())
              : null;
      return exact != null ? Term.of(exact) : above.divide(below);
    }
  }

  /** Any multiple of a polynomial that is known to be 0. */
  record Multiple(Poly zero, Poly factor) implements Positive {
    @Override
    public boolean isStrict(Context context) {
      Stuck.unless(Signs.known(context, zero).within(Sign.ZERO), "an equation is among the facts");
      return false;
    }

    @Override
    public Term value() {
      return Term.of(zero.multiply(factor));
    }
  }

  /** A polynomial with no negative coefficient, in generators that are not negative. */
  record Termwise(Poly poly) implements Positive {
    @Override
    public boolean isStrict(Context context) {
      Set<Generator> positive = new HashSet<>(poly.generators());
      positive.removeIf(each -> !new Known(Poly.of(each)).isStrict(context));
      Budget.spend(poly.size());
      boolean strict = false;
      for (int i = 0; i < poly.size(); i++) {
        Stuck.unless(poly.coefficient(i).signum() > 0, "no coefficient is negative");
        strict |= positive.containsAll(poly.monomial(i).generators());
      }
      return strict;
    }

    @Override
    public Term value() {
      return Term.of(poly);
    }
  }

  /**
   * One value in a form for each candidate. At any point, some candidate is the first least one.
   */
  record Least(List<Poly> candidates, List<Positive> cases) implements Positive {
    @Override
    public boolean isStrict(Context context) {
      Stuck.unless(!cases.isEmpty() && cases.size() == candidates.size(), "each has its case");
      Term value = value();
      boolean strict = true;
      for (int i = 0; i < cases.size(); i++) {
        List<Condition.Fact> facts = new ArrayList<>();
        for (int j = 0; j < cases.size(); j++) {
          facts.add(Supposition.of(candidates.get(j).subtract(candidates.get(i)), j < i));
        }
        Stuck.unless(i == 0 || cases.get(i).value().equals(value), "the cases have one value");
        strict &= Supposition.isStrict(context, facts, cases.get(i));
      }
      return strict;
    }

    @Override
    public Term value() {
      return cases.get(0).value();
    }
  }

  /** An inequality on an orthant, at values that lie in it. */
  record Substituted(Orthant lemma, List<Positive> values) implements Positive {
    @Override
    public boolean isStrict(Context context) {
      Stuck.unless(values.size() == lemma.positive().size(), "each variable has a value");
      for (int i = 0; i < values.size(); i++) {
        boolean strict = values.get(i).isStrict(context);
        Stuck.unless(
            strict || !lemma.positive().get(i), "a positive variable has a positive value");
      }
      return lemma.isStrict(context.proof());
    }

    @Override
    public Term value() {
      return Orthant.at(lemma.poly(), values.stream().map(Positive::value).toList());
    }
  }
}
