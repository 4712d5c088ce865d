package org.lemmata.prover.inequality;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lemmata.kernel.term.Generator;
import org.lemmata.kernel.term.Monomial;
import org.lemmata.kernel.term.Poly;
import org.lemmata.number.Rational;
import org.lemmata.prover.exact.Polys;

/** Divides by the equations among the premises. The remainder is linear in the dividend. */
final class Remainders {
  private final Premises given;
  private final List<Monomial> leads;
  private final Map<Monomial, Poly> remainders = new HashMap<>();
  private final Comparator<Monomial> order;

  Remainders(Premises given) {
    this.given = given;
    // Later variables go first, since a root is named after what it is made of.
    Comparator<Monomial> graded = Comparator.comparingInt(Monomial::degree);
    List<Generator> variables = new ArrayList<>(Polys.ordered(given.variables(Poly.ONE)));
    Collections.reverse(variables);
    for (Generator variable : variables) {
      graded = graded.thenComparingInt(term -> term.degree(variable));
    }
    order = graded.thenComparing(Comparator.naturalOrder());
    leads = given.zeros().stream().map(zero -> lead(zero.poly())).toList();
  }

  private Monomial lead(Poly poly) {
    return IntStream.range(0, poly.size()).mapToObj(poly::monomial).max(order).orElseThrow();
  }

  /** The place of the first equation that rewrites a monomial, or -1. */
  private int divisor(Monomial term) {
    for (int i = 0; i < leads.size(); i++) {
      Monomial lead = leads.get(i);
      if (lead.generators().stream().allMatch(each -> lead.degree(each) <= term.degree(each))) {
        return i;
      }
    }
    return -1;
  }

  boolean isReduced(Monomial term) {
    return divisor(term) < 0;
  }

  private Poly ratio(Monomial term, Rational coefficient, int place) {
    Monomial lead = leads.get(place);
    return Poly.of(
        term.divide(lead), coefficient.divide(given.zeros().get(place).poly().coefficient(lead)));
  }

  Poly remainder(Poly poly) {
    return leads.isEmpty()
        ? poly
        : Poly.sum(
            IntStream.range(0, poly.size())
                .mapToObj(i -> remainder(poly.monomial(i)).scale(poly.coefficient(i)))
                .toList());
  }

  private Poly remainder(Monomial term) {
    Poly known = remainders.get(term);
    if (known == null) {
      int place = divisor(term);
      known = Poly.of(term, Rational.ONE);
      if (place >= 0) {
        Poly zero = given.zeros().get(place).poly();
        known = remainder(known.subtract(ratio(term, Rational.ONE, place).multiply(zero)));
      }
      remainders.put(term, known);
    }
    return known;
  }

  /** A polynomial with remainder 0, as a sum of multiples of the equations. */
  Found form(Poly poly) {
    List<Poly> factors = new ArrayList<>(Collections.nCopies(leads.size(), Poly.ZERO));
    for (Poly rest = poly; !rest.isZero(); ) {
      Monomial term = lead(rest);
      int place = divisor(term);
      Poly step = ratio(term, rest.coefficient(term), place);
      factors.set(place, factors.get(place).add(step));
      rest = rest.subtract(step.multiply(given.zeros().get(place).poly()));
    }
    return IntStream.range(0, leads.size())
        .mapToObj(i -> given.multiple(given.zeros().get(i), factors.get(i)))
        .reduce(Found.ZERO, Found::plus);
  }
}
