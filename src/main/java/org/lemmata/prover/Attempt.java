package org.lemmata.prover;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.lemmata.kernel.Certificate;
import org.lemmata.kernel.Theorem;
import org.lemmata.tree.Claim;
import org.lemmata.tree.Symbol;
import org.lemmata.verdict.Obstacle;
import org.lemmata.verdict.Proof;

/** What came of trying to prove a claim. */
public sealed interface Attempt {
  /** The kernel has accepted the certificate; {@code proof} puts it into words. */
  record Proved(Theorem theorem, Certificate certificate, Proof proof) implements Attempt {
    /** The claims that the proof uses directly. */
    public List<Claim> lemmas() {
      return theorem.premises();
    }
  }

  /**
   * The hypotheses are defined wherever they are read, and no point satisfies them.
   *
   * @param lemmas the claims that were used to show it
   */
  record Vacuous(List<Claim> lemmas) implements Attempt {}

  /**
   * No proof was found.
   *
   * @param suspects values of the integer variables at which the claim may fail, likeliest first;
   *     only evaluation can tell
   */
  record Stopped(Obstacle obstacle, List<Map<Symbol, BigInteger>> suspects) implements Attempt {}
}
