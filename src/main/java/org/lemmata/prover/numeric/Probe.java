package org.lemmata.prover.numeric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.lemmata.kernel.term.Generator;
import org.lemmata.kernel.term.Poly;

/** Looks for low values of polynomials on the set where some are 0 and others are not negative. */
public final class Probe {
  private static final int TRIES = 150;
  private static final int SAMPLES = 40;
  private static final int DESCENTS = 3;
  private static final int STEPS = 120;
  private static final int NEWTON_STEPS = 25;
  private static final double ON_THE_SET = 1e-13;
  private static final double CLEARLY_NEGATIVE = -1e-9;

  private final List<Generator> variables;
  private final List<FloatPoly> bounds;
  private final List<FloatPoly> zeros;
  private final List<double[]> samples = new ArrayList<>();

  public Probe(Set<Generator> free, List<Poly> bounds, List<Poly> zeros) {
    Set<Generator> all = new TreeSet<>(free);
    bounds.forEach(bound -> all.addAll(bound.generators()));
    zeros.forEach(zero -> all.addAll(zero.generators()));
    this.variables = List.copyOf(all);
    this.bounds = bounds.stream().map(bound -> new FloatPoly(bound, variables)).toList();
    this.zeros = zeros.stream().map(zero -> new FloatPoly(zero, variables)).toList();
    Random random = new Random(1);
    for (int i = 0; i < TRIES && samples.size() < SAMPLES; i++) {
      double[] point = new double[variables.size()];
      double scale = random.nextGaussian();
      for (int j = 0; j < point.length; j++) {
        boolean negative = random.nextBoolean() && !bounds.contains(Poly.of(variables.get(j)));
        point[j] =
            StrictMath.exp(scale + random.nextGaussian() * (1 + i % 3) / 2) * (negative ? -1 : 1);
      }
      if (enter(point)) {
        samples.add(point);
      }
    }
  }

  /** Whether a polynomial is clearly negative at one of the first points. */
  public boolean seesNegative(Poly poly) {
    FloatPoly goal = new FloatPoly(poly, variables);
    return samples.stream().anyMatch(point -> goal.relative(point) < CLEARLY_NEGATIVE);
  }

  /** Whether it is clearly negative there, or further downhill. */
  public boolean refutes(Poly poly) {
    if (seesNegative(poly)) {
      return true;
    }
    FloatPoly goal = new FloatPoly(poly, variables);
    double[] lowest = lowest(goal);
    return lowest != null && goal.relative(lowest) < CLEARLY_NEGATIVE;
  }

  /** The lowest point that is found; empty if no point is. */
  public Map<Generator, Double> lowest(Poly poly) {
    return named(lowest(new FloatPoly(poly, variables)));
  }

  /** A point that meets the equations, and is as symmetric as they are; empty if none is found. */
  public Map<Generator, Double> centre() {
    double[] point = new double[variables.size()];
    Arrays.fill(point, 1);
    return named(project(point) ? point : null);
  }

  public static double value(Poly poly, Map<Generator, Double> point) {
    List<Generator> order = List.copyOf(poly.generators());
    return new FloatPoly(poly, order)
        .value(order.stream().mapToDouble(each -> point.getOrDefault(each, 1.0)).toArray());
  }

  private Map<Generator, Double> named(double @Nullable [] point) {
    Map<Generator, Double> values = new HashMap<>();
    for (int i = 0; point != null && i < point.length; i++) {
      values.put(variables.get(i), point[i]);
    }
    return values;
  }

  private double @Nullable [] lowest(FloatPoly goal) {
    Random random = new Random(2);
    IdentityHashMap<double[], Double> heights = new IdentityHashMap<>();
    samples.forEach(point -> heights.put(point, goal.relative(point)));
    return samples.stream()
        .sorted(Comparator.comparingDouble(point -> heights.getOrDefault(point, 0.0)))
        .limit(DESCENTS)
        .map(start -> descend(goal, start, random))
        .min(Comparator.comparingDouble(goal::relative))
        .orElse(null);
  }

  private double[] descend(FloatPoly goal, double[] start, Random random) {
    double[] best = start;
    double height = goal.relative(best);
    double stride = 0.5;
    for (int i = 0; i < STEPS && height >= CLEARLY_NEGATIVE; i++) {
      double[] next = best.clone();
      for (int j = 0; j < next.length; j++) {
        next[j] *= 1 + stride * (2 * random.nextDouble() - 1);
      }
      double there = project(next) && violated(next) == null ? goal.relative(next) : height;
      stride = there < height ? Math.min(0.9, 1.5 * stride) : 0.9 * stride;
      best = there < height ? next : best;
      height = there < height ? there : height;
    }
    return best;
  }

  private @Nullable FloatPoly violated(double[] point) {
    return bounds.stream().filter(bound -> !(bound.value(point) >= 0)).findFirst().orElse(null);
  }

  /** Moves a point into the set, by reflecting it in each bound that it breaks. */
  private boolean enter(double[] point) {
    for (int i = 0; i <= bounds.size() + 2 && project(point); i++) {
      FloatPoly broken = violated(point);
      if (broken == null) {
        return true;
      }
      newton(List.of(broken), point, 1.5);
    }
    return false;
  }

  private boolean project(double[] point) {
    for (int i = 0; i < NEWTON_STEPS; i++) {
      if (zeros.stream().allMatch(zero -> Math.abs(zero.relative(point)) < ON_THE_SET)) {
        return true;
      }
      newton(zeros, point, 1);
    }
    return false;
  }

  /** A multiple of the step towards common zeros that changes the variables by the least ratios. */
  private static void newton(List<FloatPoly> polys, double[] point, double multiple) {
    int count = polys.size();
    double[][] slopes =
        polys.stream().map(poly -> poly.elasticities(point)).toArray(double[][]::new);
    double[][] gram = new double[count][count];
    for (int i = 0; i < count; i++) {
      for (int j = 0; j <= i; j++) {
        gram[i][j] = Dense.dot(slopes[i], slopes[j], point.length) * (i == j ? 1 + 1e-12 : 1);
      }
    }
    double[][] factor = Dense.cholesky(gram);
    if (factor != null) {
      double[] weights =
          Dense.solve(factor, polys.stream().mapToDouble(poly -> poly.value(point)).toArray());
      double[] ratios = new double[point.length];
      for (int i = 0; i < count; i++) {
        Dense.addTo(ratios, -multiple * weights[i], slopes[i]);
      }
      Arrays.setAll(point, j -> point[j] * (1 + ratios[j]));
    }
  }
}
