package org.lemmata.kernel.term;

import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** Counts the work of the proof attempt on this thread, so that no clock decides a verdict. */
public final class Budget {
  private static final ThreadLocal<Budget> OWN = ThreadLocal.withInitial(Budget::new);

  /** Budgets by their threads' numbers, since asking a thread-local takes a native call. */
  private static final @Nullable Budget[] RECENT = new Budget[64];

  /** How often it looks whether the thread was interrupted. */
  private static final int WORK_BETWEEN_LOOKS = 1024;

  private final Thread thread = Thread.currentThread();
  private long left = Long.MAX_VALUE;

  private Budget() {}

  private static Budget current() {
    Thread thread = Thread.currentThread();
    int slot = (int) thread.getId() & (RECENT.length - 1);
    Budget budget = RECENT[slot];
    if (budget == null || budget.thread != thread) {
      budget = OWN.get();
      RECENT[slot] = budget;
    }
    return budget;
  }

  /** The attempt has used its work, or met a number or a polynomial too large to handle. */
  public static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1;

    Exhausted() {
      super("the prover's budget ran out", null, false, false);
    }
  }

  public static void allow(long work) {
    current().left = work;
  }

  public static long left() {
    return current().left;
  }

  public static void spend(long work) {
    Budget budget = current();
    long before = budget.left;
    budget.left -= work;
    within(budget.left >= 0);
    if ((before ^ budget.left) >= WORK_BETWEEN_LOOKS && Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
  }

  /** One operation on fractions of a length; reducing them takes quadratic time. */
  public static long costOfArithmetic(long bits) {
    return 1 + (bits / 128) * (bits / 128);
  }

  /** Gives up unless a size is within its limit. */
  public static void within(boolean smallEnough) {
    if (!smallEnough) {
      throw new Exhausted();
    }
  }
}
