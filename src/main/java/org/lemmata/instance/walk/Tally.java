package org.lemmata.instance.walk;

import java.math.BigInteger;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lemmata.algebra.PolynomialText;
import org.lemmata.algebra.RealRoot;
import org.lemmata.instance.goal.Goal;
import org.lemmata.instance.goal.Point;
import org.lemmata.instance.goal.RealValue;
import org.lemmata.number.Rational;
import org.lemmata.tree.Symbol;
import org.lemmata.verdict.Accuracy;
import org.lemmata.verdict.Outcome;

/** What has passed so far. One that has been handed on is not changed again. */
public final class Tally {
  private static final int MOST_SAMPLES = 40;
  private static final int MOST_IRRATIONAL = 8;

  private final Map<Symbol, Outcome.Interval> range = new LinkedHashMap<>();
  private final Map<Symbol, SortedSet<Rational>> values = new LinkedHashMap<>();
  private final Map<Symbol, Set<String>> irrational = new LinkedHashMap<>();
  private final SortedSet<BigInteger> orders = new TreeSet<>();
  private final Gaps gaps = new Gaps();
  private long passed;
  private long sampled;
  private long points;
  private @Nullable String howCovered;
  private Map<Symbol, Outcome.Interval> settledRange = Map.of();

  private boolean mayBeAllowed;
  private boolean tooLong;
  private @Nullable String whySampled;
  private @Nullable String firstUnread;
  private @Nullable Accuracy accuracy;
  private @Nullable String firstSkipped;

  void add(Point instance, Finding finding, List<BigInteger> searchedOrders) {
    if (finding instanceof Finding.Settled settled) {
      mayBeAllowed = true;
      howCovered = settled.how();
      if (settled.met()) {
        pass(instance, searchedOrders);
      }
    } else if (finding instanceof Finding.Sampled some) {
      if (some.points().isEmpty()) {
        skip(
            instance,
            some.accuracy() == null
                ? "no allowed real values were found"
                : "the hypotheses could not be decided");
        return;
      }
      pass(instance, searchedOrders);
      sampled++;
      points += some.points().size();
      whySampled = whySampled == null ? some.why() : whySampled;
      some.points().forEach(this::noteReals);
      accuracy = Accuracy.weakest(accuracy, some.accuracy());
      if (firstUnread == null && some.leftOut() != null) {
        firstUnread =
            (instance.exact().isEmpty() ? "" : "at " + instance.describe() + ", ") + some.leftOut();
      }
    }
  }

  private void pass(Point instance, List<BigInteger> searchedOrders) {
    passed++;
    gaps.pass(instance);
    mayBeAllowed = true;
    orders.addAll(searchedOrders);
    instance
        .exact()
        .forEach(
            (variable, value) -> {
              widen(variable, Outcome.Interval.of(value.numerator()));
              if (Goal.isPrime(variable)) {
                note(variable, value);
              }
            });
  }

  private void widen(Symbol variable, Outcome.Interval more) {
    range.merge(variable, more, Outcome.Interval::hull);
  }

  private void noteReals(Point point) {
    point.exact().keySet().stream().filter(Goal::isReal).forEach(v -> note(v, point.get(v)));
    point
        .irrational()
        .forEach((variable, value) -> noteIrrational(variable, text(variable, value)));
  }

  private static String text(Symbol variable, RealValue value) {
    RealRoot root = value.root();
    return root == null
        ? value.text()
        : "a root of " + PolynomialText.expanded(root.polynomial(), List.of(variable.name()));
  }

  private void noteIrrational(Symbol variable, String text) {
    Set<String> known = irrational.computeIfAbsent(variable, unused -> new LinkedHashSet<>());
    if (known.size() < MOST_IRRATIONAL) {
      known.add(text);
    }
  }

  private void note(Symbol variable, Rational value) {
    SortedSet<Rational> known = values.computeIfAbsent(variable, unused -> new TreeSet<>());
    if (known.size() < MOST_SAMPLES) {
      known.add(value);
    }
  }

  void skipAsTooLong(Point instance, String why) {
    tooLong = true;
    skip(instance, why);
  }

