package org.lemmata.prover.region;

import org.lemmata.prover.term.Generator;
import org.lemmata.prover.term.Unknown;

/**
 * Abandons a computation so that it is run again, in more cases or in more detail. No request
 * asserts anything, so the search may raise any of them.
 */
public abstract sealed class Request extends RuntimeException {
  private static final long serialVersionUID = 1;

  private Request() {
    super(null, null, false, false);
  }

  /** Run once where a condition holds and once where it fails. */
  public static final class Split extends Request {
    private static final long serialVersionUID = 1;
    final transient Condition condition;
    final boolean speculative;

    /** A speculative split is one that the search tries without need, and so has to ration. */
    public Split(Condition condition, boolean speculative) {
      this.condition = condition;
      this.speculative = speculative;
    }
  }

  /** Run once for each residue of an integer variable. */
  public static final class Residues extends Request {
    private static final long serialVersionUID = 1;
    final transient Unknown variable;
    final long modulus;

    public Residues(Unknown variable, long modulus) {
      this.variable = variable;
      this.modulus = modulus;
    }
  }

  /** Run with a folded call or series unfolded by one step. */
  public static final class Unfold extends Request {
    private static final long serialVersionUID = 1;
    final transient Generator folded;

    public Unfold(Generator folded) {
      this.folded = folded;
    }
  }
}
