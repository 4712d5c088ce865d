package org.lemmata.instance;

import org.jspecify.annotations.Nullable;

/**
 * How far a walk over instances goes. Budgets are in counted work.
 *
 * @param upTo the largest size of an unbounded integer, if the user gave one
 * @param usual no shell is begun that is likely to take the walk past this
 * @param sureLevel the levels up to this one are walked whatever {@code usual} says
 * @param most the walk never spends more
 * @param search the cost of one exhaustive search, once some instance has passed
 * @param shells the walk ends after this many shells with an instance
 * @param goesFar whether unbounded variables go past {@code upTo} and the sample of primes
 */
record Effort(
    @Nullable Long upTo,
    long usual,
    int sureLevel,
    long most,
    long search,
    int shells,
    boolean goesFar) {
  static final long UNLIMITED = Long.MAX_VALUE / 8;

  static Effort of(@Nullable Long upTo, long usual, int sureLevel, long most) {
    return new Effort(
        upTo, usual, sureLevel, most, Math.min(usual, 200_000), Integer.MAX_VALUE, false);
  }

  Effort withSearch(long cost) {
    return new Effort(upTo, usual, sureLevel, most, cost, shells, goesFar);
  }

  Effort endingAfter(int count) {
    return new Effort(upTo, usual, sureLevel, most, search, count, goesFar);
  }

  Effort far() {
    return new Effort(upTo, usual, sureLevel, most, search, shells, true);
  }

  /** The same bounds with no more than this budget. */
  Effort atMost(long budget) {
    return new Effort(
        upTo,
        Math.min(usual, budget),
        sureLevel,
        budget >= most ? most : Math.min(most, 10 * budget),
        search,
        shells,
        goesFar);
  }

  boolean isUnlimited() {
    return most == UNLIMITED;
  }
}