  /** Of one level: whether an instance was left out for its cost. */
  boolean tooLong() {
    return tooLong;
  }

  private void skip(Point instance, String why) {
    gaps.skipped().add(instance);
    mayBeAllowed = true;
    if (firstSkipped == null) {
      firstSkipped = instance.exact().isEmpty() ? why : "at " + instance.describe() + ", " + why;
    }
  }

  /** A new tally of this and a later one. */
  Tally plus(Tally later) {
    Tally sum = new Tally();
    for (Tally part : List.of(this, later)) {
      part.range.forEach(sum::widen);
      part.values.forEach((variable, some) -> some.forEach(value -> sum.note(variable, value)));
      part.irrational.forEach(
          (variable, some) -> some.forEach(text -> sum.noteIrrational(variable, text)));
      sum.accuracy = Accuracy.weakest(sum.accuracy, part.accuracy);
      sum.firstUnread = sum.firstUnread == null ? part.firstUnread : sum.firstUnread;
      sum.orders.addAll(part.orders);
      sum.passed += part.passed;
      sum.sampled += part.sampled;
      sum.points += part.points;
      sum.howCovered = part.howCovered == null ? sum.howCovered : part.howCovered;
      sum.gaps.addAll(part.gaps);
      sum.mayBeAllowed |= part.mayBeAllowed;
      sum.whySampled = sum.whySampled == null ? part.whySampled : sum.whySampled;
      sum.firstSkipped = sum.firstSkipped == null ? part.firstSkipped : sum.firstSkipped;
    }
    sum.settledRange = sampled == 0 && later.sampled > 0 ? clearRange() : settledRange;
    return sum;
  }

  /** Whether each value of an integer point lies between two that passed. */
  public boolean spans(Point point) {
    return point.exact().entrySet().stream()
        .allMatch(
            at -> {
              Outcome.Interval taken = range.get(at.getKey());
              return taken != null && taken.contains(at.getValue().numerator());
            });
  }

  /** The least and greatest value of each integer variable, primes included. */
  public Map<Symbol, Outcome.Interval> range() {
    return Collections.unmodifiableMap(range);
  }

  /** A part of {@link #range} in which no instance was left out. */
  public Map<Symbol, Outcome.Interval> clearRange() {
    return skipped() == 0 ? range() : gaps.clearRange();
  }

  /** How many instances are known to have passed within {@link #clearRange}. */
  public long passedInClearRange() {
    return skipped() == 0 ? passed : gaps.passedWithin(clearRange());
  }

  /** The first values taken by a prime, or by a real variable where it was only sampled. */
  public List<String> samples(Symbol variable) {
    return Stream.concat(
            values.getOrDefault(variable, Collections.emptySortedSet()).stream()
                .map(Rational::toString),
            irrational.getOrDefault(variable, Set.of()).stream())
        .toList();
  }

  /** The orders of which every divisor set was searched. */
  public List<BigInteger> orders() {
    return List.copyOf(orders);
  }

  /** How many instances passed. */
  public long passed() {
    return passed;
  }

  /** How many of them passed only at sample values. */
  public long sampled() {
    return sampled;
  }

  /** How many samples passed in those. */
  public long points() {
    return points;
  }

  /** The range of the levels before the first that was only sampled, if one was. */
  public Map<Symbol, Outcome.Interval> settledRange() {
    return settledRange;
  }

  /** In what way all objects of an instance were covered, if they ever were. */
  public @Nullable String howCovered() {
    return howCovered;
  }

  /** How many instances were left out. */
  public long skipped() {
    return gaps.skipped().size();
  }

  /** False if the hypotheses certainly exclude all that was examined. */
  boolean mayBeAllowed() {
    return mayBeAllowed;
  }

  /** Null if all that passed was read exactly. */
  public @Nullable Accuracy accuracy() {
    return accuracy;
  }

  /** The first sample that could not be read, and why. */
  public @Nullable String firstUnread() {
    return firstUnread;
  }

  public @Nullable String whySampled() {
    return whySampled;
  }

  /** Where the first instance was left out, and why. */
  public @Nullable String firstSkipped() {
    return firstSkipped;
  }
}
