package org.lemmata.prover.sign;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lemmata.kernel.context.Condition;
import org.lemmata.kernel.context.Sign;
import org.lemmata.kernel.evidence.RootSeparation;
import org.lemmata.kernel.evidence.Sturm;
import org.lemmata.kernel.term.Budget;
import org.lemmata.kernel.term.Poly;
import org.lemmata.number.Rational;
import org.lemmata.prover.region.Region;

/**
 * Separates the real roots of a polynomial in one generator, and of the conditions that bear on it.
 */
public final class RootFinder {
  private RootFinder() {}

  /** Nothing for a polynomial in several generators. */
  public static Optional<RootSeparation> of(Region region, Poly poly) {
    if (poly.generators().size() != 1 || poly.alternates()) {
      return Optional.empty();
    }
    List<Condition.Fact> beside = RootSeparation.conditionsBeside(region.context(), poly);
    return Optional.of(
        region
            .context()
            .proof()
            .computed(List.of(RootFinder.class, poly, beside), () -> separate(poly, beside)));
  }

  private static RootSeparation separate(Poly poly, List<Condition.Fact> beside) {
    List<Integer> places = bearing(poly, beside);
    Poly product =
        RootSeparation.product(
            Stream.concat(
                    Stream.of(new Condition.Fact(poly, Sign.ANY)), places.stream().map(beside::get))
                .toList());
    Sturm sturm = new Sturm(product);
    Rational reach = Rational.of(3);
    while (Sturm.signAt(product, reach) == 0
        || Sturm.signAt(product, reach.negate()) == 0
        || sturm.rootsBetween(reach.negate(), reach) < sturm.roots()) {
      reach = reach.multiply(reach);
    }
    List<Rational> separators = new ArrayList<>(List.of(reach.negate()));
    bisect(product, sturm, reach.negate(), reach, separators);
    return new RootSeparation(poly, places, separators);
  }

  /**
   * Of the linear conditions, the nearest bound on each side, and an exception only at a root of
   * the rest.
   */
  private static List<Integer> bearing(Poly poly, List<Condition.Fact> beside) {
    Budget.spend(beside.size());
    List<Integer> places = IntStream.range(0, beside.size()).boxed().toList();
    Predicate<Integer> isLinear = place -> beside.get(place).poly().degree() == 1;
    Set<Integer> kept =
        places.stream().filter(isLinear.negate()).collect(Collectors.toCollection(TreeSet::new));
    for (int side : List.of(1, -1)) {
      places.stream()
          .filter(isLinear)
          .filter(
              place ->
                  !beside
                      .get(place)
                      .sign()
                      .has(-side * beside.get(place).poly().leadingCoefficient().signum()))
          .max(Comparator.comparing(place -> root(beside.get(place)).multiply(Rational.of(side))))
          .ifPresent(kept::add);
    }
    List<Poly> rest =
        Stream.concat(Stream.of(poly), kept.stream().map(place -> beside.get(place).poly()))
            .toList();
    places.stream()
        .filter(isLinear.and(place -> !beside.get(place).sign().has(0)))
        .filter(
            place ->
                rest.stream().anyMatch(other -> Sturm.signAt(other, root(beside.get(place))) == 0))
        .forEach(kept::add);
    return List.copyOf(kept);
  }

  private static Rational root(Condition.Fact linear) {
    return linear.poly().constantPart().negate().divide(linear.poly().leadingCoefficient());
  }

  /** Adds a separator after each root in an interval. */
  private static void bisect(
      Poly poly, Sturm sturm, Rational lower, Rational upper, List<Rational> separators) {
    int roots = sturm.rootsBetween(lower, upper);
    if (roots == 1) {
      separators.add(upper);
    } else if (roots > 1) {
      Rational middle = upper;
      do {
        middle = lower.add(middle).divide(Rational.of(2));
      } while (Sturm.signAt(poly, middle) == 0);
      bisect(poly, sturm, lower, middle, separators);
      bisect(poly, sturm, middle, upper, separators);
    }
  }
}
