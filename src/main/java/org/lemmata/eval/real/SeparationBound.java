package org.lemmata.eval.real;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.lemmata.algebra.UniPoly;
import org.lemmata.algebra.Work;
import org.lemmata.eval.real.RealFactor.Form;
import org.lemmata.number.Rational;

/**
 * How small an algebraic number can be without being zero, after Burnikel, Funke, Mehlhorn, Schirra
 * and Schmitt. Write it as U/L with algebraic integers whose conjugates are at most u and l in
 * size. The norm of U is an integer, so if U is not zero then |U/L| >= 1 / (u^(D-1) l), where D
 * bounds the degree of the field.
 */
final class SeparationBound {
  /** Upper bounds for the binary logarithms of u and l; neither is negative. */
  private record Sizes(double above, double below) {
    Sizes times(Sizes other) {
      return new Sizes(above + other.above, below + other.below);
    }

    /** A k-th root of U/L is the k-th root of U L^(k-1), over L. */
    Sizes power(Rational exponent) {
      double k = exponent.denominator().doubleValue();
      double times = exponent.numerator().abs().doubleValue();
      double root = (above + (k - 1) * below) / k;
      return exponent.signum() > 0
          ? new Sizes(times * root, times * below)
          : new Sizes(times * below, times * root);
    }
  }

  private final Map<RealFactor, Sizes> known = new HashMap<>();

  /** For each factor, the order of a root of it of which all its powers here are whole powers. */
  private final Map<RealFactor, BigInteger> rootOrders = new HashMap<>();

  private SeparationBound() {}

  /** A number that is smaller than 2 to minus this power is zero. It may be infinite. */
  static double bits(Real algebraic) {
    SeparationBound bound = new SeparationBound();
    Sizes sizes = bound.sizes(algebraic);
    // The margin covers the rounding of doubles.
    double bits = 1.001 * ((bound.degree() - 1) * sizes.above() + sizes.below()) + 2;
    return Double.isNaN(bits) ? Double.POSITIVE_INFINITY : bits;
  }

  private double degree() {
    double degree = 1;
    BigInteger parts = BigInteger.ONE;
    for (var entry : rootOrders.entrySet()) {
      RealFactor factor = entry.getKey();
      degree *= entry.getValue().doubleValue();
      degree *= factor.root == null ? 1 : factor.root.polynomial().degree();
      parts = factor.form == Form.COS_PI ? lcm(parts, factor.fraction().denominator()) : parts;
    }
    // The cosines lie in the real field of the roots of unity of order 2 * parts.
    return degree * parts.doubleValue();
  }

  private static BigInteger lcm(BigInteger a, BigInteger b) {
    return a.divide(a.gcd(b)).multiply(b);
  }

  /** Over a common denominator, each term's numerator is multiplied by the other denominators. */
  private Sizes sizes(Real sum) {
    BigInteger common =
        sum.terms.values().stream()
            .map(Rational::denominator)
            .reduce(BigInteger.ONE, SeparationBound::lcm);
    double below = 0;
    double excess = Double.NEGATIVE_INFINITY;
    for (var term : sum.terms.entrySet()) {
      Work.current().add(20);
      Sizes sizes =
          new Sizes(term.getValue().multiply(Rational.of(common)).numerator().abs().bitLength(), 0);
      for (var power : term.getKey().entrySet()) {
        rootOrders.merge(power.getKey(), power.getValue().denominator(), SeparationBound::lcm);
        sizes = sizes.times(sizes(power.getKey()).power(power.getValue()));
      }
      below += sizes.below();
      excess = Math.max(excess, sizes.above() - sizes.below());
    }
    return new Sizes(
        excess + below + Math.log(sum.terms.size()) / Math.log(2), below + common.bitLength());
  }

  private Sizes sizes(RealFactor factor) {
    Sizes sizes = known.get(factor);
    if (sizes == null) {
      sizes =
          switch (factor.form) {
            case INTEGER -> new Sizes(factor.fraction().numerator().bitLength(), 0);
            // Twice such a cosine is a sum of two roots of unity.
            case COS_PI -> new Sizes(1, 1);
            case ROOT -> ofRoot(Objects.requireNonNull(factor.root).polynomial());
            default -> sizes((Real) factor.argument);
          };
      known.put(factor, sizes);
    }
    return sizes;
  }

  /**
   * The leading coefficient times a root is an algebraic integer, and Cauchy's bound gives its
   * size.
   */
  private static Sizes ofRoot(UniPoly polynomial) {
    int largest =
        polynomial.terms().values().stream().mapToInt(c -> c.abs().bitLength()).max().orElse(0);
    return new Sizes(largest + 1, polynomial.leadingCoefficient().abs().bitLength());
  }
}
