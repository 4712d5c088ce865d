package org.lemmata.manuscript.context;

import org.lemmata.manuscript.prose.FormulaRole;
import org.lemmata.manuscript.prose.Passage;

/**
 * Where something that the text says holds.
 *
 * @param origin where it is said
 * @param from the first offset at which it holds, which for "where ..." is before it is said
 */
public record Reach(Position origin, FormulaRole role, Passage passage, int from, int to) {
  public boolean holdsAt(Position position) {
    return from <= position.at() && position.at() <= to && passage.covers(position.passage());
  }

  /** Whether it sets the stage, and so takes the place of what was said of its letters before. */
  boolean isStipulated() {
    return role != FormulaRole.ASSERTED && role != FormulaRole.DOUBTED;
  }

  /** Whether it was said in a proof that has ended some way back. */
  public boolean isOfAnotherProof(Position position) {
    Passage proof = origin.passage().within(Passage.Kind.PROOF);
    return !proof.covers(position.passage()) && position.at() - origin.at() > 2_000;
  }

  /** Whether a reader may still have it in mind, though its scope has ended. */
  public boolean lingersAt(Position position) {
    return !isOfAnotherProof(position)
        && origin
            .passage()
            .within(Passage.Kind.SECTION)
            .equals(position.passage().within(Passage.Kind.SECTION));
  }
}
