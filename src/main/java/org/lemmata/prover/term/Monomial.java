package org.lemmata.prover.term;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A product of generators, ordered lexicographically. */
public final class Monomial implements Comparable<Monomial> {
  public static final Monomial ONE = new Monomial(new Generator[0], new int[0]);

  private final Generator[] generators;
  private final int[] exponents;

  private Monomial(Generator[] generators, int[] exponents) {
    this.generators = generators;
    this.exponents = exponents;
  }

  public static Monomial of(Generator generator, int exponent) {
    int reduced = generator.alternates() ? exponent % 2 : exponent;
    return reduced == 0 ? ONE : new Monomial(new Generator[] {generator}, new int[] {reduced});
  }

  public List<Generator> generators() {
    return Arrays.asList(generators);
  }

  public int degree(Generator generator) {
    for (int i = 0; i < generators.length; i++) {
      if (generators[i].equals(generator)) {
        return exponents[i];
      }
    }
    return 0;
  }

  public int degree() {
    int total = 0;
    for (int exponent : exponents) {
      total = Math.addExact(total, exponent);
    }
    return total;
  }

  /** The part made of the generators that pass a test. */
  public Monomial only(Predicate<Generator> kept) {
    Monomial part = ONE;
    for (int i = 0; i < generators.length; i++) {
      if (kept.test(generators[i])) {
        part = part.multiply(of(generators[i], exponents[i]));
      }
    }
    return part;
  }

  public Monomial multiply(Monomial other) {
    return other.generators.length == 0
        ? this
        : generators.length == 0 ? other : Objects.requireNonNull(merge(other, 1));
  }

  /** The quotient, or null where an exponent would be negative. */
  @Nullable Monomial divide(Monomial other) {
    return merge(other, -1);
  }

  private @Nullable Monomial merge(Monomial other, int sign) {
    Generator[] merged = new Generator[generators.length + other.generators.length];
    int[] powers = new int[merged.length];
    int size = 0;
    for (int i = 0, j = 0; i < generators.length || j < other.generators.length; ) {
      int order =
          i == generators.length
              ? 1
              : j == other.generators.length ? -1 : generators[i].compareTo(other.generators[j]);
      Generator next = order <= 0 ? generators[i] : other.generators[j];
      int power =
          Math.addExact(
              order <= 0 ? exponents[i++] : 0, order >= 0 ? sign * other.exponents[j++] : 0);
      if (power < 0) {
        return null;
      }
      if (power > 1 && next.alternates()) {
        power %= 2;
      }
      if (power > 0) {
        merged[size] = next;
        powers[size++] = power;
      }
    }
    return new Monomial(Arrays.copyOf(merged, size), Arrays.copyOf(powers, size));
  }

  String key() {
    StringBuilder key = new StringBuilder();
    for (int i = 0; i < generators.length; i++) {
      key.append('*').append(generators[i].key()).append('^').append(exponents[i]);
    }
    return key.toString();
  }

  @Override
  public int compareTo(Monomial other) {
    int shared = Math.min(generators.length, other.generators.length);
    for (int i = 0; i < shared; i++) {
      int order = other.generators[i].compareTo(generators[i]);
      if (order != 0) {
        return order;
      }
      if (exponents[i] != other.exponents[i]) {
        return Integer.compare(exponents[i], other.exponents[i]);
      }
    }
    return Integer.compare(generators.length, other.generators.length);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Monomial that && compareTo(that) == 0;
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(generators) + Arrays.hashCode(exponents);
  }
}
