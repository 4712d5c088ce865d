package org.lemmata.prover.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lemmata.kernel.analysis.Elementary;
import org.lemmata.kernel.analysis.Locus;
import org.lemmata.kernel.context.Condition;
import org.lemmata.kernel.context.Context;
import org.lemmata.kernel.context.Sign;
import org.lemmata.kernel.meaning.Primitives;
import org.lemmata.kernel.term.Atom;
import org.lemmata.kernel.term.Budget;
import org.lemmata.kernel.term.Generator;
import org.lemmata.kernel.term.Monomial;
import org.lemmata.kernel.term.Poly;
import org.lemmata.kernel.term.Power;
import org.lemmata.kernel.term.Term;
import org.lemmata.kernel.term.Unknown;
import org.lemmata.prover.region.Region;

/** Points of a region in floating point, which tell the search what is worth trying. */
public final class Soundings {
  private static final double[] STEPS = {
    0.013, 0.11, 0.37, 0.61, 0.93, 1.19, 1.7, 2.3, 2.9, 3.7, 5.3, 9.1, 17.3
  };
  private static final double[] SHARES = {
    0.004, 0.03, 0.13, 0.27, 0.41, 0.53, 0.66, 0.79, 0.91, 0.98, 0.997
  };
  private static final int[] WHOLE_STEPS = {0, 0, 1, 2, 3, 5, 8, 21};
  private static final int POINTS = 48;
  private static final int TRIES = 200;
  private static final double NOISE = 1e-11;

  private final Region region;
  private final Random random = new Random(1);
  private final List<Map<Unknown, Double>> points = new ArrayList<>();

  private Soundings(Region region) {
    this.region = region;
    List<Unknown> free =
        region.bindings().stream()
            .map(Context.Binding::unknown)
            .filter(each -> region.normal(Term.of(each)).equals(Term.of(each)))
            .toList();
    List<Condition.Fact> conditions = conditions(region);
    Map<Unknown, List<Condition.Fact>> byLast = new HashMap<>();
    for (Condition.Fact fact : conditions) {
      fact.poly().unknowns().stream()
          .min(Unknown.INNERMOST_FIRST)
          .ifPresent(last -> byLast.computeIfAbsent(last, unused -> new ArrayList<>()).add(fact));
    }
    for (int i = 0; i < TRIES && points.size() < (free.isEmpty() ? 1 : POINTS); i++) {
      Map<Unknown, Double> point = new HashMap<>();
      if (free.stream()
          .allMatch(
              variable -> extend(point, variable, byLast.getOrDefault(variable, List.of())))) {
        points.add(point);
      }
    }
  }

  public static Soundings of(Region region) {
    return region.rememberHere(Soundings.class, () -> new Soundings(region));
  }

  private static List<Condition.Fact> conditions(Region region) {
    return Stream.concat(
            region.facts().stream(),
            region.lattice().constraints().stream()
                .map(form -> new Condition.Fact(form.term().numerator(), Sign.NON_NEGATIVE)))
        .filter(fact -> canEvaluate(Term.of(fact.poly())))
        .toList();
  }

  /** Where a polynomial vanishes, if it is linear in a generator that alone holds a variable. */
  public static @Nullable Term zeroOf(Poly poly, Generator generator, Unknown variable) {
    if (poly.degree(generator) != 1
        || poly.generators().stream()
            .anyMatch(each -> !each.equals(generator) && each.unknowns().contains(variable))) {
      return null;
    }
    List<Poly> parts = poly.coefficients(generator);
    return Term.of(parts.get(0).negate()).divide(Term.of(parts.get(1)));
  }

  private boolean extend(Map<Unknown, Double> point, Unknown variable, List<Condition.Fact> facts) {
    double lower = Double.NEGATIVE_INFINITY;
    double upper = Double.POSITIVE_INFINITY;
    for (Condition.Fact fact : facts) {
      if (fact.poly().degree(variable) == 1
          && fact.poly().generators().stream()
              .allMatch(each -> each.equals(variable) || !each.unknowns().contains(variable))) {
        double constant = value(Term.of(fact.poly()), with(point, variable, 0));
        double slope = value(Term.of(fact.poly()), with(point, variable, 1)) - constant;
        int direction = (int) Math.signum(slope);
        lower =
            direction == 0 || fact.sign().has(-direction)
                ? lower
                : Math.max(lower, -constant / slope);
        upper =
            direction == 0 || fact.sign().has(direction)
                ? upper
                : Math.min(upper, -constant / slope);
      }
    }
    for (int i = 0; i < 4; i++) {
      double step =
          variable.isInteger()
              ? WHOLE_STEPS[random.nextInt(WHOLE_STEPS.length)]
              : STEPS[random.nextInt(STEPS.length)] * (1 + random.nextDouble() / 16);
      double value =
          Double.isFinite(lower) && Double.isFinite(upper)
              ? lower + (upper - lower) * SHARES[random.nextInt(SHARES.length)]
              : Double.isFinite(lower)
                  ? lower + step
                  : Double.isFinite(upper) ? upper - step : random.nextBoolean() ? step : -step;
      point.put(variable, variable.isInteger() ? Math.rint(value) : value);
      if (facts.stream().allMatch(fact -> holds(fact, point))) {
        return true;
      }
    }
    return false;
  }

  private static boolean holds(Condition.Fact fact, Map<Unknown, Double> point) {
    Sign sign = sign(Term.of(fact.poly()), point);
    return sign != Sign.NONE && sign.within(fact.sign());
  }

  static Map<Unknown, Double> with(Map<Unknown, Double> point, Unknown variable, double value) {
    Map<Unknown, Double> moved = new HashMap<>(point);
    moved.put(variable, value);
    return moved;
  }

