package org.lemmata.edit.mutation;

import java.util.List;
import org.lemmata.edit.change.Variant;
import org.lemmata.verdict.Result;

/**
 * What became of the small edits of one claim.
 *
 * @param result the claim's own; one that does not hold is not edited
 * @param refuted how many mutants exact evaluation refutes
 * @param survivors those that still hold
 * @param unsettled those that were neither refuted nor seen to hold
 * @param untried how many edits lay past the limit for one claim
 * @param warnings the reasons to think that the claim, or a part of it, checks nothing
 * @param audited how many refuted mutants the prover was asked to prove
 * @param faults wrong proofs and other internal faults
 */
public record Mutation(
    Result result,
    int refuted,
    List<Survivor> survivors,
    List<Variant> unsettled,
    int untried,
    List<String> warnings,
    int audited,
    List<String> faults) {
  /** A mutant that holds, and what that tells the author. */
  public record Survivor(Variant variant, String meaning) {}

  public int mutants() {
    return refuted + survivors.size() + unsettled.size();
  }
}
