package org.lemmata.prover.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lemmata.kernel.term.Budget;
import org.lemmata.number.Rational;

/** Exact Gauss-Jordan elimination. Pivots are large, so that a small error stays small. */
public final class Echelon {
  private final List<Rational[]> rows = new ArrayList<>();
  private final List<Integer> pivots = new ArrayList<>();
  private boolean consistent = true;

  /** Pivots are taken among the first columns; the others are right sides. The rows are used up. */
  public Echelon(List<Rational[]> given, int unknowns) {
    for (int i = 0; i < given.size(); i++) {
      Rational[] row = given.get(i);
      Budget.spend(1 + row.length / 8);
      int[] filled = IntStream.range(0, row.length).filter(j -> !row[j].isZero()).toArray();
      int pivot = -1;
      for (int j : filled) {
        if (j < unknowns && (pivot < 0 || row[j].abs().compareTo(row[pivot].abs()) > 0)) {
          pivot = j;
        }
      }
      if (pivot < 0) {
        consistent &= filled.length == 0;
        continue;
      }
      Rational lead = row[pivot];
      Arrays.stream(filled).forEach(j -> row[j] = row[j].divide(lead));
      for (int k = 0; k < given.size(); k++) {
        Rational[] other = given.get(k);
        Rational factor = other[pivot];
        if (k != i && !factor.isZero()) {
          Budget.spend(filled.length * (factor.bits() < Integer.SIZE ? 1 : 4 + factor.bits() / 16));
          for (int j : filled) {
            other[j] = other[j].subtract(factor.multiply(row[j]));
          }
        }
      }
      rows.add(row);
      pivots.add(pivot);
    }
  }

  public boolean isConsistent() {
    return consistent;
  }

  public int rank() {
    return rows.size();
  }

  public Rational[] row(int place) {
    return rows.get(place);
  }

  public int pivot(int place) {
    return pivots.get(place);
  }
}
