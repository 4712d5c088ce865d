package org.lemmata.tree;

import org.lemmata.text.Span;

/** One entry of a {@code for} list. */
public sealed interface Given {
  Span span();

  record Hypothesis(Expr statement) implements Given {
    @Override
    public Span span() {
      return statement.span();
    }
  }

  /** Names an expression. It is evaluated where it is used, never where it stands. */
  record Let(String name, Expr body, Span span) implements Given {}
}
