package org.lemmata.prover.inequality;

import java.util.Collections;
import java.util.List;
import org.lemmata.kernel.evidence.Positive;
import org.lemmata.kernel.term.Poly;
import org.lemmata.kernel.term.Term;
import org.lemmata.number.Rational;

/** A form, with whether it is above 0 and not just at least 0. */
public record Found(Positive form, boolean strict) {
  public static final Found ONE = constant(Rational.ONE);
  static final Found ZERO = constant(Rational.ZERO);

  public static Found constant(Rational value) {
    return new Found(new Positive.Known(Poly.constant(value)), value.signum() > 0);
  }

  public static Found sum(List<Found> parts) {
    return parts.size() == 1
        ? parts.get(0)
        : new Found(
            new Positive.Sum(parts.stream().map(Found::form).toList()),
            parts.stream().anyMatch(Found::strict));
  }

  public static Found product(List<Found> parts) {
    return parts.size() == 1
        ? parts.get(0)
        : new Found(
            new Positive.Product(parts.stream().map(Found::form).toList()),
            parts.stream().allMatch(Found::strict));
  }

  public Found plus(Found other) {
    return equals(ZERO) ? other : other.equals(ZERO) ? this : sum(List.of(this, other));
  }

  public Found times(Found other) {
    return equals(ONE) ? other : other.equals(ONE) ? this : product(List.of(this, other));
  }

  public Found pow(int exponent) {
    return exponent == 0 || equals(ONE) ? ONE : product(Collections.nCopies(exponent, this));
  }

  public Found over(Found divisor) {
    return divisor.equals(ONE)
        ? this
        : new Found(new Positive.Quotient(form, divisor.form), strict);
  }

  public Found raised(Term exponent) {
    return new Found(new Positive.Raised(form, exponent), true);
  }
}
