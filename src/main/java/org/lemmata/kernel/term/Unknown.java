package org.lemmata.kernel.term;

import java.util.Comparator;
import java.util.Set;

/** A variable. Its depth is the number of variables that were in scope when it was introduced. */
public final class Unknown extends Generator {
  /** Inner variables first. */
  public static final Comparator<Unknown> INNERMOST_FIRST =
      Comparator.comparingInt(Unknown::depth).reversed();

  private final String name;
  private final int depth;
  private final boolean integer;

  public Unknown(String name, int depth, boolean integer) {
    super((integer ? "i" : "r") + depth + ":" + name + ";");
    // The key has to tell all generators apart.
    Stuck.unless(name.indexOf(';') < 0, "a name has no semicolon");
    this.name = name;
    this.depth = depth;
    this.integer = integer;
  }

  public String name() {
    return name;
  }

  /** Negative for the running index of a {@link Series}. */
  public int depth() {
    return depth;
  }

  public boolean isInteger() {
    return integer;
  }

  @Override
  public Set<Unknown> unknowns() {
    return Set.of(this);
  }
}
