package org.lemmata.prover.kernel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lemmata.prover.region.Region;
import org.lemmata.prover.region.Rule;
import org.lemmata.prover.region.Sign;
import org.lemmata.prover.region.Told;
import org.lemmata.prover.term.Affine;
import org.lemmata.prover.term.Atom;
import org.lemmata.prover.term.Powers;
import org.lemmata.prover.term.Stuck;
import org.lemmata.prover.term.Term;
import org.lemmata.tree.Builtin;

/** The built-ins on matrices: inverse, determinant, rank and kernel at any size. */
final class LinearAlgebra {
  private static final int HIGHEST_POWER = 16;

  private final Kernel kernel;

  LinearAlgebra(Kernel kernel) {
    this.kernel = kernel;
  }

  Value apply(Region region, Builtin builtin, List<Value> arguments) {
    Matrices matrices = kernel.matrices;
    if (builtin == Builtin.IDENTITY) {
      Affine size = kernel.numbers.affine(region, kernel.values.scalar(region, arguments.get(0)));
      kernel.obligations.require(region, size, () -> "the size `" + size + "` is not negative");
      return matrices.identity(Axis.fromOne(size));
    }
    List<Matrix> all = arguments.stream().map(Unfolder::matrix).toList();
    Matrix a = all.get(0);
    return switch (builtin) {
      case TRANSPOSE -> matrices.transpose(region, a);
      case KRON -> matrices.kron(a, all.get(1));
      case VEC -> matrices.vec(a);
      case SUBMATRIX -> matrices.submatrix(region, a, all.get(1), all.get(2));
      case BLOCKS -> matrices.blocks(region, all, new Matrix.Plain());
      case BLOCKDIAG ->
          all.stream()
              .reduce((left, right) -> matrices.blockDiagonal(region, left, right))
              .orElseThrow()
              .indexedFrom(Affine.ONE);
      case INVERSE -> inverse(region, a);
      case DET -> new Value.Scalar(determinant(region, a));
      case RANK -> new Value.Scalar(rank(region, a));
      case TRACE ->
          new Value.Scalar(
              matrices.sumAlong(
                  region,
                  List.of(builtin, square(region, a)),
                  a.rows(),
                  (part, i) -> Entrywise.diagonal(part, a, i)));
      case NORM1 ->
          new Value.Scalar(
              matrices.sumAlong(
                  region,
                  List.of(builtin, a),
                  a.rows(),
                  (row, i) ->
                      matrices.sumAlong(
                          row,
                          List.of(builtin, a, i),
                          a.columns(),
                          (part, j) -> kernel.numbers.abs(part, a.at(part, i, j)))));
      default -> kernel.inertias.apply(region, builtin, all);
    };
  }

  Matrix square(Region region, Matrix a) {
    kernel.matrices.requireMatch(region, a.rows(), a.columns());
    return a;
  }

  Matrix power(Region region, Matrix a, Affine exponent) {
    square(region, a);
    if (exponent.isConstant() && Math.abs(exponent.constant()) <= HIGHEST_POWER) {
      Matrix base = exponent.constant() < 0 ? inverse(region, a) : a;
      Matrix result =
          Collections.nCopies((int) Math.abs(exponent.constant()), base).stream()
              .reduce((left, right) -> kernel.matrices.multiply(region, left, right))
              .orElseGet(() -> kernel.matrices.identity(a.rows()));
      return exponent.constant() > 0 ? result : result.indexedFrom(null);
    }
    if (!kernel.small.isSmall(region, a)) {
      throw Stuck.unsupported("a symbolic power of a matrix of symbolic size");
    }
    kernel.obligations.require(
        region, exponent, () -> "the exponent `" + exponent + "` of a matrix is not negative");
    int size = a.rows().fixedSize(region);
    List<Term> arguments =
        Stream.concat(
                Stream.of(exponent.term()),
                IntStream.range(0, size * size).mapToObj(at -> a.at(region, at / size, at % size)))
            .toList();
    boolean fromOne = Affine.ONE.equals(a.rows().first()) && Affine.ONE.equals(a.columns().first());
    return Matrix.of(
            IntStream.range(0, size)
                .mapToObj(
                    i ->
                        IntStream.range(0, size)
                            .mapToObj(
                                j -> Term.of(new Atom(new Atom.PowerEntry(size, i, j), arguments)))
                            .toList())
                .toList())
        .indexedFrom(fromOne ? Affine.ONE : null);
  }

