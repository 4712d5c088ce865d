package org.lemmata.prover.sign;

import java.util.Collections;
import java.util.List;
import org.lemmata.kernel.evidence.Positive;
import org.lemmata.kernel.term.Poly;
import org.lemmata.kernel.term.Term;
import org.lemmata.number.Rational;

/** A form, with whether it is above 0 and not just at least 0. */
record Found(Positive form, boolean strict) {
  static final Found ONE = constant(Rational.ONE);

  static Found constant(Rational value) {
    return new Found(new Positive.Known(Poly.constant(value)), value.signum() > 0);
  }

  static Found sum(List<Found> parts) {
    return parts.size() == 1
        ? parts.get(0)
        : new Found(
            new Positive.Sum(parts.stream().map(Found::form).toList()),
            parts.stream().anyMatch(Found::strict));
  }

  static Found product(List<Found> parts) {
    return parts.size() == 1
        ? parts.get(0)
        : new Found(
            new Positive.Product(parts.stream().map(Found::form).toList()),
            parts.stream().allMatch(Found::strict));
  }

  Found plus(Found other) {
    return sum(List.of(this, other));
  }

  Found times(Found other) {
    return equals(ONE) ? other : other.equals(ONE) ? this : product(List.of(this, other));
  }

  Found pow(int exponent) {
    return exponent == 0 || equals(ONE) ? ONE : product(Collections.nCopies(exponent, this));
  }

  Found over(Found divisor) {
    return divisor.equals(ONE)
        ? this
        : new Found(new Positive.Quotient(form, divisor.form), strict);
  }

  Found raised(Term exponent) {
    return new Found(new Positive.Raised(form, exponent), true);
  }
}
