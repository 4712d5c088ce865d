package org.lemmata.paper;

import org.lemmata.text.Span;

/**
 * A {@code \label} of the manuscript.
 *
 * @param environment what it stands in, such as {@code align} or {@code lemma}; empty if nothing
 * @param formula the TeX that it names, without comments; empty for a section
 * @param section the title of the section that it stands in; empty before the first
 */
public record Label(
    String name, Kind kind, String environment, String formula, String section, Span span) {
  public enum Kind {
    EQUATION,
    THEOREM,
    /** A section, a figure, an item: a ref may name it, but none is expected to. */
    OTHER
  }

  public boolean needsCover() {
    return kind != Kind.OTHER;
  }
}
