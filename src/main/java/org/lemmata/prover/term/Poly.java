package org.lemmata.prover.term;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lemmata.number.Rational;

/** A polynomial in generators with rational coefficients. */
public final class Poly implements Comparable<Poly> {
  public static final Poly ZERO = new Poly(new TreeMap<>());
  public static final Poly ONE = constant(Rational.ONE);

  private static final int MOST_BITS = 1 << 17;
  private static final int HIGHEST_DEGREE = 20_000;

  private final NavigableMap<Monomial, Rational> terms;
  private @Nullable Set<Generator> generators;
  private @Nullable String key;
  private @Nullable Factors factors;
  private int hash;

  private Poly(NavigableMap<Monomial, Rational> terms) {
    this.terms = terms;
  }

  public static Poly constant(Rational value) {
    return of(Monomial.ONE, value);
  }

  public static Poly of(Generator generator) {
    return of(Monomial.of(generator, 1), Rational.ONE);
  }

  public static Poly of(Monomial monomial, Rational coefficient) {
    TreeMap<Monomial, Rational> terms = new TreeMap<>();
    accumulate(terms, monomial, coefficient);
    return new Poly(terms);
  }

  public static Poly sum(List<Poly> parts) {
    for (Poly part : parts) {
      Budget.spend(part.size() * Budget.costOfArithmetic(part.bits()));
    }
    return sumUncounted(parts);
  }

  /** For what is cached across attempts, where counting would depend on who came first. */
  static Poly sumUncounted(List<Poly> parts) {
    TreeMap<Monomial, Rational> sum = new TreeMap<>();
    for (Poly part : parts) {
      part.terms.forEach((monomial, coefficient) -> accumulate(sum, monomial, coefficient));
    }
    return new Poly(sum);
  }

  private static void accumulate(
      Map<Monomial, Rational> into, Monomial monomial, Rational coefficient) {
    if (!coefficient.isZero()) {
      into.merge(
          monomial,
          coefficient,
          (old, added) -> {
            Rational total = old.add(added);
            return total.isZero() ? null : total;
          });
    }
  }

  public Map<Monomial, Rational> terms() {
    return Collections.unmodifiableMap(terms);
  }

  public int size() {
    return terms.size();
  }

  public boolean isZero() {
    return terms.isEmpty();
  }

  public boolean isConstant() {
    return isZero() || terms.lastKey().equals(Monomial.ONE);
  }

  public Rational constantPart() {
    return terms.getOrDefault(Monomial.ONE, Rational.ZERO);
  }

  public Monomial leadingMonomial() {
    return terms.lastKey();
  }

  public Rational leadingCoefficient() {
    return terms.lastEntry().getValue();
  }

  /** The generator that this polynomial is, if it is just one. */
  public @Nullable Generator asGenerator() {
    return size() == 1
            && leadingMonomial().degree() == 1
            && leadingCoefficient().equals(Rational.ONE)
        ? leadingMonomial().generators().get(0)
        : null;
  }

  public Set<Generator> generators() {
    if (generators == null) {
      Set<Generator> found = new TreeSet<>();
      terms.keySet().forEach(monomial -> found.addAll(monomial.generators()));
      generators = found;
    }
    return generators;
  }

  public Set<Unknown> unknowns() {
    Set<Unknown> found = new TreeSet<>();
    generators().forEach(generator -> found.addAll(generator.unknowns()));
    return found;
  }

  public boolean alternates() {
    return generators().stream().anyMatch(Generator::alternates);
  }

  public int degree(Generator generator) {
    return terms.keySet().stream().mapToInt(monomial -> monomial.degree(generator)).max().orElse(0);
  }

  /** The greatest common divisor of a generator's exponents. */
  public int step(Generator generator) {
    return (int)
        terms.keySet().stream()
            .mapToLong(monomial -> monomial.degree(generator))
            .reduce(0, Affine::gcd);
  }

  /** The coefficients of the powers of a generator, from the power 0 up. */
  public List<Poly> coefficients(Generator generator) {
    List<Poly> found = new ArrayList<>();
    Budget.spend(size() + (long) degree(generator));
    for (int i = degree(generator); i >= 0; i--) {
      found.add(new Poly(new TreeMap<>()));
    }
    terms.forEach(
        (monomial, coefficient) ->
            found
                .get(monomial.degree(generator))
                .terms
                .put(monomial.only(other -> !other.equals(generator)), coefficient));
    return found;
  }

