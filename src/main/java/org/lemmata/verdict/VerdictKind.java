package org.lemmata.verdict;

import java.util.Locale;

/** How far a claim is known to hold. */
public enum VerdictKind {
  PROVED,
  CHECKED,
  SAMPLED,
  ASSUMED,
  REFUTED,
  VACUOUS,
  UNDECIDED;

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether a run without {@code --require} accepts it. */
  public boolean holds() {
    return this == PROVED || this == CHECKED || this == SAMPLED || this == ASSUMED;
  }
}
