package org.lemmata.instance.walk;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.lemmata.algebra.Work;
import org.lemmata.eval.Evaluator;
import org.lemmata.eval.value.Exact;
import org.lemmata.instance.bounds.Interval;
import org.lemmata.instance.goal.Goal;
import org.lemmata.instance.goal.Primality;
import org.lemmata.number.Rational;
import org.lemmata.tree.Symbol;

/**
 * How large one integer variable may be at each level of the search.
 *
 * @param first the sizes for the first levels, starting from the least that the hypotheses allow
 * @param top the largest size
 */
public record VariableSizes(Symbol variable, List<BigInteger> first, BigInteger top) {
  /** How many primes stand for an unbounded prime variable. */
  static final int PRIME_SAMPLE = 8;

  /** How many sizes a variable gets at once, however far out it starts. */
  public static final int FIRST_SIZES = 4;

  private static final int PRIMES_TRIED = 500;

  static BigInteger leastSize(Interval interval) {
    return Objects.requireNonNull(interval.abs().low()).ceil();
  }

  static List<BigInteger> firstIntegers(Interval interval) {
    BigInteger least = leastSize(interval);
    return IntStream.range(0, FIRST_SIZES).mapToObj(i -> least.add(BigInteger.valueOf(i))).toList();
  }

  /** The first primes that the hypotheses about this variable alone allow. */
  static List<BigInteger> firstPrimes(
      Symbol variable, Interval interval, Goal goal, Evaluator evaluator) {
    Goal own = Goal.toMeet(goal.hypothesesOver(List.of(variable)));
    List<BigInteger> primes = new ArrayList<>();
    BigInteger candidate = leastSize(interval);
    Rational high = interval.high();
    // A hypothesis can be dear, as about a matrix of p rows, and --up-to sets no limit on work.
    long inVain = 0;
    for (int tried = 0;
        tried < PRIMES_TRIED
            && inVain < Budgets.USUAL
            && primes.size() < PRIME_SAMPLE
            && (high == null || candidate.compareTo(high.floor()) <= 0);
        candidate = candidate.add(BigInteger.ONE)) {
      if (Primality.isPrime(candidate)) {
        tried++;
        long before = Work.current().spent();
        if (own.admits(evaluator, Map.of(variable, Exact.of(candidate))) != Goal.Reading.EXCLUDED) {
          primes.add(candidate);
        } else {
          inVain += Work.current().spent() - before;
        }
      }
    }
    return primes.isEmpty() ? List.of(candidate) : primes;
  }

  BigInteger sizeAt(BigInteger level) {
    if (level.signum() < 0) {
      return level;
    }
    // Another prime multiplies the instances and seldom tells much, so primes come at half the
    // pace.
    BigInteger step = Goal.isPrime(variable) ? level.add(BigInteger.ONE).shiftRight(1) : level;
    int last = first.size() - 1;
    return first.get(step.min(BigInteger.valueOf(last)).intValueExact()).max(level).min(top);
  }
}
