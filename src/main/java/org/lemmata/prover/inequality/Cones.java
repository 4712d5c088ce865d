package org.lemmata.prover.inequality;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lemmata.kernel.evidence.Orthant;
import org.lemmata.kernel.term.Generator;
import org.lemmata.kernel.term.Monomial;
import org.lemmata.kernel.term.Poly;
import org.lemmata.number.Rational;
import org.lemmata.prover.exact.Echelon;
import org.lemmata.prover.exact.Polys;

/**
 * Cuts the set that linear premises describe into cones with as many walls as there are variables.
 * The distances from the walls are coordinates that range over an orthant. For the sides of a
 * triangle this is Ravi's substitution, and for {@code a + b + c = 1} it homogenises.
 */
final class Cones {
  private static final int MOST_BASES = 130;

  private final Poly goal;
  private final Premises given;
  private final List<Generator> variables;
  private final Differences differences;

  private Cones(Poly goal, Premises given, Differences differences) {
    this.goal = goal;
    this.given = given;
    this.variables = Polys.ordered(given.variables(goal));
    this.differences = differences;
  }

  /** For premises that are linear bounds. */
  static @Nullable Found prove(Poly goal, Premises given, Differences differences) {
    if (Polys.isHomogeneous(goal) && given.polys().stream().allMatch(Polys::isHomogeneous)) {
      return new Cones(goal, given, differences).search();
    }
    Generator unit = given.freshName();
    return new Cones(
            Polys.homogenised(goal, unit), ChangesOfVariables.homogenised(given, unit), differences)
        .search();
  }

  private @Nullable Found search() {
    List<Bound> walls = given.bounds();
    Echelon span = new Echelon(rows(walls), variables.size());
    if (span.rank() < variables.size()) {
      List<Integer> bound = IntStream.range(0, span.rank()).mapToObj(span::pivot).toList();
      int free =
          IntStream.range(0, variables.size()).filter(i -> !bound.contains(i)).min().orElseThrow();
      return given.either(Poly.of(variables.get(free)), this::withWall, this::withWall);
    }
    List<List<Bound>> bases = new ArrayList<>();
    collect(walls, List.of(), bases);
    Map<List<Poly>, Long> cuts = new HashMap<>();
    bases.forEach(basis -> cuts.put(polys(basis), cuts(basis)));
    return bases.stream()
        .min(Comparator.comparing(basis -> cuts.getOrDefault(polys(basis), 0L)))
        .map(this::cone)
        .orElse(null);
  }

  private static List<Poly> polys(List<Bound> bounds) {
    return bounds.stream().map(Bound::poly).toList();
  }

  private @Nullable Found withWall(Bound wall) {
    return new Cones(goal, given.with(wall), differences).search();
  }

  private void collect(List<Bound> left, List<Bound> chosen, List<List<Bound>> bases) {
    if (chosen.size() == variables.size()) {
      bases.add(chosen);
      return;
    }
    for (int i = 0; i < left.size() && bases.size() < MOST_BASES; i++) {
      List<Bound> more = new ArrayList<>(chosen);
      more.add(left.get(i));
      if (new Echelon(rows(more), variables.size()).rank() == more.size()) {
        collect(left.subList(i + 1, left.size()), more, bases);
      }
    }
  }

  /** How many walls cut through the cone of a basis. */
  private long cuts(List<Bound> basis) {
    Map<Generator, Poly> inverse = inverse(basis);
    return given.bounds().stream()
        .filter(wall -> !Polys.hasNoNegativeTerm(Polys.at(wall.poly(), inverse)))
        .count();
  }

  /** The coefficients of each form, and then a row of the identity. */
  private List<Rational[]> rows(List<Bound> forms) {
    int count = variables.size();
    List<Rational[]> rows = new ArrayList<>();
    for (Bound form : forms) {
      Rational[] row = new Rational[count + forms.size()];
      for (int j = 0; j < row.length; j++) {
        row[j] =
            j < count
                ? form.poly().coefficient(Monomial.of(variables.get(j), 1))
                : Rational.of(j - count == rows.size() ? 1 : 0);
      }
      rows.add(row);
    }
    return rows;
  }

  /** Each variable in the coordinates of a basis. */
  private Map<Generator, Poly> inverse(List<Bound> basis) {
    int count = variables.size();
    Echelon solved = new Echelon(rows(basis), count);
    Map<Generator, Poly> values = new HashMap<>();
    for (int i = 0; i < count; i++) {
      Rational[] row = solved.row(i);
      values.put(
          variables.get(solved.pivot(i)),
          Poly.sum(
              IntStream.range(0, count)
                  .mapToObj(j -> Poly.of(Orthant.variable(j)).scale(row[count + j]))
                  .toList()));
    }
    return values;
  }

  private @Nullable Found cone(List<Bound> basis) {
    Map<Generator, Poly> inverse = inverse(basis);
    for (Bound wall : given.bounds()) {
      Poly form = Polys.at(wall.poly(), inverse);
      List<Rational> weights =
          IntStream.range(0, basis.size())
              .mapToObj(i -> form.coefficient(Monomial.of(Orthant.variable(i), 1)))
              .toList();
      List<Integer> rising = places(weights, 1);
      List<Integer> falling = places(weights, -1);
      if (falling.isEmpty() || rising.isEmpty()) {
        continue;
      }
      int up = rising.get(0);
      int down = falling.get(0);
      if (rising.size() == 1) {
        return cone(replaced(basis, up, wall));
      }
      // On either side of this cut, the wall has one term less.
      Poly pivot =
          basis
              .get(up)
              .poly()
              .scale(weights.get(up))
              .add(basis.get(down).poly().scale(weights.get(down)));
      return given.either(
          pivot,
          side -> cone(replaced(basis, up, side)),
          side -> cone(replaced(basis, down, side)));
    }
    Poly poly = Polys.at(goal, inverse);
    Rational size = poly.content().abs();
    Differences.Lemma lemma =
        differences.prove(
            poly.scale(Rational.ONE.divide(size)), basis.stream().map(Bound::strict).toList());
    return lemma == null
        ? null
        : Found.constant(size).times(lemma.at(basis.stream().map(Bound::found).toList()));
  }

  private static List<Integer> places(List<Rational> weights, int sign) {
    return IntStream.range(0, weights.size())
        .filter(i -> weights.get(i).signum() == sign)
        .boxed()
        .toList();
  }

  private static List<Bound> replaced(List<Bound> basis, int place, Bound wall) {
    List<Bound> changed = new ArrayList<>(basis);
    changed.set(place, wall);
    return changed;
  }
}
