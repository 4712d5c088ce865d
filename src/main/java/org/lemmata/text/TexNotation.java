package org.lemmata.text;

import java.util.Optional;

/** Decides whether the {@code tex} of a definition is plain mathematics. */
public final class TexNotation {
  /** What is wrong between two offsets of the string. */
  public record Fault(int start, int end, String message) {}

  private TexNotation() {}

  public static Optional<Fault> fault(String tex, int parameters) {
    int at = tex.indexOf("^^");
    return at < 0
        ? Optional.empty()
        : Optional.of(new Fault(at, at + 2, "`^^` is not mathematics"));
  }
}
