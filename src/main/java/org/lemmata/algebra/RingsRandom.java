package org.lemmata.algebra;

import java.lang.reflect.Field;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.apache.commons.math3.random.Well1024a;
import org.lemmata.number.TooLarge;

/**
 * The random numbers of one call into Rings. Left alone, Rings carries a thread's generator from
 * call to call, so whether one fails depends on those before it. It also retries unlucky points
 * without end and ignores interrupts, and a draw is the one place where it can be stopped.
 */
final class RingsRandom extends Well1024a {
  private static final long serialVersionUID = 1L;
  private static final int MOST_DRAWS = 5_000_000;
  private static final List<ThreadLocal<Object>> SLOTS = List.of(slot("univar"), slot("multivar"));

  private int draws;

  private RingsRandom() {
    super(1L);
  }

  /** Makes the next call on this thread independent of all earlier ones. */
  static void restart() {
    RingsRandom fresh = new RingsRandom();
    for (ThreadLocal<Object> slot : SLOTS) {
      slot.set(fresh);
    }
  }

  @Override
  protected int next(int bits) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    } else if (++draws > MOST_DRAWS) {
      throw new TooLarge("a polynomial needs more than " + MOST_DRAWS + " random trials");
    }
    return super.next(bits);
  }

  @SuppressWarnings("unchecked") // The field holds generators, and only those are put in.
  private static ThreadLocal<Object> slot(String part) {
    try {
      Field field =
          Class.forName("cc.redberry.rings.poly." + part + ".PrivateRandom")
              .getDeclaredField("ThreadLocalRandom");
      field.setAccessible(true);
      return (ThreadLocal<Object>) field.get(null);
    } catch (ReflectiveOperationException mismatch) {
      throw new IllegalStateException("Rings' generator is not found: " + mismatch, mismatch);
    }
  }
}
