package org.lemmata.tree;

import org.jspecify.annotations.Nullable;

/** The hint after {@code by}. Its expressions see the claim's variables and lets. */
public sealed interface Method {
  /** {@code by induction n}, on one of the claim's integer variables. */
  record Induction(Symbol variable) implements Method {}

  /** {@code by congruence X} or {@code by congruence X, INVERSE}: study M through X * M * X'. */
  record Congruence(Expr transform, @Nullable Expr inverse) implements Method {}

  /**
   * {@code by elimination(h = a..b, INDICES, PIVOT)}: block {@code h} has the column of indices
   * {@code INDICES}, and block elimination leaves {@code PIVOT} there.
   */
  record Elimination(Symbol block, Expr.Range blocks, Expr indices, Expr pivot) implements Method {}
}
