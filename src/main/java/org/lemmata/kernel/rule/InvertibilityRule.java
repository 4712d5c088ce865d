package org.lemmata.kernel.rule;

import java.util.List;
import org.lemmata.kernel.context.Context;
import org.lemmata.kernel.context.Cover;
import org.lemmata.kernel.context.MatrixQuestion;
import org.lemmata.kernel.context.Sign;
import org.lemmata.kernel.context.Signs;
import org.lemmata.kernel.matrix.Entries;
import org.lemmata.kernel.matrix.LinearAlgebra;
import org.lemmata.kernel.matrix.Matrices;
import org.lemmata.kernel.matrix.Products;
import org.lemmata.kernel.meaning.Axis;
import org.lemmata.kernel.meaning.Matrix;
import org.lemmata.kernel.term.Affine;

/** Shows that a square matrix is invertible. */
public sealed interface InvertibilityRule extends Rule {
  void show(Context context, Matrix a);

  /** A product of invertible matrices is invertible. */
  record InvertibleFactors() implements InvertibilityRule {
    @Override
    public void show(Context context, Matrix a) {
      for (Matrix factor : Products.parts(a.shape(Matrix.Multiplied.class))) {
        context.answer(new MatrixQuestion.Invertibility(Matrices.square(context, factor)));
      }
    }
  }

  /** It is triangular, with no zero on the diagonal. */
  record FullDiagonal(boolean upper) implements InvertibilityRule {
    @Override
    public void show(Context context, Matrix a) {
      Entries.proveTriangular(context, a, upper);
      Entries.forEach(
          context,
          Cover.Purpose.DEFINED,
          List.of(FullDiagonal.class, a),
          Matrices.zero(a.rows(), Axis.fromOne(Affine.ONE)),
          (part, i, j) -> Signs.prove(part, a.diagonal(part, i), Sign.NON_ZERO));
    }
  }

  /** Its transpose is its inverse. */
  record Orthogonal() implements InvertibilityRule {
    @Override
    public void show(Context context, Matrix a) {
      Entries.proveInverse(context, a, Matrices.transpose(a));
    }
  }

  /** Its determinant is not zero. */
  record NonZeroDeterminant() implements InvertibilityRule {
    @Override
    public void show(Context context, Matrix a) {
      Signs.prove(context, LinearAlgebra.determinant(context, a), Sign.NON_ZERO);
    }
  }
}
