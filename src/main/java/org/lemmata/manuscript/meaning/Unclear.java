package org.lemmata.manuscript.meaning;

/** A formula cannot be read. The message says what stopped the reader. */
public final class Unclear extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Unclear(String reason) {
    super(reason, null, false, false);
  }

  public String reason() {
    return String.valueOf(getMessage());
  }
}
