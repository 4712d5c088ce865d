package org.lemmata.prover.sum;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lemmata.kernel.meaning.Primitives;
import org.lemmata.kernel.term.Atom;
import org.lemmata.kernel.term.Generator;
import org.lemmata.kernel.term.Monomial;
import org.lemmata.kernel.term.Poly;
import org.lemmata.kernel.term.Power;
import org.lemmata.kernel.term.Series;
import org.lemmata.kernel.term.Term;
import org.lemmata.kernel.term.Unknown;
import org.lemmata.number.Rational;

/**
 * Finds weights that make a combination of summands telescope, and its antidifference. With one
 * summand this is Gosper's algorithm, and with the shifts of one it is Zeilberger's. A summand is a
 * sum of hypergeometric terms, each times calls of recursions and inner sums; the antidifference is
 * sought among like terms.
 */
public final class Telescoper {
  private static final Unknown J = Series.PLACE;
  private static final int HIGHEST_DEGREE = 24;

  private final LinearSystem system = new LinearSystem();
  private final int weights;

  /** The term that each unknown after the weights multiplies in the antidifference. */
  private final List<List<Term>> trials = new ArrayList<>();

  /** For so many weights, of which the first is 1. */
  public Telescoper(int weights) {
    this.weights = weights;
  }

  /** The antidifference is of use only where one combination was asked for. */
  public record Solution(List<Term> weights, Term antidifference) {}

  public @Nullable Solution solve() {
    List<Term> values = system.solve(weights + trials.size());
    if (values == null) {
      return null;
    }
    List<Term> parts = new ArrayList<>();
    for (int i = 0; weights == 1 && i < trials.size(); i++) {
      parts.add(trials.get(i).stream().reduce(values.get(weights + i), Term::multiply));
    }
    return new Solution(values.subList(0, weights), Term.sum(parts));
  }

  /** Asks that the weighted sum of some terms be 0. */
  public void cancel(List<Term> terms) {
    Map<Integer, Term> columns = new TreeMap<>();
    terms.forEach(term -> columns.put(columns.size(), term));
    equate(columns);
  }

  /** Asks that the weighted sum of some summands, each in parts, have an antidifference. */
  public void telescope(List<List<Term>> summands) {
    List<Term> given = summands.stream().flatMap(List::stream).toList();
    Iterator<Term> aligned = Neighbours.aligned(given).iterator();
    Map<Term, Map<Integer, Term>> classes = new LinkedHashMap<>();
    for (int i = 0; i < summands.size(); i++) {
      int column = i;
      for (int part = 0; part < summands.get(i).size(); part++) {
        split(aligned.next(), Telescoper::isHypergeometric)
            .forEach(
                (kind, rest) ->
                    classes
                        .computeIfAbsent(kind, unused -> new TreeMap<>())
                        .merge(column, rest, Term::add));
      }
    }
    Set<Term> recursive = recursiveFactors(given);
    classes.forEach((kind, columns) -> telescope(kind, columns, recursive));
  }

  private void telescope(Term kind, Map<Integer, Term> columns, Set<Term> recursive) {
    List<Term> pair = Neighbours.aligned(List.of(shifted(kind, 1), kind));
    Term ratio = pair.get(0).multiply(LinearSystem.reciprocal(pair.get(1)));
    if (ratio.generators().stream().anyMatch(Telescoper::varies)) {
      equate(columns);
      return;
    }
    Map<Poly, Integer> denominator = new TreeMap<>();
    columns
        .values()
        .forEach(
            column ->
                column.denominator().forEach((f, power) -> denominator.merge(f, power, Math::max)));
    denominator.keySet().removeIf(factor -> factor.degree(J) == 0);
    GosperForm form = GosperForm.of(ratio, denominator);
    columns.replaceAll((column, summand) -> summand.multiply(form.reciprocal()));
    int degree =
        form.bound(columns.values().stream().mapToInt(GosperForm::degree).max().orElseThrow());
    boolean plain =
        columns.values().stream()
            .flatMap(column -> column.generators().stream())
            .noneMatch(Telescoper::varies);
    for (Term factor : plain ? Set.of(Term.ONE) : recursive) {
      int highest =
          Math.min(
              HIGHEST_DEGREE, plain ? degree : Math.max(0, degree + 1) - GosperForm.degree(factor));
      Term next = form.growth().multiply(shifted(factor, 1));
      for (int power = 0; power <= highest; power++) {
        Term monomial = Term.of(J).pow(power);
        columns.put(
            weights + trials.size(),
            factor.multiply(monomial).subtract(next.multiply(shifted(monomial, 1))));
        trials.add(List.of(monomial, form.multiplier(), factor, kind));
      }
    }
    equate(columns);
  }

