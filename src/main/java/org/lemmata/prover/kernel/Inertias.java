package org.lemmata.prover.kernel;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lemmata.prover.region.Region;
import org.lemmata.prover.region.Rule;
import org.lemmata.prover.region.Sign;
import org.lemmata.prover.region.Told;
import org.lemmata.prover.term.Stuck;
import org.lemmata.prover.term.Term;
import org.lemmata.tree.Builtin;
import org.lemmata.tree.Expr;

/** The inertia of a symmetric matrix of any size, and with it definiteness and congruence. */
final class Inertias {
  private final Kernel kernel;
  private final MatrixLemmas lemmas;

  Inertias(Kernel kernel) {
    this.kernel = kernel;
    this.lemmas = new MatrixLemmas(kernel);
  }

  /** The numbers of negative and of zero eigenvalues; the second may be unknown. */
  record Inertia(Term negative, @Nullable Term zero) {
    Term nullity() {
      if (zero == null) {
        throw new Stuck(Stuck.Kind.MATRIX, () -> "the nullity of a semidefinite matrix is known");
      }
      return zero;
    }

    boolean isDefinite() {
      return negative.isZero() && zero != null && zero.isZero();
    }
  }

  Value apply(Region region, Builtin builtin, List<Matrix> arguments) {
    Matrix a = kernel.linear.square(region, arguments.get(0));
    if (builtin == Builtin.INERTIA || builtin == Builtin.CONGRUENT) {
      arguments.forEach(each -> kernel.entrywise.proveSymmetric(region, each));
      Matrix counts = counts(region, a);
      if (builtin == Builtin.INERTIA) {
        return counts;
      }
      kernel.matrices.requireSameSize(region, a, arguments.get(1));
      return new Value.Truth(
          kernel.entrywise.decideEqual(region, counts, counts(region, arguments.get(1))));
    }
    boolean symmetric =
        kernel.entrywise.showsSymmetric(region, a)
            || kernel.entrywise.decideEqual(region, a, kernel.matrices.transpose(region, a));
    return new Value.Truth(
        symmetric
            && (builtin == Builtin.SYMMETRIC
                || (kernel.signs.holds(region, of(region, a).negative(), Sign.ZERO)
                    && (builtin == Builtin.PSD
                        || kernel.signs.holds(region, of(region, a).nullity(), Sign.ZERO)))));
  }

  private Matrix counts(Region region, Matrix a) {
    Inertia inertia = of(region, a);
    return Matrix.column(
        List.of(positive(region, a, inertia), inertia.negative(), inertia.nullity()));
  }

  private static Term positive(Region region, Matrix a, Inertia inertia) {
    return a.rows().size(region).subtract(inertia.negative()).subtract(inertia.nullity());
  }

  /** The caller has shown the matrix to be symmetric. */
  Inertia of(Region region, Matrix a) {
    return region.remember(
        List.of(Builtin.INERTIA, a),
        () -> {
          if (kernel.small.isSmall(region, a)) {
            List<Integer> signs = kernel.small.signature(region, a);
            return new Inertia(
                Term.of(Collections.frequency(signs, -1)),
                Term.of(Collections.frequency(signs, 0)));
          }
          // The claim's hint is meant for a matrix whose build says nothing, so it goes before the
          // search.
          Inertia hinted =
              (kernel.reductions.hasHint() && !isBuiltOfBlocks(a))
                  ? Kernel.tried(() -> kernel.reductions.inertia(region, a))
                  : null;
          if (hinted != null) {
            return hinted;
          }
          Inertia partial = null;
          for (BiFunction<Region, Matrix, @Nullable Inertia> rule :
              List.<BiFunction<Region, Matrix, @Nullable Inertia>>of(
                  this::byBuild,
                  this::byDiagonal,
                  this::byLemma,
                  this::byEquation,
                  this::bySummands)) {
            Inertia found = Kernel.tried(() -> rule.apply(region, a));
            if (found != null && found.zero() != null) {
              return found;
            }
            partial = found == null ? partial : found;
          }
          Inertia reduced =
              partial == null
                  ? kernel.reductions.inertia(region, a)
                  : Kernel.tried(() -> kernel.reductions.inertia(region, a));
          return reduced != null ? reduced : Objects.requireNonNull(partial);
        });
  }

