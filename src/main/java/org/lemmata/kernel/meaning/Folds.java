package org.lemmata.kernel.meaning;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.lemmata.kernel.analysis.Elementary;
import org.lemmata.kernel.context.Context;
import org.lemmata.kernel.context.Sign;
import org.lemmata.kernel.context.Signs;
import org.lemmata.kernel.term.Atom;
import org.lemmata.kernel.term.Budget;
import org.lemmata.kernel.term.Generator;
import org.lemmata.kernel.term.Series;
import org.lemmata.kernel.term.Term;
import org.lemmata.number.Rational;

/** Unfolds folded calls and series by one step. The value at each point stays as it is. */
public final class Folds {
  private static final int LONGEST_EXPANSION = 2000;

  private Folds() {}

  /**
   * The term under the context's equations, with all unfolded that is marked or has a fixed size.
   */
  public static Term resolve(Context context, Term given) {
    Term term = context.normal(given);
    while (term.hasFolds()
        && term.generators().stream().anyMatch(generator -> isDue(context, generator))) {
      Budget.spend(20);
      term =
          context.normal(
              term.map(
                  generator ->
                      isDue(context, generator)
                          ? context.remember(
                              List.of(generator, context.unfolded()),
                              () -> unfold(context, generator))
                          : Term.of(generator)));
    }
    return term;
  }

  public static boolean isMarked(Context context, Generator generator) {
    Set<Generator> marked = context.unfolded();
    return !marked.isEmpty()
        && (marked.contains(generator)
            || (generator instanceof Series series && marked.contains(series.front())));
  }

  private static boolean isDue(Context context, Generator generator) {
    if (generator instanceof Series series) {
      return isMarked(context, series) || isShort(series.count());
    } else if (Elementary.of(generator) != null) {
      return !Elementary.simplified(generator).equals(Term.of(generator));
    } else if (generator instanceof Atom atom && !(atom.head() instanceof Atom.Witness)) {
      if (atom.head() instanceof Atom.Native called && !Primitives.isFactorial(atom)) {
        return Primitives.isComputable(called.builtin(), atom.arguments());
      }
      return isMarked(context, atom)
          || (atom.head() instanceof Atom.Defined called
              ? Calls.hasFixedDepth(context, called.definition(), atom.arguments())
              : isShort(atom.arguments().get(0)));
    }
    return false;
  }

  private static boolean isShort(Term count) {
    Rational value = count.asConstant();
    return value != null && value.compareTo(Rational.of(LONGEST_EXPANSION)) <= 0;
  }

  /** One step of a generator that is defined throughout the context. */
  public static Term unfold(Context context, Generator generator) {
    if (generator instanceof Series series) {
      if (!Signs.decide(context, series.count(), Sign.POSITIVE)) {
        return series.isProduct() ? Term.ONE : Term.ZERO;
      }
      Term fewer = series.count().subtract(Term.ONE);
      boolean atFront = context.unfolded().contains(series.front());
      Term rest = Term.of((atFront ? series.shifted() : series).withCount(fewer));
      Term end = series.at(atFront ? Term.ZERO : fewer);
      return series.isProduct() ? rest.multiply(end) : rest.add(end);
    }
    if (Elementary.of(generator) != null) {
      return Elementary.simplified(generator);
    }
    Atom atom = (Atom) generator;
    Term first = atom.arguments().get(0);
    if (atom.head() instanceof Atom.Defined called) {
      Calls.requireOwnName(context, called.definition());
      return Meaning.scalar(
          context, Calls.unfold(context, called.definition(), Value.ofNumbers(atom.arguments())));
    } else if (atom.head() instanceof Atom.PowerEntry entry) {
      return unfoldPower(context, entry, atom.arguments());
    } else if (atom.head() instanceof Atom.Tower) {
      return Towers.unfold(context, atom.arguments());
    } else if (Primitives.isFactorial(atom)) {
      return Signs.decide(context, first, Sign.POSITIVE)
          ? first.multiply(Primitives.factorial(first.subtract(Term.ONE)))
          : Term.ONE;
    }
    return Primitives.compute(((Atom.Native) atom.head()).builtin(), atom.arguments());
  }

  private static Term unfoldPower(Context context, Atom.PowerEntry entry, List<Term> arguments) {
    if (!Signs.decide(context, arguments.get(0), Sign.POSITIVE)) {
      return entry.row() == entry.column() ? Term.ONE : Term.ZERO;
    }
    List<Term> lower = new ArrayList<>(arguments);
    lower.set(0, arguments.get(0).subtract(Term.ONE));
    List<Term> products = new ArrayList<>();
    for (int l = 0; l < entry.size(); l++) {
      Term left = Term.of(new Atom(new Atom.PowerEntry(entry.size(), entry.row(), l), lower));
      products.add(left.multiply(arguments.get(1 + l * entry.size() + entry.column())));
    }
    return Term.sum(products);
  }
}
