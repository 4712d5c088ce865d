package org.lemmata.check;

import java.util.Optional;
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
  Store NONE =
      new Store() {
        @Override
        public Optional<Outcome> find(Script script, Claim claim, Options options) {
          return Optional.empty();
        }

        @Override
        public void save(Script script, Claim claim, Options options, Outcome outcome) {}
      };

  Optional<Outcome> find(Script script, Claim claim, Options options);

  /** Never called with an outcome that timed out, was cancelled or met an internal fault. */
  void save(Script script, Claim claim, Options options, Outcome outcome);
}
