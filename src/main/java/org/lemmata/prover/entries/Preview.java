package org.lemmata.prover.entries;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Lets the kernel read something, and keeps nothing of it. */
public interface Preview {
  /** Null if the reading gets nowhere. */
  <T> @Nullable T peek(Supplier<T> reading);
}
