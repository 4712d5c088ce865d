package org.lemmata.prover.kernel;

import java.util.List;
import org.lemmata.number.Rational;
import org.lemmata.prover.term.Affine;
import org.lemmata.prover.term.Atom;
import org.lemmata.prover.term.Poly;
import org.lemmata.prover.term.Term;

/** An expression that is built so that it cannot be negative. {@link Certificates} checks it. */
public sealed interface Certificate {
  record Constant(Rational value) implements Certificate {}

  /** An affine form that the region's constraints make non-negative. */
  record Linear(Affine form) implements Certificate {}

  /** A polynomial that, up to a constant factor, has a sign fact in the region. */
  record Known(Poly poly) implements Certificate {}

  /** A polynomial in one variable, judged by its real roots. */
  record Roots(Poly poly) implements Certificate {}

  record Square(Poly root) implements Certificate {}

  /** A positive base to an integer exponent. */
  record Raised(Certificate base, Term exponent) implements Certificate {}

  /** {@code b^e - 1 - e(b - 1)} for b > 0 and e >= 0: a convex function lies above its tangent. */
  record Convexity(Certificate base, Affine exponent) implements Certificate {}

  /** A factorial less 1. */
  record Factorial(Atom factorial) implements Certificate {}

  record Sum(List<Certificate> parts) implements Certificate {}

  record Product(List<Certificate> parts) implements Certificate {}

  record Quotient(Certificate dividend, Certificate divisor) implements Certificate {}
}
