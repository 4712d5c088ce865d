package org.lemmata.prover.term;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.lemmata.number.Rational;

/**
 * An integer combination of integer variables plus a constant. As a constraint it means "at least
 * 0".
 */
public record Affine(SortedMap<Unknown, Long> coefficients, long constant) {
  public static final Affine ZERO = of(0);
  public static final Affine ONE = of(1);

  public static Affine of(long constant) {
    return new Affine(Collections.emptySortedMap(), constant);
  }

  public static Affine of(Unknown variable) {
    return new Affine(new TreeMap<>(Map.of(variable, 1L)), 0);
  }

  /** The term as an affine form, or null if it is none or its numbers are too large for one. */
  public static @Nullable Affine from(Term term) {
    if (!Powers.isInIntegerVariables(term)) {
      return null;
    }
    SortedMap<Unknown, Long> coefficients = new TreeMap<>();
    for (Map.Entry<Monomial, Rational> part : term.numerator().terms().entrySet()) {
      Rational value = part.getValue();
      if (part.getKey().degree() > 1 || !value.isInteger() || value.numerator().bitLength() > 60) {
        return null;
      }
      part.getKey()
          .generators()
          .forEach(
              variable -> coefficients.put((Unknown) variable, value.numerator().longValueExact()));
    }
    return new Affine(coefficients, term.numerator().constantPart().numerator().longValueExact());
  }

  public Term term() {
    List<Poly> parts = new ArrayList<>(List.of(Poly.constant(Rational.of(constant))));
    coefficients.forEach(
        (variable, factor) -> parts.add(Poly.of(Monomial.of(variable, 1), Rational.of(factor))));
    return Term.of(Poly.sum(parts));
  }

  public boolean isConstant() {
    return coefficients.isEmpty();
  }

  public long coefficient(Unknown variable) {
    return coefficients.getOrDefault(variable, 0L);
  }

  public Set<Unknown> unknowns() {
    return coefficients.keySet();
  }

  public Affine plus(long amount) {
    return new Affine(coefficients, Math.addExact(constant, amount));
  }

  public Affine add(Affine other) {
    return addMultiple(other, 1);
  }

  public Affine subtract(Affine other) {
    return addMultiple(other, -1);
  }

  public Affine times(long factor) {
    return ZERO.addMultiple(this, factor);
  }

  public Affine addMultiple(Affine other, long factor) {
    SortedMap<Unknown, Long> sum = new TreeMap<>(coefficients);
    other.coefficients.forEach(
        (variable, value) -> {
          long total = Math.addExact(coefficient(variable), Math.multiplyExact(value, factor));
          if (total == 0) {
            sum.remove(variable);
          } else {
            sum.put(variable, total);
          }
        });
    return new Affine(sum, Math.addExact(constant, Math.multiplyExact(other.constant, factor)));
  }

  public Affine with(Unknown variable, Affine value) {
    long factor = coefficient(variable);
    return factor == 0 ? this : addMultiple(value.subtract(of(variable)), factor);
  }

  /** The constraint that holds exactly where this one fails. */
  public Affine opposite() {
    return times(-1).plus(-1);
  }

  /** The same constraint on integers, with coprime coefficients. */
  public Affine tightened() {
    long common = 0;
    for (long value : coefficients.values()) {
      common = gcd(common, value);
    }
    return common <= 1 ? this : floorDivided(common);
  }

  /** The floor of the quotient by a positive number that divides every coefficient. */
  public Affine floorDivided(long divisor) {
    SortedMap<Unknown, Long> divided = new TreeMap<>(coefficients);
    divided.replaceAll((variable, value) -> value / divisor);
    return new Affine(divided, Math.floorDiv(constant, divisor));
  }

  public static long gcd(long a, long b) {
    return b == 0 ? Math.absExact(a) : gcd(b, a % b);
  }

  /** The value at a point, where a variable that is not named is 0. */
  public long at(Map<Unknown, Long> point) {
    long total = constant;
    for (Map.Entry<Unknown, Long> part : coefficients.entrySet()) {
      total =
          Math.addExact(
              total, Math.multiplyExact(part.getValue(), point.getOrDefault(part.getKey(), 0L)));
    }
    return total;
  }

  @Override
  public String toString() {
    return term().toString();
  }
}
