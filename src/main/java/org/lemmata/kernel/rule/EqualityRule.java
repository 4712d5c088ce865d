package org.lemmata.kernel.rule;

import org.lemmata.kernel.context.Context;
import org.lemmata.kernel.matrix.Entries;
import org.lemmata.kernel.matrix.Matrices;
import org.lemmata.kernel.meaning.Matrix;

/** Decides whether two matrices of one size are equal. */
public sealed interface EqualityRule extends Rule {
  boolean apply(Context context, Matrix a, Matrix b);

  /** All entries agree. */
  record SameEntries() implements EqualityRule {
    @Override
    public boolean apply(Context context, Matrix a, Matrix b) {
      Entries.proveEqual(context, a, b);
      return true;
    }
  }

  /** They differ in a corner. */
  record OtherCorner(boolean bottom, boolean right) implements EqualityRule {
    @Override
    public boolean apply(Context context, Matrix a, Matrix b) {
      Entries.proveNonZeroCorner(context, Matrices.subtract(context, a, b), bottom, right);
      return false;
    }
  }
}
