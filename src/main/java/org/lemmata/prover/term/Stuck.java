package org.lemmata.prover.term;

import java.util.function.Supplier;

/** An obligation that could not be shown. It says nothing about the truth of the claim. */
public final class Stuck extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** What kind of obligation it was, which decides the advice. */
  public enum Kind {
    IDENTITY,
    SIGN,
    DEFINEDNESS,
    RECURSION,

    MATRIX,
    UNSUPPORTED
  }

  private final Kind kind;
  private final transient Supplier<String> obligation;

  public Stuck(Kind kind, Supplier<String> obligation) {
    super(null, null, false, false);
    this.kind = kind;
    this.obligation = obligation;
  }

  public static Stuck unsupported(String what) {
    return new Stuck(Kind.UNSUPPORTED, () -> "no rule covers " + what);
  }

  public Kind kind() {
    return kind;
  }

  @Override
  public String getMessage() {
    return obligation.get();
  }
}
