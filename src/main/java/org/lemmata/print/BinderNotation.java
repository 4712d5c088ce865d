package org.lemmata.print;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.lemmata.print.PrecedencePrinter.Term;
import org.lemmata.print.layout.Box;
import org.lemmata.print.layout.Glyphs;
import org.lemmata.print.layout.NameNotation;
import org.lemmata.print.layout.TexReader;
import org.lemmata.tree.Calculus;
import org.lemmata.tree.Clause;
import org.lemmata.tree.Expr;

/** Sums, quantifiers, set builders and built matrices in the notation of papers. */
final class BinderNotation {
  private static final MathNotation SCRIPT = MathNotation.SCRIPT;

  private static final Box DIFFERENTIAL = TexReader.read("\\mathrm{d}");

  private final MathNotation notation;
  private final Expr.Binder binder;

  BinderNotation(MathNotation notation, Expr.Binder binder) {
    this.notation = notation;
    this.binder = binder;
  }

  Term<Box> term() {
    return switch (binder.kind()) {
      case SUM -> large("sum");
      case PROD -> large("prod");
      case DIRSUM -> large("bigoplus");
      case FORALL -> quantifier("forall");
      case EXISTS -> quantifier("exists");
      case MATRIX, VECTOR -> indexed(Box.empty());
      case DIAG -> indexed(Glyphs.function("diag"));
      case SET -> set();
      case MIN, MAX ->
          named(
              binder.kind().spelling(),
              binder.clauses().stream().map(clause -> bounds(clause, SCRIPT)).toList());
      case LIMIT, INTEGER_LIMIT -> limit();
      case INTEGRAL -> integral();
      case DERIVATIVE -> derivative();
      case COEFFICIENT -> coefficient();
    };
  }

  /** A sign for each variable, with the filters that follow it underneath. */
  private Term<Box> large(String sign) {
    List<Box> items = new ArrayList<>();
    List<Box> below = new ArrayList<>();
    Box above = Box.empty();
    boolean bound = false;
    for (Clause clause : binder.clauses()) {
      if (clause instanceof Clause.Over && bound) {
        items.add(Box.scripts(Glyphs.of(sign), stack(below), above));
        below.clear();
        above = Box.empty();
      }
      bound |= clause instanceof Clause.Over;
      if (clause instanceof Clause.Over over && over.domain() instanceof Expr.Range range) {
        below.add(Box.row(name(over), Glyphs.EQUALS, SCRIPT.form(range.from())));
        above = SCRIPT.form(range.to());
      } else {
        below.add(membership(clause, SCRIPT));
      }
    }
    items.add(Box.scripts(Glyphs.of(sign), stack(below), above));
    items.add(notation.operand(binder.body(), Level.WIDE_PRODUCT));
    return new Term<>(Box.row(items), Level.WIDE_PRODUCT);
  }

  /** A word such as lim, with its conditions underneath. */
  private Term<Box> named(String word, List<Box> below) {
    Box sign =
        Box.scripts(new Box.Glyph(Box.Role.LARGE, "\\" + word, word), stack(below), Box.empty());
    return applied(sign);
  }

  private Term<Box> applied(Box operator) {
    return new Term<>(
        Box.row(operator, notation.operand(binder.body(), Level.WIDE_PRODUCT)), Level.WIDE_PRODUCT);
  }

  private Term<Box> limit() {
    Clause.Over over = Calculus.over(binder);
    List<Box> below =
        new ArrayList<>(List.of(Box.row(name(over), Glyphs.of("to"), SCRIPT.form(over.domain()))));
    binder.clauses().stream().skip(1).forEach(filter -> below.add(membership(filter, SCRIPT)));
    return named("lim", below);
  }

  private Term<Box> integral() {
    Clause.Over over = Calculus.over(binder);
    Expr.Range range = (Expr.Range) over.domain();
    Box sign = Box.scripts(Glyphs.of("int"), SCRIPT.form(range.from()), SCRIPT.form(range.to()));
    return new Term<>(
        Box.row(applied(sign).form(), Glyphs.of(","), DIFFERENTIAL, name(over)),
        Level.WIDE_PRODUCT);
  }

