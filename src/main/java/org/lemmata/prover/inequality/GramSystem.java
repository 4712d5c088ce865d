package org.lemmata.prover.inequality;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lemmata.kernel.term.Budget;
import org.lemmata.kernel.term.Monomial;
import org.lemmata.kernel.term.Poly;
import org.lemmata.number.Rational;
import org.lemmata.prover.exact.Echelon;
import org.lemmata.prover.numeric.Doubles;
import org.lemmata.prover.numeric.Faces;
import org.lemmata.prover.numeric.InteriorPoint;

/** The linear equations on matrices X that make the sum of {@code weight * b' X b} a given goal. */
final class GramSystem {
  private static final int MOST_ENTRIES = 4000;
  private static final int MOST_EQUATIONS = 330;
  private static final List<Long> DENOMINATORS = List.of(1L, 2L, 12L, 720L, 720L << 8, 720L << 18);

  /** A bound, and the polynomials b whose combinations are squared to multiply it. */
  record Block(Bound weight, List<Poly> basis) {}

  private record Entry(int block, int row, int column) {}

  private final List<Block> blocks;
  private final List<Entry> entries;
  private final Echelon equations;

  private GramSystem(List<Block> blocks, List<Entry> entries, Echelon equations) {
    this.blocks = blocks;
    this.entries = entries;
    this.equations = equations;
  }

  /** Null if the equations have no solution at all, or are too many. */
  static @Nullable GramSystem of(Poly goal, List<Block> all, Remainders ideal) {
    List<Block> blocks = all.stream().filter(block -> !block.basis.isEmpty()).toList();
    List<Entry> entries = entries(blocks);
    if (entries.size() > MOST_ENTRIES) {
      return null;
    }
    List<Poly> columns = new ArrayList<>();
    for (Entry entry : entries) {
      Block block = blocks.get(entry.block);
      Poly product = block.basis.get(entry.row).multiply(block.basis.get(entry.column));
      columns.add(
          ideal.remainder(
              product
                  .scale(Rational.of(entry.row == entry.column ? 1 : 2))
                  .multiply(block.weight.poly())));
    }
    columns.add(ideal.remainder(goal));
    Map<Monomial, Map<Integer, Rational>> rows = new TreeMap<>();
    for (int j = 0; j < columns.size(); j++) {
      Poly column = columns.get(j);
      Budget.spend(2L * column.size());
      for (int i = 0; i < column.size(); i++) {
        rows.computeIfAbsent(column.monomial(i), none -> new TreeMap<>())
            .put(j, column.coefficient(i));
      }
    }
    Set<Entry> idle = new HashSet<>();
    rows.values().forEach(row -> idle.addAll(forcedToZero(row, entries)));
    if (!idle.isEmpty()) {
      return of(goal, without(blocks, idle), ideal);
    } else if (rows.size() > MOST_EQUATIONS) {
      return null;
    }
    List<Rational[]> dense = new ArrayList<>();
    for (Map<Integer, Rational> row : rows.values()) {
      Rational[] full = new Rational[columns.size()];
      Arrays.fill(full, Rational.ZERO);
      row.forEach((place, value) -> full[place] = value);
      dense.add(full);
    }
    Echelon equations = new Echelon(dense, entries.size());
    return equations.isConsistent() ? new GramSystem(blocks, entries, equations) : null;
  }

  private static List<Entry> entries(List<Block> blocks) {
    List<Entry> entries = new ArrayList<>();
    for (int k = 0; k < blocks.size(); k++) {
      for (int i = 0; i < blocks.get(k).basis.size(); i++) {
        for (int j = 0; j <= i; j++) {
          entries.add(new Entry(k, i, j));
        }
      }
    }
    return entries;
  }

  /** Diagonal entries with coefficients of one sign add up to 0 only if each is 0. */
  private static List<Entry> forcedToZero(Map<Integer, Rational> row, List<Entry> entries) {
    boolean forced =
        row.keySet().stream()
                .allMatch(j -> j < entries.size() && entries.get(j).row == entries.get(j).column)
            && row.values().stream().map(Rational::signum).distinct().count() == 1;
    return forced ? row.keySet().stream().map(entries::get).toList() : List.of();
  }

  private static List<Block> without(List<Block> blocks, Set<Entry> idle) {
    return IntStream.range(0, blocks.size())
        .mapToObj(
            k ->
                new Block(
                    blocks.get(k).weight,
                    IntStream.range(0, blocks.get(k).basis.size())
                        .filter(i -> !idle.contains(new Entry(k, i, i)))
                        .mapToObj(blocks.get(k).basis::get)
                        .toList()))
        .toList();
  }

  private double right(int place) {
    return Doubles.of(equations.row(place)[entries.size()]);
  }

  /** The unit in which the numerical solution is given. */
  private double unit() {
    return IntStream.range(0, equations.rank())
        .mapToDouble(i -> Math.abs(right(i)))
        .reduce(Double.MIN_NORMAL, Math::max);
  }

