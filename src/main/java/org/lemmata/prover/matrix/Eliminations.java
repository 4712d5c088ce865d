package org.lemmata.prover.matrix;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
  private static final List<Boolean> BOTH = List.of(true, false);

  private final Map<Boolean, Optional<Neville>> nevilles = new HashMap<>();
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

  /** Those that take the leading minors from the claim. A matrix is {@code swept} only once. */
  public List<Supplier<@Nullable DeterminantRule>> claimedDeterminant(boolean swept) {
    List<Supplier<@Nullable DeterminantRule>> guesses = new ArrayList<>();
    if (!swept && !minors.claimed(a).isEmpty()) {
      guesses.add(() -> sweptDeterminant(false));
    }
    for (Ansatz claimed : minors.claimed(a)) {
      guesses.add(() -> swept || isBanded() ? new DeterminantRule.Tridiagonal(claimed) : null);
      for (boolean transposed : swept ? List.<Boolean>of() : BOTH) {
        guesses.add(
            () ->
                mapped(
                    neville(transposed),
                    found -> new DeterminantRule.NevillePivots(found, claimed)));
        guesses.add(
            () ->
                mapped(
                    neville(transposed),
                    found -> new DeterminantRule.NevilleGrowth(found, claimed)));
      }
    }
    return guesses;
  }

  public List<Supplier<@Nullable DeterminantRule>> determinant(boolean swept) {
    List<Supplier<@Nullable DeterminantRule>> guesses = new ArrayList<>();
    guesses.addAll(claimedDeterminant(swept));
    if (!swept && guesses.isEmpty()) {
      guesses.add(() -> sweptDeterminant(false));
    }
    guesses.add(
        () ->
            swept || isBanded()
                ? mapped(minors.fitted(a), DeterminantRule.Tridiagonal::new)
                : null);
    if (!swept) {
      for (boolean transposed : BOTH) {
        guesses.add(
            () ->
                mapped(
                    neville(transposed), found -> new DeterminantRule.NevillePivots(found, null)));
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
    return nevilles
        .computeIfAbsent(transposed, side -> Optional.ofNullable(byRatios(side)))
        .orElse(null);
  }

  private @Nullable Neville byRatios(boolean transposed) {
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
