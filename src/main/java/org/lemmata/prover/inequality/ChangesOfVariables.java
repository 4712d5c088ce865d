package org.lemmata.prover.inequality;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lemmata.kernel.term.Generator;
import org.lemmata.kernel.term.Monomial;
import org.lemmata.kernel.term.Poly;
import org.lemmata.number.Rational;
import org.lemmata.prover.exact.Polys;
import org.lemmata.prover.numeric.Doubles;

/** Changes of variables that use up an equation, or a bound that is not linear. */
final class ChangesOfVariables {
  private final Poly goal;
  private final Premises given;
  private final InequalitySearch search;

  ChangesOfVariables(Poly goal, Premises given, InequalitySearch search) {
    this.goal = goal;
    this.given = given;
    this.search = search;
  }

  /** With a name for 1, whose powers bring the terms of each premise to one degree. */
  static Premises homogenised(Premises given, Generator unit) {
    return new Premises(
            given.bounds().stream()
                .map(bound -> new Bound(Polys.homogenised(bound.poly(), unit), bound.found()))
                .toList(),
            given.zeros().stream()
                .map(zero -> new KnownZero(Polys.homogenised(zero.poly(), unit), zero.multiple()))
                .toList(),
            given.names())
        .naming(unit, Poly.ONE)
        .with(new Bound(Poly.of(unit), Found.ONE));
  }

  /**
   * An equation with terms of two degrees gives a power of the name for 1. If the goal has other
   * powers too, the name stays as a square root, or this way fails.
   */
  @Nullable Found byHomogenising() {
    if (given.zeros().size() != 1 || Polys.degrees(given.zeros().get(0).poly()) != 2) {
      return null;
    }
    Generator unit = given.freshName();
    Premises uniform = homogenised(given, unit);
    KnownZero zero = uniform.zeros().get(0);
    Rewrite rewrite =
        Rewrite.of(zero, unit, lead -> search.plainly(lead, given.withZeros(List.of())));
    if (rewrite == null) {
      return null;
    }
    Premises rest = rewrite.apply(uniform);
    return rewrite.through(
        Polys.homogenised(goal, unit),
        uniform,
        reduced -> {
          List<Poly> parts = reduced.coefficients(unit);
          if (parts.stream().filter(part -> !part.isZero()).count() <= 1) {
            Premises free =
                rest.withBounds(
                    rest.bounds().stream()
                        .filter(bound -> bound.poly().degree(unit) == 0)
                        .toList());
            return search.prove(parts.get(parts.size() - 1), free);
          }
          return zero.poly().degree(unit) == 2
              ? new Radicals(List.of(rewrite), rest, search).prove(reduced)
              : null;
        });
  }

  /** Where a product of positive variables is constant, they are {@code x/y, y/z, ..., w/x}. */
  @Nullable Found byRatios() {
    Poly zero = given.zeros().get(0).poly();
    Monomial product = zero.leadingMonomial();
    Rational value = zero.constantPart().negate().divide(zero.leadingCoefficient());
    if (zero.size() != 2
        || value.signum() <= 0
        || product.size() < 3
        || product.degree() > product.size()) {
      return null;
    }
    Rational mean = Doubles.simplest(StrictMath.pow(Doubles.of(value), 1.0 / product.size()), 1e-6);
    Rational scale = mean.pow(product.size()).equals(value) ? mean : Rational.ONE;
    List<Generator> factors = Polys.ordered(zero.generators());
    List<Generator> solved = new ArrayList<>(List.of(factors.get(0)));
    Premises named = given;
    Bound before = Bound.ONE;
    for (Generator factor : factors.subList(1, factors.size())) {
      Bound sign = given.signOf(factor);
      if (sign == null) {
        return null;
      }
      Bound next = before.times(sign).scaled(Rational.ONE.divide(scale));
      Generator name = named.freshName();
      before = new Bound(Poly.of(name), next.found());
      named =
          named
              .naming(name, next.poly())
              .with(before)
              .with(KnownZero.byDefinition(next.poly().subtract(before.poly())));
      solved.add(factor);
    }
    Collections.reverse(solved);
    return eliminating(solved, goal, named);
  }

