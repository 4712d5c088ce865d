package org.lemmata.prover.inequality;

import java.util.function.Function;
import org.lemmata.kernel.evidence.Positive;
import org.lemmata.kernel.term.Poly;

/**
 * A polynomial that is 0.
 *
 * @param multiple the form of its product with a polynomial in the kernel's own generators
 */
record KnownZero(Poly poly, Function<Poly, Found> multiple) {
  static KnownZero fact(Poly poly) {
    return new KnownZero(poly, factor -> new Found(new Positive.Multiple(poly, factor), false));
  }

  /** It cancels once the names in it are replaced by their values. */
  static KnownZero byDefinition(Poly poly) {
    return new KnownZero(poly, factor -> Found.ZERO);
  }

  KnownZero negated() {
    return new KnownZero(poly.negate(), factor -> multiple.apply(factor.negate()));
  }
}
