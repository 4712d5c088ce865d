package org.lemmata.eval;

import java.math.BigInteger;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.lemmata.algebra.Work;

/** Lets exhaustive searches begin only if their cost, known beforehand, is allowed. */
public final class Searches {
  private final SortedSet<BigInteger> orders = new TreeSet<>();
  private long allowance = Long.MAX_VALUE;

  /**
   * Sets the most work that one search may take. Without such a limit, searches are not counted.
   */
  public void allow(long work) {
    allowance = work;
  }

  /** The orders whose graphs have all been searched since this was last asked. */
  public List<BigInteger> takeOrders() {
    List<BigInteger> taken = orders.isEmpty() ? List.of() : List.copyOf(orders);
    orders.clear();
    return taken;
  }

  void searched(BigInteger order) {
    orders.add(order);
  }

  /** Refuses a search that is expected to cost too much, or else counts the part paid now. */
  void admit(double expected, long paidNow, Supplier<String> what) {
    if (allowance != Long.MAX_VALUE) {
      if (expected > (double) Math.min(allowance, Work.current().left())) {
        throw new Declined(Declined.Cause.SEARCH_TOO_LONG, what.get() + " is too long a search");
      }
      Work.current().add(paidNow);
    }
  }
}
