package org.lemmata.kernel.matrix;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lemmata.kernel.context.Context;
import org.lemmata.kernel.context.Integers;
import org.lemmata.kernel.context.Range;
import org.lemmata.kernel.context.Sign;
import org.lemmata.kernel.context.Signs;
import org.lemmata.kernel.meaning.Matrix;
import org.lemmata.kernel.meaning.Numbers;
import org.lemmata.kernel.meaning.Sums;
import org.lemmata.kernel.term.Affine;
import org.lemmata.kernel.term.Series;
import org.lemmata.kernel.term.Term;

/**
 * Neville's elimination, in which each row is cleared by the one above. Let V(k, i, j) be the entry
 * at the offsets i + k and j >= k after k rounds, and suppose V(k, i+1, j) = u(k, i, j) V(k, i, j)
 * for the given {@code ratio} u. Then the next round gives V(k+1, i, j) = (u(k, i, j) - u(k, i, k))
 * V(k, i, j), which is 0 in column k. No entry is divided by, so a pivot may vanish.
 */
public record Neville(boolean transposed, Ansatz ratio) {
  /** Shows what is supposed, by induction on the rounds. */
  private void check(Context context, Matrix given) {
    Matrix a = transposed ? Matrices.transpose(given) : given;
    Affine last = a.rows().length(context).plus(-1);
    forEachPair(
        context,
        List.of(a),
        Affine.ZERO,
        last,
        (part, i, j) ->
            Signs.prove(
                part,
                a.at(part, i.plus(1), j),
                ratio.at(part, Affine.ZERO, i, j).multiply(a.at(part, i, j)),
                Sign.ZERO,
                null));
    ratio.forEach(
        context,
        List.of(last),
        "round",
        new Range(Affine.ZERO, last.plus(-2)),
        (round, k) ->
            forEachPair(
                round,
                List.of(last, k),
                k.plus(1),
                last,
                (part, i, j) ->
                    Signs.prove(
                        part,
                        factor(part, k, i.plus(1), j).multiply(ratio.at(part, k, i, j)),
                        ratio.at(part, k.plus(1), i, j).multiply(factor(part, k, i, j)),
                        Sign.ZERO,
                        null)));
  }

  /** At the i and j for which both V(k, i, j) and V(k, i+1, j) exist. */
  private void forEachPair(
      Context context, List<Object> about, Affine k, Affine last, Pair reading) {
    ratio.forEach(
        context,
        about,
        "row",
        new Range(Affine.ZERO, last.subtract(k).plus(-1)),
        (row, i) ->
            ratio.forEach(
                row,
                List.of(about, i),
                "col",
                new Range(k, last),
                (part, j) -> reading.at(part, i, j)));
  }

  private interface Pair {
    void at(Context context, Affine row, Affine column);
  }

  private Term factor(Context context, Affine k, Affine i, Affine j) {
    return ratio.at(context, k, i, j).subtract(ratio.at(context, k, i, k));
  }

  private Term top(Context context, Matrix a, Affine k) {
    return transposed ? a.at(context, k, Affine.ZERO) : a.at(context, Affine.ZERO, k);
  }

  /** V(k, 0, k), once {@link #check} has gone through. */
  private Term pivot(Context context, Matrix a, Affine k) {
    return top(context, a, k)
        .multiply(
            Sums.over(
                context,
                true,
                List.of(ratio, k),
                "round",
                new Range(Affine.ZERO, k.plus(-1)),
                (part, round) -> factor(part, round, Affine.ZERO, k)));
  }

  /** The product of the pivots. A formula for the leading minors has to grow by each pivot. */
  public Term determinant(Context context, Matrix a, @Nullable Ansatz minors) {
    check(context, a);
    Affine size = a.rows().length(context);
    Range all = new Range(Affine.ZERO, size.plus(-1));
    if (minors == null) {
      return Sums.over(context, true, List.of(this, a), "k", all, (part, k) -> pivot(part, a, k));
    }
    minors.forEach(
        context,
        List.of(this, a),
        "size",
        all,
        (part, k) ->
            Signs.prove(
                part,
                minors.minor(part, k.plus(1)),
                minors.minor(part, k).multiply(pivot(part, a, k)),
                Sign.ZERO,
                null));
    return minors.minor(context, size);
  }

  /**
   * For a formula m whose growth is too unlike the pivots p to compare. If m(k) = m(k-1) p(k-1) is
   * not 0, then m(k+1) m(k-1) p(k-1) = m(k)^2 p(k) gives m(k+1) = m(k) p(k).
   */
  public Term determinantByGrowth(Context context, Matrix a, Ansatz minors) {
    check(context, a);
    Affine size = a.rows().length(context);
    Integers.demand(context, size.plus(-1));
    Signs.prove(
        context, minors.at(context, Affine.ONE), top(context, a, Affine.ZERO), Sign.ZERO, null);
    minors.forEach(
        context,
        List.of(Neville.class, this, a),
        "size",
        new Range(Affine.ONE, size.plus(-1)),
        (part, k) -> {
          Term minor = minors.at(part, k);
          Signs.prove(part, minor, Sign.NON_ZERO);
          Term next = narrowed(part, narrowed(part, minors.at(part, k.plus(1))));
          Signs.prove(
              part,
              next.multiply(minors.minor(part, k.plus(-1))).multiply(pivot(part, a, k.plus(-1))),
              narrowed(part, minor).pow(2).multiply(pivot(part, a, k)),
              Sign.ZERO,
              null);
        });
    return minors.at(context, size);
  }

  /** The same value, with the last column taken out of each product over a rectangle. */
  private static Term narrowed(Context context, Term term) {
    return term.map(
        generator -> {
          if (generator instanceof Series outer
              && outer.isProduct()
              && outer.body().isPolynomial()
              && outer.body().numerator().asGenerator() instanceof Series inner
              && inner.isProduct()
              && !inner.count().unknowns().contains(outer.index())
              && Integers.shown(context, Numbers.affine(context, inner.count()).plus(-1))) {
            Term fewer = inner.count().subtract(Term.ONE);
            Affine last = Numbers.affine(context, outer.count()).plus(-1);
            Term column = inner.at(fewer).with(outer.index(), Term.of(Series.PLACE));
            return Term.of(
                    new Series(true, outer.index(), Term.of(inner.withCount(fewer)), outer.count()))
                .multiply(Term.of(Series.over(true, Series.PLACE, Affine.ZERO, last, column)));
          }
          return Term.of(generator);
        });
  }

  /** Shows that each factor of each pivot is positive. Then so is each leading minor. */
  public void provePositive(Context context, Matrix a) {
    check(context, a);
    ratio.forEach(
        context,
        List.of(this, a),
        "col",
        new Range(Affine.ZERO, a.rows().length(context).plus(-1)),
        (column, k) -> {
          Signs.prove(column, top(column, a, k), Sign.POSITIVE);
          ratio.forEach(
              column,
              List.of(Sign.POSITIVE, k),
              "round",
              new Range(Affine.ZERO, k.plus(-1)),
              (part, round) ->
                  Signs.prove(part, factor(part, round, Affine.ZERO, k), Sign.POSITIVE));
        });
  }
}
