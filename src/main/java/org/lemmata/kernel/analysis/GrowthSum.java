package org.lemmata.kernel.analysis;

import java.util.LinkedHashMap;
import java.util.Map;
import org.lemmata.kernel.term.Budget;
import org.lemmata.kernel.term.Term;
import org.lemmata.kernel.term.Unknown;

/**
 * A function of T, for large T, as a sum of terms c exp(g). The growth g is a polynomial in T, log
 * T and log log T with no constant term. A coefficient c is free of T, or is {@link #BOUNDED}.
 */
record GrowthSum(Map<Term, Term> byGrowth) {
  static final Unknown T = symbol("T");
  static final Unknown LOG = symbol("log T");
  static final Unknown LOG_LOG = symbol("log log T");

  /** Some bounded function, each time another. It swallows what it meets, and never cancels. */
  static final Term BOUNDED = Term.of(symbol("bounded"));

  static final GrowthSum ZERO = new GrowthSum(Map.of());
  static final GrowthSum ONE = of(Term.ONE);

  /** No context is so deep. */
  static Unknown symbol(String name) {
    return new Unknown(name, 1 << 20, false);
  }

  static GrowthSum of(Term constant) {
    return of(Term.ZERO, constant);
  }

  static GrowthSum of(Term growth, Term coefficient) {
    return coefficient.isZero() ? ZERO : new GrowthSum(Map.of(growth, coefficient));
  }

  static Term sum(Term a, Term b) {
    return a.equals(BOUNDED) || b.equals(BOUNDED) ? BOUNDED : a.add(b);
  }

  private static GrowthSum withoutZeros(Map<Term, Term> terms) {
    terms.values().removeIf(Term::isZero);
    return new GrowthSum(terms);
  }

  GrowthSum plus(GrowthSum other) {
    Map<Term, Term> terms = new LinkedHashMap<>(byGrowth);
    other.byGrowth.forEach(
        (growth, coefficient) -> terms.merge(growth, coefficient, GrowthSum::sum));
    return withoutZeros(terms);
  }

  GrowthSum times(GrowthSum other) {
    Budget.spend((long) byGrowth.size() * other.byGrowth.size());
    Map<Term, Term> terms = new LinkedHashMap<>();
    byGrowth.forEach(
        (g, a) ->
            other.byGrowth.forEach(
                (h, b) ->
                    terms.merge(
                        g.add(h),
                        a.equals(BOUNDED) || b.equals(BOUNDED) ? BOUNDED : a.multiply(b),
                        GrowthSum::sum)));
    return withoutZeros(terms);
  }

  GrowthSum times(Term constant) {
    return times(of(constant));
  }

  GrowthSum pow(int exponent) {
    GrowthSum product = ONE;
    for (int i = 0; i < exponent; i++) {
      product = product.times(this);
    }
    return product;
  }
}
