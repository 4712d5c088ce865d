package org.lemmata.eval.enclosure;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import org.lemmata.number.Rational;

/**
 * Constants that all threads share. They cost no work, or a budget would depend on other claims.
 */
public final class KnownNumbers {
  private static final int GUARD = 32;
  private static final Map<Integer, Enclosure> PI = new ConcurrentHashMap<>();
  private static final Map<Integer, Enclosure> LOG_TWO = new ConcurrentHashMap<>();
  private static volatile List<Rational> evenBernoulli = List.of();

  private KnownNumbers() {}

  /** Machin's formula. */
  public static Enclosure pi(int precision) {
    return known(
        PI,
        precision,
        bits -> arccot(5, -1, bits).shiftLeft(4).subtract(arccot(239, -1, bits).shiftLeft(2)));
  }

  static Enclosure logTwo(int precision) {
    return known(LOG_TWO, precision, bits -> arccot(3, 1, bits).shiftLeft(1));
  }

  /** A formula adds at most 20 series, and each is off by less than one unit for each bit. */
  private static Enclosure known(
      Map<Integer, Enclosure> table, int precision, IntFunction<BigInteger> formula) {
    return table
        .computeIfAbsent(
            2 * Integer.highestOneBit(Math.max(precision, 2 * GUARD) + GUARD),
            bits -> {
              BigInteger value = formula.apply(bits);
              BigInteger error = BigInteger.valueOf(20L * bits);
              return new Enclosure(value.subtract(error), value.add(error), -bits, bits);
            })
        .withPrecision(precision);
  }

  /**
   * The sum of {@code sign^k / ((2k+1) n^(2k+1))} in units of {@code 2^-bits}, for n >= 3. There
   * are fewer than bits/3 + 1 terms, each is off by less than 1, and the tail is less than 2.
   */
  private static BigInteger arccot(int n, int sign, int bits) {
    BigInteger power = BigInteger.ONE.shiftLeft(bits).divide(BigInteger.valueOf(n));
    BigInteger sum = BigInteger.ZERO;
    for (long k = 0; power.signum() != 0; k++) {
      sum = sum.add(power.divide(BigInteger.valueOf(2 * k + 1)));
      power = power.divide(BigInteger.valueOf((long) sign * n * n));
    }
    return sum;
  }

  /** The Bernoulli number of index 2k, for k >= 1. */
  public static Rational bernoulliOfTwice(int k) {
    List<Rational> known = evenBernoulli;
    if (known.size() < k) {
      known = fromTangentNumbers(Math.max(48, k + k / 2));
      evenBernoulli = known;
    }
    return known.get(k - 1);
  }

  /** By the recurrence of Brent and Harvey, which needs only integers. */
  private static List<Rational> fromTangentNumbers(int count) {
    BigInteger[] tangent = new BigInteger[count + 1];
    tangent[1] = BigInteger.ONE;
    for (int k = 2; k <= count; k++) {
      tangent[k] = tangent[k - 1].multiply(BigInteger.valueOf(k - 1L));
    }
    List<Rational> numbers = new ArrayList<>();
    for (int k = 1; k <= count; k++) {
      for (int j = k; j <= count && k > 1; j++) {
        tangent[j] =
            tangent[j - 1]
                .multiply(BigInteger.valueOf((long) j - k))
                .add(tangent[j].multiply(BigInteger.valueOf(j - k + 2L)));
      }
      BigInteger four = BigInteger.ONE.shiftLeft(2 * k);
      numbers.add(
          Rational.of(
              tangent[k].multiply(BigInteger.valueOf(k % 2 == 1 ? 2L * k : -2L * k)),
              four.multiply(four.subtract(BigInteger.ONE))));
    }
    return List.copyOf(numbers);
  }
}
