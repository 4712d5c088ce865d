package org.lemmata.print;

import java.util.ArrayList;
import java.util.List;
import org.lemmata.print.PrecedencePrinter.Term;
import org.lemmata.print.layout.Box;
import org.lemmata.print.layout.Box.Role;
import org.lemmata.print.layout.Glyphs;
import org.lemmata.print.layout.Marks;
import org.lemmata.print.layout.TexReader;

/** A {@code tex} string with arguments put in, bracketed where the notation would blur them. */
final class Template {
  /** The arguments, which are set more compactly in a subscript or an exponent. */
  interface Arguments {
    Term<Box> get(int index, boolean inScript);
  }

  private enum Place {
    LINE,
    SUBSCRIPT,
    EXPONENT
  }

  static final Box FACTORIAL = Glyphs.plain(Role.ORDINARY, "!");

  private final int count;
  private final Arguments arguments;
  private final Term<Box> filled;

  Template(String tex, int count, Arguments arguments) {
    this.count = count;
    this.arguments = arguments;
    Box pattern = TexReader.read(tex);
    this.filled =
        pattern instanceof Box.Hole hole
            ? argument(hole, Place.LINE)
            : new Term<>(fill(pattern, Place.LINE), level(pattern));
  }

  Term<Box> filled() {
    return filled;
  }

  private Box fill(Box pattern, Place place) {
    List<Box> items = pattern.items();
    List<Box> result = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      Box before = i == 0 ? Box.empty() : items.get(i - 1);
      Box after = i + 1 == items.size() ? Box.empty() : items.get(i + 1);
      Box item = fillItem(items.get(i), least(before, after), place);
      // Side by side, the indices 1 and 12 would read as 11 and 2.
      if (items.get(i) instanceof Box.Hole
          && item.first().is(Role.NUMBER)
          && !result.isEmpty()
          && result.get(result.size() - 1).last().is(Role.NUMBER)) {
        result.add(
            place == Place.SUBSCRIPT && before instanceof Box.Hole
                ? Glyphs.COMMA
                : Glyphs.of("cdot"));
      }
      result.add(item);
    }
    return Box.row(result);
  }

  private Box fillItem(Box item, Level least, Place place) {
    if (item instanceof Box.Hole hole) {
      Term<Box> argument = argument(hole, place);
      return argument.level().looserThan(least) ? Glyphs.round(argument.form()) : argument.form();
    } else if (item instanceof Box.Scripts scripts) {
      Box base = fillItem(scripts.base(), Level.ATOM, place);
      if (scripts.base() instanceof Box.Hole
          && !scripts.sub().isEmpty()
          && base.last() instanceof Box.Scripts) {
        base = Glyphs.round(base);
      }
      return Box.scripts(
          base, fill(scripts.sub(), Place.SUBSCRIPT), fill(scripts.sup(), Place.EXPONENT));
    } else if (item instanceof Box.Marked marked && Marks.isFont(marked.command())) {
      // A font marks no extent, as a bar or a root does.
      return marked.map(b -> b instanceof Box.Hole ? fillItem(b, least, place) : fill(b, place));
    }
    Box box = item.map(part -> fill(part, place));
    return box instanceof Box.Fence outer
            && outer.open().shown().equals("(")
            && outer.close().shown().equals(")")
            && outer.body().isMatrix()
        ? outer.body()
        : box;
  }

  private Term<Box> argument(Box.Hole hole, Place place) {
    return hole.index() < count
        ? arguments.get(hole.index(), place != Place.LINE)
        : new Term<>(new Box.Words("#" + (hole.index() + 1)), Level.ATOM);
  }

  /** The loosest argument that can stand bare between two neighbours. */
  private static Level least(Box before, Box after) {
    Level left = demand(before);
    Level right = after.equals(FACTORIAL) ? Level.ATOM : demand(after);
    return left.looserThan(right) ? right : left;
  }

  private static Level demand(Box neighbour) {
    if (neighbour.isEmpty() || neighbour.is(Role.PUNCTUATION)) {
      return Level.QUANTIFIER;
    } else if (neighbour.is(Role.RELATION) || neighbour instanceof Box.Words) {
      return Level.RANGE;
    }
    return isOneOf(neighbour, "+", "−", "±", "∓") ? Level.PRODUCT : Level.POWER;
  }

  private static boolean isOneOf(Box box, String... shown) {
    return box instanceof Box.Glyph glyph && List.of(shown).contains(glyph.shown());
  }

  private static Level level(Box pattern) {
    List<Box> items = pattern.items().stream().filter(item -> !item.is(Role.SPACE)).toList();
    if (items.stream().anyMatch(Template::separates)) {
      return Level.RELATION;
    } else if (items.stream().anyMatch(i -> i.is(Role.BINARY) && !isOneOf(i, "⊗", "⋅", "×"))) {
      return Level.RANGE;
    } else if (items.stream()
        .anyMatch(i -> i.is(Role.LARGE) || i.is(Role.BINARY) || isOneOf(i, "/"))) {
      return Level.WIDE_PRODUCT;
    } else if (items.size() == 2 && items.get(1).equals(FACTORIAL)) {
      return Level.POWER;
    } else if (items.size() > 1 && !isCall(items)) {
      // As in "tr A", a function without brackets would take in the factor after it.
      return items.stream().anyMatch(item -> item.is(Role.FUNCTION))
          ? Level.WIDE_PRODUCT
          : Level.PRODUCT;
    }
    Box last = pattern.last();
    boolean raised = last instanceof Box.Scripts scripts && !scripts.sup().isEmpty();
    return raised || last instanceof Box.Fraction ? Level.POWER : Level.ATOM;
  }

  private static boolean separates(Box item) {
    return item.is(Role.RELATION)
        || item.is(Role.PUNCTUATION)
        || (item instanceof Box.Words words && !words.text().equals(words.text().strip()));
  }

  /** A name and then its arguments in brackets. */
  private static boolean isCall(List<Box> items) {
    return items.get(items.size() - 1) instanceof Box.Fence
        && items.subList(0, items.size() - 1).stream()
            .map(item -> item instanceof Box.Scripts scripts ? scripts.base() : item)
            .noneMatch(
                item ->
                    item instanceof Box.Hole
                        || item instanceof Box.Fence
                        || item instanceof Box.Fraction
                        || item.is(Role.NUMBER));
  }
}
