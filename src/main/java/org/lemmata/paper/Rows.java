package org.lemmata.paper;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The rows of an {@code align} or its like, and which of them belong to a label. */
final class Rows {
  /** With more rows, each label names the whole display. */
  private static final int MOST = 200;

  private static final Pattern CONTINUES =
      Pattern.compile(
          "[\\s&{}]*+([=<>+-]|\\\\(q?quad|[lg]eq?(slant)?|neq?|equiv|approx|sim|succ(eq)?|prec(eq)?|cdot"
              + "|times|pm|[hv]?phantom|hspace|overset|stackrel|iff|implies)(?![A-Za-z]))");
  private static final Pattern UNNUMBERED = Pattern.compile("\\\\(notag|nonumber)(?![A-Za-z])");
  private static final Pattern LABEL = Pattern.compile("\\\\label(?![A-Za-z])");

  private final String display;
  private final List<String> rows = new ArrayList<>();
  private final List<Integer> ends = new ArrayList<>();
  private final Map<Integer, String> formulas = new HashMap<>();

  Rows(String display) {
    this.display = display;
    TexCursor in = new TexCursor(display);
    int start = 0;
    int depth = 0;
    while (in.hasMore()) {
      int before = in.position();
      switch (in.next()) {
        case "{", "\\begin" -> depth++;
        case "}", "\\end" -> depth--;
        case "\\\\" -> {
          if (depth == 0) {
            rows.add(display.substring(start, before));
            ends.add(before);
            in.take("*");
            if (display.startsWith("[", in.position())) {
              in.option();
            }
            start = in.position();
          }
        }
        default -> {}
      }
    }
    rows.add(display.substring(start));
    ends.add(display.length());
  }

  /** The formula of the label at that offset of the display. */
  String formulaAt(int offset) {
    int found = Collections.binarySearch(ends, offset);
    return rows.size() > MOST
        ? display
        : formulas.computeIfAbsent(found < 0 ? -found - 1 : found, this::formula);
  }

  /**
   * The row, with the unlabelled rows of its chain, the chain's left side, and the unnumbered rows
   * that lead up to it or end the display.
   */
  private String formula(int row) {
    int head = row;
    while (head > 0 && continues(head)) {
      head--;
    }
    int first = head;
    while (first > 0 && isSilent(first - 1) && !followsLabel(first - 1)) {
      first--;
    }
    int last = row;
    boolean restIsSilent = IntStream.range(row + 1, rows.size()).allMatch(this::isSilent);
    while (last + 1 < rows.size() && (restIsSilent || continues(last + 1))) {
      last++;
    }
    List<String> parts = new ArrayList<>();
    for (int i = first; i <= last; i++) {
      if (i == row || !isLabelled(i)) {
        parts.add(rows.get(i));
      } else if (i == head) {
        parts.add(rows.get(i).split("&", 2)[0]);
      }
    }
    parts.removeIf(String::isBlank);
    return String.join("\\\\", parts);
  }

  /** Whether the row continues a chain in which an earlier row has a label. */
  private boolean followsLabel(int row) {
    for (int i = row; i > 0 && continues(i); i--) {
      if (isLabelled(i - 1)) {
        return true;
      }
    }
    return false;
  }

  /** A row that starts with a sign and has a relation of its own, as {@code -a &= b}, is new. */
  private boolean continues(int row) {
    String text = rows.get(row).strip();
    return CONTINUES.matcher(text).lookingAt() && !(text.startsWith("-") && text.contains("&"));
  }

  private boolean isLabelled(int row) {
    return LABEL.matcher(rows.get(row)).find();
  }

  private boolean isSilent(int row) {
    return !isLabelled(row) && UNNUMBERED.matcher(rows.get(row)).find();
  }
}
