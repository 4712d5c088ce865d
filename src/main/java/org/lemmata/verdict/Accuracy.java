package org.lemmata.verdict;

import org.jspecify.annotations.Nullable;

/**
 * How far the evidence goes where it is not exact.
 *
 * @param digits to how many significant digits, at least, numbers that were taken as equal agree
 * @param estimated whether some value had no guaranteed error bound
 */
public record Accuracy(int digits, boolean estimated) {
  /** Null stands for exact evidence. */
  public static @Nullable Accuracy weakest(@Nullable Accuracy a, @Nullable Accuracy b) {
    if (a == null || b == null) {
      return a == null ? b : a;
    }
    return new Accuracy(Math.min(a.digits, b.digits), a.estimated || b.estimated);
  }
}
