package org.lemmata.manuscript.context;

import org.lemmata.manuscript.prose.Passage;
import org.lemmata.manuscript.prose.Voice;

/**
 * Where something that the text says holds.
 *
 * @param origin where it is said
 * @param from the first offset at which it holds, which for "where ..." is before it is said
 */
public record Reach(Position origin, Voice voice, Passage passage, int from, int to) {
  public boolean holdsAt(Position position) {
    return from <= position.at() && position.at() <= to && passage.covers(position.passage());
  }

  /** Whether it sets the stage, and so takes the place of what was said of its letters before. */
  boolean isStipulated() {
    return voice != Voice.ASSERTED && voice != Voice.DOUBTED;
  }
}
