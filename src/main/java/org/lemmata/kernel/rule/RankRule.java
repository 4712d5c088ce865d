package org.lemmata.kernel.rule;

import java.util.List;
import org.lemmata.kernel.context.Context;
import org.lemmata.kernel.context.Cover;
import org.lemmata.kernel.context.Integers;
import org.lemmata.kernel.context.MatrixQuestion;
import org.lemmata.kernel.context.Sign;
import org.lemmata.kernel.context.Signs;
import org.lemmata.kernel.matrix.Entries;
import org.lemmata.kernel.matrix.Inertia;
import org.lemmata.kernel.matrix.LinearAlgebra;
import org.lemmata.kernel.matrix.Matrices;
import org.lemmata.kernel.matrix.Products;
import org.lemmata.kernel.matrix.RowSweep;
import org.lemmata.kernel.meaning.Axis;
import org.lemmata.kernel.meaning.Matrix;
import org.lemmata.kernel.term.Affine;
import org.lemmata.kernel.term.Stuck;
import org.lemmata.kernel.term.Term;

/** The rank of a matrix of any size. */
public sealed interface RankRule extends Rule {
  Term apply(Context context, Matrix a);

  /** Ranks multiply in a Kronecker product. */
  record KroneckerRank() implements RankRule {
    @Override
    public Term apply(Context context, Matrix a) {
      Matrix.Kronecker kron = a.shape(Matrix.Kronecker.class);
      return LinearAlgebra.rank(context, kron.left())
          .multiply(LinearAlgebra.rank(context, kron.right()));
    }
  }

  /** A column whose first or last entry is not zero has rank 1. */
  record NonZeroEnd(boolean bottom) implements RankRule {
    @Override
    public Term apply(Context context, Matrix a) {
      Entries.proveNonZeroCorner(context, column(context, a), bottom, false);
      return Term.ONE;
    }
  }

  /** So has a column of positive length. */
  record PositiveLength() implements RankRule {
    @Override
    public Term apply(Context context, Matrix a) {
      Matrix square = Products.of(context, Matrices.transpose(column(context, a)), a);
      Signs.prove(context, square.at(context, 0, 0), Sign.POSITIVE);
      return Term.ONE;
    }
  }

  private static Matrix column(Context context, Matrix a) {
    Stuck.unless(a.columns().fixedSize(context) == 1, "a matrix is a column");
    return a;
  }

  /** The rank of a symmetric matrix is the number of its eigenvalues that are not zero. */
  record ByNullity() implements RankRule {
    @Override
    public Term apply(Context context, Matrix a) {
      return a.rows().size(context).subtract(Inertia.ofPart(context, a).nullity());
    }
  }

  /** An invertible matrix has full rank. */
  record FullRank() implements RankRule {
    @Override
    public Term apply(Context context, Matrix a) {
      context.answer(new MatrixQuestion.Invertibility(Matrices.square(context, a)));
      return a.rows().size(context);
    }
  }

  /** Sweeps are invertible, and leave nothing but a small block in the first corner. */
  record SweptRank(List<RowSweep> rows, List<RowSweep> columns, int block) implements RankRule {
    @Override
    public Term apply(Context context, Matrix a) {
      Matrix swept = RowSweep.reduce(context, Matrices.square(context, a), false, rows, columns);
      Stuck.unless(block >= 1, "a block has an entry");
      Integers.demand(context, swept.rows().length(context).plus(-block));
      Entries.forEach(
          context,
          Cover.Purpose.ZEROS,
          this,
          swept,
          (part, i, j) ->
              Integers.decide(part, swept.rows().offset(part, i).plus(-block))
                      || Integers.decide(part, swept.columns().offset(part, j).plus(-block))
                  ? Signs.prove(part, swept.at(part, i, j), Sign.ZERO)
                  : true);
      Axis axis = Axis.fromOne(Affine.of(block));
      return LinearAlgebra.rank(
          context, Matrix.flat(new Matrix.Plain(this, swept), axis, axis, swept::at));
    }
  }
}
