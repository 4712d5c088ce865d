package org.lemmata.graph;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lemmata.number.NumberTheory;

/**
 * The spectrum of the graphs of one order n. The eigenvalue at t is the sum over d in the divisor
 * set of the Ramanujan sums c(n/d, t), so it depends only on e = gcd(t, n). The layer of e has
 * totient(n/e) eigenvalues.
 */
final class Layers {
  /** With no more layers than this, all columns together are small enough to keep. */
  private static final int MOST_KEPT = 64;

  /** A claim about every divisor set asks for one order many times in a row. */
  private static volatile @Nullable Layers latest;

  private final Map<BigInteger, List<BigInteger>> columns = new ConcurrentHashMap<>();
  private final BigInteger order;
  private final SortedMap<BigInteger, Integer> powers;
  private final List<BigInteger> divisors;

  /** For each prime, the totients of its powers. */
  private final Map<BigInteger, List<BigInteger>> totients = new HashMap<>();

  Layers(BigInteger order) {
    this.order = order;
    this.powers = NumberTheory.factor(order);
    this.divisors = NumberTheory.divisors(order);
    powers.forEach(
        (prime, top) -> {
          List<BigInteger> own =
              new ArrayList<>(List.of(BigInteger.ONE, prime.subtract(BigInteger.ONE)));
          while (own.size() <= top) {
            own.add(own.get(own.size() - 1).multiply(prime));
          }
          totients.put(prime, own);
        });
  }

  static Layers of(BigInteger order) {
    Layers layers = latest;
    if (layers == null || !layers.order.equals(order)) {
      layers = new Layers(order);
      latest = layers.count() <= MOST_KEPT ? layers : null;
    }
    return layers;
  }

  SortedMap<BigInteger, Integer> powers() {
    return powers;
  }

  int count() {
    return divisors.size();
  }

  List<BigInteger> properDivisors() {
    return divisors.subList(0, divisors.size() - 1);
  }

  BigInteger energy(Set<BigInteger> set) {
    boolean kept = count() <= MOST_KEPT;
    return norm(
        sum(set.stream().map(d -> kept ? columns.computeIfAbsent(d, this::column) : column(d))));
  }

  /** What the divisor adds to each layer's eigenvalue, times the size of that layer. */
  List<BigInteger> column(BigInteger divisor) {
    BigInteger modulus = order.divide(divisor);
    // Both factors are multiplicative, so the column is a Kronecker product over the primes.
    List<BigInteger> column = List.of(BigInteger.ONE);
    for (Map.Entry<BigInteger, Integer> power : powers.entrySet()) {
      BigInteger prime = power.getKey();
      int top = power.getValue();
      int exponent = valuation(modulus, prime);
      List<BigInteger> totient = Objects.requireNonNull(totients.get(prime));
      List<BigInteger> longer = new ArrayList<>(column.size() * (top + 1));
      for (int layer = 0; layer <= top; layer++) {
        ColumnSum.stopIfInterrupted();
        // The Ramanujan sum c(prime^exponent, prime^layer).
        BigInteger sum =
            exponent <= layer
                ? totient.get(exponent)
                : exponent == layer + 1 ? prime.pow(layer).negate() : BigInteger.ZERO;
        BigInteger entry = totient.get(top - layer).multiply(sum);
        for (BigInteger earlier : column) {
          longer.add(earlier.multiply(entry));
        }
      }
      column = longer;
    }
    return column;
  }

  List<BigInteger> sum(Stream<List<BigInteger>> columns) {
    BigInteger[] total = new BigInteger[count()];
    Arrays.fill(total, BigInteger.ZERO);
    columns.forEach(column -> Arrays.setAll(total, i -> total[i].add(column.get(i))));
    return List.of(total);
  }

  static BigInteger norm(List<BigInteger> column) {
    return column.stream().map(BigInteger::abs).reduce(BigInteger.ZERO, BigInteger::add);
  }

  static int valuation(BigInteger n, BigInteger prime) {
    int exponent = 0;
    for (BigInteger rest = n; rest.mod(prime).signum() == 0; rest = rest.divide(prime)) {
      exponent++;
    }
    return exponent;
  }
}
