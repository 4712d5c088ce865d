package org.lemmata.prover.region;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lemmata.kernel.evidence.Refutation;
import org.lemmata.kernel.term.Affine;
import org.lemmata.kernel.term.Budget;
import org.lemmata.kernel.term.Stuck;
import org.lemmata.kernel.term.Unknown;

/**
 * Finds an integer point of a system of constraints, or a refutation. Fourier-Motzkin elimination
 * with rounding settles nearly all systems in microseconds, and a few branches the rest.
 */
public final class IntegerPoints {
  private static final int MOST_ROWS = 400;
  private static final int MOST_BRANCHES = 300;

  /** Exactly one of the two is there. */
  public record Answer(@Nullable Map<Unknown, Long> point, @Nullable Refutation refutation) {}

  /** A coefficient for each variable and then the constant, with how the row came about. */
  private static final class Row {
    final long[] numbers;
    final int place;
    @Nullable Row lower;
    @Nullable Row upper;
    int eliminated;

    Row(long[] numbers, int place) {
      this.numbers = numbers;
      this.place = place;
    }
  }

  private final List<Unknown> variables;
  private final int count;
  private final long[] values;
  private @Nullable Row contradiction;
  private @Nullable Affine branch;
  private int branches;

  private IntegerPoints(List<Affine> constraints) {
    variables = new ArrayList<>();
    for (Affine constraint : constraints) {
      for (int i = 0; i < constraint.size(); i++) {
        if (!variables.contains(constraint.variable(i))) {
          variables.add(constraint.variable(i));
        }
      }
    }
    variables.sort(Unknown.INNERMOST_FIRST);
    count = variables.size();
    values = new long[count];
  }

  /**
   * A point near the origin. Only the constraints that are not null are looked at, and a refutation
   * names them by their places. They are tightened.
   */
  public static Answer solve(List<@Nullable Affine> constraints) {
    List<Affine> present = new ArrayList<>();
    for (Affine constraint : constraints) {
      if (constraint != null) {
        present.add(constraint);
      }
    }
    IntegerPoints search = new IntegerPoints(present);
    List<Row> rows = new ArrayList<>();
    for (int place = 0; place < constraints.size(); place++) {
      Affine constraint = constraints.get(place);
      if (constraint != null) {
        rows.add(search.row(constraint, place));
      }
    }
    Refutation refutation = search.refute(rows, constraints.size());
    if (refutation != null) {
      return new Answer(null, refutation);
    }
    Map<Unknown, Long> point = new HashMap<>();
    for (int i = 0; i < search.count; i++) {
      point.put(search.variables.get(i), search.values[i]);
    }
    return new Answer(point, null);
  }

  private Row row(Affine constraint, int place) {
    long[] numbers = new long[count + 1];
    for (int i = 0; i < count; i++) {
      numbers[i] = constraint.coefficient(variables.get(i));
    }
    numbers[count] = constraint.constant();
    return new Row(numbers, place);
  }

  /** Null if the values are a solution. {@code known} forms have a place so far. */
  private @Nullable Refutation refute(List<Row> rows, int known) {
    contradiction = null;
    branch = null;
    eliminate(rows, new boolean[count]);
    Affine form = branch;
    if (contradiction != null) {
      List<Refutation.Cut> cuts = new ArrayList<>();
      derive(contradiction, known, cuts, new IdentityHashMap<>());
      return new Refutation.Cuts(cuts);
    } else if (form == null) {
      return null;
    }
    giveUpUnless(++branches <= MOST_BRANCHES);
    // The side nearer the origin goes first, since the other may have no end.
    Affine near = form.constant() >= 0 ? form : form.opposite();
    Refutation holds = refute(with(rows, row(near, known)), known + 1);
    Refutation fails =
        holds == null ? null : refute(with(rows, row(near.opposite(), known)), known + 1);
    return holds == null || fails == null ? null : new Refutation.Branch(near, holds, fails);
  }

  private static List<Row> with(List<Row> rows, Row more) {
    return Stream.concat(rows.stream(), Stream.of(more)).toList();
  }

  private static void giveUpUnless(boolean withinLimits) {
    if (!withinLimits) {
      throw Stuck.unsupported("integer side conditions this hard");
    }
  }

  /** The place of a row, once the cuts that lead to it are listed. */
  private static int derive(
      Row row, int known, List<Refutation.Cut> cuts, IdentityHashMap<Row, Integer> places) {
    Row lower = row.lower;
    Row upper = row.upper;
    if (lower == null || upper == null) {
      return row.place;
    } else if (!places.containsKey(row)) {
      int first = derive(lower, known, cuts, places);
      int second = derive(upper, known, cuts, places);
      cuts.add(
          new Refutation.Cut(
              first, -upper.numbers[row.eliminated], second, lower.numbers[row.eliminated]));
      places.put(row, known + cuts.size() - 1);
    }
    return Objects.requireNonNull(places.get(row));
  }

