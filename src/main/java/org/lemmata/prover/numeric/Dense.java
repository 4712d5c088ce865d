package org.lemmata.prover.numeric;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Square matrices of doubles. */
final class Dense {
  private static final int MOST_SWEEPS = 30;

  private Dense() {}

  static double[][] scalar(int size, double value) {
    double[][] matrix = new double[size][size];
    for (int i = 0; i < size; i++) {
      matrix[i][i] = value;
    }
    return matrix;
  }

  static double dot(double[] a, double[] b, int length) {
    double total = 0;
    for (int i = 0; i < length; i++) {
      total += a[i] * b[i];
    }
    return total;
  }

  static void addTo(double[] target, double factor, double[] other) {
    for (int i = 0; i < target.length; i++) {
      target[i] += factor * other[i];
    }
  }

  /** {@code a + factor * b}. */
  static double[][] plus(double[][] a, double factor, double[][] b) {
    double[][] sum = new double[a.length][];
    for (int i = 0; i < a.length; i++) {
      sum[i] = a[i].clone();
      addTo(sum[i], factor, b[i]);
    }
    return sum;
  }

  static double[][] times(double[][] a, double[][] b) {
    int size = a.length;
    Doubles.spend((long) size * size * size);
    double[][] product = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int k = 0; k < size; k++) {
        addTo(product[i], a[i][k], b[k]);
      }
    }
    return product;
  }

  static double[][] symmetricPart(double[][] a) {
    double[][] part = new double[a.length][a.length];
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j < a.length; j++) {
        part[i][j] = (a[i][j] + a[j][i]) / 2;
      }
    }
    return part;
  }

  /** Cholesky's factor, from the lower triangle; null unless the matrix is positive definite. */
  static double @Nullable [][] cholesky(double[][] a) {
    int size = a.length;
    Doubles.spend((long) size * size * (size + 20) / 6);
    double[][] lower = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        double rest = a[i][j] - dot(lower[i], lower[j], j);
        if (i == j && !(rest > 0)) {
          return null;
        }
        lower[i][j] = i == j ? Math.sqrt(rest) : rest / lower[j][j];
      }
    }
    return lower;
  }

  /** Solves a system, given Cholesky's factor of its matrix. */
  static double[] solve(double[][] lower, double[] right) {
    Doubles.spend((long) right.length * right.length);
    double[] x = right.clone();
    for (int i = 0; i < x.length; i++) {
      x[i] = (x[i] - dot(lower[i], x, i)) / lower[i][i];
    }
    for (int i = x.length - 1; i >= 0; i--) {
      x[i] /= lower[i][i];
      for (int j = 0; j < i; j++) {
        x[j] -= lower[i][j] * x[i];
      }
    }
    return x;
  }

  static double[][] inverse(double[][] lower) {
    return Arrays.stream(scalar(lower.length, 1))
        .map(unit -> solve(lower, unit))
        .toArray(double[][]::new);
  }

  /**
   * Jacobi's method. It leaves the eigenvalues on the diagonal, and returns the vectors as rows.
   */
  static double[][] diagonalise(double[][] a) {
    int size = a.length;
    double[][] vectors = scalar(size, 1);
    boolean moved = true;
    for (int sweep = 0; moved && sweep < MOST_SWEEPS; sweep++) {
      Doubles.spend(4L * size * size * size);
      moved = false;
      for (int p = 0; p < size; p++) {
        for (int q = 0; q < p; q++) {
          if (Math.abs(a[p][q]) > 1e-15 * (Math.abs(a[p][p]) + Math.abs(a[q][q]))) {
            moved = true;
            annul(a, vectors, p, q);
          }
        }
      }
    }
    return vectors;
  }

  private static void annul(double[][] a, double[][] vectors, int p, int q) {
    double theta = (a[q][q] - a[p][p]) / (2 * a[p][q]);
    double tangent = Math.copySign(1, theta) / (Math.abs(theta) + Math.sqrt(theta * theta + 1));
    double cosine = 1 / Math.sqrt(tangent * tangent + 1);
    double sine = tangent * cosine;
    for (double[] row : a) {
      double old = row[p];
      row[p] = cosine * old - sine * row[q];
      row[q] = sine * old + cosine * row[q];
    }
    for (double[][] matrix : new double[][][] {a, vectors}) {
      for (int k = 0; k < a.length; k++) {
        double old = matrix[p][k];
        matrix[p][k] = cosine * old - sine * matrix[q][k];
        matrix[q][k] = sine * old + cosine * matrix[q][k];
      }
    }
  }
}
