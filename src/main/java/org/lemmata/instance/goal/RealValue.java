package org.lemmata.instance.goal;

import org.jspecify.annotations.Nullable;
import org.lemmata.algebra.RealRoot;
import org.lemmata.eval.real.RealText;
import org.lemmata.eval.real.SpecialValues;
import org.lemmata.eval.value.Exact;
import org.lemmata.eval.value.Scalar;
import org.lemmata.eval.value.ValueText;
import org.lemmata.number.Rational;

/**
 * An exact value for a real variable.
 *
 * @param root the same number, if it was found as an irrational root of an irreducible polynomial
 */
public record RealValue(Scalar number, @Nullable RealRoot root) {
  public static RealValue of(Rational value) {
    return of(Exact.of(value));
  }

  public static RealValue of(Scalar number) {
    return new RealValue(number, null);
  }

  /** The number must come from {@link RealRoot#minimal}. */
  public static RealValue of(RealRoot root) {
    return new RealValue(SpecialValues.of(root), root.isExact() ? null : root);
  }

  /** As a script would write it, if it can. */
  public String text() {
    return RealText.form(number).orElseGet(() -> ValueText.full(number));
  }
}
