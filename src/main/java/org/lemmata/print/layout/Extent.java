package org.lemmata.print.layout;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A rough size of a box, which is all that choosing brackets and line breaks needs.
 *
 * @param width in characters
 * @param lines the height: 1 for a letter, 2 for a fraction
 */
record Extent(double width, double lines) {

  static Extent of(Box box) {
    if (box instanceof Box.Glyph glyph) {
      return switch (glyph.role()) {
        case SPACE, TIMES -> new Extent(0.5, 1);
        case BINARY, RELATION -> new Extent(glyph.shown().length() + 1.3, 1);
        case CONNECTIVE -> new Extent(7, 1);
        case LARGE -> new Extent(3, 2);
        default -> new Extent(glyph.shown().length(), 1);
      };
    } else if (box instanceof Box.Words words) {
      return new Extent(words.text().length(), 1);
    } else if (box instanceof Box.Row row) {
      return row.items().stream().map(Extent::of).reduce(new Extent(0, 0), Extent::beside);
    } else if (box instanceof Box.Fraction fraction) {
      return of(fraction.above()).above(of(fraction.below()));
    } else if (box instanceof Box.Scripts scripts) {
      Extent base = of(scripts.base());
      Extent added = of(scripts.sub()).above(of(scripts.sup()));
      double share = scripts.base().is(Box.Role.LARGE) ? 0.5 : 0.15;

      double lines = base.lines + Math.min(added.lines, 3) * share + Math.max(added.lines - 2, 0);
      // Scripts count at full width, or a tower of them would never seem wide.
      return new Extent(base.width + added.width, lines);
    } else if (box instanceof Box.Fence fence) {
      return of(fence.body()).beside(new Extent(1.6, 1));
    } else if (box instanceof Box.Marked marked) {
      return of(marked.body()).beside(new Extent(Marks.isFont(marked.command()) ? 0.2 : 1, 1));
    } else if (box instanceof Box.Root root) {
      return of(root.body()).beside(new Extent(of(root.degree()).width + 1, 1));
    } else if (box instanceof Box.Table table) {
      return table(table);
    }
    return new Extent(1, 1);
  }

  private static Extent table(Box.Table table) {
    Map<Integer, Double> columns = new TreeMap<>();
    double lines = 0;
    for (List<Box> row : table.rows()) {
      double tallest = 1;
      for (int j = 0; j < row.size(); j++) {
        Extent cell = of(row.get(j));
        columns.merge(j, cell.width + 2, Math::max);
        tallest = Math.max(tallest, cell.lines);
      }
      lines += tallest;
    }
    return new Extent(columns.values().stream().mapToDouble(width -> width).sum(), lines);
  }

  private Extent beside(Extent other) {
    return new Extent(width + other.width, Math.max(lines, other.lines));
  }

  private Extent above(Extent other) {
    return new Extent(Math.max(width, other.width), lines + other.lines);
  }
}
