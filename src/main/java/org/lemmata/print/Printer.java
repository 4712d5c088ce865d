package org.lemmata.print;

import java.util.List;
import org.lemmata.tree.Claim;
import org.lemmata.tree.Definition;
import org.lemmata.tree.Expr;
import org.lemmata.tree.Given;

/** Prints trees. Text reads back as the same tree. */
public final class Printer {
  private Printer() {}

  public static String text(Expr expr) {
    return ScriptNotation.SPACED.form(expr);
  }

  /** The whole item on one line, from its kind to its hints. */
  public static String text(Claim claim) {
    return ItemText.of(claim);
  }

  public static String text(Definition definition) {
    return ItemText.of(definition);
  }

  /** A {@code for} list without the word {@code for}. */
  public static String text(List<Given> givens) {
    return ItemText.givens(givens);
  }

  /** What a claim says, without its name and hints: {@code for k >= 1: k > 0}. */
  public static String statement(Claim claim) {
    String givens = claim.givens().isEmpty() ? "" : "for " + text(claim.givens()) + ": ";
    return givens + text(claim.statement());
  }
}
