package org.lemmata.prover.analysis;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lemmata.kernel.analysis.Differentiation;
import org.lemmata.kernel.analysis.Elementary;
import org.lemmata.kernel.analysis.NormalForm;
import org.lemmata.kernel.context.Sign;
import org.lemmata.kernel.term.Budget;
import org.lemmata.kernel.term.Generator;
import org.lemmata.kernel.term.Monomial;
import org.lemmata.kernel.term.Poly;
import org.lemmata.kernel.term.Power;
import org.lemmata.kernel.term.Term;
import org.lemmata.kernel.term.Unknown;
import org.lemmata.number.Rational;
import org.lemmata.prover.region.Region;

/**
 * Guesses the form of an antiderivative and solves for its coefficients, as Risch and Norman do: a
 * polynomial in the integrand's own calls over its repeated divisors, plus logarithms and
 * arctangents.
 */
public final class Antiderivatives {
  private static final int MOST_CANDIDATES = 300;

  private final Region region;
  private final Unknown variable;
  private final Term point;
  private final Undetermined system;

  private Antiderivatives(Region region, Unknown variable) {
    this.region = region;
    this.variable = variable;
    point = Term.of(variable);
    system = new Undetermined(variable);
  }

  /** For a region in which the variable runs over the interval. */
  public static @Nullable Term of(Region region, Term integrand, Unknown variable) {
    return new Antiderivatives(region, variable).find(integrand);
  }

  private boolean moves(Generator generator) {
    return generator.unknowns().contains(variable);
  }

  private @Nullable Term find(Term given) {
    Term integrand = withoutRootsBelow(given);
    Term divisor = Term.ONE;
    Set<Poly> poles = new LinkedHashSet<>();
    for (Map.Entry<Poly, Integer> factor : integrand.denominator().entrySet()) {
      if (factor.getKey().unknowns().contains(variable)) {
        boolean stays =
            factor.getKey().asGenerator() != null && isKept(factor.getKey().asGenerator());
        divisor =
            divisor.multiply(Term.of(factor.getKey()).pow(factor.getValue() - (stays ? 0 : 1)));
        poles.add(factor.getKey());
      }
    }
    Set<Term> shapes = new LinkedHashSet<>();
    for (Monomial monomial : integrand.numerator().terms().keySet()) {
      shapes.addAll(shapes(monomial.only(each -> moves(each) && !each.equals(variable))));
    }
    int degree =
        Math.max(integrand.numerator().degree(variable), divisor.numerator().degree(variable)) + 1;
    for (Generator call : Elementary.callsIn(integrand)) {
      if (moves(call)) {
        Differentiation.of(Term.of(call), variable).denominator().keySet().stream()
            .filter(each -> each.unknowns().contains(variable))
            .forEach(poles::add);
        if (Elementary.of(call) == Elementary.ROOT && Elementary.index(call) == 2) {
          addInverseFor(call);
        }
      }
    }
    if (shapes.size() * (degree + 1) > MOST_CANDIDATES) {
      return null;
    }
    for (Term shape : shapes) {
      for (int power = 0; power <= degree; power++) {
        add(shape.multiply(point.pow(power)).divide(divisor));
      }
    }
    poles.forEach(this::addLogarithms);
    return system.solve(integrand);
  }

  /** 1/r is r^(q-1)/x for the q-th root r of x. */
  private static Term withoutRootsBelow(Term term) {
    Term result = term;
    for (Map.Entry<Poly, Integer> factor : term.denominator().entrySet()) {
      Generator root = factor.getKey().asGenerator();
      if (root != null && Elementary.of(root) == Elementary.ROOT) {
        result =
            result.multiply(
                Term.of(root)
                    .pow(Elementary.index(root))
                    .divide(Elementary.argument(root))
                    .pow(factor.getValue()));
      }
    }
    return NormalForm.reduced(result);
  }

  /** Whether its derivative is a multiple of itself. */
  private static boolean isKept(Generator generator) {
    return generator instanceof Power
        || Elementary.of(generator) == Elementary.EXP
        || Elementary.of(generator) == Elementary.ROOT;
  }

