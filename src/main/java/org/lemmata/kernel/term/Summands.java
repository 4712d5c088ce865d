package org.lemmata.kernel.term;

import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.lemmata.number.Rational;

/** The terms of a polynomial: ascending, distinct monomials with coefficients that are not zero. */
final class Summands {
  static final Summands NONE = new Summands(new Monomial[0], new Rational[0], 0);

  private final Monomial[] monomials;
  private final Rational[] coefficients;

  /** The arrays may be longer. */
  private final int size;

  private Summands(Monomial[] monomials, Rational[] coefficients, int size) {
    this.monomials = monomials;
    this.coefficients = coefficients;
    this.size = size;
  }

  static Summands of(Monomial monomial, Rational coefficient) {
    return coefficient.isZero()
        ? NONE
        : new Summands(new Monomial[] {monomial}, new Rational[] {coefficient}, 1);
  }

  private static Summands of(SortedMap<Monomial, Rational> terms) {
    return new Summands(
        terms.keySet().toArray(new Monomial[0]),
        terms.values().toArray(new Rational[0]),
        terms.size());
  }

  int size() {
    return size;
  }

  Monomial monomial(int place) {
    return monomials[place];
  }

  Rational coefficient(int place) {
    return coefficients[place];
  }

  Rational coefficient(Monomial monomial) {
    int place = Arrays.binarySearch(monomials, 0, size, monomial);
    return place < 0 ? Rational.ZERO : coefficients[place];
  }

  NavigableMap<Monomial, Rational> toMap() {
    NavigableMap<Monomial, Rational> terms = new TreeMap<>();
    for (int i = 0; i < size; i++) {
      terms.put(monomials[i], coefficients[i]);
    }
    return terms;
  }

  /** The sum of {@code parts[from..to)}, by halves, so that no term is copied often. */
  static Summands sum(Summands[] parts, int from, int to) {
    if (to - from <= 1) {
      return to == from ? NONE : parts[from];
    }
    int middle = (from + to) >>> 1;
    return sum(parts, from, middle).plus(sum(parts, middle, to));
  }

  Summands plus(Summands other) {
    if (size == 0 || other.size == 0) {
      return size == 0 ? other : this;
    }
    Monomial[] merged = new Monomial[size + other.size];
    Rational[] sums = new Rational[merged.length];
    int count = 0;
    for (int i = 0, j = 0; i < size || j < other.size; ) {
      int order = i == size ? 1 : j == other.size ? -1 : monomials[i].compareTo(other.monomials[j]);
      merged[count] = order <= 0 ? monomials[i] : other.monomials[j];
      sums[count] =
          order < 0
              ? coefficients[i++]
              : order > 0
                  ? other.coefficients[j++]
                  : coefficients[i++].add(other.coefficients[j++]);
      count += sums[count].isZero() ? 0 : 1;
    }
    return new Summands(merged, sums, count);
  }

  Summands times(Summands other) {
    return size <= other.size ? other.times(this, 0, size) : times(other, 0, other.size);
  }

  private Summands times(Summands other, int from, int to) {
    if (to - from <= 1) {
      return to == from ? NONE : times(other.monomials[from], other.coefficients[from]);
    }
    int middle = (from + to) >>> 1;
    return times(other, from, middle).plus(times(other, middle, to));
  }

  /** The factor is not zero. */
  private Summands times(Monomial monomial, Rational factor) {
    Rational[] scaled = coefficients;
    if (!factor.equals(Rational.ONE)) {
      scaled = new Rational[size];
      for (int i = 0; i < size; i++) {
        scaled[i] = coefficients[i].multiply(factor);
      }
    }
    if (monomial.size() == 0) {
      return new Summands(monomials, scaled, size);
    }
    Monomial[] shifted = new Monomial[size];
    for (int i = 0; i < size; i++) {
      shifted[i] = monomials[i].multiply(monomial);
    }
    Summands product = new Summands(shifted, scaled, size);
    // The monomials stay distinct. They stay in order too, unless a power of -1 cancels in some.
    return size > 1 && monomial.alternates() ? of(product.toMap()) : product;
  }

  /** The exact quotient by one term, or by several of which none alternates, or null. */
  @Nullable Summands divide(Summands divisor) {
    int lead = divisor.size - 1;
    if (size > 0
        && !(divisor.monomials[0].divides(monomials[0])
            && divisor.monomials[lead].divides(monomials[size - 1]))) {
      return null;
    }
    return lead == 0
        ? divide(divisor.monomials[0], divisor.coefficients[0])
        : size == 1 ? null : divideLong(divisor);
  }

  private @Nullable Summands divide(Monomial monomial, Rational factor) {
    Monomial[] shifted = new Monomial[size];
    for (int i = 0; i < size; i++) {
      if (!monomial.divides(monomials[i])) {
        return null;
      }
      shifted[i] = monomials[i].divide(monomial);
    }
    Budget.spend(size);
    return new Summands(shifted, coefficients, size)
        .times(Monomial.ONE, Rational.ONE.divide(factor));
  }

  private @Nullable Summands divideLong(Summands divisor) {
    int lead = divisor.size - 1;
    NavigableMap<Monomial, Rational> rest = toMap();
    NavigableMap<Monomial, Rational> quotient = new TreeMap<>();
    while (!rest.isEmpty()) {
      Map.Entry<Monomial, Rational> top = rest.pollLastEntry();
      if (!divisor.monomials[lead].divides(top.getKey())) {
        return null;
      }
      Budget.spend(divisor.size);
      Monomial shift = top.getKey().divide(divisor.monomials[lead]);
      Rational factor = top.getValue().divide(divisor.coefficients[lead]);
      quotient.put(shift, factor);
      for (int i = 0; i < lead; i++) {
        Monomial monomial = divisor.monomials[i].multiply(shift);
        Rational left =
            rest.getOrDefault(monomial, Rational.ZERO)
                .subtract(divisor.coefficients[i].multiply(factor));
        if (left.isZero()) {
          rest.remove(monomial);
        } else {
          rest.put(monomial, left);
        }
      }
    }
    return of(quotient);
  }

  /** The coefficients of the powers of a generator, from 0 up to its degree. */
  Summands[] byPowersOf(Generator generator, int degree) {
    int[] counts = new int[degree + 1];
    for (int i = 0; i < size; i++) {
      counts[monomials[i].degree(generator)]++;
    }
    Summands[] parts = new Summands[degree + 1];
    for (int power = 0; power <= degree; power++) {
      int count = counts[power];
      parts[power] =
          count == 0 ? NONE : new Summands(new Monomial[count], new Rational[count], count);
    }
    // Monomials with the same power of it keep their order without it.
    for (int i = size - 1; i >= 0; i--) {
      int power = monomials[i].degree(generator);
      int place = --counts[power];
      parts[power].monomials[place] = monomials[i].divide(Monomial.of(generator, power));
      parts[power].coefficients[place] = coefficients[i];
    }
    return parts;
  }

  boolean sameAs(Summands other) {
    if (size != other.size) {
      return false;
    }
    for (int i = 0; i < size; i++) {
      if (!coefficients[i].equals(other.coefficients[i])
          || !monomials[i].equals(other.monomials[i])) {
        return false;
      }
    }
    return true;
  }
}
