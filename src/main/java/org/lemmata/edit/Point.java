package org.lemmata.edit;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.lemmata.eval.Exact;
import org.lemmata.eval.Scalar;
import org.lemmata.number.Rational;
import org.lemmata.tree.Claim;
import org.lemmata.tree.Symbol;
import org.lemmata.verdict.Counterexample;

/** Rational values for the free variables of a claim. */
record Point(Map<Symbol, Rational> coordinates) {
  /** Empty if a coordinate is irrational. */
  static Optional<Point> of(Counterexample counterexample, Claim claim) {
    Map<Symbol, Rational> coordinates = new LinkedHashMap<>();
    for (Symbol variable : claim.variables()) {
      if (!(counterexample.at().get(variable.name()) instanceof Counterexample.Exact exact)) {
        return Optional.empty();
      }
      coordinates.put(variable, exact.value());
    }
    return Optional.of(new Point(coordinates));
  }

  Rational get(Symbol variable) {
    return Objects.requireNonNull(coordinates.get(variable));
  }

  Point with(Symbol variable, Rational value) {
    Map<Symbol, Rational> changed = new LinkedHashMap<>(coordinates);
    changed.put(variable, value);
    return new Point(changed);
  }

  boolean covers(Claim claim) {
    return coordinates.keySet().containsAll(claim.variables());
  }

  Map<Symbol, Scalar> values() {
    Map<Symbol, Scalar> values = new LinkedHashMap<>();
    coordinates.forEach((variable, value) -> values.put(variable, Exact.of(value)));
    return values;
  }
}
