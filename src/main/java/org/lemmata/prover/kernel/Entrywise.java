package org.lemmata.prover.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lemmata.prover.region.Account;
import org.lemmata.prover.region.Case;
import org.lemmata.prover.region.Region;
import org.lemmata.prover.region.Rule;
import org.lemmata.prover.region.Sign;
import org.lemmata.prover.region.Told;
import org.lemmata.prover.term.Affine;
import org.lemmata.prover.term.Term;

/** A statement about a matrix is one about its entry at a symbolic position. */
final class Entrywise {
  private static final int LARGEST_LISTED = 8;

  private final Kernel kernel;

  Entrywise(Kernel kernel) {
    this.kernel = kernel;
  }

  /** A computation at one position. */
  interface AtEntry<T> {
    T at(Region region, List<Affine> row, List<Affine> column);
  }

  <T> List<Case<T>> forEachEntry(Region region, Matrix matrix, AtEntry<T> body) {
    return forEachLevel(region, matrix, List.of(), body);
  }

  private <T> List<Case<T>> forEachLevel(
      Region region, Matrix matrix, List<Affine> chosen, AtEntry<T> body) {
    int down = matrix.rows().levels().size();
    if (chosen.size() == down + matrix.columns().levels().size()) {
      return kernel.cases.of(
          region,
          part -> body.at(part, chosen.subList(0, down), chosen.subList(down, chosen.size())));
    }
    boolean isRow = chosen.size() < down;
    Axis axis = isRow ? matrix.rows() : matrix.columns();
    int level = isRow ? chosen.size() : chosen.size() - down;
    Affine size = region.normal(axis.levels().get(level));
    BiFunction<Region, Affine, List<Case<T>>> rest =
        (part, offset) ->
            forEachLevel(
                part, matrix, Stream.concat(chosen.stream(), Stream.of(offset)).toList(), body);
    List<Case<T>> all = new ArrayList<>();
    if (size.isConstant() && size.constant() <= LARGEST_LISTED) {
      for (int i = 0; i < size.constant(); i++) {
        all.addAll(rest.apply(region, Affine.of(i)));
      }
    } else {
      Affine known = axis.first();
      Affine first = known != null && axis.levels().size() == 1 ? known : Affine.ZERO;
      String name =
          (isRow ? "row" : "col") + (axis.levels().size() > 1 ? String.valueOf(level + 1) : "");
      kernel
          .cases
          .forEach(
              region,
              name,
              first,
              first.add(size).plus(-1),
              (part, index) -> rest.apply(part, index.subtract(first)))
          .forEach(each -> all.addAll(each.value()));
    }
    return all;
  }

  Told proveEqual(Region region, Matrix a, Matrix b) {
    kernel.matrices.requireSameSize(region, a, b);
    return region.remember(
        List.of("equal", a, b),
        () ->
            Account.ofCases(
                region,
                forEachEntry(
                    region,
                    a,
                    (part, i, j) ->
                        kernel.obligations.prove(
                            part, a.at(part, i, j), b.like(part, a, i, j), Sign.ZERO)),
                Account.BY_ENTRY));
  }

  boolean showsEqual(Region region, Matrix a, Matrix b) {
    return a.equals(b)
        || region.rememberHere(
            List.of("shown equal", a, b),
            () -> Kernel.tried(() -> proveEqual(region, a, b)) != null);
  }

  boolean decideEqual(Region region, Matrix a, Matrix b) {
    kernel.matrices.requireSameSize(region, a, b);
    if (kernel.small.isSmall(region, a)) {
      int width = a.columns().fixedSize(region);
      return IntStream.range(0, a.rows().fixedSize(region) * width)
          .allMatch(
              at ->
                  kernel.signs.holds(
                      region,
                      a.at(region, at / width, at % width)
                          .subtract(b.at(region, at / width, at % width)),
                      Sign.ZERO));
    }
    if (!showsEqual(region, a, b)
        && hasNonZeroCorner(
            region,
            kernel.matrices.add(region, a, kernel.matrices.scale(region, Term.of(-1), b)))) {
      return false;
    }
    proveEqual(region, a, b);
    return true;
  }

