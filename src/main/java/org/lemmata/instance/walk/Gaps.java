package org.lemmata.instance.walk;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lemmata.instance.goal.Point;
import org.lemmata.tree.Symbol;
import org.lemmata.verdict.Outcome;

/**
 * The instances that were left out, and the first that passed: enough to find a range with no gap.
 */
record Gaps(List<Point> passed, List<Point> skipped) {
  private static final int MOST_PASSED = 500;

  Gaps() {
    this(new ArrayList<>(), new ArrayList<>());
  }

  void pass(Point instance) {
    if (passed.size() < MOST_PASSED) {
      passed.add(instance);
    }
  }

  void addAll(Gaps later) {
    passed.addAll(
        later.passed.subList(0, Math.min(later.passed.size(), MOST_PASSED - passed.size())));
    skipped.addAll(later.skipped);
  }

  /** Grows a box around the first instance, as far as it can without taking in one left out. */
  Map<Symbol, Outcome.Interval> clearRange() {
    Map<Symbol, Outcome.Interval> box = Map.of();
    for (Point instance : passed) {
      Map<Symbol, Outcome.Interval> wider = new LinkedHashMap<>(box);
      instance
          .exact()
          .forEach(
              (variable, value) ->
                  wider.merge(
                      variable, Outcome.Interval.of(value.numerator()), Outcome.Interval::hull));
      if (!wider.equals(box) && skipped.stream().noneMatch(gap -> holds(wider, gap))) {
        box = wider;
      }
    }
    return box;
  }

  /** How many of the first instances to pass lie in a range. */
  long passedWithin(Map<Symbol, Outcome.Interval> box) {
    return passed.stream().filter(instance -> holds(box, instance)).count();
  }

  private static boolean holds(Map<Symbol, Outcome.Interval> box, Point instance) {
    return box.entrySet().stream()
        .allMatch(side -> side.getValue().contains(instance.get(side.getKey()).numerator()));
  }
}
