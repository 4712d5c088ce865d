package org.lemmata.kernel.term;

import java.util.List;

/** An obligation that was not shown. It says nothing about the truth of the claim. */
public final class Stuck extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** What kind of obligation it was, which decides the advice. */
  public enum Kind {
    IDENTITY,
    SIGN,
    DEFINEDNESS,
    RECURSION,
    MATRIX,
    UNSUPPORTED,
    CERTIFICATE
  }

  private final Kind kind;
  private final transient List<Object> parts;

  /** Each {@code %s} of the wording stands for a part: a term, an expression or a name. */
  public Stuck(Kind kind, String wording, Object... parts) {
    super(wording, null, false, false);
    this.kind = kind;
    this.parts = List.of(parts);
  }

  public static Stuck undefined(String wording, Object... parts) {
    return new Stuck(Kind.DEFINEDNESS, wording, parts);
  }

  public static Stuck unsupported(String wording, Object... parts) {
    return new Stuck(Kind.UNSUPPORTED, "no rule covers " + wording, parts);
  }

  /** Refuses a step of a certificate unless one of its conditions is met. */
  public static void unless(boolean met, String condition) {
    if (!met) {
      throw new Stuck(Kind.CERTIFICATE, condition);
    }
  }

  public Kind kind() {
    return kind;
  }

  public List<Object> parts() {
    return parts;
  }
}
