package org.lemmata.instance.walk;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lemmata.instance.goal.Point;
import org.lemmata.tree.Symbol;

/** The result of a walk over a claim's instances. */
public final class WalkResult {
  /** Why the walk ended. */
  public enum Ending {
    /** Every integer variable is bounded, and every instance was visited. */
    EXHAUSTED,
    /** It went as far as it was meant to. */
    REACHED,
    /** It stopped short; what passed before stands. */
    STOPPED,
    /** It met something that the language does not support. */
    UNSUPPORTED,
    /** A small instance went past the limit of recursion, so it may well be undefined. */
    TOO_DEEP,
    /** Evaluation failed at a point. */
    FAILED
  }

  private final Tally tally;
  private final Ending ending;
  private final @Nullable String why;
  private final List<Symbol> unbounded;
  private final boolean sawAllowed;
  public final @Nullable Point failure;

  WalkResult(
      Tally tally,
      Ending ending,
      @Nullable String why,
      List<Symbol> unbounded,
      boolean sawAllowed,
      @Nullable Point failure) {
    this.tally = tally;
    this.ending = ending;
    this.why = why;
    this.unbounded = unbounded;
    this.sawAllowed = sawAllowed || tally.passed() > 0;
    this.failure = failure;
  }

  public WalkResult endedBy(Ending other, @Nullable String reason, @Nullable Point failing) {
    return new WalkResult(tally, other, reason, unbounded, sawAllowed, failing);
  }

  /** The instances of whole levels: within their range, only the skipped ones are missing. */
  public Tally tally() {
    return tally;
  }

  public Ending ending() {
    return ending;
  }

  /** Whether it met something that casts doubt on the whole claim, whatever passed before. */
  public boolean isBlocked() {
    return ending == Ending.UNSUPPORTED || ending == Ending.TOO_DEEP;
  }

  /** Where and why it stopped or was blocked. */
  public @Nullable String why() {
    return why;
  }

  /** The integer variables for which no bound is known. */
  public List<Symbol> unbounded() {
    return unbounded;
  }

  /** Whether some point is known to meet the hypotheses. */
  public boolean sawAllowed() {
    return sawAllowed;
  }

  /** Whether the claim is shown for all values of all its variables, if any are allowed. */
  public boolean isComplete() {
    return ending == Ending.EXHAUSTED && tally.sampled() == 0 && tally.skipped() == 0;
  }

  /** Whether no point meets all the hypotheses. One of them may still be undefined somewhere. */
  public boolean allowsNothing() {
    return isComplete() && !tally.mayBeAllowed();
  }
}
