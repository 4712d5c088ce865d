package org.lemmata.instance;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lemmata.instance.goal.Budgeted;
import org.lemmata.instance.goal.Goal;
import org.lemmata.instance.goal.Point;
import org.lemmata.instance.goal.Primality;
import org.lemmata.instance.walk.Walk;
import org.lemmata.number.Rational;
import org.lemmata.tree.Symbol;

/**
 * Moves the prover's suspects to primes, of which it knows only that they are at least 2. The
 * suspects of one case meet its linear relations, so moving along their differences keeps those.
 */
final class NearPrimes {
  private static final long BUDGET = 300_000;
  private static final int MOST_MOVED = 2;
  private static final int MOST_DIRECTIONS = 6;
  private static final int MOST_STEPS = 300;

  private NearPrimes() {}

  static List<Point> of(List<Point> suspects) {
    Set<Point> found = new LinkedHashSet<>();
    // What has been found when the budget ends is still worth trying.
    Budgeted.attempt(BUDGET, () -> move(suspects, found));
    return found.stream().sorted(Point.BY_SIZE).toList();
  }

  private static Set<Point> move(List<Point> suspects, Set<Point> found) {
    for (Point suspect : suspects.subList(0, Math.min(MOST_MOVED, suspects.size()))) {
      // Small primes are among the instances anyway.
      if (suspect.size().compareTo(BigInteger.valueOf(Walk.SMALL_LEVEL)) > 0
          && !isOfItsKind(suspect)) {
        for (Map<Symbol, Rational> direction : directions(suspect, suspects)) {
          Point point = suspect;
          for (int step = 0; step < MOST_STEPS; step++) {
            point = moved(point, direction);
            if (isOfItsKind(point)) {
              found.add(point);
              break;
            }
          }
        }
      }
    }
    return found;
  }

  /** The shortest integer steps towards the other suspects. */
  private static List<Map<Symbol, Rational>> directions(Point from, List<Point> suspects) {
    Set<Map<Symbol, Rational>> directions = new LinkedHashSet<>();
    for (Point other : suspects) {
      Map<Symbol, Rational> step = new LinkedHashMap<>(other.exact());
      step.replaceAll((variable, value) -> value.subtract(from.get(variable)));
      BigInteger common =
          step.values().stream().map(Rational::numerator).reduce(BigInteger.ZERO, BigInteger::gcd);
      if (common.signum() > 0) {
        step.replaceAll((variable, value) -> value.divide(Rational.of(common)));
        directions.add(step);
      }
    }
    return directions.stream().limit(MOST_DIRECTIONS).toList();
  }

  private static Point moved(Point point, Map<Symbol, Rational> step) {
    Map<Symbol, Rational> sum = new LinkedHashMap<>(step);
    sum.replaceAll((variable, value) -> value.add(point.get(variable)));
    return new Point(sum);
  }

  private static boolean isOfItsKind(Point point) {
    return point.exact().keySet().stream()
        .filter(Goal::isPrime)
        .allMatch(prime -> Primality.isPrime(point.get(prime).numerator()));
  }
}
