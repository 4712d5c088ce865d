package org.lemmata.prover.inequality;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lemmata.kernel.term.Budget;
import org.lemmata.kernel.term.Generator;
import org.lemmata.kernel.term.Poly;
import org.lemmata.number.Rational;
import org.lemmata.prover.exact.NewtonPolytope;
import org.lemmata.prover.exact.Polys;
import org.lemmata.prover.numeric.Faces;

/**
 * Looks for a polynomial as a sum of squares times products of bounds, plus multiples of the
 * equations. Where equality is attained, all solutions are singular and would not survive rounding.
 * So the squares are confined to the face that the numerical solution lies on, and solved for anew.
 */
final class Squares {
  private static final int MOST_MONOMIALS = 6000;
  private static final int MOST_WEIGHTS = 42;
  private static final int MOST_REDUCTIONS = 4;
  private static final List<Double> TOLERANCES = List.of(1e-3, 1e-5, 2e-2);

  private final Poly goal;
  private final Premises given;
  private final Remainders ideal;

  private Squares(Poly goal, Premises given) {
    this.goal = goal;
    this.given = given;
    this.ideal = new Remainders(given);
  }

  /** In the least degree that can do. */
  static @Nullable Found find(Poly goal, Premises given) {
    return new Squares(goal, given).ofDegree(0);
  }

  /**
   * Also in higher degrees, or times a positive multiplier as in the theorems of Polya and Artin.
   */
  static @Nullable Found withMultipliers(Poly goal, Premises given) {
    Squares squares = new Squares(goal, given);
    List<Supplier<@Nullable Found>> ways = new ArrayList<>();
    ways.add(() -> squares.ofDegree(0));
    if (!squares.isHomogeneous() && !given.polys().isEmpty()) {
      ways.add(() -> squares.ofDegree(1));
      ways.add(() -> squares.ofDegree(2));
    }
    Bound multiplier = squares.multiplier();
    if (multiplier.strict()) {
      ways.add(
          () -> {
            Found found = find(goal.multiply(multiplier.poly()), given);
            return found == null ? null : found.over(multiplier.found());
          });
    }
    return Shares.first(ways);
  }

  /** With the failure of the goal as one more bound, which lets the solver choose a multiplier. */
  static @Nullable Found byContradiction(Poly goal, Premises given) {
    return given.either(
        goal,
        Bound::found,
        failure -> {
          List<Bound> bounds = new ArrayList<>(given.bounds());
          bounds.add(0, failure);
          Squares squares = new Squares(goal, given.withBounds(bounds));
          return Shares.first(List.of(() -> squares.ofDegree(1), () -> squares.ofDegree(2)));
        });
  }

  private Bound multiplier() {
    return given.variables(goal).stream().map(given::signOf).anyMatch(sign -> sign == null)
        ? given.variables(goal).stream()
            .map(each -> given.square(Poly.of(each)))
            .reduce(Bound.ONE, Bound::plus)
        : given.bounds().stream()
            .filter(bound -> bound.poly().degree() == 1)
            .reduce(Bound::plus)
            .orElse(Bound.ONE);
  }

  private boolean isHomogeneous() {
    return Polys.isHomogeneous(goal) && given.polys().stream().allMatch(Polys::isHomogeneous);
  }

  private @Nullable Found ofDegree(int excess) {
    List<Generator> variables = Polys.ordered(given.variables(goal));
    boolean homogeneous = isHomogeneous();
    int degree =
        excess
            + (homogeneous
                ? goal.degree()
                : given.polys().stream().mapToInt(Poly::degree).reduce(goal.degree(), Math::max));
    double monomials = 1;
    for (int i = 1; i <= variables.size() - (homogeneous ? 1 : 0); i++) {
      monomials *= (double) (degree + i) / i;
    }
    if (monomials > MOST_MONOMIALS) {
      return null;
    }
    boolean onOrthant =
        given.zeros().isEmpty()
            && given.bounds().stream().allMatch(bound -> bound.poly().size() == 1);
    NewtonPolytope polytope = onOrthant ? new NewtonPolytope(goal, variables) : null;
    List<GramSystem.Block> blocks = new ArrayList<>();
    for (Bound weight : weights(degree)) {
      int room = degree - weight.poly().degree();
      List<Poly> basis = new ArrayList<>();
      for (int half = room / 2; half >= 0 && (!homogeneous || 2 * half == room); half--) {
        Polys.monomials(variables, half).stream()
            .filter(ideal::isReduced)
            .filter(
                term ->
                    polytope == null
                        || polytope.mayHold(
                            term.multiply(term).multiply(weight.poly().monomial(0))))
            .forEach(term -> basis.add(Poly.of(term, Rational.ONE)));
      }
      blocks.add(new GramSystem.Block(weight, basis));
    }
    return solve(GramSystem.of(goal, blocks, ideal), MOST_REDUCTIONS);
  }

  /** Products of distinct bounds, those with the fewest factors first. */
  private List<Bound> weights(int degree) {
    List<Bound> weights = new ArrayList<>(List.of(Bound.ONE));
    List<Integer> firstUnused = new ArrayList<>(List.of(0));
    for (int i = 0; i < weights.size(); i++) {
      for (int j = firstUnused.get(i);
          j < given.bounds().size() && weights.size() < MOST_WEIGHTS;
          j++) {
        if (weights.get(i).poly().degree() + given.bounds().get(j).poly().degree() <= degree) {
          weights.add(weights.get(i).times(given.bounds().get(j)));
          firstUnused.add(j + 1);
        }
      }
    }
    return weights;
  }

  private @Nullable Found solve(@Nullable GramSystem gram, int reductions) {
    double[][][] solution = gram == null ? null : gram.solve();
    if (gram == null || solution == null) {
      return null;
    }
    List<Bound> parts = gram.rounded(solution, given);
    if (parts != null) {
      Poly rest = goal.subtract(Poly.sum(parts.stream().map(Bound::poly).toList()));
      return Found.sum(parts.stream().map(Bound::found).toList()).plus(ideal.form(rest));
    } else if (reductions == 0 || solution.length == 0) {
      return null;
    }
    Faces faces = new Faces(solution);
    List<List<List<Poly>>> tried = new ArrayList<>();
    for (double threshold : faces.thresholds()) {
      for (double tolerance : TOLERANCES) {
        List<GramSystem.Block> face = gram.face(faces, threshold, tolerance);
        List<List<Poly>> bases = face.stream().map(GramSystem.Block::basis).toList();
        if (!tried.contains(bases)) {
          tried.add(bases);
          Found found =
              Shares.within(
                  Budget.left() / 2, () -> solve(GramSystem.of(goal, face, ideal), reductions - 1));
          if (found != null) {
            return found;
          }
        }
      }
    }
    return null;
  }
}
