package org.lemmata.print.layout;

/** Plain text made safe for HTML and XML. */
public final class Markup {
  private Markup() {}

  /** Safe between tags and in a quoted attribute. What cannot be seen is shown by its code. */
  public static String escape(String text) {
    StringBuilder safe = new StringBuilder();
    text.codePoints()
        .forEach(
            c -> {
              switch (c) {
                case '&' -> safe.append("&amp;");
                case '<' -> safe.append("&lt;");
                case '>' -> safe.append("&gt;");
                case '"' -> safe.append("&quot;");
                case '\n', '\t' -> safe.append((char) c);
                default -> safe.append(isHidden(c) ? code(c) : Character.toString(c));
              }
            });
    return safe.toString();
  }

  /** The visible stand-in for a character that cannot be shown. */
  static String code(int codePoint) {
    return "[U+%04X]".formatted(codePoint);
  }

  /** Controls, what XML forbids, and the marks that would reorder the text around them. */
  private static boolean isHidden(int c) {
    return Character.isISOControl(c)
        || Character.getType(c) == Character.SURROGATE
        || c == 0xFFFE
        || c == 0xFFFF
        || (c >= 0x202A && c <= 0x202E)
        || (c >= 0x2066 && c <= 0x2069);
  }
}
