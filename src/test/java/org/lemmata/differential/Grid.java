package org.lemmata.differential;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lemmata.algebra.Work;
import org.lemmata.eval.Evaluator;
import org.lemmata.eval.Searches;
import org.lemmata.eval.value.Declined;
import org.lemmata.eval.value.Exact;
import org.lemmata.eval.value.Undefined;
import org.lemmata.number.Rational;
import org.lemmata.number.TooLarge;
import org.lemmata.tree.Claim;
import org.lemmata.tree.Symbol;

/** What plain evaluation says of a claim on a box of small points, with no search in between. */
public final class Grid {
  static final List<String> INTEGERS = List.of("-3", "-2", "-1", "0", "1", "2", "3", "4", "5", "6");
  static final List<String> REALS = List.of("-2", "-1", "-1/2", "0", "1/2", "1", "2", "3");
  private static final List<String> PRIMES = List.of("2", "3", "5", "7");
  private static final long WORK_FOR_A_POINT = 200_000;

  /** What a claim comes to at one point. It also fails where it is undefined. */
  enum Status {
    EXCLUDED,
    HOLDS,
    FAILS,
    UNKNOWN
  }

  private final Claim claim;
  private final Evaluator evaluator = Evaluator.rational(new Searches());
  private final List<Map<Symbol, Rational>> failing = new ArrayList<>();
  private int holding;

  public Grid(Claim claim) {
    this.claim = claim;
    visit(new LinkedHashMap<>());
  }

  public List<Map<Symbol, Rational>> failing() {
    return failing;
  }

  public boolean allowsAPoint() {
    return holding > 0 || !failing.isEmpty();
  }

  private void visit(Map<Symbol, Rational> point) {
    if (point.size() == claim.variables().size()) {
      Status status = at(point);
      holding += status == Status.HOLDS ? 1 : 0;
      if (status == Status.FAILS) {
        failing.add(new LinkedHashMap<>(point));
      }
      return;
    }
    Symbol next = claim.variables().get(point.size());
    for (String value :
        next.role() == Symbol.Role.INT
            ? INTEGERS
            : next.role() == Symbol.Role.REAL ? REALS : PRIMES) {
      point.put(next, Rational.parse(value));
      visit(point);
    }
    point.remove(next);
  }

  Status at(Map<Symbol, Rational> point) {
    Map<Symbol, Exact> values = new HashMap<>();
    point.forEach((symbol, value) -> values.put(symbol, Exact.of(value)));
    try {
      return Work.current().within(WORK_FOR_A_POINT, () -> evaluate(values));
    } catch (Undefined undefined) {
      return Status.FAILS;
    } catch (Declined | TooLarge | Work.Exhausted unknown) {
      return Status.UNKNOWN;
    }
  }

  private Status evaluate(Map<Symbol, Exact> values) {
    if (!claim.hypotheses().stream().allMatch(given -> evaluator.holds(given, values))) {
      return Status.EXCLUDED;
    }
    return evaluator.holds(claim.statement(), values) ? Status.HOLDS : Status.FAILS;
  }
}
