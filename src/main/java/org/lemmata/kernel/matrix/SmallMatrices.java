package org.lemmata.kernel.matrix;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lemmata.kernel.context.Context;
import org.lemmata.kernel.context.Question;
import org.lemmata.kernel.context.Sign;
import org.lemmata.kernel.context.Signs;
import org.lemmata.kernel.meaning.Folds;
import org.lemmata.kernel.meaning.Matrix;
import org.lemmata.kernel.meaning.Numbers;
import org.lemmata.kernel.rule.PivotRule;
import org.lemmata.kernel.term.Term;
import org.lemmata.tree.Builtin;

/** Linear algebra on matrices of a fixed size, whose entries may hold any variable. */
public final class SmallMatrices {
  private static final int LARGEST = 8;

  private SmallMatrices() {}

  public static boolean isSmall(Context context, Matrix a) {
    int height = a.rows().fixedSize(context);
    int width = a.columns().fixedSize(context);
    return Math.min(height, width) >= 0 && Math.max(height, width) <= LARGEST;
  }

  public static List<List<Term>> table(Context context, Matrix a) {
    return table(
        a.rows().fixedSize(context),
        a.columns().fixedSize(context),
        (i, j) -> context.normal(a.at(context, i, j)));
  }

  static List<List<Term>> table(int height, int width, BiFunction<Integer, Integer, Term> entry) {
    List<List<Term>> rows = new ArrayList<>();
    for (int i = 0; i < height; i++) {
      rows.add(new ArrayList<>());
      for (int j = 0; j < width; j++) {
        rows.get(i).add(entry.apply(i, j));
      }
    }
    return rows;
  }

  private static List<List<Term>> minor(List<List<Term>> table, int row, int column) {
    return table(
        table.size() - 1,
        table.get(0).size() - 1,
        (i, j) -> table.get(i < row ? i : i + 1).get(j < column ? j : j + 1));
  }

  /** Expansion by minors needs no pivot, so it adds no divisor that the claim does not have. */
  static Term determinant(Context context, List<List<Term>> table) {
    return table.isEmpty()
        ? Term.ONE
        : context
            .proof()
            .computed(
                List.of(Builtin.DET, table),
                () ->
                    Term.sum(
                        IntStream.range(0, table.size())
                            .filter(j -> !table.get(0).get(j).isZero())
                            .mapToObj(
                                j -> table.get(0).get(j).multiply(cofactor(context, table, 0, j)))
                            .toList()));
  }

  private static Term cofactor(Context context, List<List<Term>> table, int row, int column) {
    Term value = determinant(context, minor(table, row, column));
    return (row + column) % 2 == 0 ? value : value.negate();
  }

  static Matrix inverse(Context context, Matrix a) {
    List<List<Term>> table = table(context, a);
    Term determinant = determinant(context, table);
    Term reciprocal =
        Numbers.reciprocal(
            context,
            determinant,
            "`%s`, the determinant of a matrix that is inverted,",
            determinant);
    return Matrix.of(
            table(
                table.size(),
                table.size(),
                (i, j) -> cofactor(context, table, j, i).multiply(reciprocal)))
        .indexed(a.columns().first(), a.rows().first());
  }

  /** What is left after elimination with a pivot that is not zero. */
  private static List<List<Term>> complement(
      Context context, List<List<Term>> table, int row, int column) {
    return context
        .proof()
        .computed(
            List.of(table, row, column),
            () -> {
              Term reciprocal = table.get(row).get(column).inverse();
              BiFunction<Integer, Integer, Term> reduced =
                  (i, j) ->
                      table
                          .get(i)
                          .get(j)
                          .subtract(
                              table
                                  .get(i)
                                  .get(column)
                                  .multiply(reciprocal)
                                  .multiply(table.get(row).get(j)));
              return minor(table(table.size(), table.get(0).size(), reduced), row, column);
            });
  }

  private static Optional<PivotRule.NonZero> pivot(
      Context context, Stream<Term> entries, boolean signWanted) {
    List<Term> terms = entries.map(entry -> Folds.resolve(context, entry)).toList();
    return terms.isEmpty()
        ? Optional.empty()
        : context.answer(new Question.Pivot(terms, signWanted));
  }

  static int rank(Context context, List<List<Term>> table) {
    PivotRule.NonZero pivot =
        pivot(context, table.stream().flatMap(List::stream), false).orElse(null);
    if (pivot == null) {
      return 0;
    }
    int width = table.get(0).size();
    return 1
        + rank(context, complement(context, table, pivot.place() / width, pivot.place() % width));
  }

  /** By Sylvester's law, the signs of the pivots of a symmetric elimination give the inertia. */
  static Inertia inertia(Context context, List<List<Term>> table) {
    int size = table.size();
    PivotRule.NonZero pivot =
        pivot(context, IntStream.range(0, size).mapToObj(i -> table.get(i).get(i)), true)
            .orElse(null);
    if (pivot != null) {
      int i = pivot.place();
      boolean positive =
          pivot.sign() == Sign.NON_ZERO
              ? Signs.decide(context, table.get(i).get(i), Sign.POSITIVE)
              : pivot.sign() == Sign.POSITIVE;
      Inertia rest = inertia(context, complement(context, table, i, i));
      return positive ? rest : new Inertia(rest.negative().add(Term.ONE), rest.zero());
    }
    // With a zero diagonal, adding row and column j to i puts twice the entry (i, j) on it.
    pivot = pivot(context, table.stream().flatMap(List::stream), false).orElse(null);
    if (pivot == null) {
      return new Inertia(Term.ZERO, Term.of(size));
    }
    int target = pivot.place() / size;
    int source = pivot.place() % size;
    UnaryOperator<List<List<Term>>> addAndTranspose =
        rows ->
            table(
                size,
                size,
                (j, i) ->
                    i == target
                        ? rows.get(i).get(j).add(rows.get(source).get(j))
                        : rows.get(i).get(j));
    return inertia(context, addAndTranspose.apply(addAndTranspose.apply(table)));
  }
}
