package org.lemmata.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.lemmata.kernel.evidence.Refutation;
import org.lemmata.kernel.rule.CaseRule;
import org.lemmata.kernel.term.Stuck;

/** Pairs of steps that a rule must accept and refuse, as tests. */
abstract class Refusals {
  static final Refutation FIRST_AND_LAST = cuts(0, 1, 1, 1);

  final List<DynamicTest> tests = new ArrayList<>();
  final Set<Class<?>> covered = new HashSet<>();

  /** The steps go through for the first claim, and are refused for each of the others. */
  void rule(Class<?> kind, Consumer<Situation> steps, String accepted, String... refused) {
    covered.add(kind);
    tests.add(
        dynamicTest(
            kind.getSimpleName() + " accepts " + accepted,
            () -> {
              int left = Situation.casesAfter(accepted, steps);
              assertEquals(
                  CaseRule.class.isAssignableFrom(kind) && kind != CaseRule.Split.class, left == 0);
            }));
    Stream.of(refused).forEach(claim -> refuses(kind, steps, claim));
  }

  void refuses(Class<?> kind, Consumer<Situation> steps, String claim) {
    tests.add(
        dynamicTest(
            kind.getSimpleName() + " refuses " + claim,
            () -> assertThrows(Stuck.class, () -> Situation.casesAfter(claim, steps))));
  }

  static Refutation cuts(int first, long times, int second, long secondTimes) {
    return new Refutation.Cuts(List.of(new Refutation.Cut(first, times, second, secondTimes)));
  }
}