  Matrix inverse(Region region, Matrix a) {
    if (kernel.small.isSmall(region, square(region, a))) {
      return kernel.small.inverse(region, a);
    } else if (!kernel.entrywise.isDiagonal(region, a)) {
      throw Stuck.unsupported("the inverse of a matrix of symbolic size that is not diagonal");
    }
    Matrix inverse =
        Matrix.from(
            List.of(a),
            new Matrix.Plain(),
            a.columns(),
            a.rows(),
            (part, i, j) -> {
              List<Affine> row = a.columns().carry(part, i, a.rows());
              return IntStream.range(0, j.size())
                      .allMatch(level -> part.decideEqual(row.get(level), j.get(level)))
                  ? kernel.numbers.reciprocal(
                      part, a.at(part, j, i), () -> "on the diagonal of a matrix that is inverted")
                  : Term.ZERO;
            });
    kernel.entrywise.forEachEntry(region, inverse, (part, i, j) -> inverse.at(part, i, j));
    return inverse;
  }

  /** A right inverse of a square matrix is its inverse. */
  Told proveInverse(Region region, Matrix a, Matrix inverse) {
    Told product =
        kernel.entrywise.proveEqual(
            region,
            kernel.matrices.multiply(region, square(region, a), inverse),
            kernel.matrices.identity(a.rows()));
    return Told.of(
        Rule.IDENTITY, () -> "The product of the two matrices is the identity:", List.of(product));
  }

  Term determinant(Region region, Matrix a) {
    if (kernel.small.isSmall(region, square(region, a))) {
      return kernel.small.determinant(region, a);
    }
    return region.remember(
        List.of(Builtin.DET, a),
        () -> {
          Term known = Kernel.tried(() -> determinantByShape(region, a));
          if (known == null) {
            known =
                new MatrixLemmas(kernel)
                    .valueOf(
                        region,
                        a,
                        Builtin.DET,
                        (other, instance) -> kernel.values.scalar(region, other, instance));
          }
          return known != null ? known : kernel.reductions.determinant(region, a);
        });
  }

  private @Nullable Term determinantByShape(Region region, Matrix a) {
    if (kernel.entrywise.isTriangular(region, a)) {
      return productOfDiagonal(region, a, "triangular");
    }
    Matrix.Build build = a.bare().build();
    if (build instanceof Matrix.Family family) {
      return determinant(region, family);
    } else if (build instanceof Matrix.BlockDiagonal diagonal) {
      return diagonal.blocks().stream()
          .map(block -> determinant(region, block))
          .reduce(Term.ONE, Term::multiply);
    } else if (build instanceof Matrix.Kronecker kron) {
      return kernel
          .numbers
          .power(region, determinant(region, kron.left()), kron.right().rows().size(region))
          .multiply(
              kernel.numbers.power(
                  region, determinant(region, kron.right()), kron.left().rows().size(region)));
    }
    Affine size = a.rows().length(region);
    Matrix mirrored =
        region.remember(
            List.of("mirrored", a),
            () ->
                Matrix.flat(
                    Axis.fromOne(size),
                    Axis.fromOne(size),
                    (part, i, j) -> a.at(part, i, size.subtract(j).plus(-1))));
    if (kernel.entrywise.isTriangular(region, mirrored)) {
      // Reversing n columns takes n(n-1)/2 swaps of neighbours.
      return Powers.of(Term.of(-1), Powers.choose(size.term(), 2))
          .multiply(
              productOfDiagonal(region, mirrored, "triangular once its columns are reversed"));
    }
    return build instanceof Matrix.Multiplied product
        ? determinant(region, product.left()).multiply(determinant(region, product.right()))
        : null;
  }

  /** The determinant of a direct sum. */
  Term determinant(Region region, Matrix.Family family) {
    return kernel.sums.over(
        region,
        true,
        List.of(Builtin.DET, family),
        family.name(),
        family.first(),
        family.last(),
        (part, h) -> determinant(part, family.block().apply(part, h)));
  }

  private Term productOfDiagonal(Region region, Matrix a, String shape) {
    Term product =
        kernel.matrices.foldAlong(
            region,
            true,
            List.of(Builtin.DET, a),
            a.rows(),
            List.of(),
            (part, i) -> Entrywise.diagonal(part, a, i));
    region.note(
        Told.of(
            Rule.DETERMINANT,
            () ->
                "A matrix is "
                    + shape
                    + ", and the product of its diagonal is `"
                    + product
                    + "`."));
    return product;
  }

