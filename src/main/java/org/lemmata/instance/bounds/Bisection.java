package org.lemmata.instance.bounds;

import java.math.BigInteger;
import java.util.function.Predicate;

/** Search for the place where a test starts to pass. */
public final class Bisection {
  private Bisection() {}

  /**
   * A number above {@code failing} that is {@code last} or passes, and whose predecessor is {@code
   * failing} or fails. Near ones are tried first. Neither end is tested.
   */
  public static BigInteger firstAfter(
      BigInteger failing, BigInteger last, Predicate<BigInteger> test) {
    BigInteger low = failing;
    BigInteger high = last;
    for (BigInteger step = BigInteger.ONE;
        low.add(step).compareTo(high) < 0;
        step = step.shiftLeft(1)) {
      if (test.test(low.add(step))) {
        high = low.add(step);
      } else {
        low = low.add(step);
      }
    }
    while (high.subtract(low).compareTo(BigInteger.ONE) > 0) {
      BigInteger middle = low.add(high).shiftRight(1);
      if (test.test(middle)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high;
  }
}
