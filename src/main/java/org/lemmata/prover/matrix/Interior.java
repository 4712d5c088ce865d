package org.lemmata.prover.matrix;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lemmata.kernel.context.Context;
import org.lemmata.kernel.context.Cover;
import org.lemmata.kernel.context.Range;
import org.lemmata.kernel.meaning.Folds;
import org.lemmata.kernel.meaning.Matrix;
import org.lemmata.kernel.term.Affine;
import org.lemmata.kernel.term.Stuck;
import org.lemmata.kernel.term.Substitution;
import org.lemmata.kernel.term.Term;
import org.lemmata.kernel.term.Unknown;

/** Looks at the entries of a square matrix as they are at large sizes and general parameters. */
public final class Interior {
  /** Far enough from a border or the diagonal for a few sweeps not to reach it. */
  private static final int MARGIN = 4;

  /** The kernel's reading of something, with nothing written; null if it gets nowhere. */
  public interface Peek {
    @Nullable Object at(Supplier<Object> reading);
  }

  /** Ends a cover at the first case that is general enough. */
  private static final class Seen extends RuntimeException {
    private static final long serialVersionUID = 1;
    private final transient List<Term> terms;

    Seen(List<Term> terms) {
      super(null, null, false, false);
      this.terms = terms;
    }
  }

  private final Context context;
  private final Peek peek;

  public Interior(Context context, Peek peek) {
    this.context = context;
    this.peek = peek;
  }

  Context context() {
    return context;
  }

  /** An entry far below the diagonal, as a term in {@code ROW} and {@code COLUMN}. */
  Term below(Matrix a) {
    return inRow(
            a,
            (row, i) ->
                each(
                    row,
                    AnsatzWriter.COLUMN,
                    new Range(Affine.of(MARGIN), i.plus(-MARGIN)),
                    (part, j) -> List.of(a.at(part, i, j))))
        .get(0);
  }

  /** An entry of one of the first columns, as a term in {@code ROW}. */
  Term inColumn(Matrix a, int column) {
    return inRow(a, (row, i) -> List.of(a.at(row, i, Affine.of(column)))).get(0);
  }

  private List<Term> inRow(Matrix a, BiFunction<Context, Affine, List<Term>> reading) {
    Range rows = new Range(Affine.of(2 * MARGIN), a.rows().length(context).plus(-MARGIN));
    return look(() -> each(context, AnsatzWriter.ROW, rows, reading));
  }

  /** For each of the first rows, its diagonal entry and the product of the two that lead to it. */
  List<Term> corner(Matrix a, int count) {
    return look(
        () ->
            each(
                context,
                AnsatzWriter.STEP,
                new Range(Affine.of(count + 2L), a.rows().length(context)),
                (part, unused) -> {
                  List<Term> entries = new ArrayList<>();
                  for (int i = 0; i < count; i++) {
                    entries.add(a.at(part, i, i));
                    entries.add(
                        i == 0 ? Term.ZERO : a.at(part, i, i - 1).multiply(a.at(part, i - 1, i)));
                  }
                  return entries.stream().map(entry -> Folds.resolve(part, entry)).toList();
                }));
  }

  /** The first general reading that is not 0, or else a single 0. */
  private List<Term> look(Supplier<Object> reading) {
    try {
      if (peek.at(reading) != null) {
        return List.of(Term.ZERO);
      }
    } catch (Seen seen) {
      Map<Unknown, Term> names = new HashMap<>();
      for (Term term : seen.terms) {
        for (Unknown unknown : term.unknowns()) {
          if (unknown.depth() >= context.depth()) {
            names.put(
                unknown,
                Term.of(
                    unknown.depth() == context.depth() ? AnsatzWriter.ROW : AnsatzWriter.COLUMN));
          }
        }
      }
      Substitution renaming = new Substitution(names);
      return new Quotients().formally(() -> seen.terms.stream().map(renaming::apply).toList());
    }
    throw Stuck.unsupported("a matrix whose entries have no general form");
  }

  private List<Term> each(
      Context outer, Unknown index, Range range, BiFunction<Context, Affine, List<Term>> reading) {
    outer.answer(
        Cover.each(
            Cover.Purpose.FOR_ALL,
            List.of(Interior.class, index),
            index.name(),
            range,
            (part, place) -> {
              if (isGeneral(part)) {
                List<Term> terms = reading.apply(part, place);
                if (terms.size() > 1 || !terms.stream().allMatch(Term::isZero)) {
                  throw new Seen(terms);
                }
              }
              return true;
            }));
    return List.of();
  }

  /** Whether no variable has been fixed, and no index split into residues, on the way to a part. */
  private boolean isGeneral(Context part) {
    for (int depth = 0; depth < part.depth(); depth++) {
      Context.Binding binding = part.bindings().get(depth);
      Term free = Term.of(binding.unknown());
      if (!part.normal(binding.value())
          .equals(depth < context.depth() ? context.normal(binding.value()) : free)) {
        return false;
      }
    }
    return true;
  }
}
