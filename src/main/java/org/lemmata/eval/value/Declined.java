package org.lemmata.eval.value;

/** Evaluation gave up, for a reason other than size. It says nothing about truth or definedness. */
public final class Declined extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public enum Cause {
    /** Something that the language leaves unsupported, such as a fractional exponent. */
    UNSUPPORTED,
    /** Recursion went past the limit, and may never end. */
    TOO_DEEP,
    /** An exhaustive search was not begun, since it costs more than is allowed. */
    SEARCH_TOO_LONG,
    /**
     * The answer differs between the points of a {@link Place}, in a way that signs cannot tell.
     */
    VARIES
  }

  private final Cause why;

  public Declined(Cause why, String message) {
    super(message, null, false, false);
    this.why = why;
  }

  public Cause why() {
    return why;
  }
}
