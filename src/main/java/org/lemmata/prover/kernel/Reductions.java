package org.lemmata.prover.kernel;

import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lemmata.prover.region.Account;
import org.lemmata.prover.region.Region;
import org.lemmata.prover.region.Rule;
import org.lemmata.prover.region.Sign;
import org.lemmata.prover.region.Told;
import org.lemmata.prover.term.Affine;
import org.lemmata.prover.term.Stuck;
import org.lemmata.prover.term.Term;
import org.lemmata.tree.Expr;
import org.lemmata.tree.Method;

/** The hints {@code by congruence} and {@code by elimination}. Every side condition is proved. */
final class Reductions {
  private final Kernel kernel;
  private boolean suspended;

  Reductions(Kernel kernel) {
    this.kernel = kernel;
  }

  /** Keeps the claim's hint away from matrices that it was not written for. */
  <T> @Nullable T withoutHint(Supplier<@Nullable T> work) {
    boolean before = suspended;
    suspended = true;
    try {
      return work.get();
    } finally {
      suspended = before;
    }
  }

  private @Nullable Method hint() {
    return suspended ? null : kernel.lemmas.claim().method();
  }

  boolean hasHint() {
    return hintsCongruence() || hint() instanceof Method.Elimination;
  }

  boolean hintsCongruence() {
    return hint() instanceof Method.Congruence;
  }

  Inertias.Inertia inertia(Region region, Matrix a) {
    if (hint() instanceof Method.Congruence congruence) {
      return Objects.requireNonNull(
          withoutHint(
              () ->
                  kernel.inertias.of(
                      region, transformed(region, a, invertible(region, congruence)))));
    } else if (hint() instanceof Method.Elimination elimination) {
      return kernel.inertias.ofFamily(region, pivots(region, a, elimination));
    }
    throw new Stuck(Stuck.Kind.MATRIX, () -> "the inertia of a matrix of symbolic size is known");
  }

  Term determinant(Region region, Matrix a) {
    if (hint() instanceof Method.Congruence congruence) {
      return Objects.requireNonNull(
          withoutHint(
              () -> {
                Matrix transform = invertible(region, congruence);
                return kernel
                    .linear
                    .determinant(region, transformed(region, a, transform))
                    .divide(kernel.linear.determinant(region, transform).pow(2));
              }));
    } else if (hint() instanceof Method.Elimination elimination) {
      return kernel.linear.determinant(region, pivots(region, a, elimination));
    }
    throw new Stuck(
        Stuck.Kind.MATRIX, () -> "the determinant of a matrix of symbolic size is known");
  }

  /** The hint takes one of two symmetric matrices to the other. */
  Told proveCongruent(Region region, Matrix a, Matrix b) {
    Matrix transform = invertible(region, (Method.Congruence) Objects.requireNonNull(hint()));
    kernel.entrywise.proveSymmetric(region, a);
    Told forward =
        Kernel.tried(
            () -> kernel.entrywise.proveEqual(region, transformed(region, a, transform), b));
    Told equal =
        forward != null
            ? forward
            : kernel.entrywise.proveEqual(region, transformed(region, b, transform), a);
    return Told.of(
        Rule.CONGRUENCE, () -> "The transformation takes one matrix to the other:", List.of(equal));
  }

  private Matrix transformed(Region region, Matrix a, Matrix transform) {
    return kernel.matrices.multiply(
        region,
        kernel.matrices.multiply(region, transform, a),
        kernel.matrices.transpose(region, transform));
  }

  private Matrix matrix(Region region, Expr expr, Scope scope) {
    return kernel.matrices.asMatrix(kernel.values.of(region, expr, scope));
  }

  private Matrix invertible(Region region, Method.Congruence hint) {
    Matrix transform =
        kernel.linear.square(region, matrix(region, hint.transform(), kernel.lemmas.scope()));
    Expr inverse = hint.inverse();
    if (inverse != null) {
      kernel.linear.proveInverse(region, transform, matrix(region, inverse, kernel.lemmas.scope()));
    } else if (!kernel.linear.isPlainlyInvertible(region, transform)) {
      throw new Stuck(Stuck.Kind.MATRIX, () -> Syntax.quote(hint.transform()) + " is invertible");
    }
    region.note(
        Told.of(
            Rule.CONGRUENCE,
            () ->
                "`X` = "
                    + Syntax.quote(hint.transform())
                    + " is invertible, so `X * M * X'` has the inertia of `M`."));
    return transform;
  }

