package org.lemmata.prover;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import org.lemmata.tree.Claim;
import org.lemmata.tree.Script;
import org.lemmata.verdict.Obstacle;

/** The entry to the general prover. Its budget is counted, so it does the same on every machine. */
public final class Prover {
  private Prover() {}

  /** The claims that a proof may draw on. Followed from claim to claim, they never form a cycle. */
  public static List<Claim> lemmasFor(Claim claim, Script script) {
    List<String> named = claim.using().stream().map(Claim.Use::name).toList();
    return script.claimsInSight().stream().filter(lemma -> named.contains(lemma.name())).toList();
  }

  /**
   * Tries to prove a claim. An interrupt ends it with a {@link CancellationException}.
   *
   * @param established whether one of {@code lemmas} has the verdict proved or assumed; it is asked
   *     only when the lemma is wanted, and may block
   */
  public static Attempt attempt(Claim claim, List<Claim> lemmas, Predicate<Claim> established) {
    return new Attempt.Stopped(new Obstacle("no rule applies", "", List.of()), List.of());
  }
}
