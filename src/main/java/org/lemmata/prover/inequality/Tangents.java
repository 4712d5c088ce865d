package org.lemmata.prover.inequality;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lemmata.kernel.term.Generator;
import org.lemmata.kernel.term.Monomial;
import org.lemmata.kernel.term.Poly;
import org.lemmata.number.Rational;
import org.lemmata.prover.exact.Polys;
import org.lemmata.prover.numeric.Doubles;
import org.lemmata.prover.numeric.Probe;

/**
 * Replaces each root r of a goal by a rational bound that touches it where the goal is least. With
 * a polynomial t that equals r there, {@code (r - t)^2} bounds r from above, and {@code r (r -
 * t)^2} and {@code r (r + 2t) (r - t)^2} from below. This covers the usual appeals to Cauchy and
 * Schwarz, Hoelder and Jensen.
 */
final class Tangents {
  private static final long WORK_FOR_A_COMPARISON = 30_000;
  private static final double EXACT = 1e-9;
  private static final double NEAR = 2e-3;

  private final Radicals radicals;
  private final Premises given;

  /** How t is chosen. */
  private enum Shape {
    CONSTANT,
    /** A product of two roots is at most the mean of their squares. */
    MEAN_OF_SQUARES,
    /** A power of the sum of the variables. */
    SUM,
    /** A power of the linear form that has the slope of the root. */
    SLOPE,
    /** The tangent plane of the root. */
    PLANE
  }

  /** How a root is compared with t. */
  private enum Comparison {
    /** The root lies on one side of t throughout. */
    DIRECT,
    CUBIC,
    HARMONIC
  }

  private record Choice(Map<Generator, Double> point, Shape shape, Comparison comparison) {}

  Tangents(Radicals radicals) {
    this.radicals = radicals;
    this.given = radicals.given();
  }

  @Nullable Found prove(Poly goal) {
    List<Supplier<@Nullable Found>> ways = new ArrayList<>();
    ways.add(() -> at(goal, withRoots(radicals.base().probe(Poly.ONE).centre())));
    ways.add(() -> at(goal, withRoots(rounded(radicals.whole().probe(goal).lowest(goal)))));
    return Shares.first(ways);
  }

  private Map<Generator, Double> rounded(Map<Generator, Double> point) {
    Premises base = radicals.base();
    boolean scales =
        base.polys().stream().allMatch(Polys::isHomogeneous)
            && radicals.roots().stream().map(Radicals::radicand).allMatch(Polys::isHomogeneous);
    double unit =
        base.variables(Poly.ONE).stream()
            .filter(variable -> scales)
            .mapToDouble(variable -> Math.abs(point.getOrDefault(variable, 1.0)))
            .max()
            .orElse(1);
    Map<Generator, Double> simple = new HashMap<>();
    point.forEach(
        (variable, value) ->
            simple.put(variable, Doubles.of(Doubles.simplest(value / unit, 10 * NEAR))));
    return simple;
  }

  private Map<Generator, Double> withRoots(Map<Generator, Double> base) {
    Map<Generator, Double> point = new HashMap<>(base);
    for (int i = radicals.roots().size() - 1; i >= 0; i--) {
      Rewrite root = radicals.roots().get(i);
      double square =
          Probe.value(Radicals.radicand(root), point) / Probe.value(root.lead().poly(), point);
      point.put(root.variable(), Math.sqrt(Math.max(0, square)));
    }
    return point;
  }

  private static boolean isSimple(double value) {
    return Doubles.simplest(value, EXACT).denominator().bitLength() <= 10;
  }

  private static Rational near(double value) {
    return Doubles.simplest(value, isSimple(value) ? EXACT : NEAR * Math.abs(value));
  }

  private static double value(Monomial product, Map<Generator, Double> point) {
    return Probe.value(Poly.of(product, Rational.ONE), point);
  }

  private @Nullable Found at(Poly goal, Map<Generator, Double> point) {
    // Dividing by one of the products of roots may leave fewer, or ones with rational values.
    Set<Monomial> products = radicals.parts(goal).keySet();
    Monomial best =
        Stream.concat(Stream.of(Monomial.ONE), products.stream())
            .filter(product -> radicals.product(product).strict())
            .min(Comparator.comparingInt(factor -> difficulty(products, factor, point)))
            .orElseThrow();
    Bound factor = radicals.product(best);
    Found found =
        radicals.reduced(
            goal.multiply(factor.poly()),
            scaled -> {
              List<Supplier<@Nullable Found>> ways = new ArrayList<>();
              Set<Poly> tried = new TreeSet<>();
              for (Comparison comparison : Comparison.values()) {
                for (Shape shape : Shape.values()) {
                  ways.add(() -> bounding(scaled, new Choice(point, shape, comparison), tried));
                }
              }
              return Shares.first(ways);
            });
    return found == null ? null : found.over(factor.found());
  }

  private static int difficulty(
      Set<Monomial> products, Monomial factor, Map<Generator, Double> point) {
    int total = 0;
    for (Monomial product : products) {
      Monomial both = product.multiply(factor);
      Monomial left = both.only(root -> both.degree(root) == 1);
      total += left.size() + (left.size() > 0 ? 2 : 0) + (isSimple(value(left, point)) ? 0 : 10);
    }
    return total;
  }

