package org.lemmata.manuscript.formula;

import java.util.List;

/** What a sentence is made of, whether in a display or in running text. */
public sealed interface Piece {
  /** A word in lower case, or a mark of punctuation. */
  record Said(String word) implements Piece {}

  /**
   * One formula: a chain of relations, or something that stands alone.
   *
   * @param at its offset in the joined text
   * @param offsets those of its relations, if it is a chain
   * @param aside whether it stands in brackets of its own, as a side condition may
   * @param row the row of its display that it starts in
   */
  record Written(Phrase phrase, int at, List<Integer> offsets, boolean aside, int row)
      implements Piece {}
}