  public Poly add(Poly other) {
    return isZero() ? other : other.isZero() ? this : sum(List.of(this, other));
  }

  public Poly subtract(Poly other) {
    return add(other.negate());
  }

  public Poly negate() {
    return scale(Rational.MINUS_ONE);
  }

  public Poly scale(Rational factor) {
    return factor.equals(Rational.ONE) ? this : multiply(constant(factor));
  }

  public Poly multiply(Poly other) {
    if (isOne() || other.isOne()) {
      return isOne() ? other : this;
    }
    int bits = bits() + other.bits();
    Budget.within(bits <= MOST_BITS);
    Budget.spend((long) size() * other.size() * Budget.costOfArithmetic(bits));
    TreeMap<Monomial, Rational> product = new TreeMap<>();
    terms.forEach(
        (left, a) ->
            other.terms.forEach(
                (right, b) -> accumulate(product, left.multiply(right), a.multiply(b))));
    return new Poly(product);
  }

  private boolean isOne() {
    return size() == 1
        && terms.firstKey().degree() == 0
        && leadingCoefficient().equals(Rational.ONE);
  }

  private int bits() {
    int most = 0;
    for (Rational coefficient : terms.values()) {
      most =
          Math.max(
              most, coefficient.numerator().bitLength() + coefficient.denominator().bitLength());
    }
    return most;
  }

  public Poly pow(int exponent) {
    Budget.within(exponent <= HIGHEST_DEGREE || isConstant());
    if (exponent <= 1) {
      return exponent == 0 ? ONE : this;
    }
    Poly half = pow(exponent / 2);
    return exponent % 2 == 0 ? half.multiply(half) : half.multiply(half).multiply(this);
  }

  /** The exact quotient, or null. A divisor that alternates has no leading term to go by. */
  public @Nullable Poly divide(Poly divisor) {
    if (!generators().containsAll(divisor.generators())
        || divisor.alternates()
        || (!isZero() && terms.firstKey().divide(divisor.terms.firstKey()) == null)) {
      return null;
    }
    TreeMap<Monomial, Rational> rest = new TreeMap<>(terms);
    TreeMap<Monomial, Rational> quotient = new TreeMap<>();
    while (!rest.isEmpty()) {
      Monomial shift = rest.lastKey().divide(divisor.leadingMonomial());
      if (shift == null) {
        return null;
      }
      Budget.spend(divisor.size());
      Rational factor = rest.lastEntry().getValue().divide(divisor.leadingCoefficient());
      quotient.put(shift, factor);
      divisor.terms.forEach(
          (monomial, coefficient) ->
              accumulate(rest, monomial.multiply(shift), coefficient.multiply(factor).negate()));
    }
    return new Poly(quotient);
  }

  /** The fraction that leaves coprime integer coefficients, the leading one positive. */
  public Rational content() {
    BigInteger above = BigInteger.ZERO;
    BigInteger below = BigInteger.ONE;
    for (Rational coefficient : terms.values()) {
      above = above.gcd(coefficient.numerator());
      below =
          below.multiply(coefficient.denominator().divide(below.gcd(coefficient.denominator())));
    }
    return isZero()
        ? Rational.ONE
        : Rational.of(leadingCoefficient().signum() < 0 ? above.negate() : above, below);
  }

  public Poly primitive() {
    return scale(Rational.ONE.divide(content()));
  }

  public Factors factors() {
    if (factors == null) {
      factors = Factors.of(this);
    }
    return factors;
  }

  String key() {
    if (key == null) {
      key =
          terms.entrySet().stream()
              .map(term -> term.getValue() + term.getKey().key())
              .collect(Collectors.joining("+", "[", "]"));
    }
    return key;
  }

  @Override
  public int compareTo(Poly other) {
    int order = Integer.compare(hashCode(), other.hashCode());
    return order != 0 || this == other ? order : key().compareTo(other.key());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Poly that
            && hashCode() == that.hashCode()
            && terms.equals(that.terms));
  }

  @Override
  public int hashCode() {
    if (hash == 0) {
      hash = terms.hashCode();
    }
    return hash;
  }
}
