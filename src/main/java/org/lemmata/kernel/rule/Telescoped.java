package org.lemmata.kernel.rule;

import java.util.ArrayList;
import java.util.List;
import org.lemmata.kernel.context.Context;
import org.lemmata.kernel.context.Cover;
import org.lemmata.kernel.context.Integers;
import org.lemmata.kernel.context.Range;
import org.lemmata.kernel.context.Sign;
import org.lemmata.kernel.context.Signs;
import org.lemmata.kernel.evidence.Admission;
import org.lemmata.kernel.meaning.Numbers;
import org.lemmata.kernel.meaning.Primitives;
import org.lemmata.kernel.term.Affine;
import org.lemmata.kernel.term.Budget;
import org.lemmata.kernel.term.Generator;
import org.lemmata.kernel.term.Poly;
import org.lemmata.kernel.term.Series;
import org.lemmata.kernel.term.Stuck;
import org.lemmata.kernel.term.Term;
import org.lemmata.kernel.term.Unknown;

/**
 * Some sums, with the coefficients that they have in a term, telescope together. If their terms at
 * each place j from {@code first} to {@code end - 1} add up to G(j+1) - G(j), and G is defined from
 * {@code first} to {@code end}, then those terms come to G(end) - G(first). The few terms outside
 * that range are written out, which is how the poles of G are avoided.
 *
 * @param antidifference G, in the variable {@link Series#PLACE}
 */
public record Telescoped(List<Generator> sums, int first, Affine end, Term antidifference)
    implements Rewriting {
  @Override
  public Term of(Context context, Term term) {
    Admission.requireInScope(context, end);
    Stuck.unless(first >= 0, "a range starts within its sums");
    Integers.demand(context, end.plus(-first));
    List<Term> inUse = new ArrayList<>(List.of(term, Term.of(Series.PLACE)));
    List<Term> summands = new ArrayList<>();
    List<Term> parts = new ArrayList<>(List.of(term));
    for (Generator generator : sums) {
      Series sum = (Series) generator;
      Affine spare = context.normal(Numbers.affine(context, sum.count()).subtract(end));
      Stuck.unless(
          !sum.isProduct() && spare.isConstant() && spare.constant() > 0,
          "a sum has a fixed number of terms beyond the range");
      Term weight = weight(term, sum);
      summands.add(weight.multiply(sum.at(Term.of(Series.PLACE))));
      parts.add(weight.multiply(Term.of(sum)).negate());
      for (long i = -first; i < spare.constant(); i++) {
        Budget.spend(1);
        parts.add(weight.multiply(sum.at(i < 0 ? Term.of(first + i) : end.plus(i).term())));
        inUse.add(sum.at(Term.of(Series.PLACE).add(Term.of(i))));
      }
    }
    requireDefined(context, term, new Admission(context, inUse));
    context.answer(
        Cover.each(
            Cover.Purpose.FOR_ALL,
            List.of(this, term),
            "j",
            new Range(Affine.of(first), end.plus(-1)),
            (part, j) ->
                Signs.prove(
                    part,
                    Term.sum(summands.stream().map(summand -> at(summand, j)).toList()),
                    at(antidifference, j.plus(1)).subtract(at(antidifference, j)),
                    Sign.ZERO,
                    null)));
    parts.add(at(antidifference, end));
    parts.add(at(antidifference, Affine.of(first)).negate());
    return Term.sum(parts);
  }

  /** The coefficient of a sum in a term. */
  public static Term weight(Term term, Series sum) {
    Stuck.unless(term.numerator().degree(sum) > 0, "a step is about a term in use");
    return term.withNumerator(term.numerator().coefficients(sum).get(1));
  }

  private static Term at(Term term, Affine place) {
    return term.with(Series.PLACE, place.term());
  }

  /** G is made of parts of nearby terms and of products of polynomials, and no divisor is 0. */
  private void requireDefined(Context context, Term term, Admission nearby) {
    List<Term> counts = new ArrayList<>();
    for (Generator generator : antidifference.generators()) {
      if (!nearby.has(generator)) {
        Stuck.unless(
            generator instanceof Series product
                && product.index().equals(Series.INNERMOST)
                && Affine.from(product.count()) != null
                && product.body().isPolynomial()
                && product.body().generators().stream().allMatch(Unknown.class::isInstance)
                && product.unknowns().stream().allMatch(nearby::has),
            "an antidifference is made of what is defined");
        counts.add(((Series) generator).count());
      }
    }
    context.answer(
        Cover.each(
            Cover.Purpose.DEFINED,
            List.of(this, term),
            "j",
            new Range(Affine.of(first), end),
            (part, j) -> {
              counts.forEach(count -> Integers.demand(part, Numbers.affine(part, at(count, j))));
              for (Poly divisor : antidifference.denominator().keySet()) {
                if (!nearby.hasDivisor(divisor) && !Primitives.isFactorial(divisor.asGenerator())) {
                  Signs.require(
                      part,
                      at(Term.of(divisor), j),
                      Sign.NON_ZERO,
                      "the antidifference has no pole");
                }
              }
              return true;
            }));
  }
}
