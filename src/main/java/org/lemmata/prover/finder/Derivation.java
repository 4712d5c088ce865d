package org.lemmata.prover.finder;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lemmata.kernel.context.Question;
import org.lemmata.kernel.rule.Rule;
import org.lemmata.prover.region.Region;

/** How a question was answered, for the account of the proof. Nothing rests on it. */
public sealed interface Derivation {
  /**
   * By one rule, which raised further questions.
   *
   * @param answer null where the rule ended in a split or a contradiction
   */
  record Applied(
      Region region,
      Question<?> question,
      Rule rule,
      @Nullable Object answer,
      List<Derivation> steps)
      implements Derivation {}

  /** By cases, for a cover or a relation. */
  record ByCases(Region region, Question<?> question, List<Leaf> cases) implements Derivation {}

  /** One case, with all that was derived on the way to it. */
  record Leaf(Region region, Object value, List<Derivation> steps) {}
}
