package org.lemmata.prover.term;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An indeterminate of the prover's polynomials. At each point it stands for one real number. */
public abstract sealed class Generator implements Comparable<Generator>
    permits Unknown, Power, Atom, Series {
  private final String key;
  private final int hash;

  Generator(String key) {
    this.key = key;
    this.hash = key.hashCode();
  }

  final String key() {
    return key;
  }

  /** The variables that its value depends on. */
  public abstract Set<Unknown> unknowns();

  /** Whether it is a call or a series that has not been unfolded. */
  public boolean isFolded() {
    return this instanceof Atom || this instanceof Series;
  }

  /** Whether it is a power of -1, whose square is 1. */
  public boolean alternates() {
    return false;
  }

  @Override
  public final int compareTo(Generator other) {
    if (this == other) {
      return 0;
    }
    int order = Integer.compare(hash, other.hash);
    return order != 0 ? order : key.compareTo(other.key);
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return this == other || (other instanceof Generator that && key.equals(that.key));
  }

  @Override
  public final int hashCode() {
    return hash;
  }
}
