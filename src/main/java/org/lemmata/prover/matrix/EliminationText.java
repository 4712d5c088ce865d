package org.lemmata.prover.matrix;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lemmata.kernel.matrix.Ansatz;
import org.lemmata.kernel.matrix.Neville;
import org.lemmata.kernel.matrix.RowSweep;
import org.lemmata.kernel.rule.DeterminantRule;
import org.lemmata.kernel.rule.InertiaRule;
import org.lemmata.kernel.rule.InvertibilityRule;
import org.lemmata.kernel.rule.RankRule;
import org.lemmata.kernel.rule.Rule;

/** A sentence for each rule that rests on a guessed elimination. */
public final class EliminationText {
  private EliminationText() {}

  /** Null for any other rule. {@code quote} sets an expression as mathematics. */
  public static @Nullable String of(Rule rule, Function<Object, String> quote) {
    if (rule instanceof DeterminantRule.SweptDeterminant swept) {
      return sweeps(swept.turned(), swept.rows(), swept.columns(), quote)
          + " This keeps the determinant.";
    } else if (rule instanceof InertiaRule.SweptSigns swept) {
      return sweeps(swept.turned(), swept.sweeps(), swept.sweeps(), quote)
          + " This keeps the inertia.";
    } else if (rule instanceof RankRule.SweptRank swept) {
      return (sweeps(false, swept.rows(), swept.columns(), quote)
              + " Only the leading block of size "
              + swept.block()
              + " is not zero.")
          .strip();
    } else if (rule instanceof DeterminantRule.Tridiagonal tridiagonal) {
      return recurrence(tridiagonal.minors(), quote);
    } else if (rule instanceof InertiaRule.MinorSigns signs) {
      return recurrence(signs.minors(), quote)
          + " Their changes of sign count the negative eigenvalues.";
    } else if (rule instanceof DeterminantRule.NevillePivots pivots) {
      Ansatz minors = pivots.minors();
      return neville(pivots.elimination(), quote)
          + (minors == null
              ? " The determinant is the product of the pivots."
              : " By the pivots, " + minor(minors, quote));
    } else if (rule instanceof DeterminantRule.NevilleGrowth growth) {
      return neville(growth.elimination(), quote)
          + " By the quotients of the pivots, "
          + minor(growth.minors(), quote);
    } else if (rule instanceof InertiaRule.PositivePivots pivots) {
      return neville(pivots.elimination(), quote) + " Each pivot is a product of positive factors.";
    } else if (rule instanceof InertiaRule.Dominant dominant) {
      return "Each diagonal entry is "
          + (dominant.strictly() ? "more than" : "at least")
          + " the sum of the absolute values in the rest of its row.";
    }
    return rule instanceof InvertibilityRule.NonZeroDeterminant
        ? "The matrix is invertible, as its determinant is not zero."
        : null;
  }

  private static String sweeps(
      boolean turned, List<RowSweep> rows, List<RowSweep> columns, Function<Object, String> quote) {
    List<String> sentences = new ArrayList<>();
    if (turned) {
      sentences.add("Reverse the rows and the columns.");
    }
    rows.forEach(sweep -> sentences.add(sweep("row", sweep, quote)));
    columns.forEach(sweep -> sentences.add(sweep("column", sweep, quote)));
    return String.join(" ", sentences);
  }

  private static String sweep(String line, RowSweep sweep, Function<Object, String> quote) {
    return "From each "
        + line
        + " `i >= "
        + sweep.from()
        + "`, counted from 0, take "
        + quote.apply(sweep.multiplier().body())
        + " times the one before.";
  }

  private static String recurrence(Ansatz minors, Function<Object, String> quote) {
    return "The matrix is tridiagonal. By the three-term recurrence, and short of the full size, "
        + minor(minors, quote);
  }

  private static String minor(Ansatz minors, Function<Object, String> quote) {
    return "the leading minor of size `"
        + minors.indices().get(0)
        + "` is "
        + quote.apply(minors.body())
        + ".";
  }

  private static String neville(Neville elimination, Function<Object, String> quote) {
    return (elimination.transposed() ? "In the transpose, clear" : "Clear")
        + " each row by the one above. After `k` rounds, in column `j`, row `i + k + 1` is "
        + quote.apply(elimination.ratio().body())
        + " times row `i + k`, all counted from 0.";
  }
}
