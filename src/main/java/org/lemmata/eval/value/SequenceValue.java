package org.lemmata.eval.value;

import java.math.BigInteger;
import java.util.Collections;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeSet;

/** A sequence that is zero but for the listed terms. It notes which others have been read. */
public final class SequenceValue implements RuntimeValue {
  private static final int MOST_NOTED = 400;

  public final SortedMap<BigInteger, Scalar> terms;
  private final SortedSet<BigInteger> unlisted = new TreeSet<>();

  public SequenceValue(SortedMap<BigInteger, Scalar> terms) {
    this.terms = terms;
  }

  public Scalar at(BigInteger index) {
    Scalar term = terms.get(index);
    if (term == null && unlisted.size() < MOST_NOTED) {
      unlisted.add(index);
    }
    return term == null ? Exact.ZERO : term;
  }

  /** The first indices that were read and have no listed term. */
  public SortedSet<BigInteger> unlisted() {
    return Collections.unmodifiableSortedSet(unlisted);
  }

  @Override
  public long weight() {
    return 8 + 8L * terms.size();
  }

  @Override
  public String kind() {
    return "a sequence";
  }
}
