package org.lemmata.manuscript.context;

import org.lemmata.manuscript.prose.Passage;
import org.lemmata.manuscript.prose.Sentence;

/** Where a formula stands: its offset in the joined text, and its sentence. */
public record Position(int at, Sentence sentence) {
  public Passage passage() {
    return sentence.passage();
  }
}
