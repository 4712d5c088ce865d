package org.lemmata.graph;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;

/**
 * The largest energy of one order. Give each divisor's column the sign + if the divisor is in the
 * set and - if not, and put the sum of all columns in front with the sign +. The signed sum is
 * twice the set's weighted spectrum, so its norm is twice the energy. The empty set has norm 0 and
 * never wins.
 *
 * <p>The largest norm is found for ever longer tails of the list of columns, each answer serving
 * the later searches as a bound (a Russian doll search).
 */
final class EnergySearch {
  private final List<BigInteger> divisors;
  private final List<List<BigInteger>> columns = new ArrayList<>();
  private final DoubleConsumer progress;
  private double reported;

  EnergySearch(Layers layers, DoubleConsumer progress) {
    this.progress = progress;
    divisors = layers.properDivisors().stream().sorted(searchOrder(layers)).toList();
    columns.add(layers.sum(divisors.stream().map(layers::column)));
    divisors.stream().map(layers::column).forEach(columns::add);
  }

  /** The order affects only the speed; these two were the fastest of those measured. */
  private static Comparator<BigInteger> searchOrder(Layers layers) {
    SortedMap<BigInteger, Integer> powers = layers.powers();
    if (powers.size() > 3) {
      // Heavy columns first: the lighter a tail, the sooner its bound cuts.
      return Comparator.comparing(divisor -> Layers.norm(layers.column(divisor)).negate());
    }
    // Sweep along the longest exponent: columns far apart hardly overlap, so the bound is tight.
    return powers.keySet().stream()
        .sorted(Comparator.comparing(prime -> -powers.getOrDefault(prime, 0)))
        .map(prime -> Comparator.<BigInteger>comparingInt(d -> -Layers.valuation(d, prime)))
        .reduce(Comparator::thenComparing)
        .orElseThrow();
  }

  Icg.Maximum run() {
    Supplier<ColumnSum> tallies = ColumnSum.over(columns);
    List<BigInteger> tailNorms =
        new ArrayList<>(Collections.nCopies(columns.size() + 1, BigInteger.ZERO));
    Set<Long> best = Set.of(0L);
    try {
      for (int first = columns.size() - 1; first >= 0; first--) {
        int stage = first;
        SignVectorSearch search =
            new SignVectorSearch(
                tallies, List.copyOf(tailNorms), first, done -> report(stage, done));
        search.run(Collections.min(best));
        tailNorms.set(first, search.bestNorm());
        best = search.bestSigns();
      }
    } finally {
      if (reported > 0) {
        progress.accept(1);
      }
    }
    return new Icg.Maximum(
        tailNorms.get(0).shiftRight(1),
        best.stream().map(this::divisorSet).sorted(EnergySearch::lexicographic).toList());
  }

  /** A stage counts for twice as much as the one before it. */
  private synchronized void report(int first, double done) {
    double overall = Math.scalb(1 + done, -first - 1);
    if (reported < overall && overall < 1) {
      reported = overall;
      progress.accept(overall);
    }
  }

  private SortedSet<BigInteger> divisorSet(long signs) {
    SortedSet<BigInteger> set = new TreeSet<>();
    for (int i = 0; i < divisors.size(); i++) {
      if (SignVectorSearch.sign(signs, i + 1) > 0) {
        set.add(divisors.get(i));
      }
    }
    return Collections.unmodifiableSortedSet(set);
  }

  private static int lexicographic(SortedSet<BigInteger> left, SortedSet<BigInteger> right) {
    return Arrays.compare(left.toArray(BigInteger[]::new), right.toArray(BigInteger[]::new));
  }
}
