package org.lemmata.prover.inequality;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lemmata.kernel.term.Generator;
import org.lemmata.kernel.term.Monomial;
import org.lemmata.kernel.term.Poly;
import org.lemmata.kernel.term.Unknown;
import org.lemmata.number.Rational;
import org.lemmata.prover.exact.Polys;
import org.lemmata.prover.numeric.Probe;

/**
 * Removes square roots from a goal, by squaring or by {@link Tangents}. A root is a variable that
 * is not negative, and whose square an equation gives.
 */
final class Radicals {
  private static final int MOST_SQUARINGS = 3;
  private static final int MOST_PARTS = 8;

  private final List<Rewrite> roots;
  private final Set<Generator> variables = new TreeSet<>();
  private final Premises given;
  private final InequalitySearch search;

  /** The premises are without the equations of the roots. */
  Radicals(List<Rewrite> roots, Premises given, InequalitySearch search) {
    this.roots = roots;
    this.given = given;
    this.search = search;
    roots.forEach(root -> variables.add(root.variable()));
  }

  /** Null if no equation is that of a root. */
  static @Nullable Radicals in(Premises premises, InequalitySearch search) {
    List<Rewrite> roots = new ArrayList<>();
    Premises rest = premises;
    for (Rewrite next; (next = nextRoot(rest)) != null; rest = next.apply(rest)) {
      roots.add(next);
    }
    return roots.isEmpty() ? null : new Radicals(roots, rest, search);
  }

  private static @Nullable Rewrite nextRoot(Premises premises) {
    List<Generator> candidates = new ArrayList<>(Polys.ordered(premises.variables(Poly.ONE)));
    Collections.reverse(candidates);
    List<Rewrite> found = new ArrayList<>();
    for (Generator variable : candidates) {
      List<KnownZero> own =
          premises.zeros().stream().filter(zero -> zero.poly().degree(variable) > 0).toList();
      if (!own.isEmpty()
          && premises.signOf(variable) != null
          && own.stream()
              .allMatch(
                  zero -> zero.poly().degree(variable) == 2 && zero.poly().step(variable) == 2)
          && !(premises.zeros().size() == 1 && isConstraint(own.get(0).poly(), variable))) {
        Rewrite root = Rewrite.of(own.get(0), variable, premises::termwise);
        if (root != null) {
          found.add(root);
        }
      }
    }
    // In r^2 = a^2 + b^2, the root is the one that stands alone.
    return found.stream()
        .min(
            Comparator.comparing(
                root ->
                    root.variable() instanceof Unknown && !Polys.hasNoNegativeTerm(radicand(root))))
        .orElse(null);
  }

  /**
   * An equation that treats another variable alike, such as that of a sphere, is best left whole.
   */
  private static boolean isConstraint(Poly zero, Generator variable) {
    return variable instanceof Unknown
        && zero.generators().stream()
            .filter(other -> !other.equals(variable))
            .anyMatch(
                other ->
                    Polys.renamed(zero, Map.of(variable, other, other, variable)).equals(zero));
  }

  /** The square of a root, times the lead. */
  static Poly radicand(Rewrite root) {
    return root.zero().poly().coefficients(root.variable()).get(0).negate();
  }

  List<Rewrite> roots() {
    return roots;
  }

  Premises given() {
    return given;
  }

  /** The premises that are free of roots. */
  Premises base() {
    Set<Generator> others = given.variables(Poly.ONE);
    others.removeAll(variables);
    return given.within(others);
  }

  Premises whole() {
    Premises all = given;
    for (Rewrite root : roots) {
      all = all.with(root.zero());
    }
    return all;
  }

  @Nullable Found withoutRoots(Poly goal) {
    return search.prove(goal, base());
  }

