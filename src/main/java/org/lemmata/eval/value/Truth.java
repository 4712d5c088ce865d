package org.lemmata.eval.value;

/** The value of a statement. */
public enum Truth implements RuntimeValue {
  FALSE,
  TRUE;

  public static Truth of(boolean holds) {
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