  /** The products of calls whose derivatives may have a given one. */
  private Set<Term> shapes(Monomial calls) {
    Set<Term> shapes =
        new LinkedHashSet<>(
            List.of(Term.of(Poly.of(calls.only(Antiderivatives::isKept), Rational.ONE))));
    Set<Term> angles = new HashSet<>();
    for (Generator call : calls.only(each -> !isKept(each)).generators()) {
      Elementary function = Elementary.of(call);
      List<Term> factors = new ArrayList<>(List.of(Term.ONE));
      if (function == Elementary.LOG || function == Elementary.ARCTAN) {
        IntStream.rangeClosed(1, calls.degree(call) + 1)
            .forEach(power -> factors.add(Term.of(call).pow(power)));
      } else if ((function == Elementary.SIN || function == Elementary.COS)
          && angles.add(Elementary.argument(call))) {
        Term cos = Elementary.COS.at(Elementary.argument(call));
        Term sin = Elementary.SIN.at(Elementary.argument(call));
        int degree =
            calls
                .only(each -> cos.generators().contains(each) || sin.generators().contains(each))
                .degree();
        IntStream.range(0, degree)
            .forEach(
                power -> factors.addAll(List.of(cos.pow(power + 1), cos.pow(power).multiply(sin))));
      }
      List<Term> products =
          shapes.stream().flatMap(shape -> factors.stream().map(shape::multiply)).toList();
      Budget.within(products.size() <= MOST_CANDIDATES);
      shapes.addAll(products);
    }
    shapes.add(Term.ONE);
    return shapes;
  }

  private void add(Term candidate) {
    system.add(candidate, Differentiation.of(candidate, variable));
  }

  private Sign seen(Term term) {
    return Soundings.of(region).signs(term);
  }

  private Term logarithm(Term term) {
    return Elementary.LOG.at(seen(term) == Sign.NEGATIVE ? term.negate() : term);
  }

  private static Term squareRoot(Region region, Term term) {
    return NormalForm.of(region.context(), List.of(Elementary.root(term, 2)), false).get(0);
  }

  /** The coefficients c, b, a of a quadratic in the variable, or none. */
  private List<Term> quadratic(Term term) {
    return term.numerator().degree(variable) == 2
            && term.isPolynomial()
            && term.generators().stream().allMatch(each -> each.equals(variable) || !moves(each))
        ? term.numerator().coefficients(variable).stream().map(Term::of).toList()
        : List.of();
  }

  private void addLogarithms(Poly pole) {
    Term divisor = Term.of(pole);
    Generator call = pole.asGenerator();
    if (call != null && isKept(call)) {
      return;
    }
    add(logarithm(divisor));
    if (call != null
        && (Elementary.of(call) == Elementary.COS || Elementary.of(call) == Elementary.SIN)) {
      Term other =
          (Elementary.of(call) == Elementary.COS ? Elementary.SIN : Elementary.COS)
              .at(Elementary.argument(call));
      add(other);
      add(logarithm(other.add(Term.ONE)));
    }
    List<Term> parts = quadratic(divisor);
    if (!parts.isEmpty()) {
      Term slope = Differentiation.of(divisor, variable);
      Term discriminant =
          parts.get(1).pow(2).subtract(parts.get(0).multiply(parts.get(2)).multiply(Term.of(4)));
      if (seen(discriminant) == Sign.NEGATIVE) {
        Term width = squareRoot(region, discriminant.negate());
        system.add(
            Elementary.ARCTAN.at(slope.divide(width)).multiply(Term.of(2)).divide(width),
            divisor.inverse());
      } else if (seen(discriminant) == Sign.POSITIVE) {
        Term width = squareRoot(region, discriminant);
        system.add(
            logarithm(slope.subtract(width).divide(slope.add(width))).divide(width),
            divisor.inverse());
      }
    }
  }

  /** The arcsine or the area sine whose derivative is 1 over the root of a quadratic. */
  private void addInverseFor(Generator root) {
    Term under = Elementary.argument(root);
    List<Term> parts = quadratic(under);
    Sign lead = parts.isEmpty() ? Sign.NONE : seen(parts.get(2));
    if (lead == Sign.POSITIVE || lead == Sign.NEGATIVE) {
      Term scale = squareRoot(region, lead == Sign.POSITIVE ? parts.get(2) : parts.get(2).negate());
      Term half = Differentiation.of(under, variable).divide(scale.multiply(Term.of(2)));
      Term inverse =
          lead == Sign.POSITIVE
              ? logarithm(half.add(Term.of(root)))
              : Elementary.ARCTAN.at(half.negate().divide(Term.of(root)));
      system.add(inverse.divide(scale), Term.of(root).divide(under));
    }
  }
}