  /**
   * The pivots, once the matrix is shown to be congruent to their direct sum with determinant ±1.
   */
  private Matrix.Family pivots(Region region, Matrix given, Method.Elimination hint) {
    return region.remember(
        List.of(Rule.ELIMINATION, given),
        () -> {
          kernel.entrywise.proveSymmetric(region, given);
          Matrix a = given.indexedFrom(given.rows().first());
          Scope scope = kernel.lemmas.scope();
          String name = hint.block().name();
          Affine first = kernel.values.integer(region, hint.blocks().from(), scope);
          Affine last = kernel.values.integer(region, hint.blocks().to(), scope);
          Matrix.Family indices =
              new Matrix.Family(
                  name,
                  first,
                  last,
                  (part, h) -> matrix(part, hint.indices(), scope.with(hint.block(), h)));
          Matrix.Family pivots =
              new Matrix.Family(
                  name,
                  first,
                  last,
                  (part, h) -> matrix(part, hint.pivot(), scope.with(hint.block(), h)));
          List<Told> steps =
              List.of(
                  explained(
                      "the blocks hold each index exactly once",
                      () -> partition(region, a, indices)),
                  explained(
                      "blocks that are not neighbours are not coupled",
                      () -> farBlocks(region, a, indices)),
                  explained(
                      "each pivot is the Schur complement of the invertible pivot before it",
                      () -> recurrence(region, a, indices, pivots)));
          region.note(
              Told.of(
                  Rule.ELIMINATION,
                  () -> "Block elimination leaves the pivots " + Syntax.quote(hint.pivot()) + ".",
                  steps));
          return pivots;
        });
  }

  private static Told explained(String condition, Supplier<Told> proof) {
    try {
      return Told.of(
          Rule.ELIMINATION, () -> "To show that " + condition + ":", List.of(proof.get()));
    } catch (Stuck stuck) {
      throw new Stuck(
          Stuck.Kind.MATRIX, () -> condition + " (it needs " + stuck.getMessage() + ")");
    }
  }

  private Told forEachBlock(
      Region region, Matrix.Family family, BiFunction<Region, Affine, Told> proof) {
    return Account.ofCases(
        region,
        kernel.cases.forEach(region, family.name(), family.first(), family.last(), proof),
        "");
  }

  private Matrix block(Region region, Matrix a, Matrix.Family indices, Affine row, Affine column) {
    return kernel.matrices.submatrix(
        region, a, indices.block().apply(region, row), indices.block().apply(region, column));
  }

  /** That no block has an index outside the matrix is an obligation of cutting the block out. */
  private Told partition(Region region, Matrix a, Matrix.Family indices) {
    return Account.ofCases(
        region,
        kernel.cases.forEach(
            region,
            "row",
            Affine.ZERO,
            a.rows().length(region).plus(-1),
            (outer, offset) -> {
              Term count =
                  kernel.sums.sum(
                      outer,
                      List.of(indices, offset),
                      indices.name(),
                      indices.first(),
                      indices.last(),
                      (part, h) -> {
                        Matrix block = indices.block().apply(part, h);
                        return kernel.matrices.sumAlong(
                            part,
                            List.of(block, offset),
                            block.rows(),
                            (inner, i) ->
                                inner.decideEqual(
                                        kernel.matrices.offset(
                                            inner,
                                            a.rows(),
                                            kernel.numbers.affine(
                                                inner,
                                                block.at(
                                                    inner,
                                                    block.rows().offset(inner, i),
                                                    Affine.ZERO))),
                                        offset)
                                    ? Term.ONE
                                    : Term.ZERO);
                      });
              return kernel.obligations.prove(outer, count, Term.ONE, Sign.ZERO);
            }),
        "");
  }

  private Told farBlocks(Region region, Matrix a, Matrix.Family indices) {
    return forEachBlock(
        region,
        indices,
        (outer, h) ->
            forEachBlock(
                outer,
                new Matrix.Family("far", h.plus(2), indices.last(), indices.block()),
                (part, far) -> {
                  Matrix coupling = block(part, a, indices, h, far);
                  return kernel.entrywise.proveEqual(
                      part, coupling, Matrices.zero(coupling.rows(), coupling.columns()));
                }));
  }

  private Told recurrence(Region region, Matrix a, Matrix.Family indices, Matrix.Family pivots) {
    Matrices matrices = kernel.matrices;
    return forEachBlock(
        region,
        pivots,
        (part, h) -> {
          Matrix expected = block(part, a, indices, h, h);
          if (part.decide(h.subtract(pivots.first()).plus(-1))) {
            Matrix coupling = block(part, a, indices, h.plus(-1), h);
            Matrix inverse = kernel.linear.inverse(part, pivots.block().apply(part, h.plus(-1)));
            Matrix correction =
                matrices.multiply(
                    part,
                    matrices.multiply(part, matrices.transpose(part, coupling), inverse),
                    coupling);
            expected = matrices.add(part, expected, matrices.scale(part, Term.of(-1), correction));
          }
          return kernel.entrywise.proveEqual(part, pivots.block().apply(part, h), expected);
        });
  }
}
