package org.lemmata.eval;

import org.lemmata.tree.Expr;

/** Exact values of expressions without free variables. */
public final class Evaluator {
  private Evaluator() {}

  /**
   * The value as a script would write it. The work is done on a thread with a large stack.
   *
   * @throws Undefined if the expression has no value
   * @throws org.lemmata.number.TooLarge if a stated limit is reached
   */
  public static String show(Expr expr) {
    throw new UnsupportedOperationException();
  }
}
