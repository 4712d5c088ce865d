package org.lemmata.prover.kernel;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lemmata.prover.region.Region;
import org.lemmata.prover.region.Sign;
import org.lemmata.prover.term.Affine;
import org.lemmata.prover.term.Stuck;
import org.lemmata.prover.term.Term;

/**
 * Builds matrices from matrices. Sizes and indices are obligations; entries are found on demand.
 */
final class Matrices {
  private final Kernel kernel;

  Matrices(Kernel kernel) {
    this.kernel = kernel;
  }

  void requireMatch(Region region, Axis one, Axis other) {
    kernel.obligations.require(
        region,
        one.size(region).subtract(other.size(region)),
        Sign.ZERO,
        () -> "the sizes `" + one.size(region) + "` and `" + other.size(region) + "` match");
  }

  void requireSameSize(Region region, Matrix a, Matrix b) {
    requireMatch(region, a.rows(), b.rows());
    requireMatch(region, a.columns(), b.columns());
  }

  Matrix asMatrix(Value value) {
    Term number =
        value instanceof Value.Scalar scalar
            ? scalar.term()
            : value instanceof Value.Loose loose ? loose.term() : null;
    return number == null ? Unfolder.matrix(value) : Matrix.column(List.of(number));
  }

  Matrix identity(Axis axis) {
    return Matrix.from(
        List.of(),
        new Matrix.Plain(),
        axis,
        axis,
        (region, i, j) ->
            IntStream.range(0, i.size())
                    .allMatch(level -> region.decideEqual(i.get(level), j.get(level)))
                ? Term.ONE
                : Term.ZERO);
  }

  static Matrix zero(Axis rows, Axis columns) {
    return Matrix.from(List.of(), new Matrix.Plain(), rows, columns, (region, i, j) -> Term.ZERO);
  }

  Matrix scale(Region region, Term factor, Matrix a) {
    return region.remember(
        List.of("scale", factor, a),
        () ->
            Matrix.from(
                List.of(a),
                new Matrix.Scaled(factor, a),
                a.rows(),
                a.columns(),
                (part, i, j) -> factor.multiply(a.at(part, i, j))));
  }

  Matrix add(Region region, Matrix a, Matrix b) {
    requireSameSize(region, a, b);
    return region.remember(
        List.of("add", a, b),
        () ->
            Matrix.from(
                List.of(a, b),
                new Matrix.Added(a, b),
                a.rows(),
                a.columns(),
                (part, i, j) -> a.at(part, i, j).add(b.like(part, a, i, j))));
  }

  Matrix transpose(Region region, Matrix a) {
    return region.remember(
        List.of("transpose", a),
        () ->
            Matrix.from(
                List.of(a),
                new Matrix.Transposed(a),
                a.columns(),
                a.rows(),
                (part, i, j) -> a.at(part, j, i)));
  }

  Matrix multiply(Region region, Matrix a, Matrix b) {
    requireMatch(region, a.columns(), b.rows());
    return region.remember(
        List.of("multiply", a, b), () -> new Products(kernel, a, b).matrix(region));
  }

  Term sumAlong(Region region, Object key, Axis axis, BiFunction<Region, List<Affine>, Term> body) {
    return foldAlong(region, false, key, axis, List.of(), body);
  }

  Term foldAlong(
      Region region,
      boolean product,
      Object key,
      Axis axis,
      List<Affine> outer,
      BiFunction<Region, List<Affine>, Term> body) {
    if (outer.size() == axis.levels().size()) {
      return body.apply(region, outer);
    }
    return kernel.sums.over(
        region,
        product,
        List.of(key, outer),
        "l",
        Affine.ZERO,
        axis.levels().get(outer.size()).plus(-1),
        (part, l) ->
            foldAlong(
                part,
                product,
                key,
                axis,
                Stream.concat(outer.stream(), Stream.of(l)).toList(),
                body));
  }

  /** The offset of an index, which has to lie on the axis. */
  Affine offset(Region region, Axis axis, Affine index) {
    Affine first = axis.first();
    if (first == null) {
      throw Stuck.unsupported("an index into a matrix whose first index is not known");
    }
    Affine offset = index.subtract(first);
    Supplier<String> what = () -> "the index `" + index + "` lies inside the matrix";
    kernel.obligations.require(region, offset, what);
    kernel.obligations.require(region, axis.length(region).subtract(offset).plus(-1), what);
    return offset;
  }

  Term index(Region region, Matrix a, List<Affine> indices) {
    if (indices.size() == 2) {
      return a.at(
          region,
          offset(region, a.rows(), indices.get(0)),
          offset(region, a.columns(), indices.get(1)));
    } else if (indices.size() == 1
        && a.rows().fixedSize(region) == 1
        && region.entails(a.columns().length(region).plus(-2))) {
      return a.at(region, Affine.ZERO, offset(region, a.columns(), indices.get(0)));
    } else if (indices.size() != 1 || a.columns().fixedSize(region) != 1) {
      throw Stuck.unsupported("one index into a matrix that is not a column");
    }
    return a.at(region, offset(region, a.rows(), indices.get(0)), Affine.ZERO);
  }