  private static boolean isBuiltOfBlocks(Matrix a) {
    Matrix.Build build = a.bare().build();
    return build instanceof Matrix.Family
        || build instanceof Matrix.BlockDiagonal
        || build instanceof Matrix.Kronecker;
  }

  private Inertia ofPart(Region region, Matrix part) {
    kernel.entrywise.proveSymmetric(region, part);
    return of(region, part);
  }

  private static Inertia noted(Region region, String reason, Inertia inertia) {
    region.note(
        Told.of(
            Rule.INERTIA,
            () ->
                reason
                    + " `"
                    + region.normal(inertia.negative())
                    + "` negative eigenvalues"
                    + (inertia.zero() == null
                        ? "."
                        : " and nullity `" + region.normal(inertia.nullity()) + "`.")));
    return inertia;
  }

  /** The inertia of a direct sum is the sum of the inertias. */
  Inertia ofFamily(Region region, Matrix.Family family) {
    Function<Boolean, Term> count =
        negative ->
            kernel.sums.sum(
                region,
                List.of(family, negative),
                family.name(),
                family.first(),
                family.last(),
                (part, h) -> {
                  Inertia inertia =
                      ofPart(
                          part,
                          part.remember(List.of(family, h), () -> family.block().apply(part, h)));
                  return negative ? inertia.negative() : inertia.nullity();
                });
    return noted(
        region,
        "By the signs of the pivots of each block, the direct sum has",
        new Inertia(count.apply(true), count.apply(false)));
  }

  private @Nullable Inertia byDiagonal(Region region, Matrix a) {
    if (!kernel.entrywise.isDiagonal(region, a)) {
      return null;
    }
    Function<Sign, Term> count =
        sign ->
            kernel.matrices.sumAlong(
                region,
                List.of(a, sign),
                a.rows(),
                (part, i) ->
                    kernel.signs.holds(part, Entrywise.diagonal(part, a, i), sign)
                        ? Term.ONE
                        : Term.ZERO);
    return noted(
        region,
        "By the signs of its entries, the diagonal matrix has",
        new Inertia(count.apply(Sign.NEGATIVE), count.apply(Sign.ZERO)));
  }

  private @Nullable Inertia byBuild(Region region, Matrix a) {
    Matrix.Build build = a.bare().build();
    if (build instanceof Matrix.Family family) {
      return ofFamily(region, family);

    } else if (build instanceof Matrix.BlockDiagonal diagonal) {
      List<Inertia> parts = diagonal.blocks().stream().map(block -> ofPart(region, block)).toList();
      return new Inertia(
          Term.sum(parts.stream().map(Inertia::negative).toList()),
          Term.sum(parts.stream().map(Inertia::nullity).toList()));
    } else if (build instanceof Matrix.Scaled scaled) {
      if (kernel.obligations.showsPlainly(region, scaled.factor(), Sign.POSITIVE)) {
        return ofPart(region, scaled.inner());
      } else if (kernel.obligations.showsPlainly(region, scaled.factor(), Sign.NEGATIVE)) {
        Inertia inner = ofPart(region, scaled.inner());
        return new Inertia(positive(region, a, inner), inner.nullity());
      }
    } else if (build instanceof Matrix.Kronecker kron) {
      return noted(
          region, "Eigenvalues multiply, so the Kronecker product has", ofKronecker(region, kron));
    } else if (build instanceof Matrix.Added sum
        && sum.right().bare().build() instanceof Matrix.Kronecker) {
      return bySummands(region, a);
    } else if (build instanceof Matrix.Multiplied product
        && kernel.entrywise.showsEqual(
            region, product.left(), kernel.matrices.transpose(region, product.right()))) {
      return noted(
          region,
          "A matrix times its transpose has",
          new Inertia(
              Term.ZERO,
              kernel.linear.isPlainlyInvertible(region, product.left()) ? Term.ZERO : null));
    }
    return null;
  }

