package org.lemmata.prover.kernel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lemmata.prover.region.Region;
import org.lemmata.prover.region.Sign;
import org.lemmata.prover.term.Term;

/** Linear algebra on matrices of a fixed size, whose entries may hold any variable. */
final class SmallMatrices {
  private static final int LARGEST = 8;

  private final Kernel kernel;

  SmallMatrices(Kernel kernel) {
    this.kernel = kernel;
  }

  boolean isSmall(Region region, Matrix a) {
    return Stream.of(a.rows(), a.columns())
        .map(axis -> axis.fixedSize(region))
        .allMatch(size -> size >= 0 && size <= LARGEST);
  }

  static List<List<Term>> table(Region region, Matrix a) {
    return IntStream.range(0, a.rows().fixedSize(region))
        .mapToObj(
            i ->
                IntStream.range(0, a.columns().fixedSize(region))
                    .mapToObj(j -> region.normal(a.at(region, i, j)))
                    .toList())
        .toList();
  }

  private static <T> List<T> without(List<T> list, int place) {
    List<T> rest = new ArrayList<>(list);
    rest.remove(place);
    return rest;
  }

  private static List<List<Term>> minor(List<List<Term>> table, int row, int column) {
    return without(table, row).stream().map(entries -> without(entries, column)).toList();
  }

  Term determinant(Region region, Matrix a) {
    return determinant(table(region, a), new HashMap<>());
  }

  /** Expansion by minors needs no pivot, so it adds no divisor that the claim does not have. */
  private static Term determinant(List<List<Term>> table, Map<List<List<Term>>, Term> known) {
    Term value = table.isEmpty() ? Term.ONE : known.get(table);
    if (value == null) {
      value =
          Term.sum(
              IntStream.range(0, table.size())
                  .filter(j -> !table.get(0).get(j).isZero())
                  .mapToObj(j -> table.get(0).get(j).multiply(cofactor(table, 0, j, known)))
                  .toList());
      known.put(table, value);
    }
    return value;
  }

  private static Term cofactor(
      List<List<Term>> table, int row, int column, Map<List<List<Term>>, Term> known) {
    Term value = determinant(minor(table, row, column), known);
    return (row + column) % 2 == 0 ? value : value.negate();
  }

  Matrix inverse(Region region, Matrix a) {
    List<List<Term>> table = table(region, a);
    Map<List<List<Term>>, Term> known = new HashMap<>();
    Term determinant = determinant(table, known);
    Term reciprocal =
        kernel.numbers.reciprocal(
            region,
            determinant,
            () -> "`" + determinant + "`, the determinant of a matrix that is inverted,");
    return Matrix.of(
            IntStream.range(0, table.size())
                .mapToObj(
                    i ->
                        IntStream.range(0, table.size())
                            .mapToObj(j -> cofactor(table, j, i, known).multiply(reciprocal))
                            .toList())
                .toList())
        .indexed(a.columns().first(), a.rows().first());
  }

  /** What is left after elimination with a pivot that is not zero. */
  private static List<List<Term>> complement(List<List<Term>> table, int row, int column) {
    Term reciprocal = table.get(row).get(column).inverse();
    return minor(
        table.stream()
            .map(
                entries ->
                    IntStream.range(0, entries.size())
                        .mapToObj(
                            j ->
                                entries
                                    .get(j)
                                    .subtract(
                                        entries
                                            .get(column)
                                            .multiply(reciprocal)
                                            .multiply(table.get(row).get(j))))
                        .toList())
            .toList(),
        row,
        column);
  }

  /** A place, counted row by row, whose entry is not zero; simple entries are tried first. */
  private Optional<Integer> pivot(Region region, List<List<Term>> table, IntStream places) {
    int width = table.isEmpty() ? 1 : table.get(0).size();
    Function<Integer, Term> entry = place -> table.get(place / width).get(place % width);
    List<Integer> order =
        places
            .boxed()
            .sorted(Comparator.comparing(place -> entry.apply(place).numerator().size()))
            .toList();
    return order.stream()
        .filter(place -> kernel.obligations.showsPlainly(region, entry.apply(place), Sign.NON_ZERO))
        .findFirst()
        .or(
            () ->
                order.stream()
                    .filter(
                        place ->
                            kernel.obligations.shows(region, entry.apply(place), Sign.NON_ZERO)
                                || kernel.signs.holds(region, entry.apply(place), Sign.NON_ZERO))
                    .findFirst());
  }

  int rank(Region region, Matrix a) {
    return rank(region, table(region, a));
  }

  private int rank(Region region, List<List<Term>> table) {
    int width = table.isEmpty() ? 0 : table.get(0).size();
    return pivot(region, table, IntStream.range(0, table.size() * width))
        .map(place -> 1 + rank(region, complement(table, place / width, place % width)))
        .orElse(0);
  }

  /** The signs of the diagonal of a congruent diagonal matrix; the matrix is symmetric. */
  List<Integer> signature(Region region, Matrix a) {
    return signature(region, table(region, a));
  }

  private List<Integer> signature(Region region, List<List<Term>> table) {
    int size = table.size();
    Optional<Integer> diagonal =
        pivot(region, table, IntStream.range(0, size).map(i -> i * size + i));
    if (diagonal.isPresent()) {
      int i = diagonal.get() / size;
      List<Integer> signs =
          new ArrayList<>(List.of(isPositive(region, table.get(i).get(i)) ? 1 : -1));
      signs.addAll(signature(region, complement(table, i, i)));
      return signs;
    }
    // With a zero diagonal, adding row and column j to i puts twice the entry (i, j) on it.
    return pivot(region, table, IntStream.range(0, size * size))
        .map(
            place ->
                signature(
                    region,
                    addLine(
                        transposed(addLine(table, place / size, place % size)),
                        place / size,
                        place % size)))
        .orElse(Collections.nCopies(size, 0));
  }

  private boolean isPositive(Region region, Term pivot) {
    return !kernel.obligations.showsPlainly(region, pivot, Sign.NEGATIVE)
        && (kernel.obligations.shows(region, pivot, Sign.POSITIVE)
            || kernel.signs.holds(region, pivot, Sign.POSITIVE));
  }

  private static List<List<Term>> addLine(List<List<Term>> table, int target, int source) {
    List<List<Term>> sum = new ArrayList<>(table);
    sum.set(
        target,
        IntStream.range(0, table.size())
            .mapToObj(j -> table.get(target).get(j).add(table.get(source).get(j)))
            .toList());
    return sum;
  }

  private static List<List<Term>> transposed(List<List<Term>> table) {
    return IntStream.range(0, table.size())
        .mapToObj(j -> table.stream().map(row -> row.get(j)).toList())
        .toList();
  }
}
