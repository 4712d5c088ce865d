package org.lemmata.graph;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import org.lemmata.number.NumberTheory;
import org.lemmata.number.TooLarge;

/**
 * The graph on the residues modulo n that joins u and v when gcd(u - v, n) lies in a non-empty set
 * of proper divisors. Other arguments give {@link IllegalArgumentException} with a message for the
 * user, a stated limit gives {@link TooLarge}, and an interrupt gives {@link
 * CancellationException}.
 */
public final class Icg {
  /** The most proper divisors in {@link #maximum}, for an order with one or two prime factors. */
  public static final int MOST_SEARCHED_DIVISORS = 47;

  /** The same for an order with more prime factors, where the search cuts less. */
  public static final int MOST_SEARCHED_DIVISORS_OF_MANY_PRIMES = 39;

  /** The most vertices in {@link #adjacency}. */
  public static final int MOST_VERTICES = 1000;

  /** The most Ramanujan sums that {@link #energy} adds up. */
  public static final long MOST_ENERGY_TERMS = 20_000_000;

  private static volatile SearchProgress progress = SearchProgress.SILENT;

  /** The largest energy and every divisor set that has it, in lexicographic order. */
  public record Maximum(BigInteger energy, List<SortedSet<BigInteger>> sets) {}

  private Icg() {}

  /** Sets who hears of long searches, for the whole process. */
  public static void reportProgressTo(SearchProgress listener) {
    progress = listener;
  }

  /** The sum of the absolute values of the eigenvalues. */
  public static BigInteger energy(BigInteger n, Set<BigInteger> d) {
    requireGraph(n, d);
    Layers layers = Layers.of(n);
    if ((long) layers.count() * d.size() > MOST_ENERGY_TERMS / (1 + n.bitLength() / 256)) {
      throw new TooLarge(
          "the energy of this graph takes more than " + MOST_ENERGY_TERMS + " terms to add up");
    }
    return layers.energy(d);
  }

  /** The adjacency matrix, of zeros and ones. */
  public static int[][] adjacency(BigInteger n, Set<BigInteger> d) {
    requireGraph(n, d);
    if (n.compareTo(BigInteger.valueOf(MOST_VERTICES)) > 0) {
      throw new TooLarge("an adjacency matrix may have at most " + MOST_VERTICES + " rows");
    }
    int order = n.intValueExact();
    int[] byDifference = new int[order];
    Arrays.setAll(byDifference, i -> d.contains(n.gcd(BigInteger.valueOf(i))) ? 1 : 0);
    int[][] matrix = new int[order][order];
    for (int u = 0; u < order; u++) {
      for (int v = 0; v < order; v++) {
        matrix[u][v] = byDifference[Math.abs(u - v)];
      }
    }
    return matrix;
  }

  /** The maximum over all non-empty sets of proper divisors of {@code n >= 2}. */
  public static Maximum maximum(BigInteger n) {
    requireSearchable(n);
    SearchProgress listener = progress;
    return new EnergySearch(new Layers(n), done -> listener.searched(n, done)).run();
  }

  /**
   * An estimate of the machine additions in {@link #maximum}, from the shape of n alone, for
   * budgets that must not depend on the clock. It refuses what {@link #maximum} refuses.
   */
  public static long searchCost(BigInteger n) {
    SortedMap<BigInteger, Integer> powers = requireSearchable(n);
    long divisors = NumberTheory.divisorCount(powers).longValueExact();
    long branchings = powers.size() <= 2 ? divisors / 4 : 2 * divisors / 5;
    long costOfAddition = n.bitLength() <= 50 ? 1 : 20 + n.bitLength() / 32;
    return ((divisors * divisors * divisors) << branchings) * costOfAddition;
  }

  /** Returns the prime powers of n. */
  private static SortedMap<BigInteger, Integer> requireSearchable(BigInteger n) {
    requireOrder(n);
    SortedMap<BigInteger, Integer> powers = NumberTheory.factor(n);
    BigInteger proper = NumberTheory.divisorCount(powers).subtract(BigInteger.ONE);
    int most = powers.size() <= 2 ? MOST_SEARCHED_DIVISORS : MOST_SEARCHED_DIVISORS_OF_MANY_PRIMES;
    if (proper.compareTo(BigInteger.valueOf(most)) > 0) {
      throw new TooLarge(
          NumberTheory.describe(n)
              + " has "
              + NumberTheory.describe(proper)
              + " proper divisors, and the search for the largest energy takes at most "
              + most
              + (powers.size() <= 2 ? "" : " when there are three or more prime factors"));
    }
    return powers;
  }

  private static void requireOrder(BigInteger n) {
    if (n.compareTo(BigInteger.TWO) < 0) {
      throw new IllegalArgumentException("the order of the graph must be at least 2");
    }
  }

  private static void requireGraph(BigInteger n, Set<BigInteger> d) {
    requireOrder(n);
    if (d.isEmpty()) {
      throw new IllegalArgumentException("the divisor set must not be empty");
    }
    for (BigInteger divisor : d) {
      if (divisor.signum() <= 0 || divisor.equals(n) || n.mod(divisor).signum() != 0) {
        throw new IllegalArgumentException(
            NumberTheory.describe(divisor)
                + " is not a proper divisor of "
                + NumberTheory.describe(n));
      }
    }
  }
}
