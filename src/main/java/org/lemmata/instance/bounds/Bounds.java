package org.lemmata.instance.bounds;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lemmata.instance.goal.Goal;
import org.lemmata.number.Rational;
import org.lemmata.tree.Symbol;

/** An interval for each variable. */
public record Bounds(Map<Symbol, Interval> intervals) {
  public static Bounds whole(List<Symbol> variables) {
    Map<Symbol, Interval> intervals = new LinkedHashMap<>();
    for (Symbol variable : variables) {
      boolean prime = Goal.isPrime(variable);
      intervals.put(variable, prime ? new Interval(Rational.of(2), null) : Interval.ALL);
    }
    return new Bounds(intervals);
  }

  public Interval of(Symbol variable) {
    return Objects.requireNonNull(intervals.get(variable));
  }

  /** The part in which the variable lies in the interval, or null if there is none. */
  public @Nullable Bounds within(Symbol variable, Interval interval) {
    Interval old = of(variable);
    Interval met = old.meet(Goal.isReal(variable) ? interval : interval.integers());
    if (met.isEmpty()) {
      return null;
    } else if (met.equals(old)) {
      return this;
    }
    Map<Symbol, Interval> changed = new LinkedHashMap<>(intervals);
    changed.put(variable, met);
    return new Bounds(changed);
  }

  /** Null stands for the empty box. */
  static @Nullable Bounds hull(@Nullable Bounds left, @Nullable Bounds right) {
    if (left == null || right == null) {
      return left == null ? right : left;
    }
    Map<Symbol, Interval> both = new LinkedHashMap<>(left.intervals);
    both.replaceAll((variable, interval) -> interval.hull(right.of(variable)));
    return new Bounds(both);
  }
}
