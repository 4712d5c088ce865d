package org.lemmata.script.errors;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lemmata.syntax.CommonMistakes;
import org.lemmata.syntax.ReadingLimits;
import org.lemmata.text.Diagnostic;
import org.lemmata.text.Span;
import org.lemmata.tree.Expr;
import org.lemmata.tree.Symbol;

/** What is wrong with one file, and whether the item in hand can still be kept. */
public final class Problems {
  public final List<Diagnostic> errors = new ArrayList<>();
  public final List<Diagnostic> warnings = new ArrayList<>();
  private boolean spoilt;

  public void startItem() {
    spoilt = false;
  }

  public boolean itemIsSound() {
    return !spoilt;
  }

  /** The item cannot be kept, for a reason that is reported elsewhere. */
  public void spoil() {
    spoilt = true;
  }

  public void error(Span span, String message, @Nullable String hint) {
    error(new Diagnostic(span, message, hint));
  }

  public void error(Diagnostic error) {
    spoil();
    // A supposition is read again for each claim, and reported once.
    if (!isFull() && !errors.contains(error)) {
      errors.add(error);
    }
  }

  /** An error that a decimal comma within the span would explain. */
  public void errorOfList(Span span, String message, @Nullable String hint) {
    error(CommonMistakes.orDecimalComma(span, new Diagnostic(span, message, hint)));
  }

  public boolean isFull() {
    return errors.size() > ReadingLimits.ERRORS;
  }

  public void warn(Span span, String message, @Nullable String hint) {
    Diagnostic warning = new Diagnostic(span, message, hint);
    if (warnings.size() < ReadingLimits.ERRORS && !warnings.contains(warning)) {
      warnings.add(warning);
    }
  }

  /** Stands for what could not be resolved. It has every kind, so no further error follows. */
  public Expr placeholder(Span span) {
    spoil();
    return new Expr.Variable(new Symbol("?", Symbol.Role.PARAMETER, span), span);
  }
}
