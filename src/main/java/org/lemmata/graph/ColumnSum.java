package org.lemmata.graph;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;

/** A running sum of columns, and the test whether its norm can still reach a target. */
sealed interface ColumnSum {
  /** Adds a column {@code times} times, which is one of -2, -1, 1 and 2. */
  void add(int column, int times);

  /** The sum of the absolute values of the entries. */
  BigInteger norm();

  /** Sets the norm that {@link #reaches} asks for at each depth. */
  void aimAt(List<BigInteger> norms);

  boolean reaches(int depth);

  /**
   * Makes tallies that start at zero. A tally holds each column at most once, up to sign, so no
   * entry or norm exceeds the sum of the columns' norms, and no step twice that. Machine integers
   * are used only when this sum is below 2^62.
   */
  static Supplier<ColumnSum> over(List<List<BigInteger>> columns) {
    BigInteger bound = columns.stream().map(Layers::norm).reduce(BigInteger.ZERO, BigInteger::add);
    if (bound.bitLength() > 62) {
      return () -> new Exact(columns);
    }
    long[][] machine = columns.stream().map(Machine::narrow).toArray(long[][]::new);
    return () -> new Machine(machine);
  }

  static void stopIfInterrupted() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the work on a graph was interrupted");
    }
  }

  final class Machine implements ColumnSum {
    private final long[][] columns;
    private final long[] entries;
    private long[] aims = {};
    private long norm;

    private Machine(long[][] columns) {
      this.columns = columns;
      this.entries = new long[columns[0].length];
    }

    private static long[] narrow(List<BigInteger> values) {
      return values.stream().mapToLong(BigInteger::longValueExact).toArray();
    }

    @Override
    public void add(int column, int times) {
      long[] terms = columns[column];
      long total = 0;
      for (int i = 0; i < entries.length; i++) {
        entries[i] += times * terms[i];
        total += Math.abs(entries[i]);
      }
      norm = total;
    }

    @Override
    public BigInteger norm() {
      return BigInteger.valueOf(norm);
    }

    @Override
    public void aimAt(List<BigInteger> norms) {
      aims = narrow(norms);
    }

    @Override
    public boolean reaches(int depth) {
      return norm >= aims[depth];
    }
  }

  final class Exact implements ColumnSum {
    private final List<List<BigInteger>> columns;
    private final BigInteger[] entries;
    private List<BigInteger> aims = List.of();

    private Exact(List<List<BigInteger>> columns) {
      this.columns = columns;
      this.entries = new BigInteger[columns.get(0).size()];
      Arrays.fill(entries, BigInteger.ZERO);
    }

    @Override
    public void add(int column, int times) {
      List<BigInteger> terms = columns.get(column);
      for (int i = 0; i < entries.length; i++) {
        BigInteger term = terms.get(i).shiftLeft(Math.abs(times) - 1);
        entries[i] = times > 0 ? entries[i].add(term) : entries[i].subtract(term);
      }
    }

    @Override
    public BigInteger norm() {
      BigInteger total = BigInteger.ZERO;
      for (BigInteger entry : entries) {
        total = entry.signum() < 0 ? total.subtract(entry) : total.add(entry);
      }
      return total;
    }

    @Override
    public void aimAt(List<BigInteger> norms) {
      aims = norms;
    }

    @Override
    public boolean reaches(int depth) {
      return norm().compareTo(aims.get(depth)) >= 0;
    }
  }
}
