package org.lemmata.prover.lemma;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lemmata.kernel.term.Factors;
import org.lemmata.kernel.term.Poly;
import org.lemmata.kernel.term.Powers;
import org.lemmata.kernel.term.Term;
import org.lemmata.number.Rational;
import org.lemmata.prover.region.PolyFactors;

/** Fits four consecutive values with a sequence of the first or second order. */
final class Fitting {
  static final int VALUES = 4;

  private Fitting() {}

  /** A term that gives the values at {@code place} = 0, 1, 2, 3, or null. */
  static @Nullable Term fit(List<Term> u, Term place) {
    if (u.stream().distinct().count() == 1) {
      return u.get(0);
    }
    // Such a sequence brings in no new divisor.
    if (!u.get(3).denominator().keySet().stream()
        .allMatch(
            factor ->
                u.subList(0, 3).stream()
                    .anyMatch(early -> early.denominator().containsKey(factor)))) {
      return null;
    }
    Term hankel = u.get(1).pow(2).subtract(u.get(0).multiply(u.get(2)));
    if (hankel.isZero()) {
      return u.get(1).isZero()
          ? null
          : u.get(0).multiply(Powers.of(u.get(1).divide(u.get(0)), place));
    }
    Term p = u.get(1).multiply(u.get(2)).subtract(u.get(0).multiply(u.get(3))).divide(hankel);
    Term q = u.get(1).multiply(u.get(3)).subtract(u.get(2).pow(2)).divide(hankel);
    Term gap = q.isZero() ? null : squareRoot(p.pow(2).add(q.multiply(Term.of(4))));
    if (gap == null) {
      return null;
    }
    Term root = p.add(gap).divide(Term.of(2));
    if (gap.isZero()) {
      return u.get(0)
          .add(u.get(1).divide(root).subtract(u.get(0)).multiply(place))
          .multiply(Powers.of(root, place));
    }
    Term other = root.subtract(gap);
    Term share = u.get(1).subtract(other.multiply(u.get(0))).divide(gap);
    return share
        .multiply(Powers.of(root, place))
        .add(u.get(0).subtract(share).multiply(Powers.of(other, place)));
  }

  private static @Nullable Term squareRoot(Term term) {
    Factors factors = PolyFactors.of(term.numerator().multiply(term.expandedDenominator()));
    Rational unit = factors.unit().abs();
    Term root =
        Term.of(Rational.of(unit.numerator().sqrt(), unit.denominator().sqrt()))
            .multiply(term.withNumerator(Poly.ONE));
    for (Map.Entry<Poly, Integer> factor : factors.powers().entrySet()) {
      root = root.multiply(Term.of(factor.getKey()).pow(factor.getValue() / 2));
    }
    return root.pow(2).subtract(term).isZero() ? root : null;
  }
}
