package org.lemmata.manuscript.judge;

import java.time.Duration;
import java.util.List;
import org.lemmata.tree.Claim;
import org.lemmata.tree.Script;
import org.lemmata.verdict.Counterexample;
import org.lemmata.verdict.Outcome;

/**
 * What checking one reading found.
 *
 * @param guards the hypotheses that were added so that it is defined
 */
public record Trial(
    Script script,
    Claim claim,
    List<String> guards,
    Outcome outcome,
    boolean cached,
    Duration time) {
  public boolean holds() {
    return outcome.verdict().holds();
  }

  /** Whether it has no value at its counterexample, as against a wrong one. */
  public boolean isUndefined() {
    Counterexample point = outcome.counterexample();
    return point != null
        && (point.reason().contains("is undefined")
            || point.reason().startsWith("in a hypothesis")
            || !point.reason().matches("(?s).*(left|fails|side).*"));
  }

  public boolean isFalse() {
    return outcome.counterexample() != null && !isUndefined();
  }
}
