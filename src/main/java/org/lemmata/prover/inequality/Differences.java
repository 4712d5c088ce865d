package org.lemmata.prover.inequality;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lemmata.kernel.evidence.Orthant;
import org.lemmata.kernel.evidence.Positive;
import org.lemmata.kernel.term.Budget;
import org.lemmata.kernel.term.Generator;
import org.lemmata.kernel.term.Poly;
import org.lemmata.prover.exact.Polys;

/**
 * Successive difference substitution, for a homogeneous polynomial on an orthant. Whichever
 * variable is least is taken off the others, and so on among those, until the variables are the
 * differences of an ordering. That is one round; rounds go on until no coefficient is negative.
 */
final class Differences {
  private static final int MOST_ROUNDS = 7;

  /** Whether a cell of the first round that resists is tried as a sum of squares. */
  private final boolean withSquares;

  private final int rounds;
  private final Map<List<Object>, Lemma> proved;

  /** An inequality on an orthant, with whether it is strict. */
  record Lemma(Orthant orthant, boolean strict) {
    Found at(List<Found> values) {
      return new Found(
          new Positive.Substituted(orthant, values.stream().map(Found::form).toList()), strict);
    }
  }

  private Differences(int rounds, boolean withSquares, Map<List<Object>, Lemma> proved) {
    this.rounds = rounds;
    this.withSquares = withSquares;
    this.proved = proved;
  }

  /** The ways to search, from the cheapest. They share the cells that they have proved. */
  static List<Differences> stages() {
    Map<List<Object>, Lemma> proved = new HashMap<>();
    return List.of(
        new Differences(MOST_ROUNDS, false, proved), new Differences(MOST_ROUNDS, true, proved));
  }

  @Nullable Lemma prove(Poly poly, List<Boolean> positive) {
    return cell(poly, positive, 0, 1);
  }

  private static Poly variable(int place) {
    return Poly.of(Orthant.variable(place));
  }

  private static Premises orthant(List<Boolean> positive) {
    return new Premises(
        IntStream.range(0, positive.size())
            .mapToObj(
                i ->
                    new Bound(
                        variable(i), new Found(new Positive.Known(variable(i)), positive.get(i))))
            .toList(),
        List.of(),
        Map.of());
  }

  /** In this round, the variables before {@code next} are in order already. */
  private @Nullable Lemma cell(Poly poly, List<Boolean> positive, int next, int round) {
    List<Object> key = List.of(poly, positive);
    Lemma known = proved.get(key);
    if (known != null) {
      return known;
    }
    Found found = form(poly, positive, next, round);
    if (found == null) {
      return null;
    }
    // The kernel keeps the first result for a polynomial, so the search must too.
    return proved.computeIfAbsent(
        key, same -> new Lemma(new Orthant(poly, positive, found.form()), found.strict()));
  }

  private @Nullable Found form(Poly poly, List<Boolean> positive, int next, int round) {
    Budget.spend(poly.size());
    if (Polys.hasNoNegativeTerm(poly)) {
      return new Found(new Positive.Termwise(poly), hasPositiveTerm(poly, positive));
    } else if (isNegativeAtACorner(poly)) {
      return null;
    } else if (next < positive.size() - 1) {
      return byLeast(poly, positive, next, round);
    } else if (round == 1 && withSquares) {
      Found found = Shares.within(Budget.left() / 8, () -> byLeast(poly, positive, 0, 2));
      return found != null ? found : Squares.withMultipliers(poly, orthant(positive));
    }
    return round < rounds ? byLeast(poly, positive, 0, round + 1) : null;
  }

  private static boolean hasPositiveTerm(Poly poly, List<Boolean> positive) {
    List<Generator> sure = new ArrayList<>();
    IntStream.range(0, positive.size())
        .filter(positive::get)
        .forEach(i -> sure.add(Orthant.variable(i)));
    return IntStream.range(0, poly.size())
        .anyMatch(i -> sure.containsAll(poly.monomial(i).generators()));
  }

  /** The first and the last term, and a pure power, each outweigh all others somewhere. */
  private static boolean isNegativeAtACorner(Poly poly) {
    return IntStream.range(0, poly.size())
        .anyMatch(
            i ->
                poly.coefficient(i).signum() < 0
                    && (i == 0 || i == poly.size() - 1 || poly.monomial(i).size() == 1));
  }

  private @Nullable Found byLeast(Poly poly, List<Boolean> positive, int next, int round) {
    int count = positive.size();
    Map<Generator, Poly> shift = new HashMap<>();
    for (int i = next + 1; i < count; i++) {
      shift.put(Orthant.variable(i), variable(i).add(variable(next)));
    }
    Map<Poly, Poly> shifted = new HashMap<>();
    List<Found> cases = new ArrayList<>();
    for (int least = next; least < count; least++) {
      List<Integer> order = bringingForward(poly, count, next, least);
      List<Found> values = new ArrayList<>();
      for (int i = 0; i < count; i++) {
        Poly value =
            i <= next ? variable(order.get(i)) : variable(order.get(i)).subtract(variable(least));
        values.add(new Found(new Positive.Known(value), i <= next && positive.get(order.get(i))));
      }
      Lemma lemma =
          cell(
              shifted.computeIfAbsent(renamed(poly, order), each -> Polys.at(each, shift)),
              values.stream().map(Found::strict).toList(),
              next + 1,
              round);
      if (lemma == null) {
        return null;
      }
      cases.add(lemma.at(values));
    }
    return new Found(
        new Positive.Least(
            IntStream.range(next, count).mapToObj(Differences::variable).toList(),
            cases.stream().map(Found::form).toList()),
        cases.stream().allMatch(Found::strict));
  }

  /** An order with the least variable next, chosen so that symmetric cases come out the same. */
  private static List<Integer> bringingForward(Poly poly, int count, int next, int least) {
    List<Integer> rotated = new ArrayList<>(IntStream.range(0, count).boxed().toList());
    List<Integer> moved = new ArrayList<>(rotated);
    Collections.rotate(rotated.subList(next, count), next - least);
    Collections.rotate(moved.subList(next, least + 1), 1);
    return renamed(poly, rotated).equals(poly) ? rotated : moved;
  }

  private static Poly renamed(Poly poly, List<Integer> order) {
    Map<Generator, Generator> names = new HashMap<>();
    for (int i = 0; i < order.size(); i++) {
      names.put(Orthant.variable(order.get(i)), Orthant.variable(i));
    }
    return Polys.renamed(poly, names);
  }
}
