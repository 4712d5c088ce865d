package org.lemmata.prover.numeric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds positive semidefinite blocks X that meet linear equations, by a primal-dual method with no
 * objective. The residuals fall at the rate of the gap, so X tends to a solution of greatest rank.
 */
public final class InteriorPoint {
  private static final int MOST_STEPS = 60;
  private static final double START = 10;
  private static final double CONVERGED = 1e-13;
  private static final double ACCEPTED = 1e-6;
  private static final double SHORTEST_STEP = 0.02;

  /** The coefficient of an entry on or below the diagonal of a block. */
  public record Weight(int block, int row, int column, double value) {}

  private final int[] sizes;
  private final Weight[][] equations;
  private final double[] right;
  private final double[] y;
  private double[][][] x;
  private double[][][] z;

  private InteriorPoint(int[] sizes, Weight[][] equations, double[] right) {
    this.sizes = sizes;
    this.equations = equations;
    this.right = right;
    y = new double[right.length];
    x = blocks(k -> Dense.scalar(sizes[k], START));
    z = blocks(k -> Dense.scalar(sizes[k], 1));
  }

  /** For independent equations with right sides of size up to 1. Null if no solution is near. */
  public static double @Nullable [][][] solve(int[] sizes, Weight[][] equations, double[] right) {
    InteriorPoint method = new InteriorPoint(sizes, equations, right);
    double left = 1;
    double length = 0;
    for (int i = 0; i < MOST_STEPS && left > CONVERGED; i++) {
      double centring = length > 0.9 ? 0.1 : length > 0.5 ? 0.25 : 0.5;
      length = method.step(centring);
      left *= 1 - length * (1 - centring);
      if (length < SHORTEST_STEP) {
        break;
      }
    }
    return left < ACCEPTED ? method.x : null;
  }

  private double[][][] blocks(IntFunction<double[][]> block) {
    return IntStream.range(0, sizes.length).mapToObj(block).toArray(double[][][]::new);
  }

  private static double apply(Weight[] equation, double[][][] blocks) {
    double total = 0;
    for (Weight weight : equation) {
      double[][] block = blocks[weight.block];
      total += weight.value * (block[weight.row][weight.column] + block[weight.column][weight.row]);
    }
    return total / 2;
  }

  /** The combination of the equations, as matrices. */
  private double[][][] combined(double[] factors) {
    double[][][] total = blocks(k -> Dense.scalar(sizes[k], 0));
    for (int i = 0; i < factors.length; i++) {
      for (Weight weight : equations[i]) {
        total[weight.block][weight.row][weight.column] += factors[i] * weight.value;
      }
    }
    return blocks(k -> Dense.symmetricPart(total[k]));
  }

  /** The lower triangle of Schur's complement, whose entries are the traces of A X B / Z. */
  private double[][] complement(double[][][] inverse) {
    double[][] matrix = new double[right.length][right.length];
    double[][][] product = blocks(k -> Dense.scalar(sizes[k], 0));
    long before = 0;
    for (int i = 0; i < right.length; i++) {
      for (double[][] block : product) {
        for (double[] row : block) {
          Arrays.fill(row, 0);
        }
      }
      long work = 0;
      for (Weight weight : equations[i]) {
        int k = weight.block;
        double half = weight.value / 2;
        for (int row = 0; row < sizes[k]; row++) {
          Dense.addTo(product[k][row], half * x[k][row][weight.row], inverse[k][weight.column]);
          Dense.addTo(product[k][row], half * x[k][row][weight.column], inverse[k][weight.row]);
        }
        work += 2L * sizes[k] * sizes[k];
      }
      before += equations[i].length;
      Doubles.spend(work + 4 * before);
      for (int j = 0; j <= i; j++) {
        matrix[i][j] = apply(equations[j], product);
      }
      matrix[i][i] *= 1 + 1e-14;
    }
    return matrix;
  }

  /** One step of Newton's method towards the central path; returns its length. */
  private double step(double centring) {
    List<double[][]> inverses = new ArrayList<>();
    double gap = 0;
    for (int k = 0; k < sizes.length; k++) {
      double[][] factor = Dense.cholesky(z[k]);
      if (factor == null) {
        return 0;
      }
      inverses.add(Dense.inverse(factor));
      for (int i = 0; i < sizes[k]; i++) {
        gap += Dense.dot(x[k][i], z[k][i], sizes[k]);
      }
    }
    double[][][] inverse = blocks(inverses::get);
    double[][] factor = Dense.cholesky(complement(inverse));
    if (factor == null) {
      return 0;
    }
    double target = centring * gap / Arrays.stream(sizes).sum();
    double rate = 1 - centring;
    double[][][] dual = combined(y);
    double[][][] fixed =
        blocks(k -> Dense.plus(Dense.scalar(sizes[k], 0), -rate, Dense.plus(dual[k], 1, z[k])));
    double[][][] drift = primalStep(fixed, inverse, target);
    double[] wanted = new double[right.length];
    Arrays.setAll(
        wanted, i -> rate * (right[i] - apply(equations[i], x)) - apply(equations[i], drift));
    double[] dy = Dense.solve(factor, wanted);
    double[][][] moved = combined(dy);
    double[][][] dz = blocks(k -> Dense.plus(fixed[k], -1, moved[k]));
    double[][][] dx = primalStep(dz, inverse, target);

    double length = Math.min(room(x, dx), room(z, dz));
    x = blocks(k -> Dense.plus(x[k], length, dx[k]));
    z = blocks(k -> Dense.plus(z[k], length, dz[k]));
    Dense.addTo(y, length, dy);
    return length;
  }

  /** The change of X that goes with one of Z, so that X Z comes to a multiple of the identity. */
  private double[][][] primalStep(double[][][] dz, double[][][] inverse, double target) {
    return blocks(
        k -> {
          double[][] response = Dense.times(Dense.times(x[k], dz[k]), inverse[k]);
          double[][] aim = Dense.plus(Dense.scalar(sizes[k], 0), target, inverse[k]);
          return Dense.symmetricPart(Dense.plus(Dense.plus(aim, -1, x[k]), -1, response));
        });
  }

  /** A length up to 1 that keeps well inside the cone. */
  private static double room(double[][][] blocks, double[][][] direction) {
    double length = 1;
    for (int k = 0; k < blocks.length; k++) {
      while (length > 0
          && Dense.cholesky(Dense.plus(blocks[k], 1.1 * length, direction[k])) == null) {
        length = length < SHORTEST_STEP ? 0 : 0.8 * length;
      }
    }
    return length;
  }
}