  boolean hasNonZeroCorner(Region region, Matrix a) {
    if (Stream.concat(a.rows().levels().stream(), a.columns().levels().stream())
        .anyMatch(level -> !region.entails(level.plus(-1)))) {
      return false;
    }
    return corners(a.rows()).stream()
        .anyMatch(
            row ->
                corners(a.columns()).stream()
                    .anyMatch(
                        column ->
                            kernel.obligations.shows(
                                region, a.at(region, row, column), Sign.NON_ZERO)));
  }

  private static List<List<Affine>> corners(Axis axis) {
    return List.of(
        axis.levels().stream().map(level -> Affine.ZERO).toList(),
        axis.levels().stream().map(level -> level.plus(-1)).toList());
  }

  Told proveSymmetric(Region region, Matrix a) {
    kernel.matrices.requireMatch(region, a.rows(), a.columns());
    return region.remember(
        List.of("symmetric", a),
        () -> {
          if (a.bare().build() instanceof Matrix.Family family) {
            return Account.ofCases(
                region,
                kernel.cases.forEach(
                    region,
                    family.name(),
                    family.first(),
                    family.last(),
                    (part, h) -> proveSymmetric(part, family.block().apply(part, h))),
                "Each block is symmetric.");
          }
          List<Matrix> parts = partsThatKeepSymmetry(a.bare().build());
          return !parts.isEmpty() && parts.stream().allMatch(part -> showsSymmetric(region, part))
              ? Told.of(
                  Rule.IDENTITY,
                  () -> "It is built from matrices that are symmetric:",
                  parts.stream().map(part -> proveSymmetric(region, part)).toList())
              : proveEqual(region, a, kernel.matrices.transpose(region, a));
        });
  }

  private static List<Matrix> partsThatKeepSymmetry(Matrix.Build build) {
    if (build instanceof Matrix.Multiplied outer
        && outer.left().build() instanceof Matrix.Multiplied inner
        && outer.right().build() instanceof Matrix.Transposed transposed
        && transposed.inner().equals(inner.left())) {
      return List.of(inner.right());
    } else if (build instanceof Matrix.Added sum) {
      return List.of(sum.left(), sum.right());
    } else if (build instanceof Matrix.Kronecker kron) {
      return List.of(kron.left(), kron.right());
    } else if (build instanceof Matrix.BlockDiagonal diagonal) {
      return diagonal.blocks();
    }
    return build instanceof Matrix.Scaled scaled ? List.of(scaled.inner()) : List.of();
  }

  boolean showsSymmetric(Region region, Matrix a) {
    return region.rememberHere(
        List.of("shown symmetric", a), () -> Kernel.tried(() -> proveSymmetric(region, a)) != null);
  }

  /** Whether the entries of a square matrix vanish wherever a test of the two offsets passes. */
  private boolean vanishes(
      Region region, Matrix a, String pattern, BiFunction<Region, Affine, Boolean> test) {
    return region.rememberHere(
        List.of(pattern, a),
        () ->
            Kernel.tried(
                    () ->
                        forEachEntry(
                            region,
                            a,
                            (part, i, j) -> {
                              List<Affine> column = a.columns().carry(part, j, a.rows());
                              // The first level that differs orders two positions.
                              Affine gap =
                                  IntStream.range(0, i.size())
                                      .mapToObj(level -> i.get(level).subtract(column.get(level)))
                                      .filter(
                                          difference -> !part.decideEqual(difference, Affine.ZERO))
                                      .findFirst()
                                      .orElse(Affine.ZERO);
                              return test.apply(part, gap)
                                  ? kernel.obligations.prove(
                                      part, a.at(part, i, j), Term.ZERO, Sign.ZERO)
                                  : List.of();
                            }))
                != null);
  }

  private boolean isUpper(Region region, Matrix a) {
    return vanishes(region, a, "upper", (part, gap) -> part.decide(gap.plus(-1)));
  }

  private boolean isLower(Region region, Matrix a) {
    return vanishes(region, a, "lower", (part, gap) -> part.decide(gap.opposite()));
  }

  boolean isTriangular(Region region, Matrix a) {
    return isUpper(region, a) || isLower(region, a);
  }

  boolean isDiagonal(Region region, Matrix a) {
    return isUpper(region, a) && isLower(region, a);
  }

  static Term diagonal(Region region, Matrix a, List<Affine> position) {
    return a.at(region, position, a.rows().carry(region, position, a.columns()));
  }
}
