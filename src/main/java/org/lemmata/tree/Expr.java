package org.lemmata.tree;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.lemmata.number.Rational;
import org.lemmata.text.Span;

/** An expression or a statement. Brackets leave no node. */
public sealed interface Expr {
  Span span();

  /** A non-negative literal; {@code digits} is its decimal spelling, such as {@code 0.1}. */
  record Literal(Rational value, String digits, Span span) implements Expr {}

  record Variable(Symbol symbol, Span span) implements Expr {}

  /** A use of a {@code let}: its body, read here. */
  record LetUse(Given.Let let, Span span) implements Expr {}

  /** A use of a definition; one without parameters has no arguments. */
  record Call(Definition definition, List<Expr> arguments, Span span) implements Expr {}

  record Apply(Builtin builtin, List<Expr> arguments, Span span) implements Expr {}

  record Negate(Expr operand, Span span) implements Expr {}

  record Arithmetic(Operator operator, Expr left, Expr right, Span span) implements Expr {}

  record Transpose(Expr operand, Span span) implements Expr {}

  /** {@code v[i]} or {@code M[i, j]}. */
  record Index(Expr target, List<Expr> indices, Span span) implements Expr {}

  /** {@code a = b <= c}: one relation fewer than operands. */
  record Chain(List<Expr> operands, List<Relation> relations, Span span) implements Expr {}

  /** {@code a..b}, which stands only as a binder's domain or to the right of {@code in}. */
  record Range(Expr from, Expr to, Span span) implements Expr {}

  record Not(Expr operand, Span span) implements Expr {}

  record Logic(Connective connective, Expr left, Expr right, Span span) implements Expr {}

  record Cases(List<Branch> branches, @Nullable Expr otherwise, Span span) implements Expr {}

  record Binder(BinderKind kind, List<Clause> clauses, Expr body, Span span) implements Expr {}

  /** {@code [a, b]}. */
  record Column(List<Expr> entries, Span span) implements Expr {}

  /** {@code [[a, b], [c, d]]}, with rows of one length. */
  record Grid(List<List<Expr>> rows, Span span) implements Expr {}

  record SetOf(List<Expr> elements, Span span) implements Expr {}

  /** One {@code condition: value} of {@code cases}. */
  record Branch(Expr condition, Expr value) {}

  enum Operator {
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    POWER
  }

  enum Relation {
    EQUAL,
    UNEQUAL,
    LESS,
    AT_MOST,
    GREATER,
    AT_LEAST,
    IN
  }

  enum Connective {
    AND,
    OR,
    IMPLIES,
    IFF
  }

  /**
   * {@code DIRSUM} is the block diagonal matrix of its terms, indexed from 1. {@link Calculus} says
   * what the clauses of the last five mean.
   */
  enum BinderKind {
    SUM,
    PROD,
    FORALL,
    EXISTS,
    MATRIX,
    DIAG,
    VECTOR,
    SET,
    DIRSUM,
    MIN,
    MAX,
    LIMIT,
    INTEGER_LIMIT,
    INTEGRAL,
    DERIVATIVE,
    COEFFICIENT;

    /** The name in a script. */
    public String spelling() {
      return switch (this) {
        case INTEGER_LIMIT -> "limit";
        case DERIVATIVE -> "diff";
        case COEFFICIENT -> "coeff";
        default -> name().toLowerCase(Locale.ROOT);
      };
    }
  }
}