  private Term<Box> derivative() {
    Box variable = name(Calculus.over(binder));
    Box order = Calculus.isFirstOrder(binder) ? Box.empty() : SCRIPT.form(Calculus.order(binder));
    Box operator =
        new Box.Fraction(
            Box.scripts(DIFFERENTIAL, Box.empty(), order),
            Box.row(DIFFERENTIAL, Box.scripts(variable, Box.empty(), order)),
            true);
    Box form = Box.row(operator, notation.operand(binder.body(), Level.POWER));
    if (Calculus.isInSight(binder)) {
      return new Term<>(form, Level.WIDE_PRODUCT);
    }
    Box point = Box.row(variable, Glyphs.EQUALS, SCRIPT.form(Calculus.point(binder)));
    return new Term<>(Box.scripts(Glyphs.fence("[", form, "]"), point, Box.empty()), Level.POWER);
  }

  private Term<Box> coefficient() {
    Clause.Over over = Calculus.over(binder);
    Box power = Box.scripts(name(over), Box.empty(), SCRIPT.form(over.domain()));
    return applied(Box.row(Glyphs.fence("[", power, "]"), Glyphs.of(",")));
  }

  private Term<Box> quantifier(String sign) {
    List<Box> items = new ArrayList<>(List.of(Glyphs.of(sign), Glyphs.of(",")));
    for (int i = 0; i < binder.clauses().size(); i++) {
      Clause clause = binder.clauses().get(i);
      if (i > 0) {
        boolean firstFilter =
            clause instanceof Clause.Filter && binder.clauses().get(i - 1) instanceof Clause.Over;
        items.add(firstFilter ? new Box.Words(" with ") : Box.row(Glyphs.COMMA, Glyphs.of(",")));
      }
      items.add(membership(clause, notation));
    }
    items.addAll(List.of(Glyphs.of("colon"), Glyphs.of(";"), notation.form(binder.body())));
    return new Term<>(Box.row(items), Level.QUANTIFIER);
  }

  private Term<Box> set() {
    List<Box> clauses = binder.clauses().stream().map(clause -> bounds(clause, notation)).toList();
    Box inside =
        Box.row(
            notation.operand(binder.body(), Level.SUM),
            Glyphs.plain(Box.Role.RELATION, ":"),
            Box.join(clauses, Box.row(Glyphs.COMMA, Glyphs.of(";"))));
    return new Term<>(Glyphs.fence("{", inside, "}"), Level.ATOM);
  }

  /** The general entry in brackets, and then its indices with the row's first. */
  private Term<Box> indexed(Box name) {
    Box entry = Box.row(name, Glyphs.round(notation.form(binder.body())));
    List<Box> names = new ArrayList<>();
    Set<List<Box>> ends = new HashSet<>();
    for (Clause clause : binder.clauses()) {
      if (clause instanceof Clause.Over over && over.domain() instanceof Expr.Range range) {
        names.add(name(over));
        ends.add(List.of(SCRIPT.form(range.from()), SCRIPT.form(range.to())));
      }
    }
    if (names.size() == binder.clauses().size() && ends.size() == 1) {
      List<Box> shared = ends.iterator().next();
      Box sub = Box.row(Box.join(names, Glyphs.COMMA), Glyphs.EQUALS, shared.get(0));
      return new Term<>(Box.scripts(entry, sub, shared.get(1)), Level.POWER);
    }
    Box sub = stack(binder.clauses().stream().map(clause -> bounds(clause, SCRIPT)).toList());
    return new Term<>(Box.scripts(entry, sub, Box.empty()), Level.POWER);
  }

  private static Box bounds(Clause clause, MathNotation style) {
    if (clause instanceof Clause.Over over && over.domain() instanceof Expr.Range range) {
      Box from = style.operand(range.from(), Level.SUM);
      Box to = style.operand(range.to(), Level.SUM);
      return Box.join(List.of(from, name(over), to), Glyphs.of("le"));
    }
    return membership(clause, style);
  }

  private static Box membership(Clause clause, MathNotation style) {
    return clause instanceof Clause.Over over
        ? Box.row(name(over), Glyphs.of("in"), style.operand(over.domain(), Level.SUM))
        : style.operand(((Clause.Filter) clause).condition(), Level.AND);
  }

  private static Box name(Clause.Over over) {
    return NameNotation.of(over.variable().name(), false);
  }

  private static Box stack(List<Box> lines) {
    return lines.size() <= 1
        ? Box.row(lines)
        : new Box.Table(Box.Layout.STACK, lines.stream().map(List::of).toList());
  }
}
