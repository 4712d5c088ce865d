package org.lemmata.eval;

/** The value of a statement. */
enum Truth implements RuntimeValue {
  FALSE,
  TRUE;

  static Truth of(boolean holds) {
    return holds ? TRUE : FALSE;
  }

  @Override
  public long weight() {
    return 1;
  }

  @Override
  public String kind() {
    return "a statement";
  }
}
