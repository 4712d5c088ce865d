package org.lemmata.manuscript;

import java.util.List;
import java.util.Locale;
import org.lemmata.text.Span;

/**
 * What became of one display, or of one relation in the running text of a theorem.
 *
 * @param span all of it, with what opens and closes it
 * @param labels those that stand in it
 * @param claims the names of the claims that were read from it
 * @param reason what stopped the reader, and what would help; empty if nothing did
 */
public record DisplayAccount(
    Span span,
    List<String> labels,
    boolean inline,
    Status status,
    List<String> claims,
    String reason) {
  public enum Status {
    CLAIM,
    DEFINITION,
    UNREAD;

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public int lastLine() {
    return span.source().line(Math.max(span.start(), span.end() - 1));
  }
}
