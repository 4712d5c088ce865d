package org.lemmata.print;

import java.util.List;
import java.util.stream.Stream;
import org.lemmata.print.PrecedencePrinter.Term;
import org.lemmata.print.layout.Box;
import org.lemmata.print.layout.Glyphs;
import org.lemmata.text.Span;
import org.lemmata.tree.Builtin;
import org.lemmata.tree.Expr;

/** The built-ins in the notation of papers. */
final class BuiltinNotation {
  private BuiltinNotation() {}

  static Term<Box> term(Builtin builtin, List<Expr> arguments, MathNotation notation) {
    String tex = builtin.signature().tex();
    if (builtin == Builtin.BLOCKS) {
      List<List<Expr>> rows = List.of(arguments.subList(0, 2), arguments.subList(2, 4));
      return new Term<>(notation.matrix(rows), Level.ATOM);
    } else if (builtin == Builtin.BLOCKDIAG && arguments.size() > 1) {
      List<Box> blocks = arguments.stream().map(a -> notation.operand(a, Level.PRODUCT)).toList();
      return new Term<>(Box.join(blocks, Glyphs.of("oplus")), Level.RANGE);
    } else if (builtin == Builtin.SUBMATRIX) {
      Box rows = indices(arguments.get(1), notation);
      Box chosen = Box.row(rows, Glyphs.of("mid"), indices(arguments.get(2), notation));
      Box matrix =
          notation.operand(
              arguments.get(0), arguments.get(0) instanceof Expr.Call ? Level.POWER : Level.ATOM);
      return new Term<>(Box.row(matrix, Glyphs.fence("[", chosen, "]")), Level.ATOM);
    } else if (builtin == Builtin.EQUAL_MOD) {
      return congruence(arguments, Glyphs.of("equiv"), notation);
    } else if (tex != null && arguments.size() < builtin.signature().types().size()) {
      Expr reals = new Expr.Apply(Builtin.REALS, List.of(), Span.NONE);
      return notation.template(tex, Stream.concat(arguments.stream(), Stream.of(reals)).toList());
    } else if (tex != null) {
      return (isSmallRounding(builtin, arguments) ? MathNotation.SCRIPT : notation)
          .template(tex, arguments);
    }
    Box name = Glyphs.function(builtin.spelling());
    Box list = notation.list(arguments);
    return new Term<>(Box.row(name, list.isMatrix() ? list : Glyphs.round(list)), Level.ATOM);
  }

  static Term<Box> congruence(List<Expr> arguments, Box sign, MathNotation notation) {
    Box modulus =
        Box.row(Glyphs.function("mod"), Glyphs.of(";"), MathNotation.SCRIPT.form(arguments.get(2)));
    Box form =
        Box.row(
            notation.operand(arguments.get(0), Level.SUM),
            sign,
            notation.operand(arguments.get(1), Level.SUM),
            Glyphs.of("enspace"),
            Glyphs.round(modulus));
    return new Term<>(form, Level.RELATION);
  }

  private static Box indices(Expr list, MathNotation notation) {
    return list instanceof Expr.Column column
        ? notation.list(column.entries())
        : notation.operand(list, Level.SUM);
  }

  private static boolean isSmallRounding(Builtin builtin, List<Expr> arguments) {
    return (builtin == Builtin.FLOOR || builtin == Builtin.CEIL)
        && arguments.get(0) instanceof Expr.Arithmetic quotient
        && quotient.operator() == Expr.Operator.DIVIDE
        && quotient.right() instanceof Expr.Literal;
  }
}
