package org.lemmata.edit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lemmata.number.NumberTheory;
import org.lemmata.number.Rational;
import org.lemmata.tree.Claim;
import org.lemmata.tree.Symbol;
import org.lemmata.verdict.Counterexample;

/** Allowed points around a first one, sorted by whether a claim holds there. */
final class Sample {
  private static final int POINTS = 40;
  private static final long WORK = 500_000;
  private static final int LONGEST_LINE = 200;
  private static final List<Rational> REAL_STEPS =
      Stream.of("1", "-1", "1/2", "-1/2", "3", "-3", "10", "-10", "1/64", "-1/64", "100", "-100")
          .map(Rational::parse)
          .toList();

  private final Claim claim;
  private final Bench bench;
  private final Set<Point> seen = new HashSet<>();
  private final List<Point> failing = new ArrayList<>();
  private final List<Point> holding = new ArrayList<>();

  private final List<Point> besideRoots = new ArrayList<>();

  Sample(Claim claim, Bench bench, Counterexample known) {
    this.claim = claim;
    this.bench = bench;
    add(known);
    long end = bench.spent() + WORK;
    List<Point> walk =
        Point.of(known, claim)
            .map(start -> around(claim, bench, start, POINTS))
            .orElseGet(() -> firstPoints(claim, bench, POINTS));
    walk.stream().takeWhile(point -> bench.spent() < end).forEach(this::add);
  }

  static List<Point> firstPoints(Claim claim, Bench bench, int count) {
    return bench
        .firstPoint(claim)
        .map(first -> around(claim, bench, first, count))
        .orElse(List.of());
  }

  /** Allowed points, by steps from the start that move each variable early on. */
  private static List<Point> around(Claim claim, Bench bench, Point start, int count) {
    List<Point> found = new ArrayList<>(List.of(start));
    Set<Point> seen = new HashSet<>(found);
    long end = bench.spent() + WORK;
    for (int next = 0; next < found.size() && found.size() < count && bench.spent() < end; next++) {
      Point from = found.get(next);
      List<Iterator<Point>> lines =
          claim.variables().stream()
              .map(
                  variable ->
                      steps(
                              variable,
                              from.get(variable),
                              from.get(variable).equals(start.get(variable)))
                          .stream()
                          .map(value -> from.with(variable, value))
                          .filter(point -> seen.add(point) && bench.allows(claim, point))
                          .limit(variable.role() == Symbol.Role.REAL ? REAL_STEPS.size() : 3)
                          .toList()
                          .iterator())
              .toList();
      while (lines.stream().anyMatch(Iterator::hasNext)) {
        lines.stream().filter(Iterator::hasNext).forEach(line -> found.add(line.next()));
      }
    }
    return found.subList(0, Math.min(found.size(), Math.max(count, 1 + claim.variables().size())));
  }

  private static List<Rational> steps(Symbol variable, Rational from, boolean atStart) {
    if (variable.role() == Symbol.Role.REAL) {
      Stream<Rational> scaled = Stream.of(from.multiply(Rational.of(2, 3)), from.negate());
      return atStart
          ? Stream.concat(REAL_STEPS.stream().map(from::add), scaled).toList()
          : List.of();
    }
    return IntStream.rangeClosed(1, 12)
        .flatMap(step -> IntStream.of(step, -step))
        .mapToObj(step -> from.add(Rational.of(step)))
        .filter(value -> fits(variable, value))
        .toList();
  }

  static boolean fits(Symbol variable, Rational value) {
    return variable.role() != Symbol.Role.PRIME
        || (value.signum() > 0 && NumberTheory.isPrime(value.numerator()));
  }

  /** Follows an integer variable upwards from a failure, until the claim holds. */
  void climb(Point from, Symbol variable) {
    long end = bench.spent() + WORK / 2;
    for (int step = 1; step <= LONGEST_LINE && bench.spent() < end; step++) {
      Point point = from.with(variable, from.get(variable).add(Rational.of(step)));
      if (fits(variable, point.get(variable))) {
        add(point);
        if (holding.contains(point)) {
          return;
        }
      }
    }
  }

  void add(Counterexample counterexample) {
    Point.of(counterexample, claim)
        .ifPresentOrElse(this::add, () -> besideRoots.addAll(Point.beside(counterexample, claim)));
  }

  /** Points that enclose the known failures at irrational numbers. */
  List<Point> besideRoots() {
    return List.copyOf(besideRoots);
  }

  void add(Point point) {
    if (point.covers(claim) && seen.add(point)) {
      Bench.Reading reading = bench.read(claim, point);
      if (reading == Bench.Reading.FAILS) {
        failing.add(point);
      } else if (reading == Bench.Reading.HOLDS) {
        holding.add(point);
      }
    }
  }

  List<Point> failing() {
    return List.copyOf(failing);
  }

  List<Point> holding() {
    return List.copyOf(holding);
  }

  List<Point> all() {
    return Stream.concat(failing.stream(), holding.stream()).toList();
  }
}
