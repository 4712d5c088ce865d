package org.lemmata.text;

/** The UTF-16 offsets from {@code start} up to but not including {@code end}. */
public record Span(Source source, int start, int end) {
  /** The place of a tree that no file holds. */
  public static final Span NONE = new Span(new Source("", ""), 0, 0);

  public int line() {
    return source.line(start);
  }

  public int column() {
    return source.column(start);
  }

  public String text() {
    return source.text().substring(start, end);
  }
}
