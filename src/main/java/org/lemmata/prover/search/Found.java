package org.lemmata.prover.search;

import java.util.Collections;
import java.util.List;
import org.lemmata.number.Rational;
import org.lemmata.prover.kernel.Certificate;
import org.lemmata.prover.term.Term;

/** A certificate, with whether it shows a value above 0 and not just at least 0. */
record Found(Certificate certificate, boolean strict) {
  static final Found ONE = constant(Rational.ONE);

  static Found constant(Rational value) {
    return new Found(new Certificate.Constant(value), value.signum() > 0);
  }

  static Found sum(List<Found> parts) {
    return parts.size() == 1
        ? parts.get(0)
        : new Found(
            new Certificate.Sum(parts.stream().map(Found::certificate).toList()),
            parts.stream().anyMatch(Found::strict));
  }

  static Found product(List<Found> parts) {
    return parts.size() == 1
        ? parts.get(0)
        : new Found(
            new Certificate.Product(parts.stream().map(Found::certificate).toList()),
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
        : new Found(new Certificate.Quotient(certificate, divisor.certificate), strict);
  }

  Found raised(Term exponent) {
    return new Found(new Certificate.Raised(certificate, exponent), true);
  }
}
