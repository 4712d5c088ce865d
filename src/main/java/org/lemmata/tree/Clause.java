package org.lemmata.tree;

/** What stands before a binder's body, read left to right. */
public sealed interface Clause {
  /** {@code i = a..b} or {@code d in S}; the domain is a range or a set. */
  record Over(Symbol variable, Expr domain) implements Clause {}

  record Filter(Expr condition) implements Clause {}
}
