package org.lemmata.prover.term;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lemmata.number.Rational;

/**
 * A polynomial over a product of factors. Wherever a term is used, its generators are defined and
 * no factor of its denominator is zero: whoever divides has shown that first. So each operation
 * here is right at every single point, not just at most of them.
 */
public final class Term {
  public static final Term ZERO = of(Poly.ZERO);
  public static final Term ONE = of(Poly.ONE);

  private final Poly numerator;
  private final SortedMap<Poly, Integer> denominator;

  private Term(Poly numerator, SortedMap<Poly, Integer> denominator) {
    this.numerator = numerator;
    this.denominator = denominator;
  }

  public static Term of(Poly poly) {
    return new Term(poly, Collections.emptySortedMap());
  }

  public static Term of(Generator generator) {
    return of(Poly.of(generator));
  }

  public static Term of(Rational value) {
    return of(Poly.constant(value));
  }

  public static Term of(long value) {
    return of(Rational.of(value));
  }

  private static Term reduced(Poly numerator, SortedMap<Poly, Integer> denominator) {
    if (numerator.isZero() || denominator.isEmpty()) {
      return of(numerator);
    }
    Poly above = numerator;
    SortedMap<Poly, Integer> below = new TreeMap<>();
    for (Map.Entry<Poly, Integer> factor : denominator.entrySet()) {
      int left = factor.getValue();
      for (; left > 0; left--) {
        Poly quotient = above.divide(factor.getKey());
        if (quotient == null) {
          break;
        }
        above = quotient;
      }
      if (left > 0) {
        below.put(factor.getKey(), left);
      }
    }
    return new Term(above, below);
  }

  public static Term sum(List<Term> parts) {
    SortedMap<Poly, Integer> common = new TreeMap<>();
    parts.forEach(
        part ->
            part.denominator.forEach((factor, power) -> common.merge(factor, power, Math::max)));
    List<Poly> numerators = new ArrayList<>();
    for (Term part : parts) {
      Poly missing = Poly.ONE;
      for (Map.Entry<Poly, Integer> factor : common.entrySet()) {
        missing =
            missing.multiply(
                factor
                    .getKey()
                    .pow(factor.getValue() - part.denominator.getOrDefault(factor.getKey(), 0)));
      }
      numerators.add(part.numerator.multiply(missing));
    }
    return reduced(Poly.sum(numerators), common);
  }

  /** Another polynomial over the same denominator. */
  public Term withNumerator(Poly other) {
    return reduced(other, denominator);
  }

  public Poly numerator() {
    return numerator;
  }

  public Map<Poly, Integer> denominator() {
    return Collections.unmodifiableMap(denominator);
  }

  public boolean isZero() {
    return numerator.isZero();
  }

  public boolean isPolynomial() {
    return denominator.isEmpty();
  }

  public @Nullable Rational asConstant() {
    return isPolynomial() && numerator.isConstant() ? numerator.constantPart() : null;
  }

  public Set<Generator> generators() {
    if (isPolynomial()) {
      return numerator.generators();
    }
    Set<Generator> found = new TreeSet<>(numerator.generators());
    denominator.keySet().forEach(factor -> found.addAll(factor.generators()));
    return found;
  }

  public Set<Unknown> unknowns() {
    Set<Unknown> found = new TreeSet<>();
    generators().forEach(generator -> found.addAll(generator.unknowns()));
    return found;
  }

  public Term add(Term other) {
    return isZero() ? other : other.isZero() ? this : sum(List.of(this, other));
  }

  public Term subtract(Term other) {
    return equals(other) ? ZERO : add(other.negate());
  }

  public Term negate() {
    return new Term(numerator.negate(), denominator);
  }

  public Term multiply(Term other) {
    if (isZero() || other.isZero()) {
      return ZERO;
    }
    Term left = reduced(numerator, other.denominator);
    Term right = reduced(other.numerator, denominator);
    SortedMap<Poly, Integer> below = new TreeMap<>(left.denominator);
    right.denominator.forEach((factor, power) -> below.merge(factor, power, Math::addExact));
    Poly above = left.numerator.multiply(right.numerator);
    return above.isZero() ? ZERO : new Term(above, below);
  }

