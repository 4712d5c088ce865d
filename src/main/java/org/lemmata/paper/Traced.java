package org.lemmata.paper;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** Some TeX, with the position that each of its characters came from. */
public record Traced(String text, IntUnaryOperator origins) {
  public int origin(int offset) {
    return origins.applyAsInt(Math.max(0, Math.min(offset, text.length() - 1)));
  }

  Traced part(int from, int to) {
    return new Traced(text.substring(from, to), offset -> origin(from + offset));
  }

  /** Text that a macro made, all of which stands at one position. */
  static Traced at(String text, int origin) {
    return new Traced(text, offset -> origin);
  }

  /** Joins traced texts. */
  static final class Builder {
    private final StringBuilder text = new StringBuilder();
    private int[] origins = new int[64];
    private boolean afterCommand;

    int length() {
      return text.length();
    }

    void add(String more, int origin) {
      add(at(more, origin));
    }

    /** A letter is kept apart from a command before it. */
    void add(Traced more) {
      String added = more.text();
      if (added.isEmpty()) {
        return;
      } else if (afterCommand && TexCursor.isLetter(added.charAt(0))) {
        put(' ', more.origin(0));
      }
      int name = -1;
      for (int i = 0; i < added.length(); i++) {
        char c = added.charAt(i);
        put(c, more.origin(i));
        name = c == '\\' && name != 0 ? 0 : name >= 0 && TexCursor.isLetter(c) ? name + 1 : -1;
      }
      afterCommand = name > 0;
    }

    private void put(char c, int origin) {
      if (text.length() == origins.length) {
        origins = Arrays.copyOf(origins, 2 * origins.length);
      }
      origins[text.length()] = origin;
      text.append(c);
    }

    /** Whether nothing but blanks follows the last line break. */
    boolean isAtLineStart() {
      int at = text.length() - 1;
      while (at >= 0 && (text.charAt(at) == ' ' || text.charAt(at) == '\t')) {
        at--;
      }
      return at < 0 || text.charAt(at) == '\n' || text.charAt(at) == '\r';
    }

    Traced build() {
      int[] all = origins;
      return new Traced(text.toString(), offset -> all[offset]);
    }
  }
}
