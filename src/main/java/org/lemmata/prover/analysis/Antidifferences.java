package org.lemmata.prover.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lemmata.kernel.analysis.Elementary;
import org.lemmata.kernel.meaning.Primitives;
import org.lemmata.kernel.term.Monomial;
import org.lemmata.kernel.term.Poly;
import org.lemmata.kernel.term.Power;
import org.lemmata.kernel.term.Term;
import org.lemmata.kernel.term.Unknown;
import org.lemmata.number.Rational;

/** Finds G whose steps are the terms of an endless sum or product. */
public final class Antidifferences {
  private static final int WIDEST_SHIFT = 8;

  private final Unknown index;

  public Antidifferences(Unknown index) {
    this.index = index;
  }

  private Term shifted(Term term, int places) {
    return term.with(index, Term.of(index).add(Term.of(places)));
  }

  private boolean moves(Poly poly) {
    return poly.unknowns().contains(index);
  }

  /** How many places one factor is ahead of another, up to a constant factor; or 0. */
  private int ahead(Poly later, Poly earlier) {
    return IntStream.rangeClosed(1, WIDEST_SHIFT)
        .filter(places -> shifted(Term.of(earlier), places).numerator().primitive().equals(later))
        .findFirst()
        .orElse(0);
  }

  /** G(k+1) / G(k) is the term: factors above and below that are shifts of each other cancel. */
  public Term ofProduct(Term term) {
    List<Poly> below = new ArrayList<>();
    term.denominator().forEach((factor, power) -> below.addAll(Collections.nCopies(power, factor)));
    Term product = Term.ONE;
    for (Map.Entry<Poly, Integer> factor : term.numerator().factors().powers().entrySet()) {
      Poly above = factor.getKey();
      for (int i = 0; i < factor.getValue() && moves(above); i++) {
        Poly partner =
            below.stream()
                .filter(each -> ahead(above, each) + ahead(each, above) > 0)
                .findFirst()
                .orElse(null);
        if (partner != null) {
          below.remove(partner);
          for (int place = ahead(above, partner) - 1; place >= 0; place--) {
            product = product.multiply(shifted(Term.of(partner), place));
          }
          for (int place = ahead(partner, above) - 1; place >= 0; place--) {
            product = product.divide(shifted(Term.of(above), place));
          }
        }
      }
    }
    return product;
  }

  /**
   * G(k+1) - G(k) is the term: a polynomial times its powers, over its divisors but the last
   * shifts.
   */
  public @Nullable Term ofSum(Term term) {
    Term shape = Term.ONE;
    for (Map.Entry<Poly, Integer> factor : term.denominator().entrySet()) {
      Poly divisor = factor.getKey();
      int reach =
          divisor.asGenerator() instanceof Power || Primitives.isFactorial(divisor.asGenerator())
              ? 1
              : term.denominator().keySet().stream()
                  .mapToInt(other -> ahead(other, divisor))
                  .max()
                  .orElse(0);
      for (int place = 0; place < reach && moves(divisor); place++) {
        Term next = shifted(Term.of(divisor), place);
        int missing =
            factor.getValue() - shape.denominator().getOrDefault(next.numerator().primitive(), 0);
        shape = shape.multiply(next.pow(-Math.max(0, missing)));
      }
    }
    Undetermined system = new Undetermined(index);
    int degree =
        Math.max(term.numerator().degree(index), shape.expandedDenominator().degree(index) - 1) + 1;
    Set<Monomial> kinds = new TreeSet<>();
    term.numerator()
        .terms()
        .keySet()
        .forEach(
            each -> kinds.add(each.only(g -> !g.equals(index) && g.unknowns().contains(index))));
    for (Monomial kind : kinds) {
      for (int power = degree; power >= 0; power--) {
        Term candidate =
            shape
                .multiply(Term.of(Poly.of(kind, Rational.ONE)))
                .multiply(Term.of(index).pow(power));
        system.add(candidate, next(candidate).subtract(candidate));
      }
    }
    // Calls at neighbouring places cancel as they stand.
    for (Monomial monomial : term.numerator().terms().keySet()) {
      Term part = term.withNumerator(Poly.of(monomial, Rational.ONE));
      if (Elementary.callsIn(part).stream()
          .anyMatch(
              call -> Elementary.of(call) != Elementary.EXP && call.unknowns().contains(index))) {
        system.add(part, next(part).subtract(part));
      }
    }
    return system.solve(term);
  }

  /** The term one place on, in its own factorials. */
  private Term next(Term term) {
    return term.map(
        generator -> {
          if (Elementary.of(generator) == Elementary.EXP) {
            Term exponent = Elementary.argument(generator);
            return Term.of(generator)
                .multiply(Elementary.EXP.at(shifted(exponent, 1).subtract(exponent)));
          } else if (!Primitives.isFactorial(generator)) {
            return shifted(Term.of(generator), 1);
          }
          Term top = Elementary.argument(generator);
          Rational step = shifted(top, 1).subtract(top).asConstant();
          int count = step == null ? 0 : Math.min(WIDEST_SHIFT, step.floor().intValue());
          return IntStream.rangeClosed(1, count)
              .mapToObj(i -> top.add(Term.of(i)))
              .reduce(Term.of(generator), Term::multiply);
        });
  }
}