  /** Takes off multiples of bounds, one product of roots after another. */
  private @Nullable Found bounding(Poly goal, Choice choice, Set<Poly> tried) {
    Map.Entry<Monomial, Poly> part =
        radicals.parts(goal).entrySet().stream()
            .filter(each -> each.getKey().size() > 0)
            .findFirst()
            .orElse(null);
    if (part == null) {
      return tried.add(goal) ? radicals.withoutRoots(goal) : null;
    }
    boolean below = Probe.value(part.getValue(), choice.point) > 0;
    Bound bound = bound(part.getKey(), below, choice);
    Map<Monomial, Poly> own = bound == null ? Map.of() : radicals.parts(bound.poly());
    Poly slope = own.get(part.getKey());
    if (bound == null || slope == null || own.size() > 2) {
      return null;
    }
    Poly exact = part.getValue().divide(slope);
    Rational sign = Rational.of(below ? 1 : -1);
    Poly scale = exact != null ? Poly.ONE : slope.scale(sign);
    Poly times = exact != null ? exact : part.getValue().scale(sign);
    Found isScale = radicals.withoutRoots(scale);
    Found rest =
        isScale == null || !isScale.strict()
            ? null
            : bounding(goal.multiply(scale).subtract(times.multiply(bound.poly())), choice, tried);
    Found isTimes = rest == null ? null : radicals.withoutRoots(times);
    return isScale == null || rest == null || isTimes == null
        ? null
        : isTimes.times(bound.found()).plus(rest).over(isScale);
  }

  /** Something that is not negative and is linear in a product of roots. */
  private @Nullable Bound bound(Monomial product, boolean below, Choice choice) {
    Bound root = radicals.product(product);
    double height = value(product, choice.point);
    if (!(height > 0)) {
      return below ? root : null;
    } else if (choice.shape == Shape.MEAN_OF_SQUARES && product.size() == 2 && !below) {
      Monomial first = Monomial.of(product.generator(0), 1);
      Monomial second = product.divide(first);
      Rational ratio = near(value(first, choice.point) / value(second, choice.point));
      return radicals.reduced(
          given.square(Poly.of(first, Rational.ONE).subtract(Poly.of(second, ratio))));
    }
    Poly shape = shape(product, choice);
    double size = Probe.value(shape, choice.point);
    Poly touching = size > 0 ? shape.scale(near(height / size)) : Poly.ZERO;
    if (choice.comparison == Comparison.DIRECT) {
      Poly over = below ? root.poly() : touching;
      Poly under = below ? touching : root.poly();
      Found found =
          Shares.within(WORK_FOR_A_COMPARISON, () -> radicals.bySquaring(over, under.negate(), 0));
      return found == null ? null : new Bound(over.subtract(under), found);
    }
    Found isTouching = touching.isZero() ? null : radicals.withoutRoots(touching);
    if (isTouching == null) {
      return null;
    }
    Bound square = given.square(root.poly().subtract(touching));
    Bound twice = new Bound(touching, isTouching).scaled(Rational.of(2));
    return radicals.reduced(
        !below
            ? square
            : choice.comparison == Comparison.HARMONIC
                ? square.times(root)
                : square.times(root).times(root.plus(twice)));
  }

  private Poly shape(Monomial product, Choice choice) {
    Poly above = Poly.ONE;
    Poly lead = Poly.ONE;
    for (Rewrite root : radicals.roots()) {
      if (product.degree(root.variable()) > 0) {
        above = above.multiply(Radicals.radicand(root));
        lead = lead.multiply(root.lead().poly());
      }
    }
    if (choice.shape == Shape.CONSTANT) {
      return Poly.ONE;
    }
    List<Poly> terms = new ArrayList<>();
    for (Generator variable : radicals.base().variables(above)) {
      Rational weight =
          choice.shape == Shape.SLOPE || choice.shape == Shape.PLANE
              ? near(growth(above, variable, choice.point) - growth(lead, variable, choice.point))
              : Rational.ONE;
      terms.add(Poly.of(variable).scale(weight));
    }
    if (choice.shape == Shape.PLANE) {
      // The root grows at half the rate of its square.
      Poly slope = Poly.sum(terms);
      return slope.add(
          Poly.constant(Rational.of(2).subtract(near(Probe.value(slope, choice.point)))));
    }
    return Poly.sum(terms).pow(Math.max(0, above.degree() - lead.degree()) / 2);
  }

  /** The logarithmic derivative. */
  private static double growth(Poly poly, Generator variable, Map<Generator, Double> point) {
    List<Poly> parts = poly.coefficients(variable);
    Poly derivative =
        Poly.sum(
            IntStream.range(1, parts.size())
                .mapToObj(
                    i -> parts.get(i).scale(Rational.of(i)).multiply(Poly.of(variable).pow(i - 1)))
                .toList());
    return Probe.value(derivative, point) / Probe.value(poly, point);
  }
}
