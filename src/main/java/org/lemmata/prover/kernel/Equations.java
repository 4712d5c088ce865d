package org.lemmata.prover.kernel;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lemmata.prover.region.Condition;
import org.lemmata.prover.region.Region;
import org.lemmata.prover.region.Sign;
import org.lemmata.prover.term.Atom;
import org.lemmata.prover.term.Generator;
import org.lemmata.prover.term.Poly;
import org.lemmata.prover.term.Power;
import org.lemmata.prover.term.Series;
import org.lemmata.prover.term.Term;

/** Rewrites a term with the equations of a region. The value at each point stays as it is. */
final class Equations {
  /** The equation {@code lead * generator^degree + tail = 0}, with a lead that is not zero. */
  private record Rewrite(Generator generator, int degree, Term replacement) {}

  private final List<Rewrite> rewrites = new ArrayList<>();

  /** The terms in use show that the factors of their denominators are not zero. */
  Equations(Kernel kernel, Region region, Term... inUse) {
    Set<Poly> divisors =
        Stream.of(inUse)
            .flatMap(term -> term.denominator().keySet().stream())
            .collect(Collectors.toSet());
    for (Condition.Fact fact : region.facts()) {
      if (Signs.recorded(region, fact.poly()) == Sign.ZERO && !region.isStale(fact)) {
        Poly poly = reduce(Term.of(fact.poly())).numerator();
        poly.generators().stream()
            .filter(
                generator ->
                    !generator.alternates()
                        && rewrites.stream().noneMatch(old -> old.generator().equals(generator)))
            .sorted(
                Comparator.comparing(Equations::rank)
                    .thenComparing(generator -> poly.degree(generator)))
            .filter(
                generator ->
                    poly
                        .coefficients(generator)
                        .get(poly.degree(generator))
                        .factors()
                        .powers()
                        .keySet()
                        .stream()
                        .allMatch(
                            factor ->
                                divisors.contains(factor)
                                    || kernel.obligations.showsPlainly(
                                        region, Term.of(factor), Sign.NON_ZERO)))
            .findFirst()
            .ifPresent(generator -> rewrites.add(solve(poly, generator)));
      }
    }
  }

  private static int rank(Generator generator) {
    return generator instanceof Series
        ? 0
        : generator instanceof Atom ? 1 : generator instanceof Power ? 2 : 3;
  }

  private static Rewrite solve(Poly poly, Generator generator) {
    int degree = poly.degree(generator);
    Term lead = Term.of(poly.coefficients(generator).get(degree));
    return new Rewrite(
        generator, degree, Term.of(generator).pow(degree).subtract(Term.of(poly).divide(lead)));
  }

  boolean isEmpty() {
    return rewrites.isEmpty();
  }

  /** Reduces the numerator. */
  Term reduce(Term given) {
    Term term = given;
    for (Rewrite rewrite : rewrites) {
      Generator generator = rewrite.generator();
      Term reduced = Term.of(term.numerator());
      while (reduced.numerator().degree(generator) >= rewrite.degree()) {
        int top = reduced.numerator().degree(generator);
        Term multiple =
            reduced
                .withNumerator(reduced.numerator().coefficients(generator).get(top))
                .multiply(Term.of(generator).pow(top - rewrite.degree()));
        reduced =
            reduced.add(
                multiple.multiply(
                    rewrite.replacement().subtract(Term.of(generator).pow(rewrite.degree()))));
      }
      term = reduced.multiply(term.withNumerator(Poly.ONE));
    }
    return term;
  }
}
