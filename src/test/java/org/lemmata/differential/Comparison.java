package org.lemmata.differential;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.lemmata.check.Checker;
import org.lemmata.check.Options;
import org.lemmata.check.Store;
import org.lemmata.number.Rational;
import org.lemmata.prover.Attempt;
import org.lemmata.prover.Prover;
import org.lemmata.tree.Claim;
import org.lemmata.tree.Script;
import org.lemmata.tree.Symbol;
import org.lemmata.verdict.Counterexample;
import org.lemmata.verdict.Outcome;
import org.lemmata.verdict.VerdictKind;

/** Holds the prover and the instance checker against the evaluator, and against each other. */
final class Comparison {
  private static final Options INSTANCES = Options.DEFAULT.withInstancesOnly().withUpTo(3);

  private final Claim claim;
  private final Grid grid;

  Comparison(Claim claim) {
    this.claim = claim;
    this.grid = new Grid(claim);
  }

  boolean allowsAGridPoint() {
    return grid.allowsAPoint();
  }

  boolean failsOnTheGrid() {
    return !grid.failing().isEmpty();
  }

  /** No evaluation precedes the attempt, so nothing hides a wrong proof. */
  Attempt prove(List<Claim> lemmas) {
    Attempt attempt = Prover.attempt(claim, lemmas, lemma -> true);
    if (attempt instanceof Attempt.Proved) {
      assertEquals(List.of(), grid.failing(), "the prover proves it, but it fails");
    } else if (attempt instanceof Attempt.Vacuous) {
      assertFalse(grid.allowsAPoint(), "the prover finds it vacuous, but it allows a point");
    }
    return attempt;
  }

  VerdictKind checkInstances(Script script, Attempt attempt) {
    Outcome outcome =
        new Checker()
            .check(
                List.of(script), INSTANCES.withOnly(Set.of(claim.name())), Store.NONE, result -> {})
            .get(0)
            .outcome();
    VerdictKind verdict = outcome.verdict();
    if (verdict == VerdictKind.REFUTED) {
      assertInstanceOf(Attempt.Stopped.class, attempt, "its instances refute it");
      confirm(Objects.requireNonNull(outcome.counterexample()));
    } else if (verdict == VerdictKind.VACUOUS) {
      assertFalse(grid.allowsAPoint(), "its instances make it vacuous, but it allows a point");
    } else if (verdict.holds()) {
      assertFalse(attempt instanceof Attempt.Vacuous, "vacuous, but an instance passed");
      assertEquals(
          List.of(),
          grid.failing().stream().filter(point -> vouchesFor(outcome, point)).toList(),
          "it fails at points that this covers: " + outcome);
    }
    return verdict;
  }

  private void confirm(Counterexample counterexample) {
    Map<Symbol, Rational> point = new LinkedHashMap<>();
    for (Symbol variable : claim.variables()) {
      if (!(counterexample.at().get(variable.name()) instanceof Counterexample.Exact exact)) {
        assertInstanceOf(Counterexample.Root.class, counterexample.at().get(variable.name()));
        return;
      }
      Rational value = exact.value();
      assertTrue(
          switch (variable.role()) {
            case INT -> value.isInteger();
            case PRIME ->
                value.isInteger() && value.signum() > 0 && value.numerator().isProbablePrime(40);
            default -> true;
          },
          "a value of the wrong kind in " + counterexample);
      point.put(variable, value);
    }
    assertTrue(
        Set.of(Grid.Status.FAILS, Grid.Status.UNKNOWN).contains(grid.at(point)),
        "it does not fail at " + counterexample);
  }

  private static boolean vouchesFor(Outcome outcome, Map<Symbol, Rational> point) {
    if (outcome.verdict() == VerdictKind.PROVED) {
      return true;
    }
    return point.entrySet().stream().allMatch(at -> covers(outcome, at.getKey(), at.getValue()));
  }

  private static boolean covers(Outcome outcome, Symbol variable, Rational value) {
    Outcome.Interval range = outcome.range().get(variable.name());
    if (range != null) {
      return range.least().compareTo(value.numerator()) <= 0
          && value.numerator().compareTo(range.greatest()) <= 0;
    }
    return variable.role() == Symbol.Role.REAL
        ? outcome.verdict() == VerdictKind.CHECKED
        : outcome.samples().getOrDefault(variable.name(), List.of()).contains(value.toString());
  }
}