  /** The reciprocal of a term that the caller knows is not zero. */
  public Term inverse() {
    if (isZero()) {
      throw new Stuck(Stuck.Kind.DEFINEDNESS, () -> "a divisor is not zero");
    }
    Factors factors = numerator.factors();
    Poly above = Poly.constant(Rational.ONE.divide(factors.unit())).multiply(expandedDenominator());
    SortedMap<Poly, Integer> below = new TreeMap<>();
    for (Map.Entry<Poly, Integer> factor : factors.powers().entrySet()) {
      if (factor.getKey().asGenerator() != null && factor.getKey().alternates()) {
        above = above.multiply(factor.getKey().pow(factor.getValue()));
      } else {
        below.put(factor.getKey(), factor.getValue());
      }
    }
    return new Term(above, below);
  }

  public Poly expandedDenominator() {
    Poly product = Poly.ONE;
    for (Map.Entry<Poly, Integer> factor : denominator.entrySet()) {
      product = product.multiply(factor.getKey().pow(factor.getValue()));
    }
    return product;
  }

  /** The term, up to a constant factor, as a product of powers of distinct bases. */
  public Map<Poly, Term> exponentsByBase() {
    Map<Poly, Term> exponents = new LinkedHashMap<>();
    BiConsumer<Poly, Integer> gather =
        (factor, times) -> {
          if (factor.asGenerator() instanceof Power power) {
            exponents.merge(power.base(), of(power.exponent()).multiply(of(times)), Term::add);
          } else {
            exponents.merge(factor, of(times), Term::add);
          }
        };
    numerator.factors().powers().forEach(gather);
    denominator.forEach((factor, times) -> gather.accept(factor, -times));
    return exponents;
  }

  public Term divide(Term other) {
    return multiply(other.inverse());
  }

  public Term pow(int exponent) {
    if (exponent <= 0) {
      return exponent == 0 ? ONE : inverse().pow(Math.negateExact(exponent));
    }
    SortedMap<Poly, Integer> below = new TreeMap<>();
    denominator.forEach((factor, power) -> below.put(factor, Math.multiplyExact(power, exponent)));
    return new Term(numerator.pow(exponent), below);
  }

  /** Puts a value for a variable, also inside exponents and folded calls. */
  public Term with(Unknown variable, Term value) {
    return new Substitution(Map.of(variable, value)).apply(this);
  }

  /** Replaces each generator by its image, without looking inside generators. */
  public Term map(Function<Generator, Term> image) {
    Map<Generator, Term> changed = new HashMap<>();
    for (Generator generator : generators()) {
      Term value = image.apply(generator);
      if (!value.isPolynomial() || !generator.equals(value.numerator.asGenerator())) {
        changed.put(generator, value);
      }
    }
    if (changed.isEmpty()) {
      return this;
    }
    Term result = map(numerator, changed);
    for (Map.Entry<Poly, Integer> factor : denominator.entrySet()) {
      result = result.multiply(map(factor.getKey(), changed).pow(-factor.getValue()));
    }
    return result;
  }

  private static Term map(Poly poly, Map<Generator, Term> changed) {
    Map<Monomial, List<Poly>> groups = new TreeMap<>();
    poly.terms()
        .forEach(
            (monomial, coefficient) ->
                groups
                    .computeIfAbsent(
                        monomial.only(changed::containsKey), unused -> new ArrayList<>())
                    .add(
                        Poly.of(
                            monomial.only(generator -> !changed.containsKey(generator)),
                            coefficient)));
    List<Term> parts = new ArrayList<>();
    groups.forEach(
        (moved, kept) -> {
          Term part = ONE;
          for (Generator generator : moved.generators()) {
            part =
                part.multiply(
                    Objects.requireNonNull(changed.get(generator)).pow(moved.degree(generator)));
          }
          parts.add(new Term(part.numerator.multiply(Poly.sum(kept)), part.denominator));
        });
    return sum(parts);
  }

  String key() {
    StringBuilder key = new StringBuilder(numerator.key());
    denominator.forEach(
        (factor, power) -> key.append('/').append(factor.key()).append('^').append(power));
    return key.toString();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Term that
        && numerator.equals(that.numerator)
        && denominator.equals(that.denominator);
  }

  @Override
  public int hashCode() {
    return isPolynomial()
        ? numerator.hashCode()
        : 31 * numerator.hashCode() + denominator.hashCode();
  }

  @Override
  public String toString() {
    return TermText.of(this);
  }
}
