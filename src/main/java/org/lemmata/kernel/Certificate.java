package org.lemmata.kernel;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lemmata.kernel.context.Plan;
import org.lemmata.kernel.entries.Citation;
import org.lemmata.kernel.rule.CaseRule;
import org.lemmata.kernel.rule.Rule;
import org.lemmata.kernel.term.Poly;
import org.lemmata.tree.Claim;

/**
 * A proof as a value. It is untrusted: {@link Kernel#check} accepts it only if every step is right.
 *
 * @param factorisations lists of polynomials whose products the proof wants to see factored
 * @param steps the answers to the questions that reading the claim raises, in order
 * @param auxiliary a lemma that no script states
 */
public record Certificate(
    Plan plan, List<List<Poly>> factorisations, List<Rule> steps, @Nullable Auxiliary auxiliary) {
  /** For steps that were found for the claim with some citations joined to it. */
  public Certificate citing(List<Citation> citations) {
    List<Rule> all = new ArrayList<>(steps);
    if (!citations.isEmpty()) {
      all.add(0, new CaseRule.Cites(citations));
    }
    return new Certificate(plan, factorisations, all, auxiliary);
  }

  /** A lemma with its own proof. */
  public record Auxiliary(Claim lemma, Certificate proof) {}
}
