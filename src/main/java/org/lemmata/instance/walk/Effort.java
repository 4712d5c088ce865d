package org.lemmata.instance.walk;

import java.math.BigInteger;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lemmata.tree.Expr;
import org.lemmata.tree.Symbol;

/**
 * How far a walk over instances goes. Budgets are in counted work.
 *
 * @param upTo the largest size of an unbounded integer, if the user gave one
 * @param search the cost of one exhaustive search, once some instance has passed
 * @param levels the walk ends after this many levels with an instance
 * @param goesFar whether unbounded variables go past {@code upTo} and the sample of primes
 * @param lastLevel no later level is begun
 * @param followers integers that are computed from the others, and not walked by size
 */
public record Effort(
    @Nullable Long upTo,
    Budget budget,
    long search,
    int levels,
    boolean goesFar,
    @Nullable BigInteger lastLevel,
    Map<Symbol, Expr> followers) {
  public static final long UNLIMITED = Long.MAX_VALUE / 8;

  /** How far past its budget a level that has been begun may go. */
  private static final long OVERRUN = 1_000_000;

  /**
   * What a walk may spend in all.
   *
   * @param usual no level is begun that is likely to take the walk past this
   * @param sure takes the place of {@code usual} up to {@code sureLevel}
   * @param most the limit while nothing has passed yet
   */
  record Budget(long usual, int sureLevel, long sure, long most) {}

  public static Effort of(@Nullable Long upTo, Budget budget) {
    return new Effort(
        upTo,
        budget,
        Math.min(budget.sure(), 2 * budget.usual()),
        Integer.MAX_VALUE,
        false,
        null,
        Map.of());
  }

  public static Effort of(@Nullable Long upTo, long usual, long most) {
    return of(upTo, new Budget(usual, 0, usual, most));
  }

  /** A walk that goes no further than a level. */
  public Effort through(BigInteger level) {
    BigInteger lower = lastLevel == null ? level : level.min(lastLevel);
    return new Effort(upTo, budget, search, levels, goesFar, lower, followers);
  }

  /** A walk that spends no more than this, unless it has no budget at all. */
  Effort atMost(long work) {
    Budget less =
        new Budget(
            Math.min(budget.usual(), work),
            budget.sureLevel(),
            Math.min(budget.sure(), work),
            Math.min(budget.most(), work));
    return isUnlimited()
        ? this
        : new Effort(upTo, less, search, levels, goesFar, lastLevel, followers);
  }

  Effort withSearch(long cost) {
    return new Effort(upTo, budget, cost, levels, goesFar, lastLevel, followers);
  }

  public Effort endingAfter(int count) {
    return new Effort(upTo, budget, search, count, goesFar, lastLevel, followers);
  }

  public Effort far() {
    return new Effort(upTo, budget, search, levels, true, lastLevel, followers);
  }

  public Effort following(Map<Symbol, Expr> computed) {
    return new Effort(upTo, budget, search, levels, goesFar, lastLevel, computed);
  }

  public boolean isUnlimited() {
    return budget.most() == UNLIMITED;
  }

  /**
   * What a level may spend; 0 if it is not to be begun.
   *
   * @param expected what it is likely to cost
   */
  long forLevel(BigInteger level, long spent, long expected, boolean nothingPassed) {
    if (lastLevel != null && level.compareTo(lastLevel) > 0) {
      return 0;
    } else if (isUnlimited()) {
      return UNLIMITED;
    } else if (nothingPassed) {
      return spent > 3 * budget.usual() ? 0 : budget.most();
    }
    long limit = isSure(level) ? budget.sure() : budget.usual();
    return spent + expected > limit ? 0 : limit + Math.min(limit, OVERRUN) - spent;
  }

  boolean isSure(BigInteger level) {
    return level.compareTo(BigInteger.valueOf(budget.sureLevel())) <= 0;
  }
}
