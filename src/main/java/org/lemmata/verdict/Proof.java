package org.lemmata.verdict;

import java.util.List;
import java.util.stream.Stream;

/**
 * The account of a proof.
 *
 * @param summary a few sentences for a report, with formulas between backticks
 * @param lemmas names of the claims and assumptions that it uses directly
 */
public record Proof(Step root, List<String> summary, List<String> lemmas) {
  private static final String ON_EVALUATOR =
      "Exhaustion rests on the evaluator, and not on the kernel.";

  /** For a proof by exhaustion, or one that uses such a lemma, directly or not. */
  public Proof restingOnEvaluator() {
    return new Proof(
        root, Stream.concat(summary.stream(), Stream.of(ON_EVALUATOR)).toList(), lemmas);
  }

  public boolean restsOnEvaluator() {
    return summary.contains(ON_EVALUATOR);
  }
}
