package org.lemmata.text;

import java.util.Locale;

/** A diagnostic as a terminal shows it: place, message, source line, caret and hint. */
public final class DiagnosticText {
  /** A longer line is cut to a window round the caret. */
  private static final int WIDTH = 120;

  private DiagnosticText() {}

  /** Several lines, each ending in a line break. */
  public static String render(Diagnostic diagnostic) {
    return render(diagnostic, "error");
  }

  /** The same under another heading, such as {@code warning}. */
  public static String render(Diagnostic diagnostic, String severity) {
    Span span = diagnostic.span();
    boolean placed = !span.source().text().isEmpty();
    String place = span.source().name() + (placed ? ":" + span.line() + ":" + span.column() : "");
    String heading = (place.isEmpty() ? "" : place + ": ") + severity + ": " + diagnostic.message();
    String hint = diagnostic.hint();
    return visible(heading)
        + "\n"
        + (placed ? excerpt(span) : "")
        + (hint == null ? "" : "  hint: " + visible(hint) + "\n");
  }

  private static String excerpt(Span span) {
    int[] line = span.source().lineText(span.line()).codePoints().toArray();
    int start = Math.min(span.column() - 1, line.length);
    int from = line.length > WIDTH ? Math.max(0, start - WIDTH / 2) : 0;
    int to = Math.min(line.length, from + WIDTH);
    int end = Math.min(to, start + span.source().text().codePointCount(span.start(), span.end()));
    String before = (from > 0 ? "..." : "") + visible(new String(line, from, start - from));
    String marked = visible(new String(line, start, end - start));
    String after = visible(new String(line, end, to - end)) + (to < line.length ? "..." : "");
    String margin = "  " + span.line();
    return (margin + " | " + before + marked + after).stripTrailing()
        + "\n"
        + " ".repeat(margin.length())
        + " | "
        + " ".repeat(width(before))
        + "^".repeat(Math.max(1, width(marked)))
        + "\n";
  }

  private static int width(String text) {
    return (int)
        text.codePoints().filter(c -> Character.getType(c) != Character.NON_SPACING_MARK).count();
  }

  /** Text that cannot steer a terminal: a tab is a space, and other controls show their number. */
  public static String visible(String text) {
    StringBuilder shown = new StringBuilder();
    text.codePoints()
        .forEach(
            c -> {
              switch (Character.getType(c)) {
                case Character.CONTROL,
                    Character.FORMAT,
                    Character.SURROGATE,
                    Character.LINE_SEPARATOR,
                    Character.PARAGRAPH_SEPARATOR ->
                    shown.append(c == '\t' ? " " : String.format(Locale.ROOT, "<U+%04X>", c));
                default -> shown.appendCodePoint(c);
              }
            });
    return shown.toString();
  }
}
