package org.lemmata.prover.matrix;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lemmata.kernel.matrix.Matrices;
import org.lemmata.kernel.matrix.Neville;
import org.lemmata.kernel.meaning.Matrix;
import org.lemmata.kernel.term.Poly;
import org.lemmata.kernel.term.Term;
import org.lemmata.number.Rational;
import org.lemmata.text.Span;
import org.lemmata.tree.Expr;

/**
 * Runs some rounds of Neville's elimination on the general entry, and guesses how the ratio of
 * neighbouring rows depends on the round: it is constant, or each of its factors moves linearly.
 */
public final class RowRatios {
  /** In the first rounds, factors cancel that stay apart later. */
  private static final int FIRST_SAMPLE = 3;

  private static final int SAMPLES = 3;
  private static final int MOST_FACTORS = 12;

  private final Interior interior;
  private final Quotients quotients = new Quotients();

  public RowRatios(Interior interior) {
    this.interior = interior;
  }

  /** Null if the ratios follow no such pattern. */
  public @Nullable Neville elimination(Matrix a, boolean transposed) {
    Term entry = interior.below(transposed ? Matrices.transpose(a) : a);
    if (entry.isZero()) {
      return null;
    }
    List<Term> ratios =
        new ArrayList<>(
            List.of(quotients.ratio(quotients.shifted(entry, AnsatzWriter.ROW, 1), entry)));
    for (int k = 0; ratios.size() < FIRST_SAMPLE + SAMPLES; k++) {
      Term ratio = ratios.get(k);
      Term factor = ratio.subtract(quotients.with(ratio, AnsatzWriter.COLUMN, Term.of(k)));
      if (factor.isZero() || ratio.hasFolds() || quotients.factors(ratio).size() > MOST_FACTORS) {
        return null;
      }
      ratios.add(
          ratio.multiply(quotients.divide(quotients.shifted(factor, AnsatzWriter.ROW, 1), factor)));
    }
    Term general = general(ratios.subList(FIRST_SAMPLE, ratios.size()));
    if (general == null) {
      return null;
    }
    AnsatzWriter writer = new AnsatzWriter(interior.context());
    Expr formula = writer.of(general);
    if (hasPoleAtStart(general)) {
      Expr.Branch first =
          AnsatzWriter.where(writer.of(Term.of(AnsatzWriter.STEP)), 0, writer.of(ratios.get(0)));
      formula = new Expr.Cases(List.of(first), formula, Span.NONE);
    }
    return new Neville(
        transposed,
        AnsatzWriter.over(formula, AnsatzWriter.STEP, AnsatzWriter.ROW, AnsatzWriter.COLUMN));
  }

  private boolean hasPoleAtStart(Term ratio) {
    return ratio.denominator().keySet().stream()
        .map(factor -> quotients.with(Term.of(factor), AnsatzWriter.STEP, Term.ZERO))
        .anyMatch(factor -> quotients.with(factor, AnsatzWriter.ROW, Term.ZERO).isZero());
  }

  private @Nullable Term general(List<Term> samples) {
    Term general = Term.ONE;
    for (int side : List.of(1, -1)) {
      List<Poly> second = factors(samples.get(1), side);
      List<Poly> third = factors(samples.get(2), side);
      for (Poly first : factors(samples.get(0), side)) {
        Poly step =
            second.stream()
                .map(next -> next.subtract(first))
                .filter(gap -> third.contains(first.add(gap).add(gap)))
                .min(Comparator.comparingInt(Poly::size))
                .orElse(null);
        if (step == null) {
          return null;
        }
        second.remove(first.add(step));
        third.remove(first.add(step).add(step));
        Term rounds = Term.of(AnsatzWriter.STEP).subtract(Term.of(FIRST_SAMPLE));
        general =
            general.multiply(
                quotients.power(Term.of(first).add(rounds.multiply(Term.of(step))), side));
      }
    }
    Term moving = general;
    List<Term> units =
        IntStream.range(0, SAMPLES)
            .mapToObj(
                k ->
                    quotients.divide(
                        samples.get(k),
                        quotients.with(
                            moving, AnsatzWriter.STEP, Term.of(FIRST_SAMPLE + (long) k))))
            .distinct()
            .toList();
    return units.size() == 1 ? general.multiply(units.get(0)) : null;
  }

  /** The factors above or below the line, with repeats, each with the leading coefficient 1. */
  private List<Poly> factors(Term term, int side) {
    List<Poly> all = new ArrayList<>();
    quotients
        .factors(term)
        .forEach(
            (factor, power) ->
                all.addAll(
                    Collections.nCopies(
                        Math.max(0, power * side),
                        factor.scale(Rational.ONE.divide(factor.leadingCoefficient())))));
    return all;
  }
}
