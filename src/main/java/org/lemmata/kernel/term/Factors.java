package org.lemmata.kernel.term;

import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.lemmata.number.Rational;

/** A polynomial as a constant times powers of primitive polynomials. */
public record Factors(Rational unit, SortedMap<Poly, Integer> powers) {
  /**
   * Takes out the content and the common monomial, and leaves the rest to a given way of splitting.
   */
  public static Factors of(Poly poly, Function<Poly, Map<Poly, Integer>> splitting) {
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
      (isPlainlyIrreducible(rest) ? Map.of(rest, 1) : splitting.apply(rest))
          .forEach((factor, power) -> powers.merge(factor, power, Integer::sum));
    }
    return new Factors(poly.content(), powers);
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
}