  /** The entries in the rows and columns that two columns of indices name. */
  Matrix submatrix(Region region, Matrix a, Matrix rowIndices, Matrix columnIndices) {
    BiFunction<Region, Affine, Affine> row = offsets(region, a.rows(), rowIndices);
    BiFunction<Region, Affine, Affine> column = offsets(region, a.columns(), columnIndices);
    return Matrix.flat(
        List.of(a),
        new Matrix.Plain(),
        Axis.fromOne(rowIndices.rows().length(region)),
        Axis.fromOne(columnIndices.rows().length(region)),
        (part, i, j) -> a.at(part, row.apply(part, i), column.apply(part, j)));
  }

  private BiFunction<Region, Affine, Affine> offsets(Region region, Axis axis, Matrix indices) {
    requireMatch(region, indices.columns(), Axis.fromOne(Affine.ONE));
    BiFunction<Region, Affine, Affine> offsets =
        (part, i) ->
            offset(part, axis, kernel.numbers.affine(part, indices.at(part, i, Affine.ZERO)));
    kernel.entrywise.forEachEntry(
        region, indices, (part, i, j) -> offsets.apply(part, indices.rows().offset(part, i)));
    return offsets;
  }

  Matrix kron(Matrix a, Matrix b) {
    int down = a.rows().levels().size();
    int across = a.columns().levels().size();
    return Matrix.from(
        List.of(a, b),
        new Matrix.Kronecker(a, b),
        a.rows().around(b.rows()),
        a.columns().around(b.columns()),
        (region, i, j) -> {
          Term outer = a.at(region, i.subList(0, down), j.subList(0, across));
          return outer.isZero()
              ? outer
              : outer.multiply(
                  b.at(region, i.subList(down, i.size()), j.subList(across, j.size())));
        });
  }

  Matrix vec(Matrix a) {
    int across = a.columns().levels().size();
    return Matrix.from(
        List.of(a),
        new Matrix.Plain(),
        a.columns().around(a.rows()),
        Axis.fromOne(Affine.ONE),
        (region, i, j) -> a.at(region, i.subList(across, i.size()), i.subList(0, across)));
  }

  /** Two blocks above two. */
  Matrix blocks(Region region, List<Matrix> parts, Matrix.Build build) {
    requireMatch(region, parts.get(0).rows(), parts.get(1).rows());
    requireMatch(region, parts.get(2).rows(), parts.get(3).rows());
    requireMatch(region, parts.get(0).columns(), parts.get(2).columns());
    requireMatch(region, parts.get(1).columns(), parts.get(3).columns());
    Affine height = parts.get(0).rows().length(region);
    Affine width = parts.get(0).columns().length(region);
    return Matrix.flat(
        parts,
        build,
        Axis.fromOne(height.add(parts.get(3).rows().length(region))),
        Axis.fromOne(width.add(parts.get(3).columns().length(region))),
        (part, i, j) -> {
          boolean below = part.decide(i.subtract(height));
          boolean right = part.decide(j.subtract(width));
          return parts
              .get((below ? 2 : 0) + (right ? 1 : 0))
              .at(part, below ? i.subtract(height) : i, right ? j.subtract(width) : j);
        });
  }

  Matrix blockDiagonal(Region region, Matrix a, Matrix b) {
    requireMatch(region, a.rows(), a.columns());
    requireMatch(region, b.rows(), b.columns());
    return blocks(
        region,
        List.of(a, zero(a.rows(), b.columns()), zero(b.rows(), a.columns()), b),
        new Matrix.BlockDiagonal(List.of(a, b)));
  }

  /** Blocks that are all square and of one fixed size. */
  Matrix directSum(Region region, Matrix.Family family) {
    Set<Integer> sizes = new HashSet<>();
    kernel.cases.forEach(
        region,
        family.name(),
        family.first(),
        family.last(),
        (part, h) -> {
          Matrix block = family.block().apply(part, h);
          sizes.add(block.rows().fixedSize(part));
          return sizes.add(block.columns().fixedSize(part));
        });
    if (sizes.size() > 1 || sizes.contains(-1)) {
      throw Stuck.unsupported("a direct sum of blocks that differ in size");
    }
    Axis inner = new Axis(Affine.ONE, List.of(Affine.of(sizes.stream().findAny().orElse(1))));
    Axis axis =
        new Axis(
                Affine.ONE,
                List.of(Axis.ranging(region, family.first(), family.last()).length(region)))
            .around(inner);
    return Matrix.from(
        List.of(),
        family,
        axis,
        axis,
        (part, i, j) ->
            part.decideEqual(i.get(0), j.get(0))
                ? family
                    .block()
                    .apply(part, family.first().add(i.get(0)))
                    .at(part, i.get(1), j.get(1))
                : Term.ZERO);
  }
}
