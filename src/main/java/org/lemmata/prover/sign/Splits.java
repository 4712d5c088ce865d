package org.lemmata.prover.sign;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.lemmata.kernel.context.Condition;
import org.lemmata.kernel.context.Request;
import org.lemmata.kernel.context.Sign;
import org.lemmata.kernel.meaning.Primitives;
import org.lemmata.kernel.term.Affine;
import org.lemmata.kernel.term.Generator;
import org.lemmata.kernel.term.Poly;
import org.lemmata.kernel.term.Power;
import org.lemmata.kernel.term.Term;
import org.lemmata.kernel.term.Unknown;
import org.lemmata.prover.lemma.Unfolding;
import org.lemmata.prover.region.Region;
import org.lemmata.prover.region.Samples;

/** Chooses a further split of a region in which an obligation is still open. */
public final class Splits {
  private static final int THIN = 12;
  private static final int MOST_SPECULATIONS = 6;

  private static final int MOST_PEELED = 4;

  private final Region region;
  private final Term term;
  private final Sign sign;

  public Splits(Region region, Term term, Sign sign) {
    this.region = region;
    this.term = term;
    this.sign = sign;
  }

  public void request() {
    Sign seen = Samples.of(region).seen(term.numerator().multiply(term.expandedDenominator()));
    if (!seen.within(sign)
        && region.facts().stream()
            .allMatch(fact -> fact.poly().generators().stream().noneMatch(Generator::isFolded))) {
      return;
    }
    thinDirections();
    Unfolding.requestAny(region, term);
    if (sign == Sign.ZERO
        || term.generators().stream().anyMatch(this::isUnbounded)
        || region.speculations() >= MOST_SPECULATIONS) {
      return;
    }
    List<Power> powers =
        term.generators().stream().filter(Power.class::isInstance).map(Power.class::cast).toList();
    for (Power power : powers) {
      if (term.numerator().step(power) % 2 != 0
          && !known(power.base()).within(Sign.POSITIVE)
          && power.exponent().asGenerator() instanceof Unknown variable) {
        throw new Request.Residues(variable, 2);
      }
    }
    List<Poly> open =
        region.factors(term.numerator()).powers().keySet().stream()
            .filter(this::isOpen)
            .sorted(Comparator.comparing(Poly::size))
            .toList();
    if (open.size() > 1) {
      splitOnSign(open.get(0));
    }
    powers.stream()
        .filter(power -> !power.base().isConstant())
        .forEach(power -> splitOnSign(power.base().subtract(Poly.ONE)));
    if (!sign.has(0)) {
      boundaries();
    }
    peel();
    List<Poly> reals =
        term.generators().stream()
            .filter(g -> g instanceof Unknown unknown && !unknown.isInteger())
            .map(Poly::of)
            .toList();
    reals.forEach(
        one ->
            reals.stream()
                .filter(other -> one.compareTo(other) < 0)
                .forEach(other -> splitOnSign(one.subtract(other))));
    reals.forEach(this::splitOnSign);
  }

  /** No split helps with the sign of a call about which nothing is known. */
  private boolean isUnbounded(Generator generator) {
    return generator.isFolded()
        && !Primitives.isFactorial(generator)
        && term.numerator().step(generator) % 2 != 0
        && region.facts().stream().noneMatch(fact -> fact.poly().generators().contains(generator));
  }

  /**
   * An identity can hold on a strip without being one of polynomials, so a strip is cut into lines.
   */
  private void thinDirections() {
    for (Affine wall : region.lattice().constraints()) {
      if (region.entails(wall.times(-1))) {
        List<Unknown> variables =
            wall.unknowns().stream()
                .sorted(Comparator.comparing(variable -> Math.abs(wall.coefficient(variable))))
                .toList();
        long least = Math.abs(wall.coefficient(variables.get(0)));
        variables.stream()
            .filter(variable -> wall.coefficient(variable) % least != 0)
            .findFirst()
            .ifPresent(
                variable -> {
                  throw new Request.Residues(variable, least);
                });
      } else if (region.entails(wall.times(-1).plus(THIN))
          && (term.unknowns().isEmpty()
              || !Collections.disjoint(wall.unknowns(), term.unknowns()))) {
        throw new Request.Split(new Condition.Linear(wall.plus(-1)));
      }
    }
  }

  private Sign known(Poly poly) {
    return SignSearch.forms(region, poly).stream()
        .map(SignSearch.Signed::sign)
        .reduce(Sign.ANY, Sign::and);
  }

  private boolean isOpen(Poly poly) {
    return Sign.NON_ZERO.within(known(poly));
  }

  private void splitOnSign(Poly given) {
    Poly poly = given.primitive();
    if (!poly.isConstant() && isOpen(poly)) {
      Affine form = Affine.from(Term.of(poly));
      throw region.speculate(
          form != null ? new Condition.Linear(form) : new Condition.Fact(poly, Sign.NON_NEGATIVE));
    }
  }

  /** A strict inequality is easier on the boundary and in the interior apart. */
  private void boundaries() {
    for (Condition.Fact fact : region.facts()) {
      if (fact.sign().has(0)
          && fact.poly().generators().stream().allMatch(Unknown.class::isInstance)
          && !Collections.disjoint(fact.poly().unknowns(), term.unknowns())
          && region.facts().stream()
              .filter(other -> other.poly().equals(fact.poly()))
              .allMatch(other -> other.sign().has(0) && other.sign() != Sign.ZERO)) {
        throw region.speculate(new Condition.Fact(fact.poly(), Sign.NON_ZERO));
      }
    }
  }

  /** A sign that depends on integers alone often changes only among the first few. */
  public void peelIntegers() {
    if (region.speculations() < MOST_PEELED
        && term.unknowns().stream().allMatch(Unknown::isInteger)
        && term.generators().stream().noneMatch(Generator::isFolded)) {
      for (Affine wall : region.lattice().constraints()) {
        for (int depth = 1; depth <= MOST_PEELED - region.speculations(); depth++) {
          Sign beyond = Samples.beyond(region, wall.plus(-depth)).seen(term.numerator());
          if (!Collections.disjoint(wall.unknowns(), term.unknowns())
              && (beyond == Sign.POSITIVE || beyond == Sign.NEGATIVE)) {
            throw region.speculate(new Condition.Linear(wall.plus(-1)));
          }
        }
      }
    }
  }

  /** Small cases often behave unlike the rest. */
  private void peel() {
    List<Affine> walls =
        region.lattice().constraints().stream()
            .filter(
                wall ->
                    !Collections.disjoint(wall.unknowns(), term.unknowns())
                        && region.allows(List.of(wall.plus(-1))))
            .toList();
    if (!walls.isEmpty()) {
      throw region.speculate(
          new Condition.Linear(walls.get(region.speculations() % walls.size()).plus(-1)));
    }
  }
}
