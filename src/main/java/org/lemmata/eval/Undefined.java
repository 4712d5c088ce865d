package org.lemmata.eval;

/** An expression has no value. The message says which part, and why. */
public final class Undefined extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Undefined(String message) {
    super(message, null, false, false);
  }
}
