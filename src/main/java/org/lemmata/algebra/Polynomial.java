package org.lemmata.algebra;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;

/** An immutable polynomial with integer coefficients. Operands must be of one ring. */
public sealed interface Polynomial permits UniPoly, MultiPoly {
  /** A greatest common divisor, and what is left of each operand. */
  record Cancelled(Polynomial common, Polynomial left, Polynomial right) {}

  record Factor(Polynomial base, int exponent) {}

  /** A constant of the same ring. */
  Polynomial constant(BigInteger value);

  Polynomial add(Polynomial other);

  Polynomial multiply(Polynomial other);

  Polynomial negate();

  /** Neither operand is zero. */
  Cancelled cancel(Polynomial other);

  boolean isZero();

  boolean isOne();

  boolean isConstant();

  BigInteger leadingCoefficient();

  /** At least the number of terms. */
  int length();

  /** Roughly the memory held, in words. */
  long weight();

  /** Coefficients by exponent vector, the leading term first. */
  Map<List<Integer>, BigInteger> terms();

  /**
   * The factors of a non-zero polynomial, without a constant. Each is primitive, with a positive
   * leading coefficient. In one variable they are irreducible, and in several nearly always.
   */
  List<Factor> factors();

  default Polynomial pow(int exponent) {
    if (exponent <= 1) {
      return exponent == 0 ? constant(BigInteger.ONE) : this;
    }
    Polynomial half = pow(exponent / 2);
    Polynomial square = half.multiply(half);
    return exponent % 2 == 0 ? square : square.multiply(this);
  }
}
