package org.lemmata.print;

import java.util.List;
import org.lemmata.tree.Definition;
import org.lemmata.tree.Expr;
import org.lemmata.tree.Given;

/** A piece of mathematics for a report, ready for LaTeX and for the web. */
public final class Formula {
  private static final Box DEFINED_AS = new Box.Glyph(Box.Role.RELATION, ":=", "≔");

  private final Box box;

  private Formula(Box box) {
    this.box = box;
  }

  public static Formula of(Expr expr) {
    return new Formula(MathNotation.DISPLAY.form(expr));
  }

  /** A hypothesis or a {@code let}, set compactly for the middle of a sentence. */
  public static Formula of(Given given) {
    if (given instanceof Given.Let let) {
      Box name = Names.of(let.name(), false);
      return new Formula(Box.row(name, DEFINED_AS, MathNotation.DISPLAY.form(let.body())));
    }
    return new Formula(MathNotation.SCRIPT.form(((Given.Hypothesis) given).statement()));
  }

  /** The notation of a definition with its own parameters, and what it stands for. */
  public static Formula of(Definition definition) {
    List<Expr> parameters =
        definition.parameters().stream().<Expr>map(p -> new Expr.Variable(p, p.span())).toList();
    Expr head = new Expr.Call(definition, parameters, definition.span());
    MathNotation notation = MathNotation.DISPLAY;
    Box body = notation.operand(definition.body(), Level.RANGE);
    return new Formula(Box.row(notation.operand(head, Level.RANGE), DEFINED_AS, body));
  }

  public static Formula name(String name) {
    return new Formula(Names.of(name, false));
  }

  /** Mathematics as a {@code tex} string gives it. */
  public static Formula tex(String tex) {
    return new Formula(TexReader.read(tex));
  }

  /** The inside of {@code $...$}, with places to break. It needs the appendix's macros. */
  public String latex() {
    return LatexWriter.breakable(box);
  }

  /** MathML inside spans that wrap. It needs the page's style sheet. */
  public String html() {
    return MathmlWriter.breakable(box);
  }
}
