package org.lemmata.instance.reals;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.lemmata.algebra.Fraction;
import org.lemmata.algebra.RealRoot;
import org.lemmata.algebra.UniPoly;
import org.lemmata.algebra.Work;
import org.lemmata.eval.Evaluator;
import org.lemmata.eval.value.Declined;
import org.lemmata.instance.bounds.Bounds;
import org.lemmata.instance.bounds.Interval;
import org.lemmata.instance.bounds.Narrower;
import org.lemmata.instance.goal.Exprs;
import org.lemmata.instance.goal.Goal;
import org.lemmata.instance.goal.Goal.Reading;
import org.lemmata.instance.goal.Point;
import org.lemmata.instance.goal.Primality;
import org.lemmata.instance.reals.Sweep.Stretch;
import org.lemmata.number.Rational;
import org.lemmata.tree.Expr;
import org.lemmata.tree.Symbol;
import org.lemmata.tree.Trees;

/** Chooses values of the real variables for one instance, where the hypotheses allow them. */
public final class Sampler {
  private static final List<Rational> USUAL = fractions("0 1 -1 2 3 5 1/2 -3/2");
  private static final List<Rational> FURTHER =
      fractions("-2 4 7 -5 12 -1/2 1/3 2/3 3/2 7/3 -8/3 19/4 1/1000 -1/1000 101 -101 1009/10");
  private static final int USUAL_COUNT = 9;
  private static final int KEPT_LISTS = 256;

  /** Hypotheses that can be read once {@code variable} has a value, and what else they read. */
  private record Stage(Symbol variable, Goal goal, Map<List<Object>, List<RealRoot>> known) {}

  private final Sweep sweep;
  private final List<Stage> stages = new ArrayList<>();

  public Sampler(Goal goal, Sweep sweep, Evaluator evaluator) {
    this.sweep = sweep;
    List<Expr> atoms = new ArrayList<>();
    if (goal.reals().size() > 1) {
      // A bound that follows only from a later variable spares choices that lead nowhere.
      Bounds box =
          new Narrower(goal.hypotheses(), evaluator).narrow(Bounds.whole(goal.variables()));
      goal.reals()
          .forEach(real -> addBounds(real, box == null ? Interval.ALL : box.of(real), atoms));
    }
    goal.hypotheses().stream().flatMap(Exprs::links).forEach(atoms::add);
    Set<Symbol> known = new HashSet<>(goal.integers());
    for (Symbol real : goal.reals()) {
      known.add(real);
      List<Expr> own =
          Goal.toMeet(atoms).hypothesesOver(known).stream()
              .filter(atom -> Trees.freeVariables(List.of(atom)).contains(real))
              .toList();
      stages.add(new Stage(real, Goal.toMeet(own), new HashMap<>()));
    }
  }

  private static List<Rational> fractions(String list) {
    return Arrays.stream(list.split(" ", -1)).map(Rational::parse).toList();
  }

  private static void addBounds(Symbol real, Interval interval, List<Expr> atoms) {
    if (interval.low() != null) {
      atoms.add(Exprs.bound(real, Expr.Relation.AT_LEAST, interval.low()));
    }
    if (interval.high() != null) {
      atoms.add(Exprs.bound(real, Expr.Relation.AT_MOST, interval.high()));
    }
  }

  /** Points that are likely to be allowed, simplest first. They are the same on every run. */
  public List<Point> points(Point instance, boolean thorough) {
    if (stages.size() == 1) {
      Stage only = stages.get(0);
      return values(only, instance, thorough).stream()
          .map(v -> instance.with(only.variable(), v))
          .toList();
    }
    int wanted = thorough ? 8 * USUAL_COUNT : USUAL_COUNT;
    Random random = new Random(0);
    Set<Point> points = new LinkedHashSet<>();
    for (int trial = 0; trial < 3 * wanted && points.size() < wanted; trial++) {
      Point point = instance;
      for (int i = 0; i < stages.size() && point != null; i++) {
        List<RealRoot> values =
            point.root() != null
                ? List.of()
                : values(stages.get(i), point, trial >= wanted / 2 && thorough);
        // The simplest values first, then different ones, then any.
        int index = trial < 2 ? trial : trial < 4 ? 3 * (trial - 2) + i : random.nextInt(1 << 20);
        point =
            values.isEmpty()
                ? null
                : point.with(stages.get(i).variable(), values.get(index % values.size()));
      }
      if (point != null) {
        points.add(point);
      }
    }
    return List.copyOf(points);
  }

