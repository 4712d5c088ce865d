package org.lemmata.print.layout;

import java.util.List;
import org.lemmata.print.layout.Box.Glyph;
import org.lemmata.print.layout.Box.Role;

/**
 * Boxes as LaTeX for a ragged paragraph. Penalties tell TeX where a line is best broken, so
 * brackets have fixed sizes: nothing between {@code \left} and {@code \right} can break. What
 * cannot break and may be too wide is written both ways, for {@code \lemmataFit} to measure and
 * choose.
 */
public final class LatexWriter {
  /** A width in characters that fits even one of two columns. */
  private static final double NARROW = 28;

  /** A width that fits no page, and a height in lines that fits none. */
  private static final double WIDEST = 170;

  private static final double TALLEST = 36;
  private static final int DEEP = 3;
  private static final int PENALTY_PER_BRACKET = 250;

  /** TeX adds up the squares of the penalties of a paragraph, and gives up past 2^30. */
  private static final int HIGHEST_PENALTY = 1500;

  private enum Place {
    /** On the line itself, which can break. */
    LINE,
    STACKED,
    SCRIPT
  }

  private final StringBuilder tex = new StringBuilder();

  private LatexWriter() {}

  /** With places to break, for use with {@code macros.tex}. */
  public static String breakable(Box box) {
    return write(box, Place.LINE, 0);
  }

  private static String write(Box box, Place place, int depth) {
    LatexWriter writer = new LatexWriter();
    writer.row(box, place, depth);
    return writer.tex.toString().strip();
  }

  private void row(Box box, Place place, int depth) {
    boolean breaks = place == Place.LINE && Extent.of(box).width() > NARROW;
    Box previous = Box.empty();
    for (Box item : box.items()) {
      if (item.is(Role.CONNECTIVE) && place != Place.SCRIPT) {
        append(depth == 0 && place == Place.LINE ? "\\hskip1em\\relax" : "\\;\\;");
      }
      if (breaks && !previous.isEmpty()) {
        breakBetween(previous, item, depth);
      }
      item(item, place, depth);
      if (item.is(Role.CONNECTIVE)) {
        append(
            place == Place.SCRIPT
                ? "\\;"
                : depth == 0 && place == Place.LINE ? "\\quad" : "\\;\\;");
      }
      previous = item;
    }
  }

  /** As in a display, a line breaks before an operator, and the looser the better. */
  private void breakBetween(Box previous, Box next, int depth) {
    int penalty;
    if (next.is(Role.TIMES)) {
      append("\\lemmataTimes");
      return;
    } else if (next.is(Role.CONNECTIVE)) {
      penalty = 0;
    } else if (previous.is(Role.PUNCTUATION)) {
      penalty = previous.equals(Glyphs.COMMA) ? 40 : 20;
    } else if (next.is(Role.RELATION)) {
      penalty = 80;
    } else if (next.is(Role.BINARY)) {
      penalty = 200;
    } else if (previous.is(Role.TIMES) || next.is(Role.PUNCTUATION) || next.is(Role.SPACE)) {
      return;
    } else if (Extent.of(previous).width() > NARROW / 3
        || next instanceof Box.Words
        || previous.is(Role.LARGE)) {
      penalty = HIGHEST_PENALTY;
    } else {
      return;
    }
    append("\\penalty" + Math.min(HIGHEST_PENALTY, penalty + depth * PENALTY_PER_BRACKET) + " ");
  }

  private void item(Box box, Place place, int depth) {
    Box rigid = place == Place.LINE ? rigidPart(box) : Box.empty();
    Extent extent = Extent.of(rigid);
    if (extent.width() > WIDEST || extent.lines() > TALLEST) {
      row(unstacked(box), place, depth);
    } else if (extent.width() > NARROW) {
      String fallback = write(unstacked(box), place, depth);
      append("\\lemmataFit{" + write(box, Place.STACKED, depth) + "}{" + fallback + "}");
    } else {
      whole(box, rigid.equals(box) && place == Place.LINE ? Place.STACKED : place, depth);
    }
  }

  /** The largest part of an item that no line break can enter. */
  private static Box rigidPart(Box box) {
    if (box instanceof Box.Scripts s) {
      return new Box.Scripts(rigidPart(s.base()), s.sub(), s.sup());
    } else if (box instanceof Box.Fence fence) {
      return isStretched(fence) ? box : Box.empty();
    }
    return box instanceof Glyph || box instanceof Box.Words ? Box.empty() : box;
  }

  private static Box unstacked(Box box) {
    if (box instanceof Box.Scripts s && Extent.of(rigidPart(s.base())).width() > NARROW / 2) {
      return Box.scripts(unstacked(s.base()), s.sub(), s.sup());
    } else if (box instanceof Box.Fence fence && !(fence.body() instanceof Box.Table)) {
      return fence.map(LatexWriter::unstacked);
    }
    return Unstacked.of(box);
  }

  /** Whether its brackets must grow with a table or a binomial. */
  private static boolean isStretched(Box.Fence fence) {
    return fence.body() instanceof Box.Table
        || (fence.body() instanceof Box.Fraction fraction && !fraction.ruled())
        || (fence.body() instanceof Box.Fence inner && isStretched(inner));
  }

