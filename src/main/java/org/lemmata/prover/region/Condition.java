package org.lemmata.prover.region;

import org.lemmata.prover.term.Affine;
import org.lemmata.prover.term.Poly;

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