  /** The coefficient of each product of roots. */
  Map<Monomial, Poly> parts(Poly poly) {
    Map<Monomial, List<Poly>> terms = new TreeMap<>();
    for (int i = 0; i < poly.size(); i++) {
      Monomial product = poly.monomial(i).only(variables::contains);
      terms
          .computeIfAbsent(product, none -> new ArrayList<>())
          .add(Poly.of(poly.monomial(i).divide(product), poly.coefficient(i)));
    }
    Map<Monomial, Poly> parts = new TreeMap<>();
    terms.forEach((product, own) -> parts.put(product, Poly.sum(own)));
    return parts;
  }

  Bound product(Monomial product) {
    return product.generators().stream()
        .map(root -> Objects.requireNonNull(given.signOf(root)))
        .reduce(Bound.ONE, Bound::times);
  }

  Bound reduced(Bound bound) {
    Bound rest = bound;
    for (Rewrite root : roots) {
      rest = root.apply(rest, given);
    }
    return rest;
  }

  /** Proves a goal by way of its form in which no root is squared. */
  @Nullable Found reduced(Poly goal, Function<Poly, @Nullable Found> then) {
    return reduced(goal, 0, then);
  }

  private @Nullable Found reduced(Poly goal, int next, Function<Poly, @Nullable Found> then) {
    return next == roots.size()
        ? then.apply(goal)
        : roots.get(next).through(goal, given, rest -> reduced(rest, next + 1, then));
  }

  @Nullable Found prove(Poly goal) {
    return prove(goal, MOST_SQUARINGS);
  }

  private @Nullable Found prove(Poly poly, int squarings) {
    return reduced(
        poly,
        goal -> {
          Map<Monomial, Poly> parts = parts(goal);
          if (Collections.disjoint(goal.generators(), variables)) {
            return withoutRoots(goal);
          }
          Probe probe = whole().probe(goal);
          if (parts.size() > MOST_PARTS || probe.refutes(goal)) {
            return null;
          }
          Poly rising =
              Polys.part(
                  goal,
                  term ->
                      !probe.seesNegative(
                          parts.getOrDefault(term.only(variables::contains), Poly.ZERO)));
          if (rising.equals(goal)) {
            return partByPart(parts);
          }
          List<Supplier<@Nullable Found>> ways = new ArrayList<>();
          ways.add(() -> new Tangents(this).prove(goal));
          if (squarings > 0 && !rising.isZero()) {
            ways.add(
                parts.size() == 2 ? 0 : 1,
                () -> bySquaring(rising, goal.subtract(rising), squarings - 1));
          }
          return Shares.first(ways);
        });
  }

  private @Nullable Found partByPart(Map<Monomial, Poly> parts) {
    List<Found> terms = new ArrayList<>();
    for (Map.Entry<Monomial, Poly> part : parts.entrySet()) {
      Found found = withoutRoots(part.getValue());
      if (found == null) {
        return null;
      }
      terms.add(found.times(product(part.getKey()).found()));
    }
    return Found.sum(terms);
  }

  /**
   * For {@code u >= 0}, the sum {@code u + v} is {@code 2u + (v - u)} and {@code (u^2 - v^2) / (u -
   * v)}.
   */
  @Nullable Found bySquaring(Poly u, Poly v, int squarings) {
    Found first = partByPart(parts(u));
    if (first == null) {
      return null;
    }
    Poly squares = u.pow(2).subtract(v.pow(2));
    if (whole().probe(squares).refutes(squares)) {
      if (whole().probe(squares).refutes(u.add(v))) {
        return null;
      }
      // The squares compare as they should only where v is negative.
      return given.either(
          v,
          side -> first.plus(side.found()),
          side -> {
            Found found = new Radicals(roots, given.with(side), search).prove(squares, squarings);
            return found == null ? null : found.over(first.plus(side.found()));
          });
    }
    Found found = prove(squares, squarings);
    return found == null
        ? null
        : given.either(
            v.subtract(u),
            side -> Found.constant(Rational.of(2)).times(first).plus(side.found()),
            side -> found.over(side.found()));
  }
}
