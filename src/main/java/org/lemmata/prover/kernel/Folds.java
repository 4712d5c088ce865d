package org.lemmata.prover.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.lemmata.number.Rational;
import org.lemmata.prover.region.Region;
import org.lemmata.prover.region.Rule;
import org.lemmata.prover.region.Sign;
import org.lemmata.prover.term.Affine;
import org.lemmata.prover.term.Atom;
import org.lemmata.prover.term.Budget;
import org.lemmata.prover.term.Generator;
import org.lemmata.prover.term.Series;
import org.lemmata.prover.term.Term;
import org.lemmata.tree.Builtin;

/** Unfolds folded calls and series by one step, and knows a few facts about them. */
final class Folds {
  private static final int LONGEST_EXPANSION = 2000;

  private final Kernel kernel;

  Folds(Kernel kernel) {
    this.kernel = kernel;
  }

  /**
   * The term under the region's equations, with all unfolded that is asked for or has fixed size.
   */
  Term resolve(Region region, Term given) {
    Term term = region.normal(given);
    while (term.hasFolds()
        && term.generators().stream().anyMatch(generator -> isDue(region, generator))) {
      Budget.spend(20);
      term =
          region.normal(
              term.map(
                  generator ->
                      isDue(region, generator)
                          ? region.remember(
                              List.of(generator, region.unfolded()),
                              () -> unfold(region, generator))
                          : Term.of(generator)));
    }
    return term;
  }

  private boolean isDue(Region region, Generator generator) {
    if (generator instanceof Series series) {
      return region.unfolds(series) || isShort(series.count());
    } else if (generator instanceof Atom atom) {
      if (atom.head() instanceof Atom.Native called && called.builtin() != Builtin.FACTORIAL) {
        return Numbers.isComputable(called.builtin(), atom.arguments());
      }
      return region.unfolded().contains(atom)
          || (atom.head() instanceof Atom.Defined called
              ? kernel.calls.hasFixedDepth(called.definition(), atom.arguments())
              : isShort(atom.arguments().get(0)));
    }
    return false;
  }

  private static boolean isShort(Term count) {
    Rational value = count.asConstant();
    return value != null && value.compareTo(Rational.of(LONGEST_EXPANSION)) <= 0;
  }

  private Term unfold(Region region, Generator generator) {
    if (generator instanceof Series series) {
      if (!kernel.signs.holds(region, series.count(), Sign.POSITIVE)) {
        return series.isProduct() ? Term.ONE : Term.ZERO;
      }
      Term fewer = series.count().subtract(Term.ONE);
      boolean atFront = region.unfolded().contains(series.front());
      Term rest = Term.of((atFront ? series.shifted() : series).withCount(fewer));
      Term end = series.at(atFront ? Term.ZERO : fewer);
      return series.isProduct() ? rest.multiply(end) : rest.add(end);
    }
    Atom atom = (Atom) generator;
    Term first = atom.arguments().get(0);
    if (atom.head() instanceof Atom.Defined called) {
      return kernel.values.scalar(
          region,
          kernel.calls.unfold(
              region,
              called.definition(),
              atom.arguments().stream().<Value>map(Value.Scalar::new).toList()));
    } else if (atom.head() instanceof Atom.PowerEntry entry) {
      return unfoldPower(region, entry, atom.arguments());
    } else if (atom.is(Builtin.FACTORIAL)) {
      return kernel.signs.holds(region, first, Sign.POSITIVE)
          ? first.multiply(Atom.of(Builtin.FACTORIAL, List.of(first.subtract(Term.ONE))))
          : Term.ONE;
    }
    return Numbers.compute(((Atom.Native) atom.head()).builtin(), atom.arguments());
  }

  private Term unfoldPower(Region region, Atom.PowerEntry entry, List<Term> arguments) {
    if (!kernel.signs.holds(region, arguments.get(0), Sign.POSITIVE)) {
      return entry.row() == entry.column() ? Term.ONE : Term.ZERO;
    }
    List<Term> lower = new ArrayList<>(arguments);
    lower.set(0, arguments.get(0).subtract(Term.ONE));
    return Term.sum(
        IntStream.range(0, entry.size())
            .mapToObj(
                l ->
                    Term.of(new Atom(new Atom.PowerEntry(entry.size(), entry.row(), l), lower))
                        .multiply(arguments.get(1 + l * entry.size() + entry.column())))
            .toList());
  }

  /** Adds what is known of the series and floors in a term to the region. */
  void bringFacts(Region region, Term term, Sign wanted) {
    for (Generator generator : term.generators()) {
      if (generator instanceof Series series && wanted != Sign.ZERO) {
        Sign sign = region.remember(List.of(series, Rule.SIGN), () -> signOf(region, series));
        if (sign != Sign.ANY) {
          kernel.obligations.learn(region, Term.of(series), sign);
        }
      } else if (generator instanceof Atom atom && atom.is(Builtin.FLOOR)) {
        Term fraction = atom.arguments().get(0).subtract(Term.of(atom));
        kernel.obligations.learn(region, fraction, Sign.NON_NEGATIVE);
        kernel.obligations.learn(region, Term.ONE.subtract(fraction), Sign.POSITIVE);
      }
    }
  }

  /** A sum or product inherits a sign that all its terms have. */
  private Sign signOf(Region region, Series series) {
    Affine last = kernel.numbers.affine(region, series.count()).plus(-1);
    for (Sign sign :
        series.isProduct()
            ? List.of(Sign.POSITIVE, Sign.NON_NEGATIVE, Sign.NON_ZERO)
            : List.of(Sign.POSITIVE, Sign.NON_NEGATIVE)) {
      if (Kernel.tried(
              () ->
                  kernel.cases.forEach(
                      region,
                      "j",
                      Affine.ZERO,
                      last,
                      (part, j) ->
                          kernel.obligations.prove(part, series.at(j.term()), Term.ZERO, sign)))
          != null) {
        return series.isProduct() || region.entails(last) ? sign : Sign.NON_NEGATIVE;
      }
    }
    return Sign.ANY;
  }
}
