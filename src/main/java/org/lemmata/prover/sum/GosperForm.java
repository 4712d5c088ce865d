package org.lemmata.prover.sum;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.lemmata.kernel.rule.SignRule;
import org.lemmata.kernel.term.Factors;
import org.lemmata.kernel.term.Poly;
import org.lemmata.kernel.term.Series;
import org.lemmata.kernel.term.Term;
import org.lemmata.kernel.term.Unknown;
import org.lemmata.number.Rational;
import org.lemmata.prover.region.PolyFactors;

/**
 * What is known beforehand of an antidifference of T / D times a polynomial, for a hypergeometric
 * term T. Write the ratio of T / D as a(j) c(j+1) / (b(j) c(j)), with a coprime to every later
 * shift of b. Then the antidifference is T b(j-1) / (c D) times a polynomial.
 *
 * @param multiplier b(j-1) / (c D)
 * @param reciprocal one over the multiplier
 * @param growth a(j) / b(j-1), the ratio of T times the multiplier
 */
record GosperForm(Term multiplier, Term reciprocal, Term growth) {
  private static final Unknown J = Series.PLACE;

  static GosperForm of(Term ratio, Map<Poly, Integer> denominator) {
    Factors above = PolyFactors.of(ratio.numerator());
    Map<Poly, Integer> rest = new TreeMap<>(above.powers());
    ratio.denominator().forEach((factor, power) -> rest.merge(factor, -power, Integer::sum));
    Map<Poly, Integer> multiplier = new TreeMap<>();
    denominator.forEach(
        (factor, power) -> {
          multiplier.put(factor, -power);
          rest.merge(factor, power, Integer::sum);
          rest.merge(shifted(factor, 1), -power, Integer::sum);
        });
    for (Poly upper : List.copyOf(rest.keySet())) {
      for (Poly lower : List.copyOf(rest.keySet())) {
        int common = Math.min(rest.getOrDefault(upper, 0), -rest.getOrDefault(lower, 0));
        long distance = common > 0 ? distance(upper, lower) : 0;
        if (distance > 0) {
          rest.merge(upper, -common, Integer::sum);
          rest.merge(lower, common, Integer::sum);
          for (long i = 0; i < distance; i++) {
            multiplier.merge(shifted(lower, i), -common, Integer::sum);
          }
        }
      }
    }
    Map<Poly, Integer> growth = new TreeMap<>();
    rest.forEach(
        (factor, power) -> {
          boolean inB = power < 0 && factor.degree(J) > 0;
          growth.merge(inB ? shifted(factor, -1) : factor, power, Integer::sum);
          if (inB) {
            multiplier.merge(shifted(factor, -1), -power, Integer::sum);
          }
        });
    return new GosperForm(
        product(multiplier, 1),
        product(multiplier, -1),
        product(growth, 1).multiply(Term.of(above.unit())));
  }

  private static Term product(Map<Poly, Integer> powers, int sign) {
    Term product = Term.ONE;
    for (Map.Entry<Poly, Integer> factor : powers.entrySet()) {
      product = product.multiply(Term.of(factor.getKey()).pow(sign * factor.getValue()));
    }
    return product;
  }

  /** A shift keeps the leading term, so a primitive polynomial stays one. */
  private static Poly shifted(Poly poly, long places) {
    return Telescoper.shifted(Term.of(poly), places).numerator();
  }

  /** The h > 0 with upper(j) = lower(j + h), or 0. */
  private static long distance(Poly upper, Poly lower) {
    int degree = lower.degree(J);
    if (degree == 0 || degree != upper.degree(J)) {
      return 0;
    }
    List<Poly> parts = lower.coefficients(J);
    Poly gap =
        upper
            .coefficients(J)
            .get(degree - 1)
            .subtract(parts.get(degree - 1))
            .divide(parts.get(degree).scale(Rational.of(degree)));
    Long steps = gap == null ? null : Neighbours.steps(Term.of(gap), Term.ZERO);
    return steps != null && steps > 0 && shifted(lower, steps).equals(upper) ? steps : 0;
  }

  /** The degree in j of a quotient. */
  static int degree(Term term) {
    int degree = term.numerator().degree(J);
    for (Map.Entry<Poly, Integer> factor : term.denominator().entrySet()) {
      degree -= factor.getKey().degree(J) * factor.getValue();
    }
    return degree;
  }

  /** A bound on the degree of x, where growth * x(j+1) - x(j) has a given degree. */
  int bound(int degree) {
    Term excess = growth.subtract(Term.ONE);
    if (!excess.isZero() && degree(excess) >= 0) {
      return degree - degree(excess);
    }
    // The leading terms cancel, and for one degree of x the next ones do too.
    Poly below = excess.expandedDenominator();
    Poly root =
        excess.isZero() || degree(excess) < -1
            ? Poly.ZERO
            : SignRule.ByEquations.lead(excess.numerator(), J)
                .divide(SignRule.ByEquations.lead(below, J));
    Long special = root == null ? null : Neighbours.steps(Term.ZERO, Term.of(root));
    return Math.max(degree + 1, special == null ? 0 : special.intValue());
  }
}
