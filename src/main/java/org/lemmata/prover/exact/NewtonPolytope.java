package org.lemmata.prover.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.lemmata.kernel.term.Budget;
import org.lemmata.kernel.term.Generator;
import org.lemmata.kernel.term.Monomial;
import org.lemmata.kernel.term.Poly;

/**
 * Half-spaces around the exponents of a polynomial. On an orthant, the outermost terms of a sum of
 * squares cannot cancel, so no square reaches outside them.
 */
public final class NewtonPolytope {
  private static final int DIRECTIONS = 160;
  private static final int STEEPEST = 4;

  private final List<Generator> variables;
  private final List<HalfSpace> sides = new ArrayList<>();

  private record HalfSpace(List<Integer> normal, int height) {}

  public NewtonPolytope(Poly poly, List<Generator> variables) {
    this.variables = variables;
    List<int[]> points = poly.terms().keySet().stream().map(this::exponents).toList();
    Random random = new Random(1);
    for (int i = 0; i < DIRECTIONS; i++) {
      int reach = 1 + i % STEEPEST;
      List<Integer> normal = random.ints(variables.size(), -reach, reach + 1).boxed().toList();
      sides.add(
          new HalfSpace(
              normal, points.stream().mapToInt(point -> height(normal, point)).max().orElse(0)));
    }
    Budget.spend(10L * poly.size());
  }

  private int[] exponents(Monomial term) {
    return variables.stream().mapToInt(term::degree).toArray();
  }

  private static int height(List<Integer> normal, int[] point) {
    int total = 0;
    for (int i = 0; i < point.length; i++) {
      total += normal.get(i) * point[i];
    }
    return total;
  }

  public boolean mayHold(Monomial term) {
    Budget.spend(5);
    int[] point = exponents(term);
    return sides.stream().allMatch(side -> height(side.normal, point) <= side.height);
  }
}
