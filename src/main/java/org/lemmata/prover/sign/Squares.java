package org.lemmata.prover.sign;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lemmata.kernel.context.Condition;
import org.lemmata.kernel.evidence.Positive;
import org.lemmata.kernel.term.Generator;
import org.lemmata.kernel.term.Poly;
import org.lemmata.kernel.term.Unknown;
import org.lemmata.number.Rational;
import org.lemmata.prover.region.Region;

/**
 * Looks for a polynomial in reals as a sum of squares of binomials times products of hypotheses.
 */
final class Squares {
  private static final int MOST_PARTS = 700;
  private static final int MOST_ROOTS = 21;
  private static final Rational MARGIN = Rational.of(1, 1024);

  private final Region region;
  private final SignSearch search;

  Squares(Region region, SignSearch search) {
    this.region = region;
    this.search = search;
  }

  private record Part(Poly value, Found found) {
    Part times(Part other) {
      return new Part(value.multiply(other.value), found.times(other.found));
    }
  }

  private static boolean isInReals(Poly poly) {
    return poly.generators().stream()
        .allMatch(generator -> generator instanceof Unknown unknown && !unknown.isInteger());
  }

  @Nullable Found find(Poly poly, boolean wantStrict) {
    if (!isInReals(poly) || poly.generators().size() < 2) {
      return null;
    }
    List<Part> hypotheses = new ArrayList<>();
    for (Condition.Fact fact : region.facts()) {
      Poly side = fact.sign().has(1) ? fact.poly() : fact.poly().negate();
      Found found = poly.generators().containsAll(side.generators()) ? search.known(side) : null;
      if (found != null) {
        hypotheses.add(new Part(side, found));
      }
    }
    List<Part> parts =
        parts(
            poly,
            hypotheses,
            hypotheses.stream()
                .mapToInt(part -> part.value().degree())
                .reduce(poly.degree(), Math::max));
    Found strict = wantStrict ? combination(poly.subtract(Poly.constant(MARGIN)), parts) : null;
    return strict != null ? strict.plus(Found.constant(MARGIN)) : combination(poly, parts);
  }

  private static @Nullable Found combination(Poly poly, List<Part> parts) {
    return Simplex.weights(poly, parts.stream().map(Part::value).toList())
        .map(
            weights ->
                Found.sum(
                    weights.entrySet().stream()
                        .map(
                            weight ->
                                Found.constant(weight.getValue())
                                    .times(parts.get(weight.getKey()).found()))
                        .toList()))
        .orElse(null);
  }

  private static List<Part> parts(Poly poly, List<Part> hypotheses, int degree) {
    List<Part> weights = new ArrayList<>(List.of(new Part(Poly.ONE, Found.ONE)));
    weights.addAll(hypotheses);
    for (int i = 0; i < hypotheses.size(); i++) {
      for (Part other : hypotheses.subList(i + 1, hypotheses.size())) {
        weights.add(hypotheses.get(i).times(other));
      }
    }
    List<Part> parts = new ArrayList<>();
    for (Part weight : weights) {
      int room = degree - weight.value().degree();
      if (room >= 0 && parts.size() < MOST_PARTS) {
        squares(roots(poly.generators(), room / 2))
            .forEach(square -> parts.add(weight.times(square)));
      }
    }
    return parts;
  }

  /** The monomials up to a degree, lowest first. */
  private static List<Poly> roots(Set<Generator> variables, int degree) {
    Set<Poly> roots = new LinkedHashSet<>(List.of(Poly.ONE));
    for (int i = 0; i < degree && roots.size() < MOST_ROOTS; i++) {
      List.copyOf(roots)
          .forEach(
              root -> variables.forEach(variable -> roots.add(root.multiply(Poly.of(variable)))));
    }
    return roots.stream().limit(MOST_ROOTS).toList();
  }

  private static List<Part> squares(List<Poly> monomials) {
    List<Poly> roots = new ArrayList<>(monomials);
    for (int i = 0; i < monomials.size(); i++) {
      for (Poly other : monomials.subList(0, i)) {
        roots.add(monomials.get(i).subtract(other));
        roots.add(monomials.get(i).add(other));
      }
    }
    return roots.stream()
        .map(
            root ->
                new Part(
                    root.pow(2),
                    root.isConstant() ? Found.ONE : new Found(new Positive.Square(root), false)))
        .toList();
  }
}
