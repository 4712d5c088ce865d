package org.lemmata.algebra;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lemmata.algebra.Polynomial.Cancelled;
import org.lemmata.number.Rational;

/**
 * A rational function in lowest terms, whose denominator has a positive leading coefficient. Equal
 * functions are therefore equal objects. It remembers no pole that has been cancelled.
 */
public final class Fraction {
  private final Polynomial numerator;
  private final Polynomial denominator;

  private Fraction(Polynomial numerator, Polynomial denominator) {
    this.numerator = numerator;
    this.denominator = denominator;
  }

  public static Fraction of(Polynomial polynomial) {
    return new Fraction(polynomial, polynomial.constant(BigInteger.ONE));
  }

  public static Fraction of(Polynomial numerator, Polynomial denominator) {
    if (numerator.isZero()) {
      return of(numerator);
    }
    Cancelled parts = numerator.cancel(denominator);
    return coprime(parts.left(), parts.right());
  }

  private static Fraction coprime(Polynomial numerator, Polynomial denominator) {
    return denominator.isOne() || denominator.leadingCoefficient().signum() > 0
        ? new Fraction(numerator, denominator)
        : new Fraction(numerator.negate(), denominator.negate());
  }

  /** A constant in the same variables. */
  public Fraction constant(Rational value) {
    return new Fraction(
        numerator.constant(value.numerator()), numerator.constant(value.denominator()));
  }

  public Polynomial numerator() {
    return numerator;
  }

  public Polynomial denominator() {
    return denominator;
  }

  public boolean isZero() {
    return numerator.isZero();
  }

  public boolean isConstant() {
    return numerator.isConstant() && denominator.isConstant();
  }

  /** The value of a constant. */
  public Rational value() {
    return Rational.of(numerator.leadingCoefficient(), denominator.leadingCoefficient());
  }

  public Fraction add(Fraction other) {
    if (denominator.isOne() && other.denominator.isOne()) {
      return new Fraction(numerator.add(other.numerator), denominator);
    }
    // Henrici: only the common part of the denominators can cancel against the sum.
    Cancelled below = denominator.cancel(other.denominator);
    Polynomial sum = numerator.multiply(below.right()).add(other.numerator.multiply(below.left()));
    if (sum.isZero()) {
      return of(sum);
    }
    Cancelled rest = sum.cancel(below.common());
    return coprime(rest.left(), rest.right().multiply(below.left()).multiply(below.right()));
  }

  public Fraction negate() {
    return new Fraction(numerator.negate(), denominator);
  }

  public Fraction multiply(Fraction other) {
    if (isZero() || other.isZero()) {
      return isZero() ? this : other;
    } else if (denominator.isOne() && other.denominator.isOne()) {
      return new Fraction(numerator.multiply(other.numerator), denominator);
    }
    Cancelled first = numerator.cancel(other.denominator);
    Cancelled second = other.numerator.cancel(denominator);
    return coprime(first.left().multiply(second.left()), first.right().multiply(second.right()));
  }

  public Fraction reciprocal() {
    if (isZero()) {
      throw new ArithmeticException("division by zero");
    }
    return coprime(denominator, numerator);
  }

  public Fraction pow(int exponent) {
    return exponent < 0
        ? reciprocal().pow(-exponent)
        : new Fraction(numerator.pow(exponent), denominator.pow(exponent));
  }

  /** The function with each variable replaced. No denominator may become zero. */
  public Fraction substitute(List<Fraction> values) {
    return substitute(numerator, values).multiply(substitute(denominator, values).reciprocal());
  }

  private static Fraction substitute(Polynomial polynomial, List<Fraction> values) {
    Fraction sum = values.get(0).constant(Rational.ZERO);
    for (Map.Entry<List<Integer>, BigInteger> term : polynomial.terms().entrySet()) {
      Fraction product = sum.constant(Rational.of(term.getValue()));
      for (int i = 0; i < values.size(); i++) {
        int exponent = term.getKey().get(i);
        product = exponent == 0 ? product : product.multiply(values.get(i).pow(exponent));
      }
      sum = sum.add(product);
    }
    return sum;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Fraction that
        && numerator.equals(that.numerator)
        && denominator.equals(that.denominator);
  }

  @Override
  public int hashCode() {
    return 31 * numerator.hashCode() + denominator.hashCode();
  }

  @Override
  public String toString() {
    return "(" + numerator + ")/(" + denominator + ")";
  }
}
