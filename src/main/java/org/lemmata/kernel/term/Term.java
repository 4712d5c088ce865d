package org.lemmata.kernel.term;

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
import java.util.function.Predicate;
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
  private final boolean polynomial;

  // Worked out when first wanted.
  private @Nullable Generators generators;
  private int hash;

  private Term(Poly numerator, SortedMap<Poly, Integer> denominator) {
    this.numerator = numerator;
    this.denominator = denominator;
    this.polynomial = denominator.isEmpty();
  }

  public static Term of(Poly poly) {
    return new Term(poly, Collections.emptySortedMap());
  }

  public static Term of(Generator generator) {
    return generator.term();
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
    for (Term part : parts) {
      for (Map.Entry<Poly, Integer> factor : part.denominator.entrySet()) {
        common.merge(factor.getKey(), factor.getValue(), Math::max);
      }
    }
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
    return polynomial;
  }

  public @Nullable Rational asConstant() {
    return isPolynomial() && numerator.isConstant() ? numerator.constantPart() : null;
  }

  public Set<Generator> generators() {
    return occurring();
  }

  private Generators occurring() {
    Generators found = generators;
    if (found == null) {
      found = numerator.occurring();
      if (!polynomial) {
        for (Poly factor : denominator.keySet()) {
          found = found.with(factor.occurring());
        }
      }
      generators = found;
    }
    return found;
  }

  /** Whether one of its generators is a call or a series that has not been unfolded. */
  public boolean hasFolds() {
    Generators all = occurring();
    for (int i = 0; i < all.size(); i++) {
      if (all.get(i).isFolded()) {
        return true;
      }
    }
    return false;
  }

  public Set<Unknown> unknowns() {
    Set<Unknown> found = new TreeSet<>();
    for (Generator generator : generators()) {
      found.addAll(generator.unknowns());
    }
    return found;
  }

  public Term add(Term other) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    return polynomial && other.polynomial
        ? of(numerator.add(other.numerator))
        : sum(List.of(this, other));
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
    } else if (polynomial && other.polynomial) {
      return of(numerator.multiply(other.numerator));
    }
    Term left = reduced(numerator, other.denominator);
    Term right = reduced(other.numerator, denominator);
    SortedMap<Poly, Integer> below = new TreeMap<>(left.denominator);
    for (Map.Entry<Poly, Integer> factor : right.denominator.entrySet()) {
      below.merge(factor.getKey(), factor.getValue(), Math::addExact);
    }
    Poly above = left.numerator.multiply(right.numerator);
    return above.isZero() ? ZERO : new Term(above, below);
  }

  /** The reciprocal of a term that the caller knows is not zero. */
  public Term inverse() {
    if (isZero()) {
      throw Stuck.undefined("a divisor is not zero");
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
    } else if (exponent == 1 || polynomial) {
      return exponent == 1 ? this : of(numerator.pow(exponent));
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
    Generators all = occurring();
    for (int i = 0; i < all.size(); i++) {
      Generator generator = all.get(i);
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
    Predicate<Generator> moves = changed::containsKey;
    Map<Monomial, List<Poly>> groups = new TreeMap<>();
    for (int i = 0; i < poly.size(); i++) {
      Monomial moved = poly.monomial(i).only(moves);
      groups
          .computeIfAbsent(moved, unused -> new ArrayList<>())
          .add(Poly.of(poly.monomial(i).divide(moved), poly.coefficient(i)));
    }
    List<Term> parts = new ArrayList<>();
    for (Map.Entry<Monomial, List<Poly>> group : groups.entrySet()) {
      Monomial moved = group.getKey();
      Term part = ONE;
      for (int i = 0; i < moved.size(); i++) {
        part =
            part.multiply(
                Objects.requireNonNull(changed.get(moved.generator(i))).pow(moved.exponent(i)));
      }
      parts.add(new Term(part.numerator.multiply(Poly.sum(group.getValue())), part.denominator));
    }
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
    return this == other
        || (other instanceof Term that
            && numerator.equals(that.numerator)
            && ((polynomial && that.polynomial) || denominator.equals(that.denominator)));
  }

  @Override
  public int hashCode() {
    if (hash == 0) {
      hash = polynomial ? numerator.hashCode() : 31 * numerator.hashCode() + denominator.hashCode();
    }
    return hash;
  }

  @Override
  public String toString() {
    return key();
  }
}
