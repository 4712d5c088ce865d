package org.lemmata.eval;

import org.lemmata.algebra.Fraction;

/** A real number. */
public sealed interface Scalar extends RuntimeValue
    permits Exact, Symbolic, SymjaEvaluator.SymjaValue {
  static Scalar of(Fraction fraction) {
    return fraction.isConstant() ? Exact.of(fraction.value()) : new Symbolic(fraction);
  }

  @Override
  default String kind() {
    return "a number";
  }
}