  double @Nullable [][][] solve() {
    InteriorPoint.Weight[][] weights = new InteriorPoint.Weight[equations.rank()][];
    for (int i = 0; i < weights.length; i++) {
      Rational[] row = equations.row(i);
      weights[i] =
          IntStream.range(0, entries.size())
              .filter(j -> !row[j].isZero())
              .mapToObj(
                  j ->
                      new InteriorPoint.Weight(
                          entries.get(j).block,
                          entries.get(j).row,
                          entries.get(j).column,
                          Doubles.of(row[j])))
              .toArray(InteriorPoint.Weight[]::new);
    }
    double unit = unit();
    return InteriorPoint.solve(
        blocks.stream().mapToInt(block -> block.basis.size()).toArray(),
        weights,
        IntStream.range(0, weights.length).mapToDouble(i -> right(i) / unit).toArray());
  }

  /** The blocks, with their bases cut down to a face. */
  List<Block> face(Faces faces, double threshold, double tolerance) {
    List<Block> smaller = new ArrayList<>();
    for (Block block : blocks) {
      smaller.add(
          new Block(
              block.weight,
              faces.range(smaller.size(), threshold, tolerance).stream()
                  .map(vector -> combination(vector, block.basis))
                  .toList()));
    }
    return smaller;
  }

  private static Poly combination(List<Rational> factors, List<Poly> basis) {
    return Poly.sum(
        IntStream.range(0, basis.size())
            .filter(i -> !factors.get(i).isZero())
            .mapToObj(i -> basis.get(i).scale(factors.get(i)))
            .toList());
  }

  /** The weighted squares of an exact solution nearby, with the smallest denominator that works. */
  @Nullable List<Bound> rounded(double[][][] solution, Premises given) {
    for (long denominator : DENOMINATORS) {
      Rational[][][] exact = exact(solution, denominator);
      if (Arrays.stream(exact).allMatch(GramSystem::factor)) {
        List<Bound> parts = new ArrayList<>();
        for (int k = 0; k < exact.length; k++) {
          parts.addAll(squares(exact[k], blocks.get(k), given));
        }
        return parts;
      }
    }
    return null;
  }

  /** Lower triangles. The free entries are rounded, and the equations give the others. */
  private Rational[][][] exact(double[][][] solution, long denominator) {
    double scale = unit() * denominator;
    Rational[] values = new Rational[entries.size()];
    for (int j = 0; j < values.length; j++) {
      Entry entry = entries.get(j);
      values[j] =
          Rational.of(
              Math.round(solution[entry.block][entry.row][entry.column] * scale), denominator);
    }
    for (int i = 0; i < equations.rank(); i++) {
      Rational[] row = equations.row(i);
      Rational rest = row[values.length];
      for (int j = 0; j < values.length; j++) {
        if (j != equations.pivot(i) && !row[j].isZero()) {
          Budget.spend(1);
          rest = rest.subtract(row[j].multiply(values[j]));
        }
      }
      values[equations.pivot(i)] = rest;
    }
    Rational[][][] exact =
        Arrays.stream(solution)
            .map(block -> new Rational[block.length][block.length])
            .toArray(Rational[][][]::new);
    for (int j = 0; j < values.length; j++) {
      exact[entries.get(j).block][entries.get(j).row][entries.get(j).column] = values[j];
    }
    return exact;
  }

  /** Turns a lower triangle into L D of the matrix L D L'; false unless it is semidefinite. */
  private static boolean factor(Rational[][] matrix) {
    for (int k = 0; k < matrix.length; k++) {
      Rational pivot = matrix[k][k];
      if (pivot.signum() < 0) {
        return false;
      }
      for (int i = k + 1; i < matrix.length; i++) {
        if (matrix[i][k].isZero()) {
          continue;
        } else if (pivot.isZero()) {
          return false;
        }
        Rational ratio = matrix[i][k].divide(pivot);
        Budget.spend((i - k) * (1 + pivot.bits() / 4));
        for (int j = k + 1; j <= i; j++) {
          matrix[i][j] = matrix[i][j].subtract(ratio.multiply(matrix[j][k]));
        }
      }
    }
    return true;
  }

  private static List<Bound> squares(Rational[][] factored, Block block, Premises given) {
    List<Bound> parts = new ArrayList<>();
    int size = factored.length;
    for (int k = 0; k < size; k++) {
      int column = k;
      Poly root =
          combination(
              IntStream.range(k, size).mapToObj(i -> factored[i][column]).toList(),
              block.basis.subList(k, size));
      if (!root.isZero()) {
        Rational factor = root.content().pow(2).divide(factored[k][k]);
        parts.add(block.weight.scaled(factor).times(given.square(root.primitive())));
      }
    }
    return parts;
  }
}
