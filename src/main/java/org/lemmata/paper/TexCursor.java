package org.lemmata.paper;

import java.util.Optional;
import java.util.function.IntPredicate;

/** Steps through TeX. It never goes back, so reading takes time in proportion to the text. */
public final class TexCursor {
  private final String text;
  private int at;

  public TexCursor(String text) {
    this.text = text;
  }

  public int position() {
    return at;
  }

  public boolean hasMore() {
    return at < text.length();
  }

  String since(int start) {
    return text.substring(start, at);
  }

  /** A command or one character. A comment, with its line break, reads as a line break. */
  public String next() {
    int start = at;
    char first = text.charAt(at++);
    if (first == '%') {
      restOfLine();
      take("\r");
      take("\n");
      return "\n";
    } else if (first == '\\' && hasMore() && takeWhile(TexCursor::isLetter).isEmpty()) {
      at++;
    }
    return since(start);
  }

  public static boolean isLetter(int c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  }

  /** Also the spaces that pasted text brings, which have no break or no width. */
  public static boolean isBlank(char c) {
    return Character.isWhitespace(c)
        || Character.isSpaceChar(c)
        || Character.getType(c) == Character.FORMAT;
  }

  public boolean take(String expected) {
    boolean found = text.startsWith(expected, at);
    at += found ? expected.length() : 0;
    return found;
  }

  public String takeWhile(IntPredicate wanted) {
    int start = at;
    while (hasMore() && wanted.test(text.charAt(at))) {
      at++;
    }
    return since(start);
  }

  String restOfLine() {
    return takeWhile(c -> c != '\n' && c != '\r');
  }

  /** Moves past the mark, whatever stands before it, or else to the end. */
  public boolean skipPast(String mark) {
    int found = text.indexOf(mark, at);
    at = found < 0 ? text.length() : found + mark.length();
    return found >= 0;
  }

  /** Whether this comes next, after any white space and comments, which are passed. */
  public boolean sees(char expected) {
    while (hasMore() && (isBlank(text.charAt(at)) || text.charAt(at) == '%')) {
      next();
    }
    return hasMore() && text.charAt(at) == expected;
  }

  /** What is in the next braces, or else the next command or character. */
  public String argument() {
    if (sees('{')) {
      return enclosed("}");
    }
    return hasMore() ? next() : "";
  }

  /** What is in the square brackets that come next, if any do. */
  public Optional<String> option() {
    return sees('[') ? Optional.of(enclosed("]")) : Optional.empty();
  }

  private String enclosed(String closing) {
    at++;
    StringBuilder inner = new StringBuilder();
    int depth = 0;
    while (hasMore()) {
      String token = next();
      if (depth <= 0 && token.equals(closing)) {
        break;
      }
      depth += token.equals("{") ? 1 : token.equals("}") ? -1 : 0;
      inner.append(token);
    }
    return inner.toString();
  }

  /** Moves past the mark where it next stands outside braces, and gives the offset of the mark. */
  public int skipOutsideBraces(String mark) {
    boolean endsInLetter = mark.startsWith("\\") && isLetter(mark.charAt(mark.length() - 1));
    int depth = 0;
    while (hasMore()) {
      int after = at + mark.length();
      if (depth <= 0
          && text.startsWith(mark, at)
          && !(endsInLetter && after < text.length() && isLetter(text.charAt(after)))) {
        at = after;
        return after - mark.length();
      }
      String token = next();
      depth += token.equals("{") ? 1 : token.equals("}") ? -1 : 0;
    }
    return at;
  }
}
