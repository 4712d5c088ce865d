package org.lemmata.kernel.context;

/** The context in hand has been shown to hold no point that the proof must cover. */
public final class Impossible extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Impossible() {
    super(null, null, false, false);
  }
}
