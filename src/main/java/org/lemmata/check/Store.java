package org.lemmata.check;

import java.util.Optional;
import org.lemmata.kernel.Certificate;
import org.lemmata.tree.Claim;
import org.lemmata.tree.Script;
import org.lemmata.verdict.Outcome;

/**
 * Outcomes of earlier runs. It is called from several threads. An outcome depends on the claim, the
 * definitions that it reaches, the same of each of {@code Prover.lemmasFor} in turn, and the
 * options {@code upTo} and {@code instancesOnly}.
 */
public interface Store {
  /** Keeps nothing. */
  Store NONE = new Store() {};

  default Optional<Outcome> find(Script script, Claim claim, Options options) {
    return Optional.empty();
  }

  /** Never called with an outcome that timed out, was cancelled or met an internal fault. */
  default void save(Script script, Claim claim, Options options, Outcome outcome) {}

  /** Hears of each certificate that the kernel accepts for a claim of a script. */
  default void certified(Claim claim, Certificate certificate) {}
}
