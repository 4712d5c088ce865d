package org.lemmata.prover.region;

import java.util.ArrayList;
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

  private enum Outcome {
    FOUND,
    NONE,
    OPEN
  }

  /** The number of variables. A row has a coefficient for each, and then the constant. */
  private final int count;

  private final long[] values;

  private IntegerPoints(int count) {
    this.count = count;
    this.values = new long[count];
  }

  /** A point near the origin, or null if there is none. */
  public static @Nullable Map<Unknown, Long> find(List<Affine> constraints) {
    List<Unknown> variables = innermostFirst(constraints);
    int count = variables.size();
    long[][] rows = new long[constraints.size()][];
    for (int place = 0; place < rows.length; place++) {
      Affine constraint = constraints.get(place);
      rows[place] = new long[count + 1];
      for (int i = 0; i < count; i++) {
        rows[place][i] = constraint.coefficient(variables.get(i));
      }
      rows[place][count] = constraint.constant();
    }
    IntegerPoints search = new IntegerPoints(count);
    Outcome outcome = search.eliminate(rows, 0);
    if ((outcome == Outcome.OPEN ? search.askSolver(rows) : outcome) == Outcome.NONE) {
      return null;
    }
    Map<Unknown, Long> point = new HashMap<>();
    for (int i = 0; i < count; i++) {
      point.put(variables.get(i), search.values[i]);
    }
    return point;
  }

  private static List<Unknown> innermostFirst(List<Affine> constraints) {
    List<Unknown> variables = new ArrayList<>();
    for (Affine constraint : constraints) {
      for (int i = 0; i < constraint.size(); i++) {
        Unknown variable = constraint.variable(i);
        int place = variables.size();
        while (place > 0 && variables.get(place - 1).depth() <= variable.depth()) {
          place--;
        }
        if (place == variables.size() || variables.get(place).depth() != variable.depth()) {
          variables.add(place, variable);
        }
      }
    }
    return variables;
  }

  private Outcome askSolver(long[][] rows) {
    Budget.spend(5000);
    IntegerSolver.Answer answer = IntegerSolver.solve(count, List.of(rows));
    if (answer instanceof IntegerSolver.Solution solution) {
      for (int i = 0; i < count; i++) {
        values[i] = solution.values().get(i);
      }
      return Outcome.FOUND;
    } else if (answer instanceof IntegerSolver.NoSolution) {
      return Outcome.NONE;
    }
    throw Stuck.unsupported("integer side conditions this hard");
  }

  /** Solves rows in which the variables before {@code next} no longer occur. */
  private Outcome eliminate(long[][] given, int next) {
    Budget.spend(given.length);
    long[][] rows = new long[given.length][];
    int size = 0;
    for (long[] row : given) {
      long common = 0;
      for (int i = next; i < count && common != 1; i++) {
        common = Affine.gcd(common, row[i]);
      }
      if (common != 0) {
        size = add(rows, size, common == 1 ? row : floorDivided(row, common), next);
      } else if (row[count] < 0) {
        return Outcome.NONE;
      }
    }
    if (next == count || size > MOST_ROWS) {
      return next == count ? Outcome.FOUND : Outcome.OPEN;
    }
    Outcome rest = eliminate(shadow(rows, size, next), next + 1);
    return rest == Outcome.FOUND ? extend(rows, size, next) : rest;
  }

  private static long[] floorDivided(long[] row, long divisor) {
    long[] tight = new long[row.length];
    for (int i = 0; i < row.length; i++) {
      tight[i] = Math.floorDiv(row[i], divisor);
    }
    return tight;
  }

  /** Adds a row unless a parallel one is as strong, and returns how many there are then. */
  private int add(long[][] rows, int size, long[] row, int next) {
    for (int place = 0; place < size; place++) {
      long[] other = rows[place];
      int i = next;
      while (i < count && other[i] == row[i]) {
        i++;
      }
      if (i == count) {
        rows[place] = other[count] <= row[count] ? other : row;
        return size;
      }
    }
    rows[size] = row;
    return size + 1;
  }

  /** The rows without a variable, and each lower bound on it set against each upper bound. */
  private long[][] shadow(long[][] rows, int size, int variable) {
    int lowers = 0;
    int uppers = 0;
    for (int place = 0; place < size; place++) {
      lowers += rows[place][variable] > 0 ? 1 : 0;
      uppers += rows[place][variable] < 0 ? 1 : 0;
    }
    long[][] shadow = new long[size - lowers - uppers + lowers * uppers][];
    int filled = 0;
    for (int place = 0; place < size; place++) {
      long[] row = rows[place];
      if (row[variable] == 0) {
        shadow[filled++] = row;
      }
      for (int other = 0; row[variable] > 0 && other < size; other++) {
        if (rows[other][variable] < 0) {
          shadow[filled++] = cancel(row, rows[other], variable);
        }
      }
    }
    return shadow;
  }

  private long[] cancel(long[] lower, long[] upper, int variable) {
    long[] sum = new long[count + 1];
    for (int i = variable + 1; i <= count; i++) {
      sum[i] =
          Math.subtractExact(
              Math.multiplyExact(upper[i], lower[variable]),
              Math.multiplyExact(lower[i], upper[variable]));
    }
    return sum;
  }

  /** Chooses a value for a variable, once all after it have theirs. */
  private Outcome extend(long[][] rows, int size, int variable) {
    long least = Long.MIN_VALUE;
    long greatest = Long.MAX_VALUE;
    for (int place = 0; place < size; place++) {
      long[] row = rows[place];
      long rest = row[count];
      for (int i = variable + 1; i < count; i++) {
        rest = Math.addExact(rest, Math.multiplyExact(row[i], values[i]));
      }
      if (row[variable] > 0) {
        least = Math.max(least, Math.negateExact(Math.floorDiv(rest, row[variable])));
      } else if (row[variable] < 0) {
        greatest = Math.min(greatest, Math.floorDiv(rest, Math.negateExact(row[variable])));
      }
    }
    values[variable] = Math.max(least, Math.min(0, greatest));
    return least <= greatest ? Outcome.FOUND : Outcome.OPEN;
  }
}