  private void whole(Box box, Place place, int depth) {
    Place inside = place == Place.SCRIPT ? place : Place.STACKED;
    if (box instanceof Glyph glyph) {
      append(glyph.is(Role.CONNECTIVE) && place == Place.SCRIPT ? "\\;" : "");
      append(glyph.tex());
    } else if (box instanceof Box.Words words) {
      words(words.text(), place);
    } else if (box instanceof Box.Fraction f) {
      append(f.ruled() ? "\\frac" : "\\genfrac{}{}{0pt}{}");
      append("{" + write(f.above(), inside, 1) + "}{" + write(f.below(), inside, 1) + "}");
    } else if (box instanceof Box.Scripts s) {
      scripts(s, place, depth);
    } else if (box instanceof Box.Fence fence) {
      fence(fence, place, depth);
    } else if (box instanceof Box.Root root) {
      append(
          "\\sqrt[{"
              + write(root.degree(), Place.SCRIPT, 1)
              + "}]{"
              + write(root.body(), inside, 1)
              + "}");
    } else if (box instanceof Box.Marked marked) {
      append("\\" + marked.command() + "{" + write(marked.body(), inside, 1) + "}");
    } else if (box instanceof Box.Table table) {
      table(table, inside);
    }
  }

  private void words(String text, Place place) {
    String[] pieces =
        place == Place.LINE ? text.split("(?<=\\S )|(?<=\\G.{14})", -1) : new String[] {text};
    for (int i = 0; i < pieces.length; i++) {
      if (!pieces[i].isEmpty()) {
        append((i > 0 ? "\\penalty1200 " : "") + "\\text{" + TexText.escape(pieces[i]) + "}");
      }
    }
  }

  private void scripts(Box.Scripts scripts, Place place, int depth) {
    Box base = scripts.base();
    if (base instanceof Box.Fence || (base instanceof Glyph && !base.is(Role.SPACE))) {
      row(base, place, depth);
    } else {
      append("{" + write(base, place == Place.SCRIPT ? place : Place.STACKED, 1) + "}");
    }
    if (!scripts.sub().isEmpty()) {
      append("_{" + write(scripts.sub(), Place.SCRIPT, 1) + "}");
    }
    if (!scripts.sup().isEmpty()) {
      append("^{" + write(scripts.sup(), Place.SCRIPT, 1) + "}");
    }
  }

  private void fence(Box.Fence fence, Place place, int depth) {
    double lines = Extent.of(fence.body()).lines();
    if (isStretched(fence) || (place != Place.LINE && lines >= 2)) {
      append("\\left" + fence.open().tex());
      row(fence.body(), place == Place.SCRIPT ? place : Place.STACKED, depth + 1);
      append("\\right" + fence.close().tex());
      return;
    }
    String size = place == Place.SCRIPT ? "" : size(fence.body(), lines);
    append(size.isEmpty() ? "" : size + "l");
    append(fence.open().tex());
    // Deep down, the brackets alone can fill a line.
    String lastResort =
        place == Place.LINE && depth >= DEEP ? "\\penalty" + HIGHEST_PENALTY + " " : "";
    append(lastResort);
    row(fence.body(), place, depth + 1);
    append(lastResort);
    append(size.isEmpty() ? "" : size + "r");
    append(fence.close().tex());
  }

  private static String size(Box body, double lines) {
    if (lines >= 2) {
      return lines >= 2.9 ? "\\Bigg" : "\\bigg";
    }
    boolean nested =
        body.items().stream()
            .anyMatch(
                item -> (item instanceof Box.Scripts s ? s.base() : item) instanceof Box.Fence);
    return nested ? "\\big" : "";
  }

  private void table(Box.Table table, Place place) {
    boolean stack = table.layout() == Box.Layout.STACK;
    int columns = table.rows().stream().mapToInt(List::size).max().orElse(1);
    String layout =
        table.layout() == Box.Layout.CASES ? "l@{\\quad}l" : "c".repeat(Math.max(1, columns));
    append(stack ? "\\substack{" : "\\begin{array}{@{}" + layout + "@{}}");
    boolean tall = Extent.of(table).lines() >= table.rows().size() + 0.9;
    for (int i = 0; i < table.rows().size(); i++) {
      // The braces keep a cell that starts with [ or * from being read as an option.
      append(i == 0 ? "" : stack ? "\\\\{}" : tall ? "\\\\[2.2ex] " : "\\\\[.3ex] ");
      List<Box> cells = table.rows().get(i);
      for (int j = 0; j < cells.size(); j++) {
        append((j > 0 ? " & " : "") + (tall && !stack ? "\\displaystyle" : ""));
        append(write(cells.get(j), place, 1));
      }
    }
    append(stack ? "}" : "\\end{array}");
  }

  /** Keeps a command from running into a letter after it. */
  private void append(String next) {
    int start = tex.length();
    while (start > 0 && Character.isLetter(tex.charAt(start - 1))) {
      start--;
    }
    boolean afterCommand = start > 0 && start < tex.length() && tex.charAt(start - 1) == '\\';
    boolean space = afterCommand && !next.isEmpty() && Character.isLetterOrDigit(next.charAt(0));
    tex.append(space ? " " : "").append(next);
  }
}
