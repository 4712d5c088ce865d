package org.lemmata.prover.inequality;

import java.util.function.Function;
import org.lemmata.kernel.evidence.Positive;
import org.lemmata.kernel.term.Poly;

/**
 * A polynomial that is 0.
 *
 * @param multiple the form of its product with a polynomial in the kernel's own generators
 */
record Vanishing(Poly poly, Function<Poly, Found> multiple) {
  static Vanishing fact(Poly poly) {
    return new Vanishing(poly, factor -> new Found(new Positive.Multiple(poly, factor), false));
  }

  /** It cancels once the names in it are replaced by their values. */
  static Vanishing byDefinition(Poly poly) {
    return new Vanishing(poly, factor -> Found.ZERO);
  }

  Vanishing negated() {
    return new Vanishing(poly.negate(), factor -> multiple.apply(factor.negate()));
  }
}
