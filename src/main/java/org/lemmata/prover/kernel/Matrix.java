package org.lemmata.prover.kernel;

import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.lemmata.prover.region.Region;
import org.lemmata.prover.term.Affine;
import org.lemmata.prover.term.Stuck;
import org.lemmata.prover.term.Term;

/** A size and an entry function. Every entry within the size is known to be defined. */
final class Matrix implements Value {
  /** The entry at a position, by its offsets on each level. */
  interface Entries {
    Term at(Region region, List<Affine> row, List<Affine> column);
  }

  /** The entry at two offsets from the corner. */
  interface FlatEntries {
    Term at(Region region, Affine row, Affine column);
  }

  /** How a matrix was put together, for the rules that go by that. */
  sealed interface Build {}

  record Plain() implements Build {}

  record Named(Matrix inner) implements Build {}

  record Transposed(Matrix inner) implements Build {}

  record Scaled(Term factor, Matrix inner) implements Build {}

  record Added(Matrix left, Matrix right) implements Build {}

  record Multiplied(Matrix left, Matrix right) implements Build {}

  record Kronecker(Matrix left, Matrix right) implements Build {}

  record BlockDiagonal(List<Matrix> blocks) implements Build {}

  /** Square blocks numbered {@code first..last}. */
  record Family(String name, Affine first, Affine last, BiFunction<Region, Affine, Matrix> block)
      implements Build {}

  private final Axis rows;
  private final Axis columns;
  private final Entries entries;
  private final Build build;
  private final List<Advisor.Site> sites;
  private final int cost;

  private Matrix(
      Axis rows, Axis columns, Entries entries, Build build, List<Advisor.Site> sites, int cost) {
    this.rows = rows;
    this.columns = columns;
    this.entries = entries;
    this.build = build;
    this.sites = sites;
    this.cost = cost;
  }

  static Matrix from(List<Matrix> parts, Build build, Axis rows, Axis columns, Entries entries) {
    return new Matrix(
        rows,
        columns,
        entries,
        build,
        parts.stream().flatMap(part -> part.sites.stream()).toList(),
        1 + parts.stream().mapToInt(part -> part.cost).sum());
  }

  static Matrix flat(
      List<Matrix> parts, Build build, Axis rows, Axis columns, FlatEntries entries) {
    return from(
        parts,
        build,
        rows,
        columns,
        (region, row, column) ->
            entries.at(region, rows.offset(region, row), columns.offset(region, column)));
  }

  static Matrix flat(Axis rows, Axis columns, FlatEntries entries) {
    return flat(List.of(), new Plain(), rows, columns, entries);
  }

  /** A table with at least one row. */
  static Matrix of(List<List<Term>> table) {
    int width = table.isEmpty() ? 0 : table.get(0).size();
    if (width == 0) {
      throw Stuck.unsupported("an empty table");
    }
    return flat(
        Axis.fromOne(Affine.of(table.size())),
        Axis.fromOne(Affine.of(width)),
        (region, i, j) -> pick(region, pick(region, table, i), j));
  }

  static Matrix column(List<Term> entries) {
    return of(entries.stream().map(List::of).toList());
  }

  static <T> T pick(Region region, List<T> choices, Affine offset) {
    Affine place = region.normal(offset);
    int chosen = place.isConstant() ? Math.toIntExact(place.constant()) : 0;
    while (!place.isConstant()
        && chosen + 1 < choices.size()
        && region.decide(place.plus(-1L - chosen))) {
      chosen++;
    }
    // An index was also shown to be inside where false facts leave the region without a point.
    if (chosen < 0 || chosen >= choices.size()) {
      throw new Stuck(Stuck.Kind.DEFINEDNESS, () -> "an index lies inside the matrix");
    }
    return choices.get(chosen);
  }

  Matrix named(Advisor.Site site) {
    return new Matrix(rows, columns, this::at, new Named(this), List.of(site), cost);
  }

  Matrix indexedFrom(@Nullable Affine first) {
    return indexed(first, first);
  }

  Matrix indexed(@Nullable Affine firstRow, @Nullable Affine firstColumn) {
    return new Matrix(
        rows.startingAt(firstRow), columns.startingAt(firstColumn), this::at, build, sites, cost);
  }

  /** The same entries, without the definitions that they came through. */
  Matrix bare() {
    return build instanceof Named named ? named.inner().bare() : this;
  }

  Axis rows() {
    return rows;
  }

  Axis columns() {
    return columns;
  }

  Build build() {
    return build;
  }

  /** The calls that its expression makes, in order. */
  List<Advisor.Site> sites() {
    return sites;
  }

  /** Roughly how much work an entry takes. */
  int cost() {
    return cost;
  }

  boolean isSingle(Region region) {
    return rows.fixedSize(region) == 1 && columns.fixedSize(region) == 1;
  }

  Term at(Region region, List<Affine> row, List<Affine> column) {
    List<Affine> i = region.normal(row);
    List<Affine> j = region.normal(column);
    return region.remember(List.of(this, i, j), () -> entries.at(region, i, j));
  }

  Term at(Region region, Affine row, Affine column) {
    return at(region, rows.position(region, row), columns.position(region, column));
  }

  Term at(Region region, int row, int column) {
    return at(region, Affine.of(row), Affine.of(column));
  }

  /** The entry at a position of a matrix of the same size. */
  Term like(Region region, Matrix other, List<Affine> row, List<Affine> column) {
    return at(
        region, other.rows.carry(region, row, rows), other.columns.carry(region, column, columns));
  }
}
