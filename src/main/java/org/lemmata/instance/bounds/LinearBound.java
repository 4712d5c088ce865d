package org.lemmata.instance.bounds;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lemmata.algebra.Work;
import org.lemmata.instance.goal.Goal;
import org.lemmata.number.Rational;
import org.lemmata.tree.Symbol;

/**
 * What is known of a number: it is a linear form in the variables plus something in an interval.
 *
 * @param integral whether the number is known to be an integer
 */
record LinearBound(Map<Symbol, Rational> linear, Interval rest, boolean integral) {
  static LinearBound of(Rational value) {
    return of(Interval.of(value), value.isInteger());
  }

  static LinearBound of(Interval values, boolean integral) {
    return new LinearBound(Map.of(), integral ? values.integers() : values, integral);
  }

  static LinearBound of(Symbol variable) {
    return new LinearBound(
        Map.of(variable, Rational.ONE), Interval.of(Rational.ZERO), !Goal.isReal(variable));
  }

  /** The value, if there is only one. */
  @Nullable Rational single() {
    return linear.isEmpty() ? rest.single() : null;
  }

  LinearBound add(LinearBound other) {
    Map<Symbol, Rational> sum = linear.isEmpty() ? other.linear : linear;
    if (!linear.isEmpty() && !other.linear.isEmpty()) {
      sum = new LinkedHashMap<>(linear);
      for (Map.Entry<Symbol, Rational> term : other.linear.entrySet()) {
        sum.merge(term.getKey(), term.getValue(), Rational::add);
      }
      sum.values().removeIf(Rational::isZero);
    }
    return new LinearBound(sum, rest.add(other.rest), integral && other.integral);
  }

  LinearBound negate() {
    return scale(Rational.MINUS_ONE);
  }

  LinearBound scale(Rational factor) {
    Map<Symbol, Rational> scaled = new LinkedHashMap<>(factor.isZero() ? Map.of() : linear);
    scaled.replaceAll((variable, coefficient) -> coefficient.multiply(factor));
    return new LinearBound(scaled, rest.scale(factor), integral && factor.isInteger());
  }

  LinearBound floor() {
    if (integral) {
      return this;
    }
    Interval widened = rest.add(new Interval(Rational.MINUS_ONE, Rational.ZERO));
    Rational value = single();
    return value != null ? of(Rational.of(value.floor())) : new LinearBound(linear, widened, true);
  }

  Interval values(Bounds box) {
    Interval sum = valuesWithout(null, box);
    return integral ? sum.integers() : sum;
  }

  private Interval valuesWithout(@Nullable Symbol omitted, Bounds box) {
    Interval sum = rest;
    for (Map.Entry<Symbol, Rational> term : linear.entrySet()) {
      if (!term.getKey().equals(omitted)) {
        sum = sum.add(box.of(term.getKey()).scale(term.getValue()));
      }
    }
    return sum;
  }

  /** A box around the points at which the number is in the interval, or null if there are none. */
  @Nullable Bounds confine(Interval wanted, Bounds box) {
    Work.current().add(12L * (1 + linear.size()) * (1 + linear.size()));
    if (values(box).meet(wanted).isEmpty()) {
      return null;
    }
    Bounds narrowed = box;
    for (Map.Entry<Symbol, Rational> term : linear.entrySet()) {
      Interval room = wanted.add(valuesWithout(term.getKey(), narrowed).negate());
      Rational coefficient = term.getValue();
      boolean unit = coefficient.abs().equals(Rational.ONE);
      narrowed =
          narrowed.within(term.getKey(), room.scale(unit ? coefficient : coefficient.pow(-1)));
      if (narrowed == null) {
        return null;
      }
    }
    return narrowed;
  }
}
