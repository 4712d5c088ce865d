package org.lemmata.print;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lemmata.print.PrecedencePrinter.Term;
import org.lemmata.tree.Builtin;
import org.lemmata.tree.Expr;

/** The built-ins in the notation of papers. */
final class BuiltinNotation {
  private BuiltinNotation() {}

  static Term<Box> term(Builtin builtin, List<Expr> arguments, MathNotation notation) {
    String tex = tex(builtin);
    if (tex != null) {
      return (isSmallRounding(builtin, arguments) ? MathNotation.SCRIPT : notation)
          .template(tex, arguments);
    } else if (builtin == Builtin.BLOCKS) {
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
    }
    Box name = Glyphs.function(builtin.spelling());
    Box list = notation.list(arguments);
    return new Term<>(Box.row(name, list.isMatrix() ? list : Glyphs.round(list)), Level.ATOM);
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

  private static @Nullable String tex(Builtin builtin) {
    return switch (builtin) {
      case ABS -> "\\lvert #1\\rvert";
      case FLOOR -> "\\lfloor #1\\rfloor";
      case CEIL -> "\\lceil #1\\rceil";
      case MOD -> "#1\\bmod #2";
      case FACTORIAL -> "#1!";
      case BINOMIAL -> "\\binom{#1}{#2}";
      case TOTIENT -> "\\varphi(#1)";
      case RAMANUJAN -> "\\mathrm{c}_{#1}(#2)";
      case EVEN -> "#1\\text{ even}";
      case ODD -> "#1\\text{ odd}";
      case IS_PRIME -> "#1\\text{ prime}";
      case DIVIDES -> "#1\\mid #2";
      case SYMMETRIC -> "#1\\text{ is symmetric}";
      case POSDEF -> "#1\\succ 0";
      case PSD -> "#1\\succeq 0";
      case CONGRUENT -> "#1\\cong #2";
      case IDENTITY -> "\\mathrm{I}_{#1}";
      case TRANSPOSE -> "#1^{\\mathsf{T}}";
      case INVERSE -> "#1^{-1}";
      case DET -> "\\det(#1)";
      case TRACE -> "\\operatorname{tr}(#1)";
      case KRON -> "#1\\otimes #2";
      case NORM1 -> "\\lVert #1\\rVert_1";
      case KERNEL -> "\\ker(#1)";
      case SIZE -> "\\operatorname{card}(#1)";
      case MATRICES -> "#3^{#1\\times #2}";
      case ICG_ENERGY -> "\\mathcal{E}(\\operatorname{ICG}(#1,#2))";
      case ICG_MAX_ENERGY -> "\\mathcal{E}_{\\max}(#1)";
      case ICG_MAXIMISERS -> "\\operatorname{maximisers}(#1)";
      case ICG_ADJACENCY -> "\\operatorname{Adj}(\\operatorname{ICG}(#1,#2))";
      default -> null;
    };
  }
}
