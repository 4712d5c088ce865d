package org.lemmata.prover.text;

import org.lemmata.kernel.term.Affine;
import org.lemmata.kernel.term.Poly;
import org.lemmata.kernel.term.Stuck;
import org.lemmata.kernel.term.Term;
import org.lemmata.print.Printer;
import org.lemmata.tree.Definition;
import org.lemmata.tree.Expr;

/** Words for an obligation that was left open, or a step that was refused. */
public final class Wording {
  private Wording() {}

  public static String of(Stuck stuck) {
    String[] between = String.valueOf(stuck.getMessage()).split("%s", -1);
    StringBuilder text = new StringBuilder(between[0]);
    for (int i = 1; i < between.length; i++) {
      text.append(part(stuck.parts().get(i - 1))).append(between[i]);
    }
    return text.toString();
  }

  private static String part(Object part) {
    if (part instanceof Expr expr) {
      return Printer.text(expr);
    } else if (part instanceof Term term) {
      return TermText.of(term);
    } else if (part instanceof Poly poly) {
      return TermText.of(Term.of(poly));
    } else if (part instanceof Affine form) {
      return TermText.of(form.term());
    } else if (part instanceof Definition definition) {
      return definition.spelling();
    }
    return part instanceof Stuck inner ? of(inner) : part.toString();
  }

  static String quote(Object part) {
    return "`" + part(part) + "`";
  }
}