  /** The products of calls and inner sums that an antidifference may have. */
  private static Set<Term> recursiveFactors(List<Term> summands) {
    Set<Term> products = new LinkedHashSet<>();
    summands.forEach(
        summand ->
            products.addAll(split(summand, g -> varies(g) && !isHypergeometric(g)).keySet()));
    Set<Term> factors = new LinkedHashSet<>();
    for (Term product : products) {
      // The shifts of a product of d calls of second order span a space of at most 2^d dimensions.
      int calls = product.numerator().leadingMonomial().only(Atom.class::isInstance).degree();
      for (int shift = 0; shift < 1 << Math.min(calls, 2); shift++) {
        addWithFewerSums(shifted(product, shift), factors);
      }
    }
    return factors;
  }

  /** Summing by parts trades an inner sum for its last term, whose divisors it may keep. */
  private static void addWithFewerSums(Term factor, Set<Term> factors) {
    if (factors.add(factor)) {
      for (Generator generator : factor.numerator().generators()) {
        if (generator instanceof Series sum && !sum.body().unknowns().contains(J)) {
          Term rest = factor.divide(Term.of(sum));
          Term last = sum.at(sum.count().subtract(Term.ONE));
          boolean rational = last.generators().stream().noneMatch(Telescoper::varies);
          addWithFewerSums(rational ? rest.multiply(last.withNumerator(Poly.ONE)) : rest, factors);
        }
      }
    }
  }

  /** One equation for each product of varying generators and each power of j. */
  private void equate(Map<Integer, Term> columns) {
    Iterator<Term> aligned = Neighbours.aligned(List.copyOf(columns.values())).iterator();
    Map<Term, Map<Integer, Term>> groups = new LinkedHashMap<>();
    for (int column : columns.keySet()) {
      split(aligned.next(), Telescoper::varies)
          .forEach(
              (kind, rest) ->
                  groups.computeIfAbsent(kind, unused -> new TreeMap<>()).put(column, rest));
    }
    for (Map<Integer, Term> group : groups.values()) {
      Map<Poly, Integer> common = new TreeMap<>();
      group
          .values()
          .forEach(
              term -> term.denominator().forEach((f, power) -> common.merge(f, power, Math::max)));
      Map<Integer, Map<Integer, Poly>> rows = new TreeMap<>();
      group.forEach(
          (column, term) -> {
            Poly cleared = term.numerator();
            for (Map.Entry<Poly, Integer> factor : common.entrySet()) {
              cleared =
                  cleared.multiply(
                      factor
                          .getKey()
                          .pow(
                              factor.getValue()
                                  - term.denominator().getOrDefault(factor.getKey(), 0)));
            }
            List<Poly> parts = cleared.coefficients(J);
            for (int power = 0; power < parts.size(); power++) {
              rows.computeIfAbsent(power, unused -> new TreeMap<>()).put(column, parts.get(power));
            }
          });
      rows.values().forEach(system::add);
    }
  }

  /** A term as a sum of products of chosen generators, each with its coefficient. */
  private static Map<Term, Term> split(Term term, Predicate<Generator> chosen) {
    Term below = Term.ONE;
    Term others = Term.ONE;
    for (Map.Entry<Poly, Integer> factor : term.denominator().entrySet()) {
      Term reciprocal = Term.of(factor.getKey()).pow(-factor.getValue());
      if (factor.getKey().generators().stream().anyMatch(chosen)) {
        below = below.multiply(reciprocal);
      } else {
        others = others.multiply(reciprocal);
      }
    }
    Map<Monomial, List<Poly>> groups = new TreeMap<>();
    Poly above = term.numerator();
    for (int i = 0; i < above.size(); i++) {
      Monomial kind = above.monomial(i).only(chosen);
      groups
          .computeIfAbsent(kind, unused -> new ArrayList<>())
          .add(Poly.of(above.monomial(i).divide(kind), above.coefficient(i)));
    }
    Map<Term, Term> parts = new LinkedHashMap<>();
    for (Map.Entry<Monomial, List<Poly>> group : groups.entrySet()) {
      parts.put(
          below.multiply(Term.of(Poly.of(group.getKey(), Rational.ONE))),
          others.withNumerator(Poly.sum(group.getValue())));
    }
    return parts;
  }

  /** Whether a generator depends on j without being j. */
  private static boolean varies(Generator generator) {
    return !generator.equals(J) && generator.unknowns().contains(J);
  }

  private static boolean isHypergeometric(Generator generator) {
    return varies(generator)
        && (generator instanceof Power
            || Primitives.isFactorial(generator)
            || (generator instanceof Series series && series.isProduct()));
  }

  static Term shifted(Term term, long places) {
    return places == 0 ? term : term.with(J, Term.of(J).add(Term.of(places)));
  }
}
