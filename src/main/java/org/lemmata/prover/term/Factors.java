package org.lemmata.prover.term;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.lemmata.algebra.Factoring;
import org.lemmata.number.Rational;

/** A polynomial as a constant times powers of primitive polynomials. */
public record Factors(Rational unit, SortedMap<Poly, Integer> powers) {
  private static final int MOST_TERMS = 1500;
  private static final int HIGHEST_DEGREE = 120;

  static Factors of(Poly poly) {
    SortedMap<Poly, Integer> powers = new TreeMap<>();
    if (poly.isConstant()) {
      return new Factors(poly.constantPart(), powers);
    }
    Monomial common = Monomial.ONE;
    Monomial lowest = poly.monomial(0);
    for (int place = 0; place < lowest.size(); place++) {
      Generator generator = lowest.generator(place);
      int least = lowest.exponent(place);
      for (int i = 1; i < poly.size(); i++) {
        least = Math.min(least, poly.monomial(i).degree(generator));
      }
      if (least > 0) {
        powers.put(Poly.of(generator), least);
        common = common.multiply(Monomial.of(generator, least));
      }
    }
    Poly rest = poly.primitive().without(common);
    if (!rest.isConstant()) {
      powers.putAll(split(rest));
    }
    return new Factors(poly.content(), powers);
  }

  /** The library's factors are multiplied out again, so nothing rests on the library. */
  private static Map<Poly, Integer> split(Poly poly) {
    if (isPlainlyIrreducible(poly) || poly.size() > MOST_TERMS || poly.degree() > HIGHEST_DEGREE) {
      return Map.of(poly, 1);
    }
    Budget.spend(200L * poly.size());
    List<Generator> order = List.copyOf(poly.generators());
    Map<Poly, Integer> found = new TreeMap<>();
    Poly product = Poly.ONE;
    for (Factoring.Factor factor : Factoring.factor(exponentForm(poly, order))) {
      Poly part = fromExponentForm(factor.polynomial(), order).primitive();
      found.merge(part, factor.multiplicity(), Integer::sum);
      product = product.multiply(part.pow(factor.multiplicity()));
    }
    return product.equals(poly) ? found : Map.of(poly, 1);
  }

  /** Linear in some generator, with a single term on one side and no monomial factor. */
  private static boolean isPlainlyIrreducible(Poly poly) {
    for (Generator generator : poly.generators()) {
      int occurrences = 0;
      for (int i = 0; i < poly.size(); i++) {
        occurrences += Math.min(1, poly.monomial(i).degree(generator));
      }
      if ((occurrences == 1 || occurrences == poly.size() - 1) && poly.degree(generator) == 1) {
        return true;
      }
    }
    return false;
  }

  /** A polynomial with integer coefficients in the form that the algebra libraries take. */
  public static Map<List<Integer>, BigInteger> exponentForm(Poly poly, List<Generator> order) {
    Map<List<Integer>, BigInteger> form = new LinkedHashMap<>();
    for (int i = 0; i < poly.size(); i++) {
      if (!poly.coefficient(i).isInteger()) {
        throw new IllegalArgumentException("a coefficient is not an integer");
      }
      List<Integer> exponents = new ArrayList<>();
      for (Generator generator : order) {
        exponents.add(poly.monomial(i).degree(generator));
      }
      form.put(exponents, poly.coefficient(i).numerator());
    }
    return form;
  }

  private static Poly fromExponentForm(Map<List<Integer>, BigInteger> form, List<Generator> order) {
    List<Poly> terms = new ArrayList<>();
    form.forEach(
        (exponents, coefficient) -> {
          Monomial monomial = Monomial.ONE;
          for (int i = 0; i < order.size(); i++) {
            monomial = monomial.multiply(Monomial.of(order.get(i), exponents.get(i)));
          }
          terms.add(Poly.of(monomial, Rational.of(coefficient)));
        });
    return Poly.sum(terms);
  }
}
