package org.lemmata.kernel.analysis;

import org.lemmata.kernel.context.Context;
import org.lemmata.kernel.meaning.Meaning;
import org.lemmata.kernel.meaning.Scope;
import org.lemmata.kernel.term.Stuck;
import org.lemmata.kernel.term.Term;
import org.lemmata.tree.Calculus;
import org.lemmata.tree.Expr;

/** A real number, or with {@code infinity} 1 or -1 an end of the real line. */
public record Locus(int infinity, Term value) {
  public static final Locus TOP = new Locus(1, Term.ZERO);
  public static final Locus BOTTOM = new Locus(-1, Term.ZERO);

  public Locus {
    Stuck.unless(
        infinity == 0 || ((infinity == 1 || infinity == -1) && value.isZero()),
        "a place is a number or an end");
  }

  public static Locus at(Term value) {
    return new Locus(0, value);
  }

  public static Locus read(Context context, Expr end, Scope scope) {
    int infinity = Calculus.infinity(end);
    return new Locus(infinity, infinity == 0 ? Meaning.scalar(context, end, scope) : Term.ZERO);
  }

  public boolean isFinite() {
    return infinity == 0;
  }

  /** A term with the sign of this place less another. */
  public Term minus(Locus other) {
    return isFinite() && other.isFinite()
        ? value.subtract(other.value)
        : Term.of((long) infinity - other.infinity);
  }

  /** A number between this place and a higher one. */
  public Term towards(Locus higher) {
    Term sum = value.add(higher.value);
    return isFinite() && higher.isFinite()
        ? sum.divide(Term.of(2))
        : sum.add(Term.of((long) infinity + higher.infinity));
  }
}
