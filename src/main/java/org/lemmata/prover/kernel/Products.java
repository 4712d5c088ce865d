package org.lemmata.prover.kernel;

import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.lemmata.prover.region.Region;
import org.lemmata.prover.term.Affine;
import org.lemmata.prover.term.Term;

/** The entries of the product of two matrices whose sizes match. */
final class Products {
  private final Kernel kernel;
  private final Matrix a;
  private final Matrix b;

  Products(Kernel kernel, Matrix a, Matrix b) {
    this.kernel = kernel;
    this.a = a;
    this.b = b;
  }

  Matrix matrix(Region region) {
    Matrix mixed = mixed(region, a);
    return Matrix.from(
        List.of(a, b),
        new Matrix.Multiplied(a, b),
        a.rows(),
        b.columns(),
        mixed == null
            ? this::entry
            : (part, i, j) ->
                mixed.at(
                    part,
                    a.rows().carry(part, i, mixed.rows()),
                    b.columns().carry(part, j, mixed.columns())));
  }

  /** (A ⊗ B)(C ⊗ D) = AC ⊗ BD, spread over sums: two single sums in place of a double one. */
  private @Nullable Matrix mixed(Region region, Matrix factor) {
    if (!(b.bare().build() instanceof Matrix.Kronecker right)) {
      return null;
    }
    Matrices matrices = kernel.matrices;
    Matrix.Build build = factor.bare().build();
    if (build instanceof Matrix.Scaled scaled) {
      Matrix inner = mixed(region, scaled.inner());
      return inner == null ? null : matrices.scale(region, scaled.factor(), inner);
    } else if (build instanceof Matrix.Added sum) {
      Matrix one = mixed(region, sum.left());
      Matrix other = mixed(region, sum.right());
      return one == null || other == null ? null : matrices.add(region, one, other);
    }
    return build instanceof Matrix.Kronecker left
            && left.left().columns().size(region).equals(right.left().rows().size(region))
            && left.right().columns().size(region).equals(right.right().rows().size(region))
        ? matrices.kron(
            matrices.multiply(region, left.left(), right.left()),
            matrices.multiply(region, left.right(), right.right()))
        : null;
  }

  /** One row of the left factor or one column of the right. */
  private record Line(Object key, BiFunction<Region, List<Affine>, Term> entries) {}

  private Term entry(Region region, List<Affine> i, List<Affine> j) {
    Axis inner = a.columns();
    Line row = new Line(List.of("row", a, i), (part, l) -> a.at(part, i, l));
    Line column =
        new Line(
            List.of("column", b, j, inner),
            (part, l) -> b.at(part, inner.carry(part, l, b.rows()), j));
    Line simpler = a.cost() <= b.cost() ? row : column;
    Line other = a.cost() <= b.cost() ? column : row;
    if (inner.levels().size() == 1 && inner.fixedSize(region) < 0) {
      Term sum = sparse(region, simpler, other);
      sum = sum != null ? sum : sparse(region, other, simpler);
      if (sum != null) {
        return sum;
      }
    }
    return kernel.matrices.sumAlong(
        region,
        List.of(a, b, i, j),
        inner,
        (part, l) -> {
          // A zero in the simpler factor spares the other, and all its cases.
          Term value = simpler.entries().apply(part, l);
          return value.isZero() ? value : value.multiply(other.entries().apply(part, l));
        });
  }

  private @Nullable Term sparse(Region region, Line thin, Line other) {
    List<Sums.Point> points =
        kernel.sums.isolatedTerms(
            region,
            thin.key(),
            Affine.ZERO,
            a.columns().length(region).plus(-1),
            (part, l) -> thin.entries().apply(part, List.of(l)));
    return points == null
        ? null
        : Term.sum(
            points.stream()
                .map(
                    point ->
                        point
                            .value()
                            .multiply(other.entries().apply(region, List.of(point.index()))))
                .toList());
  }
}
