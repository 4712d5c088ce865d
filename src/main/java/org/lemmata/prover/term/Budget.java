package org.lemmata.prover.term;

import java.util.concurrent.CancellationException;

/** Counts the work of the proof attempt on this thread, so that no clock decides a verdict. */
public final class Budget {
  private static final ThreadLocal<long[]> LEFT =
      ThreadLocal.withInitial(() -> new long[] {Long.MAX_VALUE});

  /** How often it looks whether the thread was interrupted. */
  private static final int WORK_BETWEEN_LOOKS = 64;

  private Budget() {}

  /** The attempt has used its work, or met a number or a polynomial too large to handle. */
  public static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1;

    Exhausted() {
      super("the prover's budget ran out", null, false, false);
    }
  }

  public static void allow(long work) {
    LEFT.get()[0] = work;
  }

  public static long left() {
    return LEFT.get()[0];
  }

  public static void spend(long work) {
    long[] left = LEFT.get();
    long before = left[0];
    left[0] -= work;
    within(left[0] >= 0);
    if (before / WORK_BETWEEN_LOOKS != left[0] / WORK_BETWEEN_LOOKS
        && Thread.currentThread().isInterrupted()) {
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
