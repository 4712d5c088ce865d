package org.lemmata.eval.value;

import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** An expression has no value. The message says which part, and why. */
public final class Undefined extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient @Nullable Supplier<String> subject;

  public Undefined(String reason) {
    this(reason, null);
  }

  private Undefined(String reason, @Nullable Supplier<String> subject) {
    super(reason, null, false, false);
    this.subject = subject;
  }

  public static Undefined expected(String wanted, RuntimeValue found) {
    return new Undefined(wanted + " is needed, not " + found.kind());
  }

  /** Names the expression at fault, unless a part of it already has been named. */
  public Undefined of(Supplier<String> sentence) {
    return subject == null ? new Undefined(reason(), sentence) : this;
  }

  private String reason() {
    return Objects.requireNonNull(super.getMessage());
  }

  @Override
  public String getMessage() {
    return subject == null ? reason() : subject.get() + ": " + reason();
  }
}