  /**
   * Whether a square matrix is triangular with no zero on the diagonal, orthogonal, or a product of
   * such.
   */
  boolean isPlainlyInvertible(Region region, Matrix a) {
    return Kernel.tried(
            () -> {
              boolean invertible =
                  (square(region, a).bare().build() instanceof Matrix.Multiplied product
                          && isPlainlyInvertible(region, product.left())
                          && isPlainlyInvertible(region, product.right()))
                      || (kernel.entrywise.isTriangular(region, a)
                          && hasNoZeroOnDiagonal(region, a))
                      || kernel.entrywise.showsEqual(
                          region,
                          kernel.matrices.multiply(region, a, kernel.matrices.transpose(region, a)),
                          kernel.matrices.identity(a.rows()));
              return invertible ? a : null;
            })
        != null;
  }

  private boolean hasNoZeroOnDiagonal(Region region, Matrix a) {
    return Kernel.tried(
            () ->
                kernel.entrywise.forEachEntry(
                    region,
                    Matrices.zero(a.rows(), Axis.fromOne(Affine.ONE)),
                    (part, i, j) ->
                        kernel.obligations.prove(
                            part, Entrywise.diagonal(part, a, i), Term.ZERO, Sign.NON_ZERO)))
        != null;
  }

  Term rank(Region region, Matrix a) {
    if (kernel.small.isSmall(region, a)) {
      return Term.of(kernel.small.rank(region, a));
    } else if (a.bare().build() instanceof Matrix.Kronecker kron) {
      return rank(region, kron.left()).multiply(rank(region, kron.right()));
    } else if (a.columns().fixedSize(region) == 1
        && (kernel.entrywise.hasNonZeroCorner(region, a) || hasLength(region, a))) {
      return Term.ONE;
    }
    boolean symmetric = kernel.entrywise.showsSymmetric(region, a);
    Term nullity = symmetric ? Kernel.tried(() -> kernel.inertias.of(region, a).nullity()) : null;
    if (nullity != null || isPlainlyInvertible(region, a)) {
      return a.rows().size(region).subtract(nullity == null ? Term.ZERO : nullity);
    } else if (symmetric) {
      // Once more, for the reason why it fails.
      return a.rows().size(region).subtract(kernel.inertias.of(region, a).nullity());
    }
    throw new Stuck(Stuck.Kind.MATRIX, () -> "the rank of a matrix of symbolic size is known");
  }

  private boolean hasLength(Region region, Matrix column) {
    Matrix square =
        kernel.matrices.multiply(region, kernel.matrices.transpose(region, column), column);
    return kernel.obligations.shows(region, square.at(region, 0, 0), Sign.POSITIVE);
  }

  /** The dimension of the span of the columns of some matrices. */
  Term dimension(Region region, List<Value> spanning) {
    return spanning.stream()
        .map(Unfolder::matrix)
        .reduce(
            (a, b) ->
                kernel.matrices.blocks(
                    region,
                    List.of(
                        a,
                        b,
                        Matrices.zero(Axis.fromOne(Affine.ZERO), a.columns()),
                        Matrices.zero(Axis.fromOne(Affine.ZERO), b.columns())),
                    new Matrix.Plain()))
        .map(columns -> rank(region, columns))
        .orElse(Term.ZERO);
  }

  /** A subspace of the kernel that has the kernel's dimension is the kernel. */
  Told proveKernel(Region region, Matrix a, List<Value> spanning) {
    // The dimension goes first: where it is out of reach, that shows at once.
    Told dimensions =
        kernel.obligations.prove(
            region,
            a.columns().size(region).subtract(rank(region, a)),
            dimension(region, spanning),
            Sign.ZERO);
    List<Told> steps = new ArrayList<>();
    for (Value vectors : spanning) {
      Matrix image = kernel.matrices.multiply(region, a, Unfolder.matrix(vectors));
      steps.add(
          Told.of(
              Rule.KERNEL,
              () -> "The matrix sends the given vectors to 0:",
              List.of(
                  kernel.entrywise.proveEqual(
                      region, image, Matrices.zero(image.rows(), image.columns())))));
    }
    steps.add(
        Told.of(
            Rule.KERNEL, () -> "The nullity is the dimension of their span:", List.of(dimensions)));
    return Told.of(Rule.KERNEL, () -> "The span lies in the kernel and has its dimension.", steps);
  }
}