  /**
   * Solves rows without the variables that are gone, or else sets the contradiction or a branch.
   */
  private void eliminate(List<Row> given, boolean[] gone) {
    Budget.spend(given.size());
    List<Row> rows = new ArrayList<>(given.size());
    for (Row row : given) {
      if (tighten(row.numbers)) {
        add(rows, row);
        giveUpUnless(rows.size() <= MOST_ROWS);
      } else if (row.numbers[count] < 0) {
        contradiction = row;
        return;
      }
    }
    int variable = next(rows, gone);
    if (variable >= 0) {
      gone[variable] = true;
      eliminate(shadow(rows, variable), gone);
      if (contradiction == null && branch == null) {
        extend(rows, variable);
      }
    }
  }

  /** Makes the coefficients coprime. False if they are all 0. */
  private boolean tighten(long[] row) {
    long common = 0;
    for (int i = 0; i < count && common != 1; i++) {
      common = Affine.gcd(common, row[i]);
    }
    for (int i = 0; i <= count && common > 1; i++) {
      row[i] = Math.floorDiv(row[i], common);
    }
    return common != 0;
  }

  /** Adds a row unless a parallel one is as strong. */
  private void add(List<Row> rows, Row row) {
    Budget.spend(rows.size() / 16);
    for (int place = 0; place < rows.size(); place++) {
      Row other = rows.get(place);
      if (Arrays.equals(other.numbers, 0, count, row.numbers, 0, count)) {
        rows.set(place, other.numbers[count] <= row.numbers[count] ? other : row);
        return;
      }
    }
    rows.add(row);
  }

  /**
   * The innermost variable whose elimination loses nothing, else the innermost; -1 if none is left.
   */
  private int next(List<Row> rows, boolean[] gone) {
    int innermost = -1;
    for (int variable = 0; variable < count; variable++) {
      if (!gone[variable]) {
        long least = 0;
        long greatest = 0;
        for (Row row : rows) {
          least = Math.min(least, row.numbers[variable]);
          greatest = Math.max(greatest, row.numbers[variable]);
        }
        if (least >= -1 || greatest <= 1) {
          return variable;
        }
        innermost = innermost < 0 ? variable : innermost;
      }
    }
    return innermost;
  }

  /** The rows without a variable, and each lower bound on it set against each upper bound. */
  private List<Row> shadow(List<Row> rows, int variable) {
    List<Row> shadow = new ArrayList<>();
    for (Row row : rows) {
      if (row.numbers[variable] == 0) {
        shadow.add(row);
      }
      for (int other = 0; row.numbers[variable] > 0 && other < rows.size(); other++) {
        if (rows.get(other).numbers[variable] < 0) {
          shadow.add(cancel(row, rows.get(other), variable));
        }
      }
    }
    return shadow;
  }

  private Row cancel(Row lower, Row upper, int variable) {
    Row sum = new Row(new long[count + 1], -1);
    for (int i = 0; i <= count; i++) {
      sum.numbers[i] =
          Math.subtractExact(
              Math.multiplyExact(upper.numbers[i], lower.numbers[variable]),
              Math.multiplyExact(lower.numbers[i], upper.numbers[variable]));
    }
    sum.lower = lower;
    sum.upper = upper;
    sum.eliminated = variable;
    return sum;
  }

  /** Chooses a value for a variable, once those that were eliminated later have theirs. */
  private void extend(List<Row> rows, int variable) {
    long least = Long.MIN_VALUE;
    long greatest = Long.MAX_VALUE;
    values[variable] = 0;
    for (Row row : rows) {
      long rest = row.numbers[count];
      for (int i = 0; i < count; i++) {
        rest = Math.addExact(rest, Math.multiplyExact(row.numbers[i], values[i]));
      }
      if (row.numbers[variable] > 0) {
        least = Math.max(least, Math.negateExact(Math.floorDiv(rest, row.numbers[variable])));
      } else if (row.numbers[variable] < 0) {
        greatest = Math.min(greatest, Math.floorDiv(rest, Math.negateExact(row.numbers[variable])));
      }
    }
    values[variable] = Math.max(least, Math.min(0, greatest));
    if (least > greatest) {
      // The bounds leave room for a fraction only, which both sides of this branch cut off.
      branch = Affine.of(variables.get(variable)).plus(-least);
    }
  }
}
