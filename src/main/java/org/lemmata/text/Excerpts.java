package org.lemmata.text;

import java.util.regex.Pattern;

/** Pieces of the user's text inside a message. */
public final class Excerpts {
  private static final int LONGEST = 60;
  private static final Pattern SPACES = Pattern.compile("\\s+");

  private Excerpts() {}

  /** The text on one line, with the middle of a long one left out. */
  public static String brief(Span span) {
    String text = span.source().text();
    if (span.end() - span.start() <= LONGEST) {
      return oneLine(span.text());
    }
    int head = text.offsetByCodePoints(span.start(), LONGEST / 3);
    int tail = text.offsetByCodePoints(span.end(), -LONGEST / 3);
    return oneLine(text.substring(span.start(), head) + " ... " + text.substring(tail, span.end()));
  }

  public static String quoted(Span span) {
    return "`" + brief(span) + "`";
  }

  /** From the start of one span to the end of another. */
  public static Span between(Span first, Span last) {
    return new Span(first.source(), first.start(), last.end());
  }

  /** Where something else stands, as seen from {@code here}. */
  public static String place(Span there, Span here) {
    return there.source().name().equals(here.source().name())
        ? "line " + there.line()
        : there.source().name() + ":" + there.line();
  }

  private static String oneLine(String text) {
    return SPACES.matcher(text).replaceAll(" ");
  }
}
