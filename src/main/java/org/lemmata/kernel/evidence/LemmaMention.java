package org.lemmata.kernel.evidence;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lemmata.kernel.context.Context;
import org.lemmata.kernel.matrix.Entries;
import org.lemmata.kernel.meaning.Matrix;
import org.lemmata.kernel.meaning.Meaning;
import org.lemmata.kernel.meaning.Scope;
import org.lemmata.kernel.meaning.Syntax;
import org.lemmata.tree.Builtin;
import org.lemmata.tree.Claim;
import org.lemmata.tree.Expr;

/** A place where a lemma says something of a matrix, which has to be the matrix in hand. */
public record LemmaMention(Instance instance, int place) {
  /** What the lemma sets beside the matrix, and where to read it. */
  public record Other(Expr expr, Scope scope) {
    public Matrix matrix(Context context) {
      return Meaning.matrix(context, expr, scope);
    }
  }

  /** The places that speak of a built-in, or the plain equations for null. */
  public static List<Syntax.Equation> places(Claim lemma, @Nullable Builtin builtin) {
    return builtin == null
        ? Syntax.equations(lemma.statement())
        : Syntax.mentions(lemma.statement(), builtin);
  }

  public Other about(Context context, Matrix matrix, @Nullable Builtin builtin) {
    Syntax.Equation said = places(instance.lemma(), builtin).get(place);
    Scope scope = instance.admit(context, List.of());
    Entries.proveEqual(context, matrix, Meaning.matrix(context, said.subject(), scope));
    return new Other(said.other(), scope);
  }
}
