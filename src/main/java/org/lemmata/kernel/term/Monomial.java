package org.lemmata.kernel.term;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A product of generators, ordered lexicographically. */
public final class Monomial implements Comparable<Monomial> {
  public static final Monomial ONE = new Monomial(new Generator[0], new int[0], 0);

  /** Ascending, each with a positive exponent. The arrays may be longer than {@code size}. */
  private final Generator[] generators;

  private final int[] exponents;
  private final int size;
  private int hash;

  private Monomial(Generator[] generators, int[] exponents, int size) {
    this.generators = generators;
    this.exponents = exponents;
    this.size = size;
  }

  public static Monomial of(Generator generator, int exponent) {
    Stuck.unless(exponent >= 0, "no exponent of a monomial is negative");
    int reduced = generator.alternates() ? exponent % 2 : exponent;
    return reduced == 0 ? ONE : new Monomial(new Generator[] {generator}, new int[] {reduced}, 1);
  }

  /** The number of distinct generators. */
  public int size() {
    return size;
  }

  public Generator generator(int place) {
    return generators[place];
  }

  public int exponent(int place) {
    return exponents[place];
  }

  public List<Generator> generators() {
    return Arrays.asList(generators).subList(0, size);
  }

  public int degree(Generator generator) {
    for (int i = 0; i < size; i++) {
      if (generators[i].equals(generator)) {
        return exponents[i];
      }
    }
    return 0;
  }

  public int degree() {
    int total = 0;
    for (int i = 0; i < size; i++) {
      total = Math.addExact(total, exponents[i]);
    }
    return total;
  }

  boolean alternates() {
    for (int i = 0; i < size; i++) {
      if (generators[i].alternates()) {
        return true;
      }
    }
    return false;
  }

  /** The part made of the generators that pass a test. */
  public Monomial only(Predicate<Generator> kept) {
    Generator[] some = new Generator[size];
    int[] powers = new int[size];
    int count = 0;
    for (int i = 0; i < size; i++) {
      if (kept.test(generators[i])) {
        some[count] = generators[i];
        powers[count++] = exponents[i];
      }
    }
    return count == size ? this : new Monomial(some, powers, count);
  }

  public Monomial multiply(Monomial other) {
    return other.size == 0 ? this : size == 0 ? other : merge(other, 1);
  }

  /** Whether no exponent is higher than the other's. */
  boolean divides(Monomial other) {
    for (int i = 0; i < size; i++) {
      if (exponents[i] > other.degree(generators[i])) {
        return false;
      }
    }
    return true;
  }

  /** The quotient by a monomial that {@link #divides} this one. */
  public Monomial divide(Monomial other) {
    return other.size == 0 ? this : merge(other, -1);
  }

  private Monomial merge(Monomial other, int sign) {
    Generator[] merged = new Generator[size + other.size];
    int[] powers = new int[merged.length];
    int count = 0;
    for (int i = 0, j = 0; i < size || j < other.size; ) {
      int order =
          i == size ? 1 : j == other.size ? -1 : generators[i].compareTo(other.generators[j]);
      Generator next = order <= 0 ? generators[i] : other.generators[j];
      int power =
          Math.addExact(
              order <= 0 ? exponents[i++] : 0, order >= 0 ? sign * other.exponents[j++] : 0);
      if (power < 0) {
        throw new IllegalArgumentException("a monomial does not divide another");
      }
      if (power > 1 && next.alternates()) {
        power %= 2;
      }
      if (power > 0) {
        merged[count] = next;
        powers[count++] = power;
      }
    }
    return new Monomial(merged, powers, count);
  }

  void appendKey(StringBuilder key) {
    for (int i = 0; i < size; i++) {
      key.append('*').append(generators[i].key()).append('^').append(exponents[i]);
    }
  }

  @Override
  public int compareTo(Monomial other) {
    int shared = Math.min(size, other.size);
    for (int i = 0; i < shared; i++) {
      int order = other.generators[i].compareTo(generators[i]);
      if (order != 0) {
        return order;
      }
      if (exponents[i] != other.exponents[i]) {
        return Integer.compare(exponents[i], other.exponents[i]);
      }
    }
    return Integer.compare(size, other.size);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other || (other instanceof Monomial that && compareTo(that) == 0);
  }

  @Override
  public int hashCode() {
    if (hash == 0) {
      int ofGenerators = 1;
      int ofExponents = 1;
      for (int i = 0; i < size; i++) {
        ofGenerators = 31 * ofGenerators + generators[i].hashCode();
        ofExponents = 31 * ofExponents + exponents[i];
      }
      hash = 31 * ofGenerators + ofExponents;
    }
    return hash;
  }
}
