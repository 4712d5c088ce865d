package org.lemmata.graph;

import java.math.BigInteger;

/** Hears how far a long search has come. A short search says nothing. */
@FunctionalInterface
public interface SearchProgress {
  SearchProgress SILENT = (order, done) -> {};

  /**
   * Called from the search's threads, one call at a time for each search. {@code done} rises from 0
   * to 1; a search that has spoken ends with exactly 1, also when it is interrupted.
   */
  void searched(BigInteger order, double done);
}
