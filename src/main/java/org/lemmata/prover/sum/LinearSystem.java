package org.lemmata.prover.sum;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lemmata.kernel.term.Budget;
import org.lemmata.kernel.term.Factors;
import org.lemmata.kernel.term.Generator;
import org.lemmata.kernel.term.Monomial;
import org.lemmata.kernel.term.Poly;
import org.lemmata.kernel.term.Term;
import org.lemmata.number.Rational;
import org.lemmata.prover.region.PolyFactors;

/**
 * Homogeneous linear equations over the quotients of polynomials. They are first solved at one
 * point modulo a prime, which shows cheaply whether there is a solution and which unknowns it
 * needs.
 */
final class LinearSystem {
  private static final long PRIME = 2_147_483_647L;
  private static final BigInteger BIG_PRIME = BigInteger.valueOf(PRIME);

  private final List<Map<Integer, Poly>> rows = new ArrayList<>();
  private final Map<Generator, Long> point = new HashMap<>();
  private final Random random = new Random(1);

  /** An equation, as the coefficients of the unknowns by their numbers. */
  void add(Map<Integer, Poly> row) {
    rows.add(row);
  }

  /** A solution in which unknown 0 is 1, or null. Unknowns with high numbers are used first. */
  @Nullable List<Term> solve(int unknowns) {
    List<Integer> all = IntStream.range(1, unknowns).map(i -> unknowns - i).boxed().toList();
    Pivots rough = pivots(all);
    Pivots needed = rough == null ? null : pivots(rough.columns());
    if (needed == null) {
      return null;
    }
    List<Map<Integer, Term>> open = new ArrayList<>();
    for (int row : needed.rows()) {
      Map<Integer, Term> entries = new TreeMap<>();
      rows.get(row).forEach((column, entry) -> entries.put(column, Term.of(entry)));
      entries
          .entrySet()
          .removeIf(
              e ->
                  e.getValue().isZero()
                      || (e.getKey() != 0 && !needed.columns().contains(e.getKey())));
      open.add(entries);
    }
    return eliminate(open, unknowns);
  }

  /** Independent rows, and the unknowns that are not 0 in a solution. */
  private record Pivots(List<Integer> rows, List<Integer> columns) {}

  private @Nullable Pivots pivots(List<Integer> columns) {
    int width = columns.size();
    long[][] matrix = new long[rows.size()][width + 1];
    for (int i = 0; i < matrix.length; i++) {
      for (int j = 0; j <= width; j++) {
        matrix[i][j] = value(rows.get(i).getOrDefault(j < width ? columns.get(j) : 0, Poly.ZERO));
      }
    }
    Map<Integer, Integer> pivots = new LinkedHashMap<>();
    for (int j = 0; j <= width; j++) {
      int row = matrix.length - 1;
      while (row >= 0 && (matrix[row][j] == 0 || pivots.containsKey(row))) {
        row--;
      }
      if (row >= 0 && j == width) {
        return null;
      } else if (row >= 0) {
        pivots.put(row, columns.get(j));
        clear(matrix, row, j);
      }
    }
    return new Pivots(
        List.copyOf(pivots.keySet()),
        pivots.keySet().stream().filter(row -> matrix[row][width] != 0).map(pivots::get).toList());
  }

  private static void clear(long[][] matrix, int row, int column) {
    long inverse = BigInteger.valueOf(matrix[row][column]).modInverse(BIG_PRIME).longValue();
    Budget.spend(1L + matrix.length * matrix[row].length / 16);
    for (int i = 0; i < matrix.length; i++) {
      long factor = i == row ? 0 : (PRIME - matrix[i][column]) * inverse % PRIME;
      for (int j = column; factor != 0 && j < matrix[i].length; j++) {
        matrix[i][j] = (matrix[i][j] + factor * matrix[row][j]) % PRIME;
      }
    }
  }

  private long value(Poly poly) {
    Budget.spend(poly.size());
    long total = 0;
    for (int i = 0; i < poly.size(); i++) {
      Rational coefficient = poly.coefficient(i);
      long product =
          coefficient
              .numerator()
              .multiply(coefficient.denominator().modInverse(BIG_PRIME))
              .mod(BIG_PRIME)
              .longValue();
      Monomial monomial = poly.monomial(i);
      for (int j = 0; j < monomial.size(); j++) {
        long value =
            point.computeIfAbsent(
                monomial.generator(j), g -> g.alternates() ? PRIME - 1 : random.nextLong(PRIME));
        for (int power = 0; power < monomial.exponent(j); power++) {
          product = product * value % PRIME;
        }
      }
      total = (total + product) % PRIME;
    }
    return total;
  }

  /** Gauss's elimination, always by the pivot that promises the least growth. */
  private static @Nullable List<Term> eliminate(List<Map<Integer, Term>> open, int unknowns) {
    Deque<Map.Entry<Integer, Map<Integer, Term>>> solved = new ArrayDeque<>();
    while (!open.isEmpty()) {
      int row = -1;
      int column = 0;
      long least = Long.MAX_VALUE;
      for (int i = 0; i < open.size(); i++) {
        for (Map.Entry<Integer, Term> entry : open.get(i).entrySet()) {
          long cost = 1000L * entry.getValue().numerator().size() + open.get(i).size();
          if (entry.getKey() != 0 && cost < least) {
            least = cost;
            row = i;
            column = entry.getKey();
          }
        }
      }
      if (row < 0) {
        return null;
      }
      Map<Integer, Term> value = open.remove(row);
      Term factor = reciprocal(Objects.requireNonNull(value.remove(column))).negate();
      value.replaceAll((other, entry) -> entry.multiply(factor));
      for (Map<Integer, Term> other : open) {
        Term times = other.remove(column);
        if (times != null) {
          value.forEach((place, entry) -> other.merge(place, entry.multiply(times), Term::add));
          other.values().removeIf(Term::isZero);
        }
      }
      solved.push(Map.entry(column, value));
    }
    List<Term> solution = new ArrayList<>(Collections.nCopies(unknowns, Term.ZERO));
    solution.set(0, Term.ONE);
    for (Map.Entry<Integer, Map<Integer, Term>> each : solved) {
      List<Term> parts = new ArrayList<>();
      each.getValue().forEach((place, entry) -> parts.add(entry.multiply(solution.get(place))));
      solution.set(each.getKey(), Term.sum(parts));
    }
    return solution;
  }

  /** The reciprocal, with its denominator in irreducible factors. */
  static Term reciprocal(Term term) {
    Factors factors = PolyFactors.of(term.numerator());
    Term result = Term.of(term.expandedDenominator()).divide(Term.of(factors.unit()));
    for (Map.Entry<Poly, Integer> factor : factors.powers().entrySet()) {
      result = result.multiply(Term.of(factor.getKey()).pow(-factor.getValue()));
    }
    return result;
  }
}
