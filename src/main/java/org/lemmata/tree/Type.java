package org.lemmata.tree;

import org.jspecify.annotations.Nullable;

/** What a built-in takes in one position, or gives. A 1x1 matrix serves as a number. */
public enum Type {
  COMPLEX("a number", null),
  NUMBER("a real number", null),
  INTEGER("an integer", null),
  FROM_ZERO("an integer >= 0", 0),
  FROM_ONE("an integer >= 1", 1),
  FROM_TWO("an integer >= 2", 2),
  NUMBERS("a number, or else one non-empty set", null),
  MATRIX("a matrix", null),
  SQUARE("a square matrix", null),
  BLOCK("a matrix or a number", null),
  INDICES("a list of indices", null),
  SET("a set", null),
  SPACE("a vector space", null),
  STATEMENT("a statement", null);

  private final String noun;
  private final @Nullable Integer least;

  Type(String noun, @Nullable Integer least) {
    this.noun = noun;
    this.least = least;
  }

  public String noun() {
    return noun;
  }

  /** The lower bound of a type of integers, if it has one. */
  public @Nullable Integer least() {
    return least;
  }

  public boolean isInteger() {
    return this == INTEGER || least != null;
  }

  /** Whether its values are numbers, or for {@link #NUMBERS} may be. */
  public boolean isNumber() {
    return this == COMPLEX || this == NUMBER || this == NUMBERS || isInteger();
  }
}