  /** A few points at which each variable is the given function of them all. */
  public static List<Point> onSurface(Point instance, List<Symbol> reals, List<Fraction> surface) {
    List<Point> points = new ArrayList<>();
    for (int trial = 0; trial < USUAL.size(); trial++) {
      List<Fraction> free = new ArrayList<>();
      for (int i = 0; i < reals.size(); i++) {
        free.add(Fraction.of(UniPoly.X).constant(USUAL.get((trial + i) % USUAL.size())));
      }
      Point point = instance;
      for (int i = 0; i < reals.size(); i++) {
        point = point.with(reals.get(i), surface.get(i).substitute(free).value());
      }
      points.add(point);
    }
    return points;
  }

  private List<RealRoot> values(Stage stage, Point fixed, boolean thorough) {
    Work.current().add(20);
    List<Object> key = new ArrayList<>(List.of(thorough));
    stage.goal().variables().stream().filter(fixed::has).forEach(v -> key.add(fixed.get(v)));
    if (stage.known().size() > KEPT_LISTS) {
      stage.known().clear();
    }
    return stage.known().computeIfAbsent(key, unused -> choose(stage, fixed, thorough));
  }

  private List<RealRoot> choose(Stage stage, Point fixed, boolean thorough) {
    List<Stretch> stretches;
    try {
      stretches = sweep.along(stage.goal(), fixed, stage.variable());
    } catch (Declined declined) {
      stretches = List.of();
    }
    if (stretches.isEmpty() || stretches.stream().anyMatch(s -> s.reading() == Reading.FAILED)) {
      Stream<RealRoot> plain = Stream.concat(USUAL.stream(), FURTHER.stream()).map(RealRoot::of);
      return Stream.concat(plain, stretches.stream().map(Stretch::witness)).toList();
    }
    List<Stretch> allowed = stretches.stream().filter(s -> s.reading() == Reading.PASSED).toList();
    Set<Rational> found = new LinkedHashSet<>();
    List<RealRoot> irrational = new ArrayList<>();
    Predicate<Rational> isAllowed = value -> allowed.stream().anyMatch(s -> s.contains(value));
    USUAL.stream().filter(isAllowed).forEach(found::add);
    for (Stretch stretch : allowed) {
      RealRoot witness = stretch.witness();
      if (witness.isExact()) {
        found.add(witness.lower());
      } else {
        irrational.add(witness);
      }
    }
    allowed.stream().filter(s -> !s.isPoint()).forEach(cell -> addInside(cell, found));
    if (thorough) {
      FURTHER.stream().filter(isAllowed).forEach(found::add);
    }
    Work.current().add(50L * (1 + found.size()) * allowed.size());
    Stream<RealRoot> exact =
        found.stream()
            .limit(thorough ? 4 * USUAL_COUNT : USUAL_COUNT)
            .sorted(
                Comparator.comparing((Rational value) -> !value.isInteger())
                    .thenComparing(Rational::abs))
            .map(RealRoot::of);
    return Stream.concat(exact, irrational.stream().limit(2)).toList();
  }

  /** A point towards each finite end, and the first primes. */
  private static void addInside(Stretch cell, Set<Rational> found) {
    RealRoot middle = cell.witness();
    if (cell.from() != null) {
      found.add(RealRoot.between(cell.from(), middle));
    }
    if (cell.to() != null) {
      found.add(RealRoot.between(middle, cell.to()));
    }
    BigInteger prime = middle.lower().floor().max(BigInteger.TWO).subtract(BigInteger.ONE);
    for (int i = 0; i < 2 && prime.bitLength() < Integer.SIZE; i++) {
      do {
        prime = prime.add(BigInteger.ONE);
      } while (!Primality.isPrime(prime));
      if (cell.contains(Rational.of(prime))) {
        found.add(Rational.of(prime));
      }
    }
  }
}
