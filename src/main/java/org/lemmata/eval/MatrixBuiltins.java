package org.lemmata.eval;

import java.math.BigInteger;
import java.util.List;

/** The built-ins that put matrices together or take them apart. */
final class MatrixBuiltins {
  private final Field field;
  private final Operators operators;

  MatrixBuiltins(Field field, Operators operators) {
    this.field = field;
    this.operators = operators;
  }

  /** A side of a matrix; anything past a long is past the limit as well. */
  static long side(BigInteger length) {
    return length.min(BigInteger.valueOf(Integer.MAX_VALUE)).longValue();
  }

  Scalar trace(Matrix a) {
    field.work.add(a.rows);
    Scalar sum = Exact.ZERO;
    for (int i = 0; i < a.rows; i++) {
      sum = field.add(sum, a.at(i, i));
    }
    return sum;
  }

  Scalar norm1(Matrix a) {
    field.work.add(a.entries().size());
    return a.entries().stream().map(field::abs).reduce(Exact.ZERO, field::add);
  }

  Matrix kron(Matrix a, Matrix b) {
    return Matrix.of(
        (long) a.rows * b.rows,
        (long) a.columns * b.columns,
        (i, j) -> field.multiply(a.at(i / b.rows, j / b.columns), b.at(i % b.rows, j % b.columns)));
  }

  static Matrix vec(Matrix a) {
    return Matrix.of(a.entries().size(), 1, (i, j) -> a.at(i % a.rows, i / a.rows));
  }

  Matrix submatrix(Matrix a, Value rowIndices, Value columnIndices) {
    int[] rows = indices(rowIndices).stream().mapToInt(i -> operators.row(a, i)).toArray();
    int[] columns = indices(columnIndices).stream().mapToInt(j -> operators.column(a, j)).toArray();
    return Matrix.of(rows.length, columns.length, (i, j) -> a.at(rows[i], columns[j]));
  }

  private static List<Scalar> indices(Value value) {
    if (value instanceof Matrix list && (list.columns == 1 || list.rows == 1)) {
      return list.entries();
    }
    throw Undefined.expected("a list of indices such as [1, 2]", value);
  }

  static Matrix blocks(List<Value> values) {
    List<Matrix> parts = values.stream().map(MatrixBuiltins::block).toList();
    if (parts.get(0).columns != parts.get(2).columns) {
      throw Operators.mismatch(parts.get(0), parts.get(2));
    } else if (parts.get(1).columns != parts.get(3).columns) {
      throw Operators.mismatch(parts.get(1), parts.get(3));
    }
    Matrix top = Elimination.beside(parts.subList(0, 2));
    Matrix bottom = Elimination.beside(parts.subList(2, 4));
    return Matrix.of(
        (long) top.rows + bottom.rows,
        top.columns,
        (i, j) -> i < top.rows ? top.at(i, j) : bottom.at(i - top.rows, j));
  }

  static Matrix blockDiagonal(List<Value> values) {
    List<Matrix> parts = values.stream().map(MatrixBuiltins::block).toList();
    long rows = parts.stream().mapToLong(part -> part.rows).sum();
    long columns = parts.stream().mapToLong(part -> part.columns).sum();
    Scalar[] entries = Matrix.zeros(rows, columns);
    int corner = 0;
    for (Matrix part : parts) {
      part.copyInto(entries, corner, (int) columns);
      corner += part.rows * (int) columns + part.columns;
    }
    return new Matrix((int) rows, (int) columns, 1, 1, entries);
  }

  private static Matrix block(Value value) {
    return value instanceof Scalar number
        ? Matrix.of(1, 1, (i, j) -> number)
        : Operators.matrix(value);
  }
}
