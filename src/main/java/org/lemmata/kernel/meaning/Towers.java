package org.lemmata.kernel.meaning;

import java.util.List;
import java.util.Objects;
import org.lemmata.kernel.context.Context;
import org.lemmata.kernel.context.Sign;
import org.lemmata.kernel.context.Signs;
import org.lemmata.kernel.term.Affine;
import org.lemmata.kernel.term.Atom;
import org.lemmata.kernel.term.Generator;
import org.lemmata.kernel.term.Monomial;
import org.lemmata.kernel.term.Poly;
import org.lemmata.kernel.term.Power;
import org.lemmata.kernel.term.Powers;
import org.lemmata.kernel.term.Series;
import org.lemmata.kernel.term.Stuck;
import org.lemmata.kernel.term.Term;
import org.lemmata.number.Rational;

/** Powers such as 3^(2^n), whose exponents are sums of powers of numbers. */
final class Towers {
  private static final int MOST_LOWERED = 8;

  private Towers() {}

  static boolean isOne(Generator generator) {
    return generator instanceof Atom atom && atom.head() instanceof Atom.Tower;
  }

  /** For a base that is not 0. Each term c r^v of the exponent gives (base^(r^v))^c. */
  static Term of(Context context, Term base, Term exponent) {
    Term rest = exponent;
    Term result = Term.ONE;
    for (Generator generator : exponent.generators()) {
      if (generator instanceof Power power
          && power.base().isConstant()
          && power.base().constantPart().signum() > 0) {
        Rational ratio = power.base().constantPart();
        Rational times = exponent.numerator().coefficient(Monomial.of(power, 1));
        rest = rest.subtract(Term.of(power).multiply(Term.of(times)));
        Affine height = Numbers.affine(context, Term.of(power.exponent()));
        for (int i = 0; i < MOST_LOWERED && !times.isInteger(); i++) {
          times = times.multiply(ratio);
          height = height.plus(-1);
        }
        if (!times.isInteger()) {
          throw Stuck.unsupported("the exponent `%s`", exponent);
        }
        Signs.require(context, height, "`%s` is an integer", exponent);
        result =
            result.multiply(
                tower(height.term(), Term.of(ratio), base).pow(times.numerator().intValueExact()));
      }
    }
    return result.multiply(Powers.of(base, rest));
  }

  /** The base goes by its factors, so that 4^(2^n) is the square of 2^(2^n). */
  private static Term tower(Term height, Term ratio, Term base) {
    return Powers.of(base, Term.of(Series.PLACE))
        .map(
            factor -> {
              Power power = (Power) factor;
              Stuck.unless(
                  power.exponent().equals(Poly.of(Series.PLACE)),
                  "the base of a tower is no power");
              return Term.of(
                  new Atom(new Atom.Tower(), List.of(height, ratio, Term.of(power.base()))));
            });
  }

  static Term unfold(Context context, List<Term> arguments) {
    Term height = arguments.get(0);
    if (!Signs.decide(context, height, Sign.POSITIVE)) {
      return arguments.get(2);
    }
    Term lower =
        Term.of(
            new Atom(
                new Atom.Tower(),
                List.of(height.subtract(Term.ONE), arguments.get(1), arguments.get(2))));
    return lower.pow(
        Objects.requireNonNull(arguments.get(1).asConstant()).numerator().intValueExact());
  }
}
