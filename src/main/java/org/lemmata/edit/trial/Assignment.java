package org.lemmata.edit.trial;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lemmata.eval.Exact;
import org.lemmata.eval.Scalar;
import org.lemmata.number.Rational;
import org.lemmata.tree.Claim;
import org.lemmata.tree.Symbol;
import org.lemmata.verdict.Counterexample;

/** Rational values for the free variables of a claim. */
public record Assignment(Map<Symbol, Rational> coordinates) {
  /** Empty if a coordinate is irrational. */
  static Optional<Assignment> of(Counterexample counterexample, Claim claim) {
    return of(counterexample, claim, root -> null);
  }

  private static Optional<Assignment> of(
      Counterexample counterexample,
      Claim claim,
      Function<Counterexample.Root, @Nullable Rational> standIn) {
    Map<Symbol, Rational> coordinates = new LinkedHashMap<>();
    for (Symbol variable : claim.variables()) {
      Counterexample.Coordinate at = counterexample.at().get(variable.name());
      Rational value =
          at instanceof Counterexample.Root root
              ? standIn.apply(root)
              : at instanceof Counterexample.Exact exact ? exact.value() : null;
      if (value == null) {
        return Optional.empty();
      }
      coordinates.put(variable, value);
    }
    return Optional.of(new Assignment(coordinates));
  }

  /** A point on either side of an irrational counterexample. */
  static List<Assignment> beside(Counterexample counterexample, Claim claim) {
    return Stream.of(
            of(counterexample, claim, Counterexample.Root::above),
            of(counterexample, claim, Counterexample.Root::below))
        .flatMap(Optional::stream)
        .toList();
  }

  public Rational get(Symbol variable) {
    return Objects.requireNonNull(coordinates.get(variable));
  }

  public Assignment with(Symbol variable, Rational value) {
    Map<Symbol, Rational> changed = new LinkedHashMap<>(coordinates);
    changed.put(variable, value);
    return new Assignment(changed);
  }

  boolean covers(Claim claim) {
    return coordinates.keySet().containsAll(claim.variables());
  }

  public Map<Symbol, Scalar> values() {
    Map<Symbol, Scalar> values = new LinkedHashMap<>();
    coordinates.forEach((variable, value) -> values.put(variable, Exact.of(value)));
    return values;
  }
}
