package org.lemmata.print.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** A formula laid out, between the tree and its LaTeX or MathML. */
public sealed interface Box {

  /** What a glyph is to its neighbours, which decides the space and the line breaks around it. */
  enum Role {
    LETTER,
    /** A Greek capital, which stands upright. */
    CAPITAL,
    NUMBER,
    /** The upright name of a function. */
    FUNCTION,
    ORDINARY,
    /** The place between two factors. */
    TIMES,
    BINARY,
    RELATION,
    CONNECTIVE,
    PUNCTUATION,
    LARGE,
    OPEN,
    CLOSE,
    /** Its {@code shown} is a width in em. */
    SPACE
  }

  /** One symbol, as TeX that is known to be safe and as plain characters. */
  record Glyph(Role role, String tex, String shown) implements Box {}

  /** Plain text inside a formula. */
  record Words(String text) implements Box {}

  /** Made by {@link #row}, so it holds no row. */
  record Row(List<Box> items) implements Box {}

  record Fraction(Box above, Box below, boolean ruled) implements Box {}

  record Scripts(Box base, Box sub, Box sup) implements Box {}

  record Fence(Glyph open, Box body, Glyph close) implements Box {}

  /** A font, an accent or a root, by the name of its TeX command. */
  record Marked(String command, Box body) implements Box {}

  /** A root that shows its degree. */
  record Root(Box degree, Box body) implements Box {}

  record Table(Layout layout, List<List<Box>> rows) implements Box {}

  enum Layout {
    MATRIX,
    CASES,
    /** Lines under a sum sign. */
    STACK
  }

  /** {@code #1} in a {@code tex} string is hole 0. */
  record Hole(int index) implements Box {}

  static Box empty() {
    return new Row(List.of());
  }

  static Box row(Box... items) {
    return row(List.of(items));
  }

  static Box row(List<Box> items) {
    List<Box> flat = items.stream().flatMap(item -> item.items().stream()).toList();
    return flat.size() == 1 ? flat.get(0) : new Row(flat);
  }

  /** Attaches to the last item of the base, beside a script that it already has. */
  static Box scripts(Box base, Box sub, Box sup) {
    List<Box> items = new ArrayList<>(base.items());
    Box last = items.isEmpty() ? empty() : items.remove(items.size() - 1);
    if (last instanceof Scripts old
        && (old.sub().isEmpty() || sub.isEmpty())
        && (old.sup().isEmpty() || sup.isEmpty())) {
      items.add(new Scripts(old.base(), row(old.sub(), sub), row(old.sup(), sup)));
    } else {
      items.add(new Scripts(last, sub, sup));
    }
    return row(items);
  }

  static Box join(List<Box> parts, Box separator) {
    List<Box> items = new ArrayList<>();
    for (Box part : parts) {
      items.add(items.isEmpty() ? part : row(separator, part));
    }
    return row(items);
  }

  /** The items of a row, or else this box alone. */
  default List<Box> items() {
    return List.of(this);
  }

  default boolean isEmpty() {
    return items().isEmpty();
  }

  default Box first() {
    return isEmpty() ? this : items().get(0);
  }

  default Box last() {
    return isEmpty() ? this : items().get(items().size() - 1);
  }

  /** Whether it is a glyph in that role, with or without scripts. */
  default boolean is(Role role) {
    return this instanceof Scripts scripts
        ? scripts.base().is(role)
        : this instanceof Glyph glyph && glyph.role() == role;
  }

  /** Whether it is a matrix written out, whose brackets can serve as a call's. */
  default boolean isMatrix() {
    return this instanceof Fence fence
        && fence.body() instanceof Table table
        && table.layout() == Layout.MATRIX;
  }

  default boolean isRoot() {
    return this instanceof Root
        || (this instanceof Marked marked && marked.command().equals("sqrt"));
  }

  /** The same box with each box directly inside it replaced. */
  default Box map(UnaryOperator<Box> change) {
    if (this instanceof Row row) {
      return row(row.items().stream().map(change).toList());
    } else if (this instanceof Fraction f) {
      return new Fraction(change.apply(f.above()), change.apply(f.below()), f.ruled());
    } else if (this instanceof Scripts s) {
      return scripts(change.apply(s.base()), change.apply(s.sub()), change.apply(s.sup()));
    } else if (this instanceof Fence f) {
      return new Fence(f.open(), change.apply(f.body()), f.close());
    } else if (this instanceof Marked m) {
      return new Marked(m.command(), change.apply(m.body()));
    } else if (this instanceof Root r) {
      return new Root(change.apply(r.degree()), change.apply(r.body()));
    } else if (this instanceof Table t) {
      return new Table(
          t.layout(), t.rows().stream().map(cells -> cells.stream().map(change).toList()).toList());
    }
    return this;
  }
}
