package org.lemmata.print.layout;

import java.util.List;
import org.lemmata.print.layout.Box.Role;

/** Rewrites what cannot break across lines, such as a fraction, as a row that can. */
final class Unstacked {
  private static final double SHORT = 20;

  private static final Box TO_THE_POWER = new Box.Glyph(Role.ORDINARY, "{\\uparrow}", "↑");

  private Unstacked() {}

  static Box of(Box box) {
    if (box instanceof Box.Fraction fraction) {
      return fraction(fraction);
    } else if (box instanceof Box.Scripts scripts) {
      return scripts(scripts);
    } else if (box instanceof Box.Fence fence && fence.body() instanceof Box.Table table) {
      return table.layout() == Box.Layout.CASES
          ? Glyphs.fence("{", of(table), "}")
          : Glyphs.fence("[", of(table), "]");
    } else if (box instanceof Box.Table table) {
      return Box.join(
          table.rows().stream().map(cells -> row(table.layout(), cells)).toList(),
          Box.row(Glyphs.SEMICOLON, Glyphs.of(";")));
    } else if (box instanceof Box.Root root) {
      return Box.row(
          Glyphs.function("root"), Glyphs.round(Box.row(root.body(), Glyphs.COMMA, root.degree())));
    } else if (box instanceof Box.Marked marked) {
      return Marks.isFont(marked.command())
          ? marked.body()
          : Box.row(Glyphs.function(marked.command()), Glyphs.round(marked.body()));
    }
    return box;
  }

  private static Box row(Box.Layout layout, List<Box> cells) {
    return layout == Box.Layout.MATRIX
        ? Glyphs.fence("[", Box.join(cells, Glyphs.COMMA), "]")
        : Box.join(cells, Box.row(Glyphs.COMMA, Glyphs.of(";")));
  }

  private static Box fraction(Box.Fraction fraction) {
    Box above = Glyphs.round(fraction.above());
    Box times = Glyphs.of("cdot");
    if (!fraction.ruled()) {
      return Box.row(above, new Box.Words(" choose "), Glyphs.round(fraction.below()));
    } else if (Extent.of(fraction.below()).width() < SHORT
        && Extent.of(fraction.below()).lines() < 5) {
      return Box.row(new Box.Fraction(Glyphs.ONE, fraction.below(), true), times, above);
    }
    Box minusOne = Box.row(Glyphs.NEGATIVE, Glyphs.ONE);
    return Box.row(
        above, times, Box.scripts(Glyphs.round(fraction.below()), Box.empty(), minusOne));
  }

  private static Box scripts(Box.Scripts scripts) {
    Box sub = scripts.sub();
    Box sup = scripts.sup();
    if (scripts.base().is(Role.LARGE)) {
      Box limits = sup.isEmpty() ? sub : Box.row(sub, new Box.Words(" up to "), sup);
      return Box.row(scripts.base(), Glyphs.fence("[", limits, "]"));
    }
    Box base =
        sub.isEmpty() ? scripts.base() : Box.row(scripts.base(), Glyphs.fence("[", sub, "]"));
    return sup.isEmpty() ? base : Box.row(base, TO_THE_POWER, Glyphs.round(sup));
  }
}
