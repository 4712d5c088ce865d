package org.lemmata.kernel.evidence;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.lemmata.kernel.term.Budget;
import org.lemmata.kernel.term.Generator;
import org.lemmata.kernel.term.Monomial;
import org.lemmata.kernel.term.Poly;
import org.lemmata.kernel.term.Stuck;
import org.lemmata.number.Rational;

/** Counts the real roots of a polynomial in one generator, by Sturm's theorem. */
public final class Sturm {
  /** Each is a positive multiple of the usual one, with coprime integer coefficients. */
  private final List<Poly> chain = new ArrayList<>();

  /** The polynomial is not constant, and its generator is no power of -1. */
  public Sturm(Poly poly) {
    Stuck.unless(poly.generators().size() == 1 && !poly.alternates(), "roots are in one variable");
    chain.add(scaledDown(poly));
    for (Poly next = derivative(poly); !next.isZero(); ) {
      Poly previous = chain.get(chain.size() - 1);
      chain.add(scaledDown(next));
      next = remainder(previous, chain.get(chain.size() - 1)).negate();
    }
  }

  private static Poly scaledDown(Poly poly) {
    return poly.content().signum() > 0 ? poly.primitive() : poly.primitive().negate();
  }

  private static Poly derivative(Poly poly) {
    Generator variable = poly.generators().iterator().next();
    List<Poly> terms = new ArrayList<>();
    for (int i = 0; i < poly.size(); i++) {
      int degree = poly.monomial(i).degree();
      if (degree > 0) {
        terms.add(
            Poly.of(
                Monomial.of(variable, degree - 1),
                poly.coefficient(i).multiply(Rational.of(degree))));
      }
    }
    return Poly.sum(terms);
  }

  /** A positive multiple of the remainder, which needs no fractions. */
  private static Poly remainder(Poly dividend, Poly divisor) {
    Rational lead = divisor.leadingCoefficient();
    Poly rest = dividend;
    while (!rest.isZero() && rest.degree() >= divisor.degree()) {
      Monomial shift = rest.leadingMonomial().divide(divisor.leadingMonomial());
      Poly multiple =
          Poly.of(shift, rest.leadingCoefficient().multiply(Rational.of(lead.signum())));
      rest = rest.scale(lead.abs()).subtract(divisor.multiply(multiple));
    }
    return rest;
  }

  /** The sign of a polynomial in one generator at a number. */
  public static int signAt(Poly poly, Rational point) {
    // Horner's rule, with all multiplied by a power of the denominator.
    Rational above = Rational.of(point.numerator());
    Rational below = Rational.of(point.denominator());
    Rational value = Rational.ZERO;
    Rational scale = Rational.ONE;
    int place = poly.size() - 1;
    for (int degree = poly.degree(); degree >= 0; degree--) {
      Budget.spend(1 + (value.bits() + scale.bits()) * (1 + point.bits() / 64) / 512);
      value = value.multiply(above);
      if (place >= 0 && poly.monomial(place).degree() == degree) {
        value = value.add(poly.coefficient(place--).multiply(scale));
      }
      scale = scale.multiply(below);
    }
    return value.signum();
  }

  /** The number of distinct roots between two numbers that are not roots. */
  public int rootsBetween(Rational lower, Rational upper) {
    return changes(poly -> signAt(poly, lower)) - changes(poly -> signAt(poly, upper));
  }

  /** The number of all distinct real roots. */
  public int roots() {
    return changes(poly -> poly.leadingCoefficient().signum() * (poly.degree() % 2 == 0 ? 1 : -1))
        - changes(poly -> poly.leadingCoefficient().signum());
  }

  private int changes(Function<Poly, Integer> signOf) {
    int changes = 0;
    int last = 0;
    for (Poly poly : chain) {
      int sign = signOf.apply(poly);
      changes += sign * last < 0 ? 1 : 0;
      last = sign == 0 ? last : sign;
    }
    return changes;
  }
}
