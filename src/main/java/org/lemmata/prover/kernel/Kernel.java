package org.lemmata.prover.kernel;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lemmata.prover.region.Cases;
import org.lemmata.prover.region.Region;
import org.lemmata.prover.term.Stuck;
import org.lemmata.tree.Claim;

/** The parts of one proof attempt, which call each other as the expressions nest. */
final class Kernel {
  final Advisor advisor;
  final Cases cases = new Cases();
  final Unfolder values = new Unfolder(this);
  final Statements statements = new Statements(this);
  final Goals goals = new Goals(this);
  final Numbers numbers = new Numbers(this);
  final Binders binders = new Binders(this);
  final Sums sums = new Sums(this);
  final Calls calls = new Calls(this);
  final Folds folds = new Folds(this);
  final Signs signs = new Signs(this);
  final Obligations obligations = new Obligations(this);
  final Matrices matrices = new Matrices(this);
  final Entrywise entrywise = new Entrywise(this);
  final SmallMatrices small = new SmallMatrices(this);
  final LinearAlgebra linear = new LinearAlgebra(this);
  final Inertias inertias = new Inertias(this);
  final Reductions reductions = new Reductions(this);
  final Lemmas lemmas;

  /** Results of pure algebra, which hold in every region. */
  final Region algebra = Region.root();

  Kernel(Advisor advisor, Claim claim, Plan plan) {
    this.advisor = advisor;
    this.lemmas = new Lemmas(this, claim, plan);
  }

  /** The result of an attempt, or null if it got stuck. */
  static <T> @Nullable T tried(Supplier<@Nullable T> attempt) {
    try {
      return attempt.get();
    } catch (Stuck stuck) {
      return null;
    }
  }
}