  /** There may be none: equations and narrow regions are missed. */
  public List<Map<Unknown, Double>> points() {
    return points;
  }

  /** The strict signs that a term is seen to take; ZERO if it is seen to take no other. */
  public Sign signs(Term term) {
    return signs(term, points);
  }

  static Sign signs(Term term, List<Map<Unknown, Double>> points) {
    Sign seen = points.stream().map(point -> sign(term, point)).reduce(Sign.NONE, Sign::or);
    return seen == Sign.ZERO ? seen : seen.and(Sign.NON_ZERO);
  }

  /** The tightest bound that a linear condition gives a variable: below for the side -1. */
  Locus bound(Unknown variable, int side) {
    List<Term> limits = new ArrayList<>();
    for (Condition.Fact fact : conditions(region)) {
      Term zero = zeroOf(fact.poly(), variable, variable);
      if (zero != null && fact.sign() != Sign.ZERO) {
        Sign beyond =
            signs(Term.of(fact.poly().coefficients(variable).get(1))).times(Sign.of(side));
        if (beyond != Sign.NONE && beyond.and(fact.sign()) == Sign.NONE) {
          limits.add(zero);
        }
      }
    }
    return limits.stream()
        .min(
            Comparator.comparingDouble(
                limit -> side * points.stream().mapToDouble(point -> value(limit, point)).sum()))
        .map(Locus::at)
        .orElse(side > 0 ? Locus.TOP : Locus.BOTTOM);
  }

  public static boolean canEvaluate(Term term) {
    return term.generators().stream()
        .allMatch(
            each ->
                each instanceof Unknown
                    || (each instanceof Power power && canEvaluate(Term.of(power.base())))
                    || ((Elementary.of(each) != null || Primitives.isFactorial(each))
                        && ((Atom) each).arguments().stream().allMatch(Soundings::canEvaluate)));
  }

  /** ZERO within the noise of rounding, and NONE where there is no value. */
  private static Sign sign(Term term, Map<Unknown, Double> point) {
    Map<Generator, Double> values = new HashMap<>(point);
    double[] sum = sum(term.numerator(), values);
    double whole = value(term, values, sum[0]);
    if (!Double.isFinite(whole) || !Double.isFinite(sum[1])) {
      return Sign.NONE;
    }
    return Math.abs(sum[0]) <= NOISE * Math.max(sum[1], term.numerator().size() == 1 ? 1e-3 : 0)
        ? Sign.ZERO
        : Sign.of((int) Math.signum(whole));
  }

  public static double value(Term term, Map<Unknown, Double> point) {
    return valueAmong(term, new HashMap<>(point));
  }

  private static double valueAmong(Term term, Map<Generator, Double> values) {
    return value(term, values, sum(term.numerator(), values)[0]);
  }

  private static double value(Term term, Map<Generator, Double> values, double numerator) {
    double quotient = numerator;
    for (Map.Entry<Poly, Integer> factor : term.denominator().entrySet()) {
      quotient /= StrictMath.pow(sum(factor.getKey(), values)[0], factor.getValue());
    }
    return quotient;
  }

  /** The sum of the terms, and that of their sizes. */
  private static double[] sum(Poly poly, Map<Generator, Double> values) {
    Budget.spend(1 + poly.size() / 2);
    double[] sums = new double[2];
    for (int i = 0; i < poly.size(); i++) {
      double product =
          poly.coefficient(i).numerator().doubleValue()
              / poly.coefficient(i).denominator().doubleValue();
      Monomial monomial = poly.monomial(i);
      for (int j = 0; j < monomial.size(); j++) {
        Double known = values.get(monomial.generator(j));
        double value = known != null ? known : ofGenerator(monomial.generator(j), values);
        values.put(monomial.generator(j), value);
        product *= monomial.exponent(j) == 1 ? value : StrictMath.pow(value, monomial.exponent(j));
      }
      sums[0] += product;
      sums[1] += Math.abs(product);
    }
    return sums;
  }

  private static double ofGenerator(Generator generator, Map<Generator, Double> values) {
    Elementary function = Elementary.of(generator);
    if (generator instanceof Power power) {
      return StrictMath.pow(
          sum(power.base(), values)[0], Math.rint(sum(power.exponent(), values)[0]));
    } else if (function == null) {
      return Primitives.isFactorial(generator)
          ? gamma(valueAmong(Elementary.argument(generator), values) + 1)
          : Double.NaN;
    }
    double x = function == Elementary.PI ? 0 : valueAmong(Elementary.argument(generator), values);
    return switch (function) {
      case PI -> Math.PI;
      case EXP -> StrictMath.exp(x);
      case ROOT -> StrictMath.pow(x, 1.0 / Elementary.index(generator));
      case LOG -> StrictMath.log(x);
      case SIN -> withoutNoise(StrictMath.sin(x), x);
      case COS -> withoutNoise(StrictMath.cos(x), x);
      case ARCTAN -> StrictMath.atan(x);
      case GAMMA -> gamma(x);
    };
  }

  /** A rounded multiple of pi misses the zero. */
  private static double withoutNoise(double value, double angle) {
    return Math.abs(value) < NOISE * Math.abs(angle) ? 0 : value;
  }

  /** Stirling's series, far enough out. */
  private static double gamma(double x) {
    if (!(x >= 60)) {
      return x > -60 ? gamma(x + 1) / x : Double.NaN;
    }
    return Math.sqrt(2 * Math.PI / x)
        * StrictMath.exp(x * StrictMath.log(x) - x + 1 / (12 * x) - 1 / (360 * x * x * x));
  }
}
