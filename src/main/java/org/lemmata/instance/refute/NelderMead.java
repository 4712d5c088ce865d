package org.lemmata.instance.refute;

import java.util.function.ToDoubleFunction;

/** The downhill simplex method, which needs no derivatives and copes with walls and corners. */
final class NelderMead {
  private final ToDoubleFunction<double[]> function;
  private final double[][] corners;
  private final double[] heights;

  private NelderMead(ToDoubleFunction<double[]> function, double[] start, double step) {
    this.function = function;
    corners = new double[start.length + 1][];
    heights = new double[start.length + 1];
    for (int i = 0; i <= start.length; i++) {
      corners[i] = start.clone();
      if (i < start.length) {
        corners[i][i] += step;
      }
      heights[i] = function.applyAsDouble(corners[i]);
    }
  }

  /**
   * The lowest point found. Soon after a negative value it stops, before it runs off to extremes.
   */
  static double[] minimise(
      ToDoubleFunction<double[]> function, double[] start, double step, int moves) {
    NelderMead simplex = new NelderMead(function, start, step);
    simplex.sort();
    for (int left = moves; left > 0 && start.length > 0 && !simplex.hasCollapsed(); left--) {
      simplex.move();
      simplex.sort();
      left = simplex.heights[0] < 0 ? Math.min(left, 12 * start.length) : left;
    }
    return simplex.corners[0];
  }

  private boolean hasCollapsed() {
    double spread = heights[heights.length - 1] - heights[0];
    double width = 0;
    for (int i = 0; i < corners[0].length; i++) {
      width = Math.max(width, Math.abs(corners[0][i] - corners[corners.length - 1][i]));
    }
    return width < 1e-11 || spread <= 1e-7 * Math.abs(heights[0]);
  }

  private void sort() {
    for (int i = 1; i < heights.length; i++) {
      for (int j = i; j > 0 && heights[j] < heights[j - 1]; j--) {
        double[] corner = corners[j];
        double height = heights[j];
        put(j, corners[j - 1], heights[j - 1]);
        put(j - 1, corner, height);
      }
    }
  }

  private void put(int index, double[] corner, double height) {
    corners[index] = corner;
    heights[index] = height;
  }

  private void move() {
    int worst = corners.length - 1;
    double[] centre = new double[worst];
    for (int i = 0; i < worst; i++) {
      for (int j = 0; j < worst; j++) {
        centre[j] += corners[i][j] / worst;
      }
    }
    double[] reflected = along(centre, corners[worst], -1);
    double height = function.applyAsDouble(reflected);
    if (height >= heights[0] && height < heights[worst - 1]) {
      put(worst, reflected, height);
      return;
    }
    double[] other =
        along(
            centre,
            corners[worst],
            height < heights[0] ? -2 : height < heights[worst] ? -0.5 : 0.5);
    double otherHeight = function.applyAsDouble(other);
    if (otherHeight < Math.min(height, heights[worst])) {
      put(worst, other, otherHeight);
    } else if (height < heights[0]) {
      put(worst, reflected, height);
    } else {
      for (int i = 1; i <= worst; i++) {
        double[] nearer = along(corners[0], corners[i], 0.5);
        put(i, nearer, function.applyAsDouble(nearer));
      }
    }
  }

  private static double[] along(double[] from, double[] to, double share) {
    double[] point = new double[from.length];
    for (int i = 0; i < point.length; i++) {
      point[i] = from[i] + share * (to[i] - from[i]);
    }
    return point;
  }
}
