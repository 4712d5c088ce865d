package org.lemmata.prover.numeric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lemmata.number.Rational;

/** Reads off the face of the semidefinite cone that nearly singular blocks lie on. */
public final class Faces {
  /** Eigenvalues above this part of the greatest are never taken for 0. */
  private static final double CLEARLY_POSITIVE = 1e-4;

  private static final double LEAST_GAP = 50;
  private static final double NOISE = 1e-13;

  private final List<double[]> values = new ArrayList<>();
  private final List<double[][]> vectors = new ArrayList<>();

  public Faces(double[][][] blocks) {
    for (double[][] block : blocks) {
      double[][] copy = Dense.symmetricPart(block);
      vectors.add(Dense.diagonalise(copy));
      values.add(IntStream.range(0, copy.length).mapToDouble(i -> copy[i][i]).toArray());
    }
  }

  /** Numbers in the gaps among the small eigenvalues, the highest first. */
  public List<Double> thresholds() {
    double[] all = values.stream().flatMapToDouble(Arrays::stream).sorted().toArray();
    double greatest = all[all.length - 1];
    List<Double> found = new ArrayList<>();
    for (int i = all.length - 2; i >= 0; i--) {
      double below = Math.max(all[i], NOISE * greatest);
      if (below < CLEARLY_POSITIVE * greatest && all[i + 1] > LEAST_GAP * below) {
        found.add(Math.sqrt(below * all[i + 1]));
      }
    }
    return found;
  }

  /**
   * A basis for the eigenvectors of a block above a threshold. Its echelon form does not depend on
   * the eigenvectors, so it has simple fractions if the space has a rational basis at all.
   */
  public List<List<Rational>> range(int block, double threshold, double tolerance) {
    double[][] rows =
        IntStream.range(0, values.get(block).length)
            .filter(i -> values.get(block)[i] > threshold)
            .mapToObj(i -> vectors.get(block)[i].clone())
            .toArray(double[][]::new);
    for (int i = 0; i < rows.length; i++) {
      double[] row = rows[i];
      int pivot = 0;
      for (int j = 0; j < row.length; j++) {
        pivot = Math.abs(row[j]) > Math.abs(row[pivot]) ? j : pivot;
      }
      double lead = row[pivot];
      Arrays.setAll(row, j -> row[j] / lead);
      for (int other = 0; other < rows.length; other++) {
        Dense.addTo(rows[other], other == i ? 0 : -rows[other][pivot], row);
      }
    }
    return Arrays.stream(rows)
        .map(row -> Arrays.stream(row).mapToObj(each -> Doubles.simplest(each, tolerance)).toList())
        .toList();
  }
}
