package org.lemmata.print;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.lemmata.print.layout.Box;
import org.lemmata.print.layout.Glyphs;
import org.lemmata.print.layout.LatexWriter;
import org.lemmata.print.layout.MathmlWriter;
import org.lemmata.print.layout.NameNotation;
import org.lemmata.print.layout.TexReader;
import org.lemmata.text.Span;
import org.lemmata.tree.Builtin;
import org.lemmata.tree.Definition;
import org.lemmata.tree.Expr;
import org.lemmata.tree.Given;
import org.lemmata.tree.Symbol;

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
      Box name = NameNotation.of(let.name(), false);
      return new Formula(Box.row(name, DEFINED_AS, MathNotation.DISPLAY.form(let.body())));
    }
    return inline(((Given.Hypothesis) given).statement());
  }

  /** With slashes for fractions, for the middle of a sentence. */
  public static Formula inline(Expr expr) {
    return new Formula(MathNotation.SCRIPT.form(expr));
  }

  /** Whether it is a {@code let} whose name and body are set alike, as in K := K. */
  public static boolean saysNothing(Given given) {
    return given instanceof Given.Let let
        && NameNotation.of(let.name(), false).equals(MathNotation.DISPLAY.form(let.body()));
  }

  /** The notation of a definition with its own parameters, and what it stands for. */
  public static Formula of(Definition definition) {
    MathNotation notation = MathNotation.DISPLAY;
    Box body = notation.operand(definition.body(), Level.RANGE);
    return new Formula(Box.row(notation.operand(definition.head(), Level.RANGE), DEFINED_AS, body));
  }

  /** The notation of a built-in, with the arguments that its description names. */
  public static Formula of(Builtin builtin) {
    List<Expr> arguments =
        Arrays.stream(builtin.signature().arguments().replaceAll("[\\[\\]]", "").split(", "))
            .filter(name -> !name.isEmpty())
            .map(name -> new Symbol(name, Symbol.Role.PARAMETER, Span.NONE))
            .<Expr>map(symbol -> new Expr.Variable(symbol, Span.NONE))
            .toList();
    return of(new Expr.Apply(builtin, arguments, Span.NONE));
  }

  public static Formula name(String name) {
    return new Formula(NameNotation.of(name, false));
  }

  /** {@code k = 3}; the value is an integer or a fraction with a slash. */
  public static Formula value(String name, String value) {
    return new Formula(Box.row(NameNotation.of(name, false), Glyphs.EQUALS, fraction(value)));
  }

  public static Formula number(String value) {
    return new Formula(fraction(value));
  }

  public static Formula range(String name, BigInteger least, BigInteger greatest) {
    if (least.equals(greatest)) {
      return value(name, least.toString());
    }
    List<Box> parts =
        List.of(
            fraction(least.toString()),
            NameNotation.of(name, false),
            fraction(greatest.toString()));
    return new Formula(Box.join(parts, Glyphs.of("le")));
  }

  public static Formula samples(String name, List<String> values) {
    Box list = Box.join(values.stream().map(Formula::fraction).toList(), Glyphs.COMMA);
    Box set = Box.row(Glyphs.of("{"), list, Glyphs.of("}"));
    return new Formula(Box.row(NameNotation.of(name, false), Glyphs.of("in"), set));
  }

  private static Box fraction(String value) {
    if (!value.matches("-?[0-9]+(/[0-9]+)?")) {
      return new Box.Words(value);
    }
    List<Box> parts =
        Arrays.stream(value.replace("-", "").split("/")).map(NameNotation::number).toList();
    return Box.row(
        value.startsWith("-") ? Glyphs.NEGATIVE : Box.empty(), Box.join(parts, Glyphs.SLASH));
  }

  /** Whether the call is followed by the values of arguments that its notation leaves out. */
  public static boolean hidesAnArgument(Expr.Call call) {
    return !MathNotation.hiddenArguments(call).isEmpty();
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
