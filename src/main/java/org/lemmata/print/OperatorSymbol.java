package org.lemmata.print;

import org.lemmata.tree.Expr;

/** The operators that every notation writes between or before their operands. */
enum OperatorSymbol {
  PLUS("+"),
  MINUS("-"),
  EQUAL("="),
  UNEQUAL("!="),
  LESS("<"),
  AT_MOST("<="),
  GREATER(">"),
  AT_LEAST(">="),
  IN("in"),
  NOT("not"),
  AND("and"),
  OR("or"),
  IMPLIES("implies"),
  IFF("iff");

  private final String spelling;

  OperatorSymbol(String spelling) {
    this.spelling = spelling;
  }

  String spelling() {
    return spelling;
  }

  static OperatorSymbol of(Expr.Relation relation) {
    return valueOf(relation.name());
  }

  static OperatorSymbol of(Expr.Connective connective) {
    return valueOf(connective.name());
  }
}
