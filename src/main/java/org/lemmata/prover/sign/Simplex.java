package org.lemmata.prover.sign;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lemmata.kernel.term.Budget;
import org.lemmata.kernel.term.Monomial;
import org.lemmata.kernel.term.Poly;
import org.lemmata.number.Rational;

/**
 * Writes a polynomial as a combination of others with no negative weight, by exact linear
 * programming.
 */
final class Simplex {
  private final int columns;
  private final List<Rational[]> rows = new ArrayList<>();
  private final int[] basis;

  private Simplex(Poly target, List<Poly> parts) {
    columns = parts.size();
    Set<Monomial> monomials = new TreeSet<>(target.terms().keySet());
    parts.forEach(part -> monomials.addAll(part.terms().keySet()));
    for (Monomial monomial : monomials) {
      Rational wanted = target.coefficient(monomial);
      Rational sign = wanted.signum() < 0 ? Rational.MINUS_ONE : Rational.ONE;
      rows.add(
          Stream.concat(parts.stream(), Stream.of(target))
              .map(poly -> poly.coefficient(monomial).multiply(sign))
              .toArray(Rational[]::new));
    }
    // Each row starts with an artificial variable, numbered past the columns.
    basis = IntStream.range(0, rows.size()).map(row -> columns + row).toArray();
  }

  /** The weights that are not zero, by the place of their polynomial; nothing if there are none. */
  static Optional<Map<Integer, Rational>> weights(Poly target, List<Poly> parts) {
    return new Simplex(target, parts).solve();
  }

  /** Drives the artificial variables to zero. Bland's rule keeps it from cycling. */
  private Optional<Map<Integer, Rational>> solve() {
    for (OptionalInt entering = improving(); entering.isPresent(); entering = improving()) {
      int column = entering.getAsInt();
      pivot(
          IntStream.range(0, rows.size())
              .filter(row -> rows.get(row)[column].signum() > 0)
              .boxed()
              .min(
                  Comparator.comparing(
                          (Integer row) -> rows.get(row)[columns].divide(rows.get(row)[column]))
                      .thenComparing(row -> basis[row]))
              .orElseThrow(),
          column);
    }
    Map<Integer, Rational> weights = new TreeMap<>();
    for (int row = 0; row < rows.size(); row++) {
      if (!rows.get(row)[columns].isZero()) {
        weights.put(basis[row], rows.get(row)[columns]);
      }
    }
    return weights.keySet().stream().allMatch(column -> column < columns)
        ? Optional.of(weights)
        : Optional.empty();
  }

  private OptionalInt improving() {
    return IntStream.range(0, columns)
        .filter(
            column ->
                IntStream.range(0, rows.size())
                        .filter(row -> basis[row] >= columns)
                        .mapToObj(row -> rows.get(row)[column])
                        .reduce(Rational.ZERO, Rational::add)
                        .signum()
                    > 0)
        .findFirst();
  }

  private void pivot(int place, int column) {
    Rational[] chosen = rows.get(place);
    Rational lead = chosen[column];
    int[] filled = IntStream.rangeClosed(0, columns).filter(i -> !chosen[i].isZero()).toArray();
    Arrays.stream(filled).forEach(i -> chosen[i] = chosen[i].divide(lead));
    Budget.spend(columns);
    for (int row = 0; row < rows.size(); row++) {
      Rational[] other = rows.get(row);
      Rational factor = other[column];
      if (row != place && !factor.isZero()) {
        Budget.spend(filled.length);
        Arrays.stream(filled)
            .forEach(i -> other[i] = other[i].subtract(factor.multiply(chosen[i])));
      }
    }
    basis[place] = column;
  }
}
