package org.lemmata.prover.integer;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lemmata.kernel.term.Budget;
import org.lemmata.kernel.term.Monomial;
import org.lemmata.kernel.term.Poly;
import org.lemmata.number.Rational;

/**
 * The multiples of a divisor, up to some polynomials that are 0. It takes the multiples of these by
 * monomials that could cancel a term, and brings them to echelon form over the integers.
 */
public final class Ideal {
  private static final int MOST_ROWS = 300;
  private static final int DEGREES_ABOVE = 4;

  /** The zeros, then the divisor. */
  private final List<Poly> generators;

  private final Map<Monomial, Combination> pivots = new TreeMap<>();

  /** A polynomial, with the weight that each zero and then the divisor has in it. */
  public record Combination(Poly value, List<Poly> weights) {
    Combination less(Combination other, Rational times) {
      Rational factor = times.negate();
      return new Combination(
          value.add(other.value.scale(factor)),
          IntStream.range(0, weights.size())
              .mapToObj(i -> weights.get(i).add(other.weights.get(i).scale(factor)))
              .toList());
    }

    Combination scaled(Rational factor) {
      return new Combination(
          value.scale(factor), weights.stream().map(weight -> weight.scale(factor)).toList());
    }
  }

  /** With the rows that bear on a target. All the coefficients are integers. */
  public Ideal(List<Poly> zeros, Poly divisor, Poly target) {
    generators = Stream.concat(zeros.stream(), Stream.of(divisor)).toList();
    List<Set<Monomial>> multipliers = multipliers(target);
    for (int i = 0; i < generators.size(); i++) {
      for (Monomial multiplier : multipliers.get(i)) {
        List<Poly> weights = new ArrayList<>(Collections.nCopies(generators.size(), Poly.ZERO));
        weights.set(i, Poly.of(multiplier, Rational.ONE));
        insert(
            new Combination(weights.get(i).multiply(generators.get(i)), weights), i < zeros.size());
      }
    }
  }

  private List<Set<Monomial>> multipliers(Poly target) {
    List<Set<Monomial>> found =
        generators.stream().<Set<Monomial>>map(each -> new LinkedHashSet<>()).toList();
    Set<Monomial> seen = new HashSet<>(target.terms().keySet());
    Deque<Monomial> pending = new ArrayDeque<>(target.terms().keySet());
    int highest =
        Math.max(target.degree(), generators.stream().mapToInt(Poly::degree).max().orElse(0))
            + DEGREES_ABOVE;
    int rows = 0;
    while (!pending.isEmpty()) {
      Monomial next = pending.remove();
      // What the divisor takes away whole needs no other row, and beyond the limit only it is
      // tried.
      Poly divisor = generators.get(generators.size() - 1);
      boolean gone =
          divisor.size() == 1
              && divisor.content().abs().equals(Rational.ONE)
              && divides(divisor.monomial(0), next);
      for (int i = gone || rows >= MOST_ROWS ? generators.size() - 1 : 0;
          i < generators.size();
          i++) {
        Poly generator = generators.get(i);
        for (Monomial part : generator.terms().keySet()) {
          Budget.spend(1);
          if (divides(part, next)
              && (rows < MOST_ROWS || generator.size() == 1)
              && next.degree() - part.degree() + generator.degree() <= highest
              && found.get(i).add(next.divide(part))) {
            rows += generator.size() > 1 ? 1 : 0;
            generator.terms().keySet().stream()
                .map(next.divide(part)::multiply)
                .filter(seen::add)
                .forEach(pending::add);
          }
        }
      }
    }
    return found;
  }

  private static boolean divides(Monomial part, Monomial whole) {
    return part.generators().stream().allMatch(each -> part.degree(each) <= whole.degree(each));
  }

  /**
   * Euclid's algorithm on leading coefficients. What is 0 stays 0 when it is divided by a number.
   */
  private void insert(Combination given, boolean zero) {
    Combination row = given;
    while (!row.value().isZero()) {
      row = zero ? row.scaled(Rational.ONE.divide(row.value().content())) : row;
      Monomial lead = row.value().leadingMonomial();
      Combination pivot = pivots.putIfAbsent(lead, row);
      if (pivot == null) {
        return;
      }
      Rational ratio = row.value().leadingCoefficient().divide(pivot.value().leadingCoefficient());
      row = row.less(pivot, Rational.of(ratio.floor()));
      if (!ratio.isInteger()) {
        pivots.put(lead, row);
        row = pivot;
      }
    }
  }

  /** The target as a combination in which the divisor has an integer weight, or null. */
  public @Nullable Combination express(Poly target) {
    Combination rest =
        new Combination(target.negate(), Collections.nCopies(generators.size(), Poly.ZERO));
    while (!rest.value().isZero()) {
      Combination pivot = pivots.get(rest.value().leadingMonomial());
      if (pivot == null) {
        return null;
      }
      rest =
          rest.less(
              pivot, rest.value().leadingCoefficient().divide(pivot.value().leadingCoefficient()));
    }
    return rest.weights().get(generators.size() - 1).content().isInteger()
        ? new Combination(target, rest.weights())
        : null;
  }

  /** The least number other than 0 that was found to be a multiple, or null. */
  public @Nullable Combination constant() {
    return pivots.get(Monomial.ONE);
  }
}
