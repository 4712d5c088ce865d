package org.lemmata.kernel.matrix;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lemmata.kernel.context.Context;
import org.lemmata.kernel.context.MatrixQuestion;
import org.lemmata.kernel.context.Sign;
import org.lemmata.kernel.meaning.Matrix;
import org.lemmata.kernel.term.Stuck;
import org.lemmata.kernel.term.Term;

/**
 * The numbers of negative and of zero eigenvalues of a symmetric matrix; the second may be unknown.
 */
public record Inertia(Term negative, @Nullable Term zero) {
  public static final Inertia DEFINITE = new Inertia(Term.ZERO, Term.ZERO);

  /** The caller has shown the matrix to be symmetric. */
  public static Inertia of(Context context, Matrix a) {
    return SmallMatrices.isSmall(context, a)
        ? context.remember(
            List.of(Inertia.class, a),
            () -> SmallMatrices.inertia(context, SmallMatrices.table(context, a)))
        : context.answer(new MatrixQuestion.Signature(a));
  }

  /** Shows the symmetry first. */
  public static Inertia ofPart(Context context, Matrix part) {
    Entries.proveSymmetric(context, part);
    return of(context, part);
  }

  /** The inertia of a direct sum is the sum of the inertias. */
  public static Inertia ofBlocks(Context context, Matrix.Family family) {
    return new Inertia(
        family.total(
            context, false, Sign.NEGATIVE, (part, block) -> ofPart(part, block).negative()),
        family.total(context, false, Sign.ZERO, (part, block) -> ofPart(part, block).nullity()));
  }

  public Term nullity() {
    if (zero == null) {
      throw new Stuck(Stuck.Kind.MATRIX, "the nullity of a semidefinite matrix is known");
    }
    return zero;
  }

  public Term positive(Context context, Matrix a) {
    return a.rows().size(context).subtract(negative).subtract(nullity());
  }

  public boolean isDefinite() {
    return equals(DEFINITE);
  }
}
