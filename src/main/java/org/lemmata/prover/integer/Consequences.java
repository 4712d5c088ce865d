package org.lemmata.prover.integer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.lemmata.kernel.context.Condition;
import org.lemmata.kernel.context.Sign;
import org.lemmata.kernel.context.Signs;
import org.lemmata.kernel.evidence.Positive;
import org.lemmata.kernel.term.Affine;
import org.lemmata.kernel.term.Atom;
import org.lemmata.kernel.term.Budget;
import org.lemmata.kernel.term.Generator;
import org.lemmata.kernel.term.Monomial;
import org.lemmata.kernel.term.Poly;
import org.lemmata.kernel.term.Term;
import org.lemmata.kernel.term.Unknown;
import org.lemmata.number.Rational;
import org.lemmata.prover.region.Region;
import org.lemmata.tree.Builtin;

/**
 * Inequalities between integers that follow from those of a region. Two are added so that a term
 * cancels, which is worth it if a real variable goes or a positive factor can be divided out.
 */
public final class Consequences {
  private static final int MOST = 70;

  private final Region region;
  private final WholeView view;
  private final Map<Poly, Bound> bounds = new LinkedHashMap<>();

  /** A polynomial that is not negative, and why. */
  public record Bound(Poly poly, boolean strict, Positive reason) {}

  public Consequences(Region region, WholeView view) {
    this.region = region;
    this.view = view;
    for (Condition.Fact fact : region.facts()) {
      for (Poly side : List.of(fact.poly(), fact.poly().negate())) {
        Sign sign = Signs.known(region.context(), side);
        if (sign.within(Sign.NON_NEGATIVE)) {
          add(new Bound(side, sign == Sign.POSITIVE, new Positive.Known(side)));
        }
      }
    }
  }

  /** Those that are about integers alone, with coefficients that a linear form can hold. */
  public List<Bound> whole() {
    return bounds.values().stream()
        .filter(bound -> view.isWhole(Term.of(bound.poly())))
        .filter(
            bound ->
                bound.poly().primitive().terms().values().stream()
                    .allMatch(value -> value.bits() < Integer.SIZE))
        .toList();
  }

  private void add(Bound bound) {
    Poly key = bound.poly().scale(Rational.ONE.divide(bound.poly().content().abs()));
    bounds.merge(key, bound, (old, fresh) -> old.strict() || !fresh.strict() ? old : fresh);
  }

  /** One more round; false if it brought nothing. */
  public boolean extend() {
    List<Bound> known = new ArrayList<>(bounds.values());
    int before = known.size();
    for (Bound bound : known) {
      multiply(bound);
    }
    for (Affine wall : region.lattice().constraints()) {
      known.add(new Bound(wall.term().numerator(), false, new Positive.Wall(wall, false)));
    }
    for (Bound one : known) {
      for (Bound other : known) {
        for (Monomial upper : one.poly().terms().keySet()) {
          for (Monomial lower : other.poly().terms().keySet()) {
            Budget.spend(1);
            if (bounds.size() < MOST
                && one.poly().coefficient(upper).signum() > 0
                && other.poly().coefficient(lower).signum() < 0) {
              cancel(one, upper, other, lower);
            }
          }
        }
      }
    }
    return bounds.size() > before;
  }

  /** A linear bound on floors, times what they divide by, can be compared with their remainders. */
  private void multiply(Bound bound) {
    for (Generator generator : bound.poly().generators()) {
      if (bound.poly().degree() == 1 && generator instanceof Atom atom && atom.is(Builtin.FLOOR)) {
        Poly divisor = atom.arguments().get(0).expandedDenominator();
        Affine form = Affine.from(Term.of(divisor));
        if (form != null && !form.isConstant() && region.entails(form.plus(-1))) {
          add(
              new Bound(
                  bound.poly().multiply(divisor),
                  bound.strict(),
                  new Positive.Product(List.of(bound.reason(), new Positive.Wall(form, true)))));
        }
      }
    }
  }

  private boolean isPositive(Generator generator) {
    return generator instanceof Unknown variable
        && variable.isInteger()
        && region.rememberHere(
            List.of(Consequences.class, variable),
            () -> region.entails(Affine.of(variable).plus(-1)));
  }

  private void cancel(Bound one, Monomial upper, Bound other, Monomial lower) {
    Monomial shared = Monomial.ONE;
    for (Generator generator : upper.generators()) {
      shared =
          shared.multiply(
              Monomial.of(generator, Math.min(upper.degree(generator), lower.degree(generator))));
    }
    Poly first = Poly.of(lower.divide(shared), other.poly().coefficient(lower).negate());
    Poly second = Poly.of(upper.divide(shared), one.poly().coefficient(upper));
    if (shared.size() == 0
        || !Stream.of(first, second)
            .allMatch(weight -> weight.generators().stream().allMatch(this::isPositive))) {
      return;
    }
    Poly sum = one.poly().multiply(first).add(other.poly().multiply(second));
    if (sum.isZero()) {
      return;
    }
    Positive reason =
        new Positive.Sum(List.of(times(one.reason(), first), times(other.reason(), second)));
    boolean strict = one.strict() || other.strict();
    boolean gain = !shared.generators().stream().allMatch(view::isWhole);
    for (Poly divisor : divisors(sum)) {
      Poly quotient = sum.divide(divisor);
      Affine form = Affine.from(Term.of(divisor));
      if (quotient != null && form != null && region.entails(form.plus(-1))) {
        sum = quotient;
        reason = new Positive.Quotient(reason, new Positive.Wall(form, true));
        gain = true;
      }
    }
    if (gain) {
      add(new Bound(sum, strict, reason));
    }
  }

  /** The variables of a polynomial, and what the floors in it divide by. */
  private static Set<Poly> divisors(Poly poly) {
    Set<Poly> found = new TreeSet<>();
    for (Generator generator : poly.generators()) {
      if (generator instanceof Atom atom && atom.is(Builtin.FLOOR)) {
        atom.arguments()
            .get(0)
            .denominator()
            .keySet()
            .forEach(factor -> found.addAll(List.of(factor, factor.negate())));
      } else if (generator instanceof Unknown) {
        found.add(Poly.of(generator));
      }
    }
    return found;
  }

  private static Positive times(Positive reason, Poly weight) {
    List<Positive> factors =
        new ArrayList<>(List.of(reason, new Positive.Known(Poly.constant(weight.coefficient(0)))));
    for (Generator generator : weight.generators()) {
      factors.addAll(
          Collections.nCopies(
              weight.degree(generator), new Positive.Wall(Affine.of((Unknown) generator), true)));
    }
    return new Positive.Product(factors);
  }
}
