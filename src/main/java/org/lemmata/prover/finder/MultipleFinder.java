package org.lemmata.prover.finder;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lemmata.kernel.context.Condition;
import org.lemmata.kernel.context.Context;
import org.lemmata.kernel.context.Sign;
import org.lemmata.kernel.evidence.Admission;
import org.lemmata.kernel.evidence.Vanishing;
import org.lemmata.kernel.meaning.Goals;
import org.lemmata.kernel.meaning.Wholeness;
import org.lemmata.kernel.rule.DivisibilityRule;
import org.lemmata.kernel.term.Atom;
import org.lemmata.kernel.term.Generator;
import org.lemmata.kernel.term.Poly;
import org.lemmata.kernel.term.Term;
import org.lemmata.number.Rational;
import org.lemmata.prover.integer.Ideal;
import org.lemmata.prover.integer.WholeView;
import org.lemmata.prover.region.Region;
import org.lemmata.tree.Builtin;

/** Finds that one term of a region divides another, by its equations and Bezout's identities. */
final class MultipleFinder {
  private final Draft draft;
  private final Region region;
  private final WholeView view;
  private final List<Atom> atoms;
  private final List<Vanishing> reasons = new ArrayList<>();
  private final List<Term> clearings = new ArrayList<>();
  private final List<Poly> zeros = new ArrayList<>();

  /** Where the zeros of each gcd begin. */
  private final Map<Generator, Integer> starts = new HashMap<>();

  MultipleFinder(Draft draft, Region region, WholeView view, List<Atom> atoms) {
    this.draft = draft;
    this.region = region;
    this.view = view;
    this.atoms = atoms;
    for (Poly poly : region.facts().stream().map(Condition.Fact::poly).distinct().toList()) {
      if (region.recorded(poly) == Sign.ZERO) {
        offer(new Vanishing.Assumed(poly));
      }
    }
    for (Atom atom : atoms) {
      if (!atom.is(Builtin.FLOOR)) {
        offer(new Vanishing.Bezout(atom));
        continue;
      }
      Term quotient = atom.arguments().get(0);
      Term divisor = Term.of(quotient.expandedDenominator());
      if (Goals.isPrime(region.context(), divisor)
          && !region.recorded(quotient.subtract(Term.of(atom)).numerator()).has(0)) {
        offer(new Vanishing.Invertible(Term.of(quotient.numerator()), divisor));
      }
    }
  }

  private void offer(Vanishing reason) {
    Context context = region.context();
    List<Term> found = draft.peek(() -> reason.zeros(context, new Admission(context, List.of())));
    if (found != null && found.stream().allMatch(view::isWhole)) {
      reasons.add(reason);
      if (reason instanceof Vanishing.Bezout bezout) {
        starts.put(bezout.common(), zeros.size());
      }
      for (Term zero : found) {
        clearings.add(view.clearing(zero));
        zeros.add(view.of(zero).multiply(clearings.get(zeros.size())).numerator());
      }
    }
  }

  /** Ends or splits the case with the first divisibility that is news; else returns. */
  void bring(Term gap) {
    if (!zeros.isEmpty() && !gap.unknowns().isEmpty()) {
      attempt(Term.ZERO, gap);
    }
    List<Poly> unequal =
        region.facts().stream()
            .map(Condition.Fact::poly)
            .distinct()
            .filter(poly -> region.recorded(poly) != Sign.ZERO)
            .toList();
    for (Poly fact : unequal) {
      if (!region.recorded(fact).has(0) && !zeros.isEmpty()) {
        attempt(Term.ZERO, Term.of(fact));
      }
    }
    for (Atom atom : atoms) {
      if (atom.is(Builtin.FLOOR)) {
        byFloor(atom, unequal);
      } else {
        byCommon(atom, unequal);
      }
    }
  }

