package org.lemmata.kernel;

import java.util.List;
import org.lemmata.tree.Claim;

/**
 * A claim that is defined and true at every allowed point, provided that its premises are. Only
 * {@link Kernel#check} makes one.
 */
public final class Theorem {
  private final Claim claim;
  private final List<Claim> premises;
  private final boolean vacuous;

  Theorem(Claim claim, List<Claim> premises, boolean vacuous) {
    this.claim = claim;
    this.premises = List.copyOf(premises);
    this.vacuous = vacuous;
  }

  public Claim claim() {
    return claim;
  }

  /** The other claims that the proof uses directly. */
  public List<Claim> premises() {
    return premises;
  }

  /** Whether the hypotheses were shown to fail everywhere. */
  public boolean isVacuous() {
    return vacuous;
  }
}
