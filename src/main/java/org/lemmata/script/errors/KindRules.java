package org.lemmata.script.errors;

import static org.lemmata.text.Excerpts.between;
import static org.lemmata.text.Excerpts.brief;
import static org.lemmata.text.Excerpts.quoted;

import org.jspecify.annotations.Nullable;
import org.lemmata.print.Printer;
import org.lemmata.text.Span;
import org.lemmata.tree.Expr;
import org.lemmata.tree.Expr.Relation;

/** Which kinds may meet, and the messages for those that may not. */
final class KindRules {
  private final Problems problems;

  KindRules(Problems problems) {
    this.problems = problems;
  }

  /** {@code needed} is a statement, a set, something numeric, or any value but a statement. */
  void require(Expr expr, Kind found, Kind needed) {
    boolean fits =
        switch (needed) {
          case ANY -> found != Kind.STATEMENT;
          case NUMBER, NUMERIC, MATRIX -> found.isNumeric();
          case SET, SPACE, SEQUENCE, STATEMENT -> found == needed;
        };
    if (!fits && found != Kind.ANY) {
      Span span = expr.span();
      problems.errorOfList(
          span,
          quoted(span) + " is " + found.noun + ", but " + needed.noun + " is needed here",
          hint(span, found, needed));
    }
  }

  private static @Nullable String hint(Span span, Kind found, Kind needed) {
    if (needed == Kind.STATEMENT) {
      return "give it a relation of its own, as in `"
          + brief(span)
          + (found == Kind.NUMBER ? " >= 0`" : " = ...`");
    } else if (found == Kind.STATEMENT) {
      return "statements are joined by `and`, `or`, `implies` and `iff`; to count one, write `cases("
          + brief(span)
          + ": 1, else: 0)`";
    } else if (found == Kind.SEQUENCE) {
      return "its terms are `" + brief(span) + "[k]`";
    } else if (needed == Kind.SET) {
      return "a set is written `{a, b}` or `{i : i = a..b}`";
    }
    return found == Kind.SET
        ? "braces make a set; group with `( )`, and count with `size(...)`"
        : null;
  }

  void link(Expr left, Kind a, Relation relation, Expr right, Kind b) {
    Span span = between(left.span(), right.span());
    if (relation == Relation.IN) {
      require(left, a, Kind.ANY);
      require(right, b == Kind.SPACE ? Kind.SET : b, Kind.SET);
    } else if (relation != Relation.EQUAL && relation != Relation.UNEQUAL) {
      require(left, a, Kind.NUMBER);
      require(right, b, Kind.NUMBER);
      if (a == Kind.MATRIX || b == Kind.MATRIX) {
        problems.error(
            span,
            "matrices have no order: write `posdef(M)` or `psd(M)`, or compare entries `M[i, j]`",
            "for every entry, write `forall(i = a..b, j = c..d, M[i, j] >= 0)`");
      }
    } else if (a == Kind.STATEMENT || b == Kind.STATEMENT) {
      problems.error(span, "statements are not compared with `=` or `!=`", "write `iff`");
    } else if ((a == Kind.MATRIX && b == Kind.NUMBER) || (a == Kind.NUMBER && b == Kind.MATRIX)) {
      String matrix = brief((a == Kind.MATRIX ? left : right).span());
      problems.error(
          span,
          "a matrix cannot be compared with a number: for zero, write `"
              + matrix
              + " = 0 * ("
              + matrix
              + ")`",
          "a multiple of the identity is `c * identity(n)`");
    } else if (a == Kind.SEQUENCE || b == Kind.SEQUENCE) {
      problems.error(span, "sequences are compared term by term", "write `a[k] = ...`");
    } else if (a != Kind.ANY && b != Kind.ANY && a.or(b) == Kind.ANY) {
      problems.error(
          span,
          a.noun + " cannot be compared with " + b.noun,
          a == Kind.SPACE || b == Kind.SPACE
              ? "write `kernel(M) = span(v, ...)`; the zero space is `span()`"
              : "membership is `x in S`, and the empty set is `{}`");
    }
  }

  /** Only a number multiplies the bracket after its name, since {@code v(1)} would be an entry. */
  void product(Expr.Arithmetic product, Kind left) {
    Span name = product.left().span();
    if (left == Kind.MATRIX
        && Printer.isName(product.left())
        && name.source().text().startsWith("(", name.end())) {
      problems.error(
          product.span(),
          quoted(name) + " is a matrix, and not a function",
          "an entry is `" + brief(name) + "[i]`, and a product needs `*`");
    }
  }

  void transpose(Expr.Transpose expr, Kind operand) {
    require(expr.operand(), operand, Kind.MATRIX);
    if (operand == Kind.NUMBER) {
      problems.error(
          expr.span(),
          quoted(expr.span())
              + " can be read as a transpose, which leaves a number as it is, or as a derivative or a new name",
          "`'` is only the transpose of a matrix: drop it, or use a name such as `x1`");
    }
  }

  void index(Expr.Index expr, Kind target) {
    if (target != Kind.SEQUENCE) {
      require(expr.target(), target, Kind.MATRIX);
    } else if (expr.indices().size() > 1) {
      problems.error(
          expr.span(), "a sequence has one index", hint(expr.target().span(), target, Kind.NUMBER));
    }
    if (target == Kind.NUMBER) {
      problems.error(
          expr.span(),
          quoted(expr.target().span()) + " is a number, and has no entries",
          "a product needs `*`, only `( )` group, and an entry of a power is `(M^k)[i, j]`");
    }
  }
}
