package org.lemmata.kernel.context;

import org.lemmata.kernel.term.Generator;
import org.lemmata.kernel.term.Poly;
import org.lemmata.kernel.term.Unknown;

/** Abandons the reading of a case, so that it starts again in more cases or in more detail. */
public abstract sealed class Request extends RuntimeException {
  private static final long serialVersionUID = 1;

  private Request() {
    super(null, null, false, false);
  }

  /** Read once where a condition holds and once where it fails. */
  public static final class Split extends Request {
    private static final long serialVersionUID = 1;
    public final transient Condition condition;

    public Split(Condition condition) {
      this.condition = condition;
    }
  }

  /** Read with a folded call or series unfolded by one step. */
  public static final class Unfold extends Request {
    private static final long serialVersionUID = 1;
    public final transient Generator folded;

    public Unfold(Generator folded) {
      this.folded = folded;
    }
  }

  /**
   * The reading needs the residue of an integer variable. A certificate has to make that split
   * where the variable is introduced, so in a check this is a refusal.
   */
  public static final class Residues extends Request {
    private static final long serialVersionUID = 1;
    public final transient Unknown variable;
    public final long modulus;

    public Residues(Unknown variable, long modulus) {
      this.variable = variable;
      this.modulus = modulus;
    }

    /** Asks for the residues that make each power of -1 a number. */
    public static void forSignsIn(Poly poly) {
      for (Generator generator : poly.generators()) {
        if (generator.alternates()) {
          throw new Residues(generator.unknowns().iterator().next(), 2);
        }
      }
    }
  }
}