  /** A remainder that the divisor divides is 0, and so is a difference of remainders. */
  private void byFloor(Atom floor, List<Poly> unequal) {
    Term quotient = view.of(floor.arguments().get(0));
    Term divisor =
        view.back(
            Term.of(
                quotient
                    .expandedDenominator()
                    .scale(Rational.of(quotient.numerator().content().denominator()))));
    for (Poly fact : unequal) {
      if (fact.degree(floor) == 1 && !region.recorded(fact).has(0)) {
        attempt(
            divisor,
            Term.of(fact).multiply(divisor).divide(Term.of(fact.coefficients(floor).get(1))));
      }
    }
  }

  /**
   * That a divisor with variables is no larger than what it divides. It seldom helps, so it comes
   * late.
   */
  void bringSizes() {
    for (Atom atom : atoms) {
      Term quotient = atom.arguments().get(0);
      if (atom.is(Builtin.FLOOR) && !quotient.isPolynomial()) {
        attempt(Term.of(quotient.expandedDenominator()), null);
      }
    }
    for (Atom atom : atoms) {
      Term quotient = atom.arguments().get(0);
      if (atom.is(Builtin.FLOOR) && !quotient.isPolynomial()) {
        attempt(Term.of(quotient.expandedDenominator()), Term.of(quotient.numerator()));
      }
    }
  }

  private void byCommon(Atom atom, List<Poly> unequal) {
    Term common = Term.of(atom);
    if (atom.is(Builtin.GCD)) {
      Rational content =
          atom.arguments().stream()
              .map(each -> each.numerator().content())
              .reduce(Rational::gcd)
              .orElseThrow()
              .abs();
      if (content.compareTo(Rational.ONE) > 0) {
        attempt(Term.of(content), common);
      }
      attempt(common, null);
    }
    for (Poly fact : unequal) {
      if (fact.degree(atom) == 1) {
        Term rest = Term.of(fact.coefficients(atom).get(0));
        Term part = Term.of(fact).subtract(rest);
        attempt(part, rest);
        attempt(rest, part);
      }
    }
    if (region.recorded(common.numerator()) == Sign.ZERO) {
      atom.arguments().forEach(argument -> attempt(Term.ZERO, argument));
      attempt(Term.ZERO, atom.arguments().get(0).multiply(atom.arguments().get(1)));
    }
  }

  /** For no value, takes the least number that the divisor is found to divide. */
  private void attempt(Term divisor, @Nullable Term value) {
    Term factor = view.of(divisor);
    Term target = value == null ? Term.ONE : view.of(value);
    if (!Wholeness.of(factor) || !Wholeness.of(target) || target.isZero()) {
      return;
    }
    for (List<Poly> some : new LinkedHashSet<>(List.of(likeliest(divisor), List.copyOf(zeros)))) {
      Ideal ideal =
          region
              .context()
              .proof()
              .computed(
                  List.of(Ideal.class, some, factor, target),
                  () -> new Ideal(some, factor.numerator(), target.numerator()));
      Ideal.Combination found =
          value == null ? ideal.constant() : ideal.express(target.numerator());
      if (found != null) {
        conclude(divisor, found);
      }
    }
  }

  /**
   * The zeros, with 0 for those that tend to swamp the search: a gcd serves by one side of its
   * meaning.
   */
  private List<Poly> likeliest(Term divisor) {
    List<Poly> some = new ArrayList<>(zeros);
    starts.forEach(
        (atom, start) -> {
          for (int place : divisor.generators().contains(atom) ? List.of(2, 3) : List.of(0, 1, 3)) {
            some.set(start + place, Poly.ZERO);
          }
        });
    return some;
  }

  private void conclude(Term divisor, Ideal.Combination found) {
    List<Term> weights = new ArrayList<>();
    for (int i = 0; i < zeros.size(); i++) {
      weights.add(view.back(Term.of(found.weights().get(i)).multiply(clearings.get(i))));
    }
    List<Term> quotient = new ArrayList<>();
    found
        .weights()
        .get(zeros.size())
        .terms()
        .forEach((monomial, times) -> quotient.add(view.back(Term.of(Poly.of(monomial, times)))));
    draft.attempt(
        region,
        new DivisibilityRule.AgainstMultiple(
            divisor, view.back(Term.of(found.value())), List.copyOf(reasons), weights, quotient));
  }
}
