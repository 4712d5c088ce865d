package org.lemmata.prover.region;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lemmata.algebra.IntegerSolver;
import org.lemmata.prover.term.Affine;
import org.lemmata.prover.term.Budget;
import org.lemmata.prover.term.Stuck;
import org.lemmata.prover.term.Unknown;

/**
 * Finds an integer point of a system of constraints, or shows that there is none. Fourier-Motzkin
 * elimination with rounding settles nearly all systems in microseconds, and the SMT solver the
 * rest.
 */
public final class IntegerPoints {
  private static final int MOST_ROWS = 400;

  private IntegerPoints() {}

  /** A point near the origin, or null if there is none. */
  public static @Nullable Map<Unknown, Long> find(List<Affine> constraints) {
    List<Unknown> variables = new ArrayList<>();
    for (Affine constraint : constraints) {
      for (Unknown variable : constraint.unknowns()) {
        if (!variables.contains(variable)) {
          variables.add(variable);
        }
      }
    }
    variables.sort(Unknown.INNERMOST_FIRST);
    int count = variables.size();
    List<long[]> rows = new ArrayList<>();
    for (Affine constraint : constraints) {
      long[] row = new long[count + 1];
      for (int i = 0; i < count; i++) {
        row[i] = constraint.coefficient(variables.get(i));
      }
      row[count] = constraint.constant();
      rows.add(row);
    }
    IntegerSolver.Answer answer = eliminate(rows, 0, count);
    if (answer instanceof IntegerSolver.GaveUp) {
      Budget.spend(5000);
      answer = IntegerSolver.solve(count, rows);
    }
    if (answer instanceof IntegerSolver.Solution solution) {
      Map<Unknown, Long> point = new HashMap<>();
      for (int i = 0; i < count; i++) {
        point.put(variables.get(i), solution.values().get(i));
      }
      return point;
    } else if (answer instanceof IntegerSolver.NoSolution) {
      return null;
    }
    throw Stuck.unsupported("integer side conditions this hard");
  }

  /** Solves rows in which the variables before {@code next} no longer occur. */
  private static IntegerSolver.Answer eliminate(List<long[]> given, int next, int count) {
    Budget.spend(given.size());
    List<long[]> rows = new ArrayList<>();
    for (long[] row : given) {
      if (!addTightened(rows, row, next, count)) {
        return new IntegerSolver.NoSolution();
      }
    }
    if (next == count) {
      return new IntegerSolver.Solution(Collections.nCopies(count, 0L));
    }
    if (rows.size() > MOST_ROWS) {
      return new IntegerSolver.GaveUp();
    }
    IntegerSolver.Answer rest = eliminate(shadow(rows, next), next + 1, count);
    return rest instanceof IntegerSolver.Solution solution
        ? extend(solution.values(), rows, next)
        : rest;
  }

  /** The rows without a variable, and each lower bound on it set against each upper bound. */
  private static List<long[]> shadow(List<long[]> rows, int variable) {
    List<long[]> shadow = new ArrayList<>();
    for (long[] lower : rows) {
      if (lower[variable] == 0) {
        shadow.add(lower);
      } else if (lower[variable] > 0) {
        for (long[] upper : rows) {
          if (upper[variable] < 0) {
            long[] sum = new long[lower.length];
            Arrays.setAll(
                sum,
                i ->
                    Math.subtractExact(
                        Math.multiplyExact(upper[i], lower[variable]),
                        Math.multiplyExact(lower[i], upper[variable])));
            shadow.add(sum);
          }
        }
      }
    }
    return shadow;
  }

  /** Adds a row unless a parallel one is as strong. False if the row can never hold. */
  private static boolean addTightened(List<long[]> rows, long[] row, int next, int count) {
    long common = 0;
    for (int i = next; i < count && common != 1; i++) {
      common = Affine.gcd(common, row[i]);
    }
    if (common == 0) {
      return row[count] >= 0;
    }
    long[] tight = common == 1 ? row : row.clone();
    for (int i = next; i <= count && common != 1; i++) {
      tight[i] = Math.floorDiv(row[i], common);
    }
    for (int place = 0; place < rows.size(); place++) {
      long[] other = rows.get(place);
      int i = next;
      while (i < count && other[i] == tight[i]) {
        i++;
      }
      if (i == count) {
        rows.set(place, other[count] <= tight[count] ? other : tight);
        return true;
      }
    }
    rows.add(tight);
    return true;
  }

  private static IntegerSolver.Answer extend(List<Long> known, List<long[]> rows, int variable) {
    long least = Long.MIN_VALUE;
    long greatest = Long.MAX_VALUE;
    for (long[] row : rows) {
      long rest = row[known.size()];
      for (int i = variable + 1; i < known.size(); i++) {
        rest = Math.addExact(rest, Math.multiplyExact(row[i], known.get(i)));
      }
      if (row[variable] > 0) {
        least = Math.max(least, -Math.floorDiv(rest, row[variable]));
      } else if (row[variable] < 0) {
        greatest = Math.min(greatest, Math.floorDiv(rest, -row[variable]));
      }
    }
    if (least > greatest) {
      return new IntegerSolver.GaveUp();
    }
    List<Long> values = new ArrayList<>(known);
    values.set(variable, Math.max(least, Math.min(0, greatest)));
    return new IntegerSolver.Solution(values);
  }
}
