package org.lemmata.instance.goal;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lemmata.algebra.Fraction;
import org.lemmata.algebra.RealRoot;
import org.lemmata.algebra.UniPoly;
import org.lemmata.eval.Evaluator;
import org.lemmata.eval.Searches;
import org.lemmata.eval.value.Exact;
import org.lemmata.eval.value.RuntimeValue;
import org.lemmata.eval.value.Scalar;
import org.lemmata.number.Rational;
import org.lemmata.tree.Symbol;

/**
 * Exact values of some variables.
 *
 * @param root a root of an irreducible polynomial, the value of {@code rootVariable}; the point is
 *     then read in its number field
 */
public record Point(
    Map<Symbol, Rational> exact,
    Map<Symbol, RealValue> irrational,
    @Nullable Symbol rootVariable,
    @Nullable RealRoot root,
    Map<Symbol, RuntimeValue> objects) {
  public static final Point NONE = new Point(Map.of());

  /** The real variable itself, where there is only one. */
  public static final Scalar UNKNOWN = Scalar.of(Fraction.of(UniPoly.X));

  public static final Comparator<Point> BY_SIZE = Comparator.comparing(Point::size);

  public Point(Map<Symbol, Rational> exact) {
    this(exact, Map.of(), null, null, Map.of());
  }

  public static Point of(Map<Symbol, BigInteger> integers) {
    Map<Symbol, Rational> exact = new LinkedHashMap<>();
    integers.forEach((variable, value) -> exact.put(variable, Rational.of(value)));
    return new Point(exact);
  }

  /** The largest absolute value of an integer variable. */
  public BigInteger size() {
    return exact.keySet().stream()
        .filter(variable -> !Goal.isReal(variable))
        .map(variable -> get(variable).numerator().abs())
        .reduce(BigInteger.ZERO, BigInteger::max);
  }

  public Point with(Symbol variable, Rational value) {
    Map<Symbol, Rational> more = new LinkedHashMap<>(exact);
    more.put(variable, value);
    return new Point(more, irrational, rootVariable, root, objects);
  }

  /** The number must come from {@link RealRoot#minimal}. */
  public Point with(Symbol variable, RealRoot number) {
    return number.isExact()
        ? with(variable, number.lower())
        : new Point(exact, irrational, variable, number, objects);
  }

  public Point with(Symbol variable, RealValue value) {
    if (value.number() instanceof Exact fraction) {
      return with(variable, fraction.value());
    }
    Map<Symbol, RealValue> more = new LinkedHashMap<>(irrational);
    more.put(variable, value);
    return new Point(exact, more, rootVariable, root, objects);
  }

  public Point withObject(Symbol variable, RuntimeValue value) {
    Map<Symbol, RuntimeValue> more = new LinkedHashMap<>(objects);
    more.put(variable, value);
    return new Point(exact, irrational, rootVariable, root, more);
  }

  /** The same point, with its root as a number like any other. */
  public Point withoutRoot() {
    return root == null || rootVariable == null
        ? this
        : new Point(exact, irrational, null, null, objects).with(rootVariable, RealValue.of(root));
  }

  public boolean isRational() {
    return root == null && irrational.isEmpty();
  }

  public Point without(Symbol variable) {
    Map<Symbol, Rational> fewer = new LinkedHashMap<>(exact);
    fewer.remove(variable);
    return new Point(fewer, irrational, rootVariable, root, objects);
  }

  public Rational get(Symbol variable) {
    return Objects.requireNonNull(exact.get(variable));
  }

  public boolean has(Symbol variable) {
    return exact.containsKey(variable)
        || irrational.containsKey(variable)
        || objects.containsKey(variable)
        || variable.equals(rootVariable);
  }

  /** A fresh map, for the evaluator that {@link #evaluator} gives. */
  public Map<Symbol, Scalar> values() {
    Map<Symbol, Scalar> values = new LinkedHashMap<>();
    exact.forEach((variable, value) -> values.put(variable, Exact.of(value)));
    irrational.forEach((variable, value) -> values.put(variable, value.number()));
    if (rootVariable != null) {
      values.put(rootVariable, UNKNOWN);
    }
    return values;
  }

  /** The same with the objects. */
  public Map<Symbol, RuntimeValue> allValues() {
    Map<Symbol, RuntimeValue> all = new LinkedHashMap<>(values());
    all.putAll(objects);
    return all;
  }

  /** The given evaluator if there is no root, or else one for the root's field. */
  public Evaluator evaluator(Evaluator rational, Searches searches) {
    return root == null || rootVariable == null
        ? rational
        : new Evaluator(new AlgebraicPoint(root, rootVariable.name()), searches);
  }

  /** Such as "k = 3, h = 1". */
  public String describe() {
    return describe(variable -> true);
  }

  public String describeReals() {
    return describe(Goal::isReal);
  }

  private String describe(Predicate<Symbol> shown) {
    Map<Symbol, String> texts = new LinkedHashMap<>();
    exact.forEach((variable, value) -> texts.put(variable, value.toString()));
    irrational.forEach((variable, value) -> texts.put(variable, value.text()));
    return texts.keySet().stream()
        .filter(shown)
        .map(variable -> variable.name() + " = " + texts.get(variable))
        .collect(Collectors.joining(", "));
  }
}
