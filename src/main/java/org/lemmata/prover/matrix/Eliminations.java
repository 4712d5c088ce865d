package org.lemmata.prover.matrix;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lemmata.kernel.context.Context;
import org.lemmata.kernel.matrix.Ansatz;
import org.lemmata.kernel.matrix.Matrices;
import org.lemmata.kernel.matrix.Neville;
import org.lemmata.kernel.matrix.RowSweep;
import org.lemmata.kernel.meaning.Matrix;
import org.lemmata.kernel.rule.DeterminantRule;
import org.lemmata.kernel.rule.InertiaRule;
import org.lemmata.kernel.rule.RankRule;
import org.lemmata.kernel.term.Stuck;

/**
 * The rules that may settle a matrix from its entries alone, each guessed only once those before it
 * have failed. A guess gives null, or gets stuck, if it finds nothing.
 */
public final class Eliminations {
  private final Matrix a;
  private final Interior interior;
  private final Sweeps sweeps;
  private final Minors minors;

  public Eliminations(Context context, Matrix a, Interior.Peek peek) {
    this.a = a;
    interior = new Interior(context, peek);
    sweeps = new Sweeps(interior, reading -> (Matrix) peek.at(reading::get));
    minors = new Minors(interior);
  }

  /** For a matrix that is {@code swept} already, only those that finish the work. */
  public List<Supplier<@Nullable DeterminantRule>> determinant(boolean swept) {
    List<Supplier<@Nullable DeterminantRule>> guesses = new ArrayList<>();
    List<Ansatz> claimed = minors.claimed(a);
    if (swept || isBanded()) {
      claimed.forEach(formula -> guesses.add(() -> new DeterminantRule.Tridiagonal(formula)));
      guesses.add(() -> mapped(minors.fitted(a), DeterminantRule.Tridiagonal::new));
    }
    if (!swept) {
      guesses.add(() -> sweptDeterminant(false));
      for (boolean transposed : List.of(true, false)) {
        Neville elimination = neville(transposed);
        if (elimination != null) {
          claimed.forEach(
              formula ->
                  guesses.add(() -> new DeterminantRule.NevillePivots(elimination, formula)));
          claimed.forEach(
              formula ->
                  guesses.add(() -> new DeterminantRule.NevilleGrowth(elimination, formula)));
          guesses.add(() -> new DeterminantRule.NevillePivots(elimination, null));
        }
      }
      guesses.add(() -> sweptDeterminant(true));
    }
    return guesses;
  }

  public List<Supplier<@Nullable InertiaRule>> inertia(boolean swept) {
    List<Supplier<@Nullable InertiaRule>> guesses = new ArrayList<>();
    if (swept || isBanded()) {
      guesses.add(() -> mapped(minors.fitted(a), InertiaRule.MinorSigns::new));
    }
    if (!swept) {
      guesses.add(() -> sweptSigns(false));
      guesses.add(() -> mapped(neville(false), InertiaRule.PositivePivots::new));
      guesses.add(() -> sweptSigns(true));
    }
    guesses.add(() -> new InertiaRule.Dominant(true));
    guesses.add(() -> new InertiaRule.Dominant(false));
    return guesses;
  }

  /** For a matrix of low rank. */
  public List<Supplier<@Nullable RankRule>> rank() {
    return List.of(
        () -> {
          List<RowSweep> rows = sweeps.clearing(a);
          List<RowSweep> columns = sweeps.clearing(Matrices.transpose(a));
          return rows == null || columns == null
              ? null
              : new RankRule.SweptRank(
                  rows, columns, Math.max(1, Math.max(untouched(rows), untouched(columns))));
        });
  }

  /** How many rows some sweeps leave standing. */
  private static int untouched(List<RowSweep> all) {
    return all.stream()
        .mapToInt(RowSweep::from)
        .reduce(0, (rows, from) -> Math.max(rows + 1, from));
  }

  private static <T, R> @Nullable R mapped(@Nullable T found, Function<T, R> rule) {
    return found == null ? null : rule.apply(found);
  }

  private boolean isBanded() {
    try {
      return interior.below(a).isZero() && interior.inColumn(a, 0).isZero();
    } catch (Stuck noGeneralForm) {
      return false;
    }
  }

  private @Nullable Neville neville(boolean transposed) {
    try {
      return new RowRatios(interior).elimination(a, transposed);
    } catch (Stuck noPattern) {
      return null;
    }
  }

  private Matrix facing(boolean turned) {
    return turned ? RowSweep.reduce(interior.context(), a, true, List.of(), List.of()) : a;
  }

  private @Nullable DeterminantRule sweptDeterminant(boolean turned) {
    List<RowSweep> rows = sweeps.clearing(facing(turned));
    List<RowSweep> columns =
        rows == null ? null : sweeps.clearing(Matrices.transpose(facing(turned)));
    return rows == null || columns == null || (!turned && rows.isEmpty() && columns.isEmpty())
        ? null
        : new DeterminantRule.SweptDeterminant(turned, rows, columns);
  }

  private @Nullable InertiaRule sweptSigns(boolean turned) {
    List<RowSweep> both = sweeps.clearing(facing(turned));
    return both == null || (!turned && both.isEmpty())
        ? null
        : new InertiaRule.SweptSigns(turned, both);
  }
}
