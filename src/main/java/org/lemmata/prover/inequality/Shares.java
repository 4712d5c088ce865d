package org.lemmata.prover.inequality;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lemmata.kernel.term.Budget;

/** Shares the budget among ways of searching, so that a hopeless one leaves work for the next. */
public final class Shares {
  private Shares() {}

  /** Null also if the search needs more than some work. */
  public static @Nullable Found within(long work, Supplier<@Nullable Found> search) {
    long kept = Math.max(0, Budget.left() - work);
    Budget.allow(Budget.left() - kept);
    try {
      return search.get();
    } catch (Budget.Exhausted tooDear) {
      return null;
    } finally {
      Budget.allow(kept + Math.max(0, Budget.left()));
    }
  }

  /** The first form found. Each way but the last may use two thirds of what is left. */
  static @Nullable Found first(List<Supplier<@Nullable Found>> ways) {
    Found found = null;
    for (int i = 0; found == null && i < ways.size(); i++) {
      found = within(i == ways.size() - 1 ? Budget.left() : Budget.left() / 3 * 2, ways.get(i));
    }
    return found;
  }
}
