package org.lemmata.kernel.matrix;

import java.util.List;
import org.lemmata.kernel.context.Context;
import org.lemmata.kernel.context.Integers;
import org.lemmata.kernel.context.Range;
import org.lemmata.kernel.meaning.Axis;
import org.lemmata.kernel.meaning.Matrix;
import org.lemmata.kernel.term.Affine;
import org.lemmata.kernel.term.Stuck;

/**
 * From each row i, starting at the offset {@code from}, take {@code multiplier(i)} times the
 * original row above it. That is a product with a unit triangular matrix.
 */
public record RowSweep(int from, Ansatz multiplier) {
  /** X M Y', for X and Y made of sweeps; M is first read from its far corner if {@code turned}. */
  public static Matrix reduce(
      Context context, Matrix a, boolean turned, List<RowSweep> rows, List<RowSweep> columns) {
    Affine last = a.rows().length(context).plus(-1);
    Matrix start =
        turned
            ? like(context, last, a, (part, i, j) -> a.at(part, last.subtract(i), last.subtract(j)))
            : a;
    return Matrices.transpose(all(context, Matrices.transpose(all(context, start, rows)), columns));
  }

  private static Matrix all(Context context, Matrix a, List<RowSweep> sweeps) {
    Matrix swept = a;
    for (RowSweep sweep : sweeps) {
      swept = sweep.apply(context, swept);
    }
    return swept;
  }

  public Matrix apply(Context context, Matrix a) {
    Stuck.unless(from >= 1, "each row of a sweep has one above it");
    Range rows = new Range(Affine.of(from), a.rows().length(context).plus(-1));
    multiplier.forEach(context, List.of(rows), "row", rows, multiplier::at);
    return like(
        context,
        this,
        a,
        (part, i, j) ->
            Integers.decide(part, i.plus(-from))
                ? a.at(part, i, j)
                    .subtract(multiplier.at(part, i).multiply(a.at(part, i.plus(-1), j)))
                : a.at(part, i, j));
  }

  private static Matrix like(
      Context context, Object operation, Matrix a, Matrix.FlatEntryAt entries) {
    Axis axis = Axis.fromOne(a.rows().length(context));
    return Matrix.flat(
        new Matrix.Plain(List.of(RowSweep.class, operation), a), axis, axis, entries);
  }
}
