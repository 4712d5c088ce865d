package org.lemmata.kernel.meaning;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.lemmata.kernel.context.Case;
import org.lemmata.kernel.context.Context;
import org.lemmata.kernel.context.Cover;
import org.lemmata.kernel.context.Impossible;
import org.lemmata.kernel.context.Integers;
import org.lemmata.kernel.context.Question;
import org.lemmata.kernel.context.Range;
import org.lemmata.kernel.context.Sign;
import org.lemmata.kernel.context.Signs;
import org.lemmata.kernel.term.Affine;
import org.lemmata.kernel.term.Atom;
import org.lemmata.kernel.term.Poly;
import org.lemmata.kernel.term.Powers;
import org.lemmata.kernel.term.Series;
import org.lemmata.kernel.term.Stuck;
import org.lemmata.kernel.term.Term;
import org.lemmata.number.Rational;
import org.lemmata.tree.Builtin;

/** Divisibility, congruences, common divisors, and sums over the divisors of a number. */
public final class Divisors {
  private Divisors() {}

  /** For two terms that the caller has shown to be integers. */
  public static boolean divides(Context context, Term divisor, Term value) {
    Signs.require(context, divisor, Sign.NON_ZERO, "the first argument of `divides` is not zero");
    Term quotient = value.divide(divisor);
    return Signs.decide(context, quotient.subtract(Numbers.floor(context, quotient)), Sign.ZERO);
  }

  /** A congruence between fractions that need not be integers stays folded. */
  static boolean areCongruent(Context context, Term left, Term right, Term modulus) {
    Term gap = Folds.resolve(context, left.subtract(right));
    if ((Numbers.isInteger(context, Folds.resolve(context, left))
            && Numbers.isInteger(context, Folds.resolve(context, right)))
        || Numbers.isInteger(context, gap)) {
      return divides(context, modulus, gap);
    } else if (!Wholeness.isRational(left) || !Wholeness.isRational(right)) {
      throw Stuck.undefined("the sides of a congruence are rational");
    }
    return Signs.decide(
        context, Atom.of(Builtin.EQUAL_MOD, List.of(gap, Term.ZERO, modulus)), Sign.NON_ZERO);
  }

  /**
   * The gcd or the lcm of two integers, which depends neither on their signs nor on their order.
   */
  public static Term common(Builtin builtin, Term a, Term b) {
    return Atom.of(
        builtin,
        Stream.of(a, b)
            .map(each -> each.numerator().content().signum() < 0 ? each.negate() : each)
            .sorted(Comparator.comparing(Term::toString))
            .toList());
  }

  /**
   * The sum or product of a body over the divisors of a positive integer. Those of a prime power
   * are the lower powers. For any other number it is a series, if the body is one term at all
   * divisors.
   */
  static Term over(
      Context context,
      boolean product,
      List<Object> key,
      String name,
      Term number,
      BiFunction<Context, Term, Term> body) {
    for (Map.Entry<Poly, Term> power : number.exponentsByBase().entrySet()) {
      Term base = Term.of(power.getKey());
      Affine exponent = Affine.from(power.getValue());
      if (exponent != null
          && Goals.isPrime(context, base)
          && Powers.of(base, exponent.term()).equals(number)) {
        return Sums.over(
            context,
            product,
            key,
            name,
            new Range(Affine.ZERO, exponent),
            (part, i) -> body.apply(part, Powers.of(base, i.term())));
      }
    }
    List<Case<Term>> cases =
        context.answer(
            Cover.each(
                Cover.Purpose.DEFINED,
                List.of(key, context.depth()),
                name,
                null,
                (part, divisor) -> {
                  if (!Integers.decide(part, divisor.plus(-1))
                      || !Signs.decide(part, number.subtract(divisor.term()), Sign.NON_NEGATIVE)
                      || !divides(part, divisor.term(), number)) {
                    throw new Impossible();
                  }
                  part.learn(
                      new Question.Fraction(part.normal(number).divide(divisor.term())),
                      Rational.ZERO);
                  return body.apply(part, divisor.term());
                }));
    Context.Binding bound =
        cases.size() == 1 ? cases.get(0).context().bindings().get(context.depth()) : null;
    if (bound == null || !bound.value().equals(Term.of(bound.unknown()))) {
      throw Stuck.unsupported("a sum over divisors whose terms differ in form");
    }
    Term divisor = Atom.witness(Atom.DIVISOR.name(), number, Term.of(Series.PLACE));
    Series one =
        Series.over(
            product,
            Series.PLACE,
            Affine.ZERO,
            Affine.ZERO,
            cases.get(0).value().with(bound.unknown(), divisor));
    return Term.of(one.withCount(Atom.witness(Atom.DIVISOR_COUNT.name(), number)));
  }
}
