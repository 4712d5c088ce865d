package org.lemmata.prover.exact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.lemmata.kernel.term.Generator;
import org.lemmata.kernel.term.Monomial;
import org.lemmata.kernel.term.Poly;
import org.lemmata.kernel.term.Unknown;

/** Operations on polynomials that only the search needs. */
public final class Polys {
  private Polys() {}

  /** In the order of the script, with calls last, so that renaming changes no proof. */
  public static List<Generator> ordered(Set<Generator> generators) {
    return generators.stream()
        .sorted(
            Comparator.comparingInt(
                each -> each instanceof Unknown unknown ? unknown.depth() : Integer.MAX_VALUE))
        .toList();
  }

  public static Poly withMonomials(Poly poly, UnaryOperator<Monomial> change) {
    return Poly.sum(
        IntStream.range(0, poly.size())
            .mapToObj(i -> Poly.of(change.apply(poly.monomial(i)), poly.coefficient(i)))
            .toList());
  }

  public static Poly part(Poly poly, Predicate<Monomial> kept) {
    return Poly.sum(
        IntStream.range(0, poly.size())
            .filter(i -> kept.test(poly.monomial(i)))
            .mapToObj(i -> Poly.of(poly.monomial(i), poly.coefficient(i)))
            .toList());
  }

  public static long degrees(Poly poly) {
    return IntStream.range(0, poly.size()).map(i -> poly.monomial(i).degree()).distinct().count();
  }

  public static boolean isHomogeneous(Poly poly) {
    return degrees(poly) <= 1;
  }

  public static Poly homogenised(Poly poly, Generator unit) {
    int degree = poly.degree();
    return withMonomials(poly, term -> term.multiply(Monomial.of(unit, degree - term.degree())));
  }

  public static boolean hasNoNegativeTerm(Poly poly) {
    return IntStream.range(0, poly.size()).allMatch(i -> poly.coefficient(i).signum() > 0);
  }

  public static Poly lead(Poly poly, Generator generator) {
    return poly.coefficients(generator).get(poly.degree(generator));
  }

  public static Poly renamed(Poly poly, Map<Generator, Generator> names) {
    return withMonomials(
        poly,
        term -> {
          Monomial renamed = Monomial.ONE;
          for (int i = 0; i < term.size(); i++) {
            Generator name = names.getOrDefault(term.generator(i), term.generator(i));
            renamed = renamed.multiply(Monomial.of(name, term.exponent(i)));
          }
          return renamed;
        });
  }

  /** Puts values for generators all at once, by Horner's rule. */
  public static Poly at(Poly poly, Map<Generator, Poly> values) {
    for (Generator generator : poly.generators()) {
      Poly value = values.get(generator);
      if (value != null) {
        List<Poly> parts = poly.coefficients(generator);
        Poly total = Poly.ZERO;
        for (int i = parts.size() - 1; i >= 0; i--) {
          total = total.multiply(value).add(at(parts.get(i), values));
        }
        return total;
      }
    }
    return poly;
  }

  /** All monomials of one degree. */
  public static List<Monomial> monomials(List<Generator> variables, int degree) {
    if (degree == 0 || variables.isEmpty()) {
      return degree == 0 ? List.of(Monomial.ONE) : List.of();
    }
    List<Monomial> all = new ArrayList<>();
    for (int power = degree; power >= 0; power--) {
      Monomial first = Monomial.of(variables.get(0), power);
      monomials(variables.subList(1, variables.size()), degree - power)
          .forEach(rest -> all.add(first.multiply(rest)));
    }
    return all;
  }
}