  /** Solves for each variable in turn, from the last equation that is linear in it. */
  private @Nullable Found eliminating(List<Generator> variables, Poly poly, Premises premises) {
    if (variables.isEmpty()) {
      return search.prove(poly, premises);
    }
    Generator variable = variables.get(0);
    Rewrite rewrite =
        solutions(premises, premises.zeros())
            .filter(each -> each.variable().equals(variable))
            .reduce((one, later) -> later)
            .orElse(null);
    return rewrite == null
        ? null
        : rewrite.through(
            poly,
            premises,
            rest ->
                eliminating(variables.subList(1, variables.size()), rest, rewrite.apply(premises)));
  }

  /** The ways to solve an equation for a variable, with a divisor that is plainly positive. */
  private static Stream<Rewrite> solutions(Premises premises, List<KnownZero> zeros) {
    return zeros.stream()
        .flatMap(
            zero ->
                Polys.ordered(zero.poly().generators()).stream()
                    .filter(variable -> zero.poly().degree(variable) == 1)
                    .flatMap(
                        variable ->
                            Stream.ofNullable(Rewrite.of(zero, variable, premises::termwise))));
  }

  private @Nullable Found bySolving(Premises premises, List<KnownZero> zeros) {
    return solutions(premises, zeros)
        .min(
            Comparator.comparing((Rewrite each) -> each.zero().poly().degree())
                .thenComparing(each -> each.lead().poly().size())
                .thenComparing(each -> goal.degree(each.variable())))
        .map(
            rewrite ->
                rewrite.through(
                    goal, premises, rest -> search.prove(rest, rewrite.apply(premises))))
        .orElse(null);
  }

  @Nullable Found bySolving() {
    return bySolving(given, given.zeros());
  }

  /**
   * A bound with terms of two degrees, {@code high - low} or its negative, raises the lowest terms
   * of the goal by the factor {@code high / low}, if their sign makes that a loss.
   */
  @Nullable Found byRaising() {
    int lowest =
        IntStream.range(0, goal.size()).map(i -> goal.monomial(i).degree()).min().orElse(0);
    Poly bottom = Polys.part(goal, term -> term.degree() == lowest);
    for (Bound bound : given.bounds()) {
      Poly poly = bound.poly();
      Poly low = Polys.part(poly, term -> term.degree() < poly.degree());
      int gap = poly.degree() - low.degree();
      if (Polys.degrees(poly) != 2
          || lowest == goal.degree()
          || (goal.degree() - lowest) % gap != 0) {
        continue;
      }
      Rational sign = Rational.of(low.leadingCoefficient().signum());
      Found scale = given.termwise(low.scale(sign));
      Found lost =
          scale == null || !scale.strict() ? null : search.plainly(bottom.scale(sign), given);
      if (scale != null && lost != null) {
        Found rest =
            search.prove(goal.multiply(low).subtract(bottom.multiply(poly)).scale(sign), given);
        return rest == null ? null : rest.plus(lost.times(bound.found())).over(scale);
      }
    }
    return null;
  }

  /** The value of a bound becomes a variable, in place of one that the bound is linear in. */
  @Nullable Found bySlack() {
    for (Bound bound : given.bounds()) {
      Generator name = given.freshName();
      KnownZero zero = KnownZero.byDefinition(bound.poly().subtract(Poly.of(name)));
      List<Rewrite> ways =
          solutions(given, List.of(zero)).filter(each -> !each.variable().equals(name)).toList();
      if (bound.poly().degree() > 1 && !ways.isEmpty()) {
        Rewrite rewrite = ways.get(ways.size() - 1);
        Premises named =
            given.naming(name, bound.poly()).with(new Bound(Poly.of(name), bound.found()));
        return rewrite.through(goal, named, rest -> search.prove(rest, rewrite.apply(named)));
      }
    }
    return null;
  }
}
