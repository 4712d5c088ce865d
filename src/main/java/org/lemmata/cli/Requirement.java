package org.lemmata.cli;

import java.util.Locale;
import org.lemmata.verdict.Outcome;
import org.lemmata.verdict.VerdictKind;

/** The weakest verdict that a run accepts. */
enum Requirement {
  PROVED,
  CHECKED;

  boolean isMetBy(Outcome outcome) {
    boolean proved = outcome.verdict() == VerdictKind.PROVED;
    return switch (this) {
      case PROVED -> proved && outcome.assumes().isEmpty();
      case CHECKED -> proved || outcome.verdict() == VerdictKind.CHECKED;
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