  private @Nullable Inertia bySummands(Region region, Matrix a) {
    return a.bare().build() instanceof Matrix.Added sum
        ? kernel.reductions.withoutHint(() -> ofSum(region, sum.left(), sum.right()))
        : null;
  }

  private Inertia ofKronecker(Region region, Matrix.Kronecker kron) {
    Inertia left = ofPart(region, kron.left());
    Inertia right = ofPart(region, kron.right());
    if (left.negative().isZero()
        && right.negative().isZero()
        && (left.zero() == null || right.zero() == null)) {
      return new Inertia(Term.ZERO, null);
    }
    Term leftSize = kron.left().rows().size(region);
    Term rightSize = kron.right().rows().size(region);
    return new Inertia(
        positive(region, kron.left(), left)
            .multiply(right.negative())
            .add(left.negative().multiply(positive(region, kron.right(), right))),
        leftSize
            .multiply(rightSize)
            .subtract(
                leftSize.subtract(left.nullity()).multiply(rightSize.subtract(right.nullity()))));
  }

  /** A sum of semidefinite matrices is semidefinite, and its kernel is where their kernels meet. */
  private @Nullable Inertia ofSum(Region region, Matrix a, Matrix b) {
    Inertia left = ofPart(region, a);
    Inertia right = left.negative().isZero() ? ofPart(region, b) : null;
    if (right == null || !right.negative().isZero()) {
      return null;
    }
    Term nullity = left.isDefinite() || right.isDefinite() ? Term.ZERO : null;
    if (nullity == null
        && a.bare().build() instanceof Matrix.Kronecker one
        && b.bare().build() instanceof Matrix.Kronecker other
        && one.left().rows().size(region).equals(other.left().rows().size(region))) {
      nullity = meet(region, one, other);
      nullity = nullity != null ? nullity : meet(region, other, one);
    }
    return noted(region, "A sum of two semidefinite matrices has", new Inertia(Term.ZERO, nullity));
  }

  /**
   * With B and C definite, ker(A ⊗ B) = ker A ⊗ R^n and ker(C ⊗ D) = R^m ⊗ ker D meet in ker A ⊗
   * ker D.
   */
  private @Nullable Term meet(Region region, Matrix.Kronecker one, Matrix.Kronecker other) {
    return ofPart(region, one.right()).isDefinite() && ofPart(region, other.left()).isDefinite()
        ? ofPart(region, one.left()).nullity().multiply(ofPart(region, other.right()).nullity())
        : null;
  }

  private @Nullable Inertia byLemma(Region region, Matrix a) {
    Inertia found =
        lemmas.satisfying(
            region, a, Builtin.POSDEF, (other, instance) -> new Inertia(Term.ZERO, Term.ZERO));
    if (found == null) {
      found =
          lemmas.valueOf(
              region,
              a,
              Builtin.INERTIA,
              (other, instance) -> {
                Matrix counts = Unfolder.matrix(kernel.values.of(region, other, instance));
                return new Inertia(counts.at(region, 1, 0), counts.at(region, 2, 0));
              });
    }
    if (found == null
        && lemmas.satisfying(region, a, Builtin.PSD, (other, instance) -> a) != null) {
      found =
          new Inertia(
              Term.ZERO,
              lemmas.valueOf(
                  region,
                  a,
                  Builtin.KERNEL,
                  (other, instance) ->
                      other instanceof Expr.Apply span && span.builtin() == Builtin.SPAN
                          ? kernel.linear.dimension(
                              region, kernel.values.all(region, span.arguments(), instance))
                          : null));
    }
    Inertia congruent =
        found != null && found.zero() != null
            ? null
            : lemmas.satisfying(
                region,
                a,
                Builtin.CONGRUENT,
                (other, instance) -> ofOther(region, other, instance));
    return congruent != null ? congruent : found;
  }

  private @Nullable Inertia byEquation(Region region, Matrix a) {
    return lemmas.equalTo(region, a, (other, instance) -> ofOther(region, other, instance));
  }

  /** A matrix that is equal or congruent to a symmetric one is symmetric. */
  private Inertia ofOther(Region region, Expr other, Scope instance) {
    return of(region, Unfolder.matrix(kernel.values.of(region, other, instance)));
  }
}
