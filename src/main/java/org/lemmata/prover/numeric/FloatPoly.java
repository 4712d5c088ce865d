package org.lemmata.prover.numeric;

import java.util.List;
import org.lemmata.kernel.term.Budget;
import org.lemmata.kernel.term.Generator;
import org.lemmata.kernel.term.Poly;

/** A polynomial that is evaluated in doubles. */
final class FloatPoly {
  private final double[] coefficients;

  /** For each term, the places of its variables, each as often as its exponent says. */
  private final int[][] factors;

  private final long work;

  FloatPoly(Poly poly, List<Generator> variables) {
    Budget.spend(poly.size());
    coefficients = new double[poly.size()];
    factors = new int[poly.size()][];
    for (int i = 0; i < poly.size(); i++) {
      coefficients[i] = Doubles.of(poly.coefficient(i));
      factors[i] = new int[poly.monomial(i).degree()];
      int filled = 0;
      for (int place = 0; place < variables.size(); place++) {
        for (int left = poly.monomial(i).degree(variables.get(place)); left > 0; left--) {
          factors[i][filled++] = place;
        }
      }
    }
    work = (long) poly.size() * (poly.degree() + 2);
  }

  private double term(int place, double[] point) {
    double product = coefficients[place];
    for (int factor : factors[place]) {
      product *= point[factor];
    }
    return product;
  }

  double value(double[] point) {
    Doubles.spend(work);
    double total = 0;
    for (int i = 0; i < coefficients.length; i++) {
      total += term(i, point);
    }
    return total;
  }

  /** The value over the sum of the sizes of the terms, which rounding hardly changes. */
  double relative(double[] point) {
    Doubles.spend(work);
    double total = 0;
    double size = Double.MIN_NORMAL;
    for (int i = 0; i < coefficients.length; i++) {
      double term = term(i, point);
      total += term;
      size += Math.abs(term);
    }
    return total / size;
  }

  /** Each partial derivative times its variable. */
  double[] elasticities(double[] point) {
    Doubles.spend(2 * work);
    double[] slopes = new double[point.length];
    for (int i = 0; i < coefficients.length; i++) {
      double term = term(i, point);
      for (int factor : factors[i]) {
        slopes[factor] += term;
      }
    }
    return slopes;
  }
}
