package org.lemmata.kernel.evidence;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.lemmata.kernel.meaning.Primitives;
import org.lemmata.kernel.term.Atom;
import org.lemmata.kernel.term.Budget;
import org.lemmata.kernel.term.Generator;
import org.lemmata.kernel.term.Poly;
import org.lemmata.kernel.term.Powers;
import org.lemmata.kernel.term.Series;
import org.lemmata.kernel.term.Stuck;
import org.lemmata.kernel.term.Term;
import org.lemmata.number.Rational;
import org.lemmata.tree.Builtin;

/**
 * A series, or a factorial as the product of 1 to n, with some terms at either end written out.
 *
 * @param reversed whether the terms of a series are first put in the opposite order
 * @param scale a number that is taken out of each remaining factor of a product
 */
public record Peel(Generator folded, boolean reversed, Rational scale, int front, int back) {
  /** How many terms stay folded. The value is right wherever this is not negative. */
  public Term left() {
    Stuck.unless(front >= 0 && back >= 0, "no negative number of terms is taken off");
    Term count =
        folded instanceof Series series ? series.count() : ((Atom) folded).arguments().get(0);
    return count.subtract(Term.of((long) front + back));
  }

  /** The term with each of some generators in its new form. */
  public static Term all(List<Peel> peels, Term term) {
    Map<Generator, List<Term>> factors = new HashMap<>();
    for (Peel peel : peels) {
      if (term.generators().contains(peel.folded)) {
        factors.put(peel.folded, peel.factors());
      }
    }
    Function<Generator, List<Term>> parts =
        each -> factors.getOrDefault(each, List.of(Term.of(each)));
    Function<Generator, Term> value =
        each -> parts.apply(each).stream().reduce(Term.ONE, Term::multiply);
    Term result = Term.of(term.numerator()).map(value);
    // A divisor stays in factors, which would be dear to find again.
    for (Map.Entry<Poly, Integer> divisor : term.denominator().entrySet()) {
      Generator only = divisor.getKey().asGenerator();
      for (Term part :
          only != null ? parts.apply(only) : List.of(Term.of(divisor.getKey()).map(value))) {
        result = result.multiply(part.pow(-divisor.getValue()));
      }
    }
    return result;
  }

  private List<Term> factors() {
    Term left = left();
    Budget.spend((long) front + back);
    List<Term> parts = new ArrayList<>();
    if (!(folded instanceof Series series)) {
      Stuck.unless(
          Primitives.isFactorial(folded) && front == 0, "a factorial loses its last factors");
      parts.add(Atom.of(Builtin.FACTORIAL, List.of(left)));
      for (int i = 0; i < back; i++) {
        parts.add(left.add(Term.of(i + 1L)));
      }
      return parts;
    }
    Term factor = series.isProduct() ? Term.of(scale) : Term.ONE;
    Term body = term(series, Term.of(series.index()).add(Term.of(front))).divide(factor);
    parts.add(
        Term.of(new Series(series.isProduct(), series.index(), body, left))
            .multiply(Powers.of(factor, left)));
    for (long i = 0; i < (long) front + back; i++) {
      parts.add(term(series, i < front ? Term.of(i) : left.add(Term.of(i))));
    }
    return series.isProduct() ? parts : List.of(Term.sum(parts));
  }

  private Term term(Series series, Term place) {
    return series.at(reversed ? series.count().subtract(Term.ONE).subtract(place) : place);
  }
}
