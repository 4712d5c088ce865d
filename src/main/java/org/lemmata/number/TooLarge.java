package org.lemmata.number;

/**
 * A stated limit was reached, so there is no answer. It says nothing about truth or definedness.
 */
public final class TooLarge extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The message is for the user and names the limit. */
  public TooLarge(String message) {
    super(message);
  }
}
