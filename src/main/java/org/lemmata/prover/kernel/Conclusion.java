package org.lemmata.prover.kernel;

import org.lemmata.prover.region.Region;
import org.lemmata.prover.term.Stuck;

/** The end of one proof attempt. */
public sealed interface Conclusion permits Theorem, Conclusion.Open {
  /** An obligation was left open in a region; {@code unbounded} if an induction had no floor. */
  record Open(Stuck obligation, Region region, boolean unbounded) implements Conclusion {}
}
