package org.lemmata.manuscript.judge;

import java.util.List;
import org.lemmata.manuscript.reading.Reading;

/** What became of one link. */
public sealed interface Ruling {
  /**
   * It is a claim, in this reading.
   *
   * @param doubts what else a reader of its verdict should know
   */
  record Kept(Reading reading, Trial trial, List<String> doubts) implements Ruling {}

  /** It is not read, or not taken for a claim. */
  record Unread(String reason) implements Ruling {}

  /** It gives a name a meaning, or repeats one. */
  record Defines() implements Ruling {}
}
