package org.lemmata.prover.kernel;

import java.util.List;
import java.util.Map;
import org.lemmata.prover.region.Case;
import org.lemmata.prover.region.Impossible;
import org.lemmata.prover.region.Region;
import org.lemmata.prover.term.Affine;
import org.lemmata.prover.term.Stuck;
import org.lemmata.prover.term.Term;
import org.lemmata.tree.Claim;
import org.lemmata.tree.Expr;
import org.lemmata.tree.Symbol;

/** Lets the search see the first values of a recursion. It concludes nothing. */
public final class Probe {
  private Probe() {}

  /**
   * The rows of a small matrix or a number, at each of some values of one variable, by cases on the
   * others.
   */
  public static List<Case<List<List<List<Term>>>>> values(
      Claim claim, Expr call, Symbol variable, List<Integer> places, Advisor advisor) {
    Kernel kernel = new Kernel(advisor, claim, new Plan(Map.of(), List.of(), lemma -> false));
    return kernel.cases.forAll(
        Region.root(),
        Theorem.variablesOf(claim, symbol -> false),
        (region, values) -> {
          Scope general = Scope.of(Theorem.pointOf(claim, region, values));
          List<Scope> scopes =
              places.stream().map(place -> general.with(variable, Affine.of(place))).toList();
          if (!scopes.stream()
              .allMatch(scope -> kernel.statements.allHold(region, claim.hypotheses(), scope))) {
            throw new Impossible();
          }
          return scopes.stream()
              .map(scope -> kernel.matrices.asMatrix(kernel.values.of(region, call, scope)))
              .map(
                  matrix -> {
                    if (!kernel.small.isSmall(region, matrix)) {
                      throw Stuck.unsupported("a recursion on matrices of symbolic size");
                    }
                    return SmallMatrices.table(region, matrix);
                  })
              .toList();
        });
  }
}
