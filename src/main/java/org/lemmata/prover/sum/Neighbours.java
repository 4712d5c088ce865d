package org.lemmata.prover.sum;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.lemmata.kernel.evidence.Peel;
import org.lemmata.kernel.meaning.Primitives;
import org.lemmata.kernel.term.Affine;
import org.lemmata.kernel.term.Atom;
import org.lemmata.kernel.term.Generator;
import org.lemmata.kernel.term.Poly;
import org.lemmata.kernel.term.Series;
import org.lemmata.kernel.term.Term;
import org.lemmata.kernel.term.Unknown;
import org.lemmata.number.Rational;
import org.lemmata.prover.lemma.Unfolding;

/** Writes factorials, series and calls that are a few steps apart in terms of the least of them. */
public final class Neighbours {
  private static final int FARTHEST = 40;

  private Neighbours() {}

  /** The terms of a series or a factorial, as the places from start to end of a common sequence. */
  private record Stretch(
      Generator folded, boolean reversed, Rational scale, long start, long end) {}

  /** The first of a family, by which the places of the others are counted. */
  private record Family(Series pattern, List<Stretch> members) {}

  /** What leaves each family of factorials or series with the part that its members share. */
  public static List<Peel> peels(Collection<Generator> generators) {
    List<Family> families = new ArrayList<>();
    for (Generator generator : new TreeSet<>(generators)) {
      if (Primitives.isFactorial(generator)) {
        Term count = ((Atom) generator).arguments().get(0);
        join(
            families,
            generator,
            new Series(true, Series.INNERMOST, Term.ZERO, count),
            false,
            Rational.ONE);
      } else if (generator instanceof Series series) {
        joinSeries(families, series);
      }
    }
    List<Peel> peels = new ArrayList<>();
    for (Family family : families) {
      long start = family.members().stream().mapToLong(Stretch::start).max().orElseThrow();
      long end = family.members().stream().mapToLong(Stretch::end).min().orElseThrow();
      for (Stretch each : family.members()) {
        if (each.start() < start
            || each.end() > end
            || each.reversed()
            || !each.scale().equals(Rational.ONE)) {
          peels.add(
              new Peel(
                  each.folded(),
                  each.reversed(),
                  each.scale(),
                  (int) (start - each.start()),
                  (int) (each.end() - end)));
        }
      }
    }
    return peels;
  }

  /** A product of linear factors is made a rising factorial, in a direction that shifts keep. */
  private static void joinSeries(List<Family> families, Series series) {
    Term index = Term.of(series.index());
    Rational slope =
        series.isProduct() && series.body().isPolynomial()
            ? series.shifted().body().subtract(series.body()).asConstant()
            : null;
    if (slope == null || slope.isZero()) {
      join(families, series, series, false, Rational.ONE);
      return;
    }
    Term start = series.at(Term.ZERO).divide(Term.of(slope));
    boolean reversed = runsBackwards(start, series.count());
    Term first = reversed ? Term.ONE.subtract(start).subtract(series.count()) : start;
    join(
        families,
        series,
        new Series(true, series.index(), index.add(first), series.count()),
        reversed,
        reversed ? slope.negate() : slope);
  }

  /**
   * Reversing turns the start s into 1 - s - count, so it negates s + count / 2 up to a constant.
   */
  private static boolean runsBackwards(Term start, Term count) {
    Poly middle = start.add(count.divide(Term.of(2))).numerator();
    for (int i = middle.size() - 1; i >= 0; i--) {
      if (middle.monomial(i).generators().stream()
          .anyMatch(g -> !(g instanceof Unknown u && u.isInteger()))) {
        return middle.coefficient(i).signum() < 0;
      }
    }
    return !middle.isConstant() && middle.leadingCoefficient().signum() < 0;
  }

  private static void join(
      List<Family> families, Generator folded, Series series, boolean reversed, Rational scale) {
    if (Affine.from(series.count()) == null) {
      return;
    }
    for (Family family : families) {
      Long longer = steps(series.count(), family.pattern().count());
      Long later = longer == null ? null : offset(series, family.pattern());
      if (longer != null && later != null) {
        family.members().add(new Stretch(folded, reversed, scale, later, later + longer));
        return;
      }
    }
    families.add(
        new Family(series, new ArrayList<>(List.of(new Stretch(folded, reversed, scale, 0, 0)))));
  }

  /** How many places later the terms of one series start than those of another. */
  private static @Nullable Long offset(Series series, Series pattern) {
    if (series.isProduct() != pattern.isProduct() || !series.index().equals(pattern.index())) {
      return null;
    } else if (series.body().equals(pattern.body())) {
      return 0L;
    } else if (!series.isProduct() || pattern.body().isZero()) {
      return null;
    }
    Term index = Term.of(series.index());
    Long linear = steps(series.body(), pattern.body());
    for (long shift : linear != null ? List.of(linear) : List.of(1L, -1L, 2L, -2L)) {
      if (pattern.at(index.add(Term.of(shift))).equals(series.body())) {
        return shift;
      }
    }
    return null;
  }

  /** The difference of two terms, if it is a small integer. */
  public static @Nullable Long steps(Term upper, Term lower) {
    Rational gap = upper.subtract(lower).asConstant();
    return gap != null && gap.isInteger() && gap.abs().compareTo(Rational.of(FARTHEST)) <= 0
        ? Long.valueOf(gap.numerator().longValue())
        : null;
  }

  /**
   * The terms with all their neighbours resolved, as if no series were short and no call a base
   * case.
   */
  public static List<Term> aligned(List<Term> given) {
    List<Term> terms = given;
    for (int round = 0; round < FARTHEST; round++) {
      Set<Generator> generators = new TreeSet<>();
      terms.forEach(term -> generators.addAll(term.generators()));
      List<Peel> peels = peels(generators);
      Atom call = Unfolding.highestCall(generators);
      Term body = call == null ? null : Recurrences.step(call);
      if (!peels.isEmpty()) {
        terms = terms.stream().map(term -> Peel.all(peels, term)).toList();
      } else if (body != null) {
        terms =
            terms.stream().map(term -> term.map(g -> g.equals(call) ? body : Term.of(g))).toList();
      } else {
        break;
      }
    }
    return terms;
  }
}
