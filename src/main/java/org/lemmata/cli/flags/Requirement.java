package org.lemmata.cli.flags;

import java.util.Locale;
import org.lemmata.verdict.Outcome;
import org.lemmata.verdict.VerdictKind;

/** The weakest verdict that a run accepts. */
public enum Requirement {
  PROVED,
  CHECKED;

  public boolean isMetBy(Outcome outcome) {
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
