package org.lemmata.kernel.context;

import org.lemmata.kernel.term.Affine;
import org.lemmata.kernel.term.Poly;

/** One side of a case split. */
public sealed interface Condition {
  /** Holds exactly where this one fails. */
  Condition opposite();

  /** An affine form is at least 0. */
  record Linear(Affine form) implements Condition {
    @Override
    public Condition opposite() {
      return new Linear(form.opposite());
    }
  }

  /** A polynomial has one of some signs. */
  record Fact(Poly poly, Sign sign) implements Condition {
    @Override
    public Condition opposite() {
      return new Fact(poly, sign.complement());
    }
  }
}
