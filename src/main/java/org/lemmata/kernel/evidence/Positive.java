package org.lemmata.kernel.evidence;

import java.util.List;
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
      return dividend.value().divide(divisor.value());
    }
  }
}
