package org.lemmata.instance;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lemmata.algebra.Work;
import org.lemmata.instance.Examiner.Mode;
import org.lemmata.tree.Definition;
import org.lemmata.tree.Expr;
import org.lemmata.tree.Symbol;
import org.lemmata.tree.Trees;
import org.lemmata.verdict.Counterexample;
import org.lemmata.verdict.Outcome;

/** Looks for counterexamples at single instances far out. Nothing follows from finding none. */
final class Probes {
  private static final int MOST_CONSTANTS = 6;
  private static final long SMALL_WALK = 300_000;

  private final Study study;
  private final long budget;
  private final Work work = Work.current();
  private long end;

  Probes(Study study, long budget) {
    this.study = study;
    this.budget = budget;
    this.end = work.spent() + budget;
  }

  Optional<Counterexample> at(List<Map<Symbol, BigInteger>> suspects) {
    return suspects.stream()
        .map(suspect -> failureAt(suspect, budget * 2 / 3))
        .filter(Objects::nonNull)
        .findFirst()
        .map(failure -> Witness.confirm(study.goal, smallest(failure)));
  }

  Optional<Counterexample> beyond(Survey survey) {
    List<Map<Symbol, BigInteger>> suspects = new ArrayList<>();
    for (BigInteger constant : constants()) {
      for (Symbol variable : study.goal.integers()) {
        Outcome.Interval done = survey.tally().range().get(variable);
        Stream.of(-1, 0, 1, 2)
            .map(step -> constant.add(BigInteger.valueOf(step)))
            .flatMap(value -> Stream.of(value, value.negate()))
            .filter(
                value ->
                    done == null
                        || value.compareTo(done.least()) < 0
                        || value.compareTo(done.greatest()) > 0)
            .forEach(value -> suspects.add(Map.of(variable, value)));
      }
    }
    Optional<Counterexample> found = at(suspects);
    if (found.isEmpty()
        && survey.unbounded().stream().anyMatch(v -> v.role() == Symbol.Role.PRIME)) {
      Point failure = walk(study.goal, Effort.of(null, SMALL_WALK, 2 * SMALL_WALK).far());
      return Optional.ofNullable(failure).map(point -> Witness.confirm(study.goal, point));
    }
    return found;
  }

  /** The large integers that the claim and its definitions spell out, such as 997 or 10^6. */
  private List<BigInteger> constants() {
    List<Expr> roots = new ArrayList<>(study.goal.hypotheses());
    roots.add(study.goal.statement());
    Trees.definitionsReached(roots).stream().map(Definition::body).toList().forEach(roots::add);
    SortedSet<BigInteger> constants = new TreeSet<>();
    for (Expr node : Trees.nodes(roots)) {
      if (node instanceof Expr.Literal literal) {
        constants.add(literal.value().floor());
      } else if (node instanceof Expr.Arithmetic power
          && power.operator() == Expr.Operator.POWER
          && power.left() instanceof Expr.Literal base
          && power.right() instanceof Expr.Literal exponent
          && exponent.value().floor().bitLength() < 8) {
        constants.add(base.value().floor().pow(exponent.value().floor().intValueExact()));
      }
    }
    return constants.tailSet(BigInteger.valueOf(Walk.SMALL_LEVEL)).stream()
        .limit(MOST_CONSTANTS)
        .toList();
  }

  /** The variables that the suspect leaves open take their first allowed values. */
  private @Nullable Point failureAt(Map<Symbol, BigInteger> suspect, long most) {
    List<Goal> goals = new ArrayList<>(study.definedness);
    goals.add(study.goal);
    for (Goal goal : goals) {
      long share = Math.min(most, end - work.spent());
      Point failure =
          share <= 0
              ? null
              : walk(goal.at(suspect), Effort.of(null, share / 20, share).endingAfter(3));
      if (failure != null) {
        return failure;
      }
    }
    return null;
  }

  private static @Nullable Point walk(Goal goal, Effort effort) {
    return new Walk(goal, Mode.HUNT, effort).run().failure;
  }

  /** The first failure of a short walk; or else this one, with each integer moved towards zero. */
  private Point smallest(Point failure) {
    Point early = walk(study.goal, Effort.of(null, SMALL_WALK, 2 * SMALL_WALK));
    if (early != null) {
      return early;
    }
    end = work.spent() + budget;
    Point[] best = {failure};
    for (Symbol variable : study.goal.integers().stream().filter(failure::has).toList()) {
      Map<Symbol, BigInteger> pinned = new HashMap<>();
      study.goal.integers().stream()
          .filter(best[0]::has)
          .forEach(v -> pinned.put(v, best[0].get(v).numerator()));
      BigInteger value = Objects.requireNonNull(pinned.get(variable));
      Predicate<BigInteger> fails =
          size -> {
            pinned.put(variable, value.signum() < 0 ? size.negate() : size);
            Point smaller = failureAt(pinned, budget * 2 / 3);
            best[0] = smaller != null && smaller.has(variable) ? smaller : best[0];
            return smaller != null;
          };
      // A suspect is often the least already, which one step shows.
      BigInteger below = value.abs().subtract(BigInteger.ONE);
      if (below.signum() >= 0
          && (fails.test(below)
              || (below.signum() > 0 && fails.test(below.subtract(BigInteger.ONE))))) {
        Bisection.firstAfter(Shells.BEFORE_FIRST, best[0].get(variable).numerator().abs(), fails);
      }
    }
    return best[0];
  }
}
