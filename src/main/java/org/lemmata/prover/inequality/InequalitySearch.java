package org.lemmata.prover.inequality;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lemmata.kernel.term.Factors;
import org.lemmata.kernel.term.Generator;
import org.lemmata.kernel.term.Poly;
import org.lemmata.prover.exact.Polys;
import org.lemmata.prover.numeric.Probe;

/** Chooses the methods for a goal by the shape of its premises. */
final class InequalitySearch {
  private static final int MOST_VARIABLES = 12;
  private static final int MOST_FACTORED = 400;
  private static final long WORK_FOR_A_SIDE_CONDITION = 50_000;
  private static final long WORK_FOR_SHORT_SQUARES = 30_000;

  private final Function<Poly, Factors> factoring;
  private final List<Differences> stages = Differences.stages();

  InequalitySearch(Function<Poly, Factors> factoring) {
    this.factoring = factoring;
  }

  /** For something that is easy if it is true. */
  @Nullable Found plainly(Poly goal, Premises given) {
    return Shares.within(WORK_FOR_A_SIDE_CONDITION, () -> prove(goal, given));
  }

  /** A form of the goal, which is strict if that comes at no cost. */
  @Nullable Found prove(Poly goal, Premises all) {
    Found plain = all.termwise(goal);
    if (plain != null || goal.isConstant()) {
      return plain;
    }
    Premises given = all.bearingOn(goal);
    if (given.variables(goal).size() > MOST_VARIABLES) {
      return null;
    }
    Probe probe = given.probe(goal);
    if (probe.refutes(goal)) {
      return null;
    }
    List<Supplier<@Nullable Found>> ways = new ArrayList<>();
    ways.add(() -> byFactors(goal, given, probe));
    ways.addAll(given.zeros().isEmpty() ? withBounds(goal, given) : withEquations(goal, given));
    return Shares.first(ways);
  }

  private @Nullable Found byFactors(Poly goal, Premises given, Probe probe) {
    Factors factors =
        goal.size() > MOST_FACTORED
            ? Factors.of(goal, rest -> Map.of(rest, 1))
            : factoring.apply(goal);
    if (factors.powers().size() == 1 && factors.powers().containsValue(1)) {
      return null;
    }
    Found product = Found.constant(factors.unit().abs());
    int sign = factors.unit().signum();
    for (Map.Entry<Poly, Integer> part : factors.powers().entrySet()) {
      int power = part.getValue();
      boolean negative = probe.seesNegative(part.getKey());
      Poly factor = negative ? part.getKey().negate() : part.getKey();
      Found found = power % 2 == 0 ? given.termwise(factor) : prove(factor, given);
      if (found == null && power % 2 != 0) {
        return null;
      }
      sign *= negative && power % 2 != 0 ? -1 : 1;
      product =
          product.times(
              found != null ? found.pow(power) : given.square(factor).found().pow(power / 2));
    }
    return sign > 0 ? product : null;
  }

  private List<Supplier<@Nullable Found>> withBounds(Poly goal, Premises given) {
    Premises linear =
        given
            .withBounds(
                given.bounds().stream().filter(bound -> bound.poly().degree() == 1).toList())
            .bearingOn(goal);
    boolean allLinear = linear.bounds().size() == given.bounds().size();
    boolean linearWillDo = allLinear || !linear.probe(goal).refutes(goal);
    List<Supplier<@Nullable Found>> ways = new ArrayList<>();
    if (!linearWillDo || linear.bounds().size() < goal.generators().size()) {
      ways.add(() -> Shares.within(10 * WORK_FOR_SHORT_SQUARES, () -> Squares.find(goal, given)));
    }
    if (linearWillDo) {
      ways.add(() -> Cones.prove(goal, linear, stages.get(0)));
      ways.add(() -> Squares.find(goal, linear));
      ways.add(() -> Cones.prove(goal, linear, stages.get(1)));
    }
    if (!allLinear) {
      ways.add(new ChangesOfVariables(goal, given, this)::byRaising);
      ways.add(new ChangesOfVariables(goal, given, this)::bySlack);
    }
    ways.add(() -> Squares.withMultipliers(goal, given));
    return ways;
  }

  private List<Supplier<@Nullable Found>> withEquations(Poly goal, Premises given) {
    ChangesOfVariables changes = new ChangesOfVariables(goal, given, this);
    List<Supplier<@Nullable Found>> ways = new ArrayList<>();
    ways.add(() -> prove(goal, given.withZeros(List.of())));
    ways.add(() -> Shares.within(WORK_FOR_SHORT_SQUARES, () -> Squares.find(goal, given)));
    ways.add(() -> byRoots(goal, given));
    ways.add(changes::byHomogenising);
    ways.add(changes::byRatios);
    ways.add(changes::bySolving);
    ways.add(() -> Squares.byContradiction(goal, given));
    ways.add(() -> Squares.withMultipliers(goal, given));
    return ways;
  }

  @Nullable Found byRoots(Poly goal, Premises given) {
    Radicals radicals = Radicals.in(given, this);
    return radicals == null ? null : radicals.prove(goal);
  }

  /** Makes the bounds on single variables strict, where an equation keeps them from 0. */
  Premises sharpened(Premises given) {
    Premises sharp = given;
    for (KnownZero zero : given.zeros()) {
      for (Generator variable : zero.poly().generators()) {
        Bound sign = sharp.signOf(variable);
        if (sign != null && !sign.strict()) {
          Found found = awayFromZero(sign, zero, sharp);
          sharp = found == null ? sharp : sharp.with(new Bound(sign.poly(), found));
        }
      }
    }
    return sharp.tidied();
  }

  /**
   * If {@code x * m = p} with {@code m >= 0} and {@code p > 0}, then {@code x = (x + p) / (1 + m)}.
   */
  private @Nullable Found awayFromZero(Bound sign, KnownZero zero, Premises given) {
    for (KnownZero side : List.of(zero, zero.negated())) {
      Poly rest =
          Polys.part(
              side.poly(),
              term -> Collections.disjoint(term.generators(), sign.poly().generators()));
      Found cofactor =
          given.termwise(Objects.requireNonNull(side.poly().subtract(rest).divide(sign.poly())));
      Found positive = cofactor == null ? null : plainly(rest.negate(), given.withZeros(List.of()));
      if (cofactor != null && positive != null && positive.strict()) {
        return sign.found()
            .plus(positive)
            .plus(given.multiple(side, Poly.ONE))
            .over(Found.ONE.plus(cofactor));
      }
    }
    return null;
  }
}
