package org.lemmata.kernel.term;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.lemmata.number.Rational;

/**
 * The factorisations that the proof on this thread may use. Each is stored under its own product,
 * so none can be wrong; a polynomial that has none counts as irreducible.
 */
public final class Factorisations {
  private static final ThreadLocal<Factorisations> IN_USE =
      ThreadLocal.withInitial(() -> new Factorisations(true));

  private final Map<Poly, Map<Poly, Integer>> byProduct = new HashMap<>();
  private final boolean complete;

  /** A table that is not complete stops at the first polynomial that it lacks. */
  public Factorisations(boolean complete) {
    this.complete = complete;
  }

  /** A table that is still being filled lacks a polynomial. */
  public static final class Missing extends RuntimeException {
    private static final long serialVersionUID = 1;
    public final transient Poly poly;

    private Missing(Poly poly) {
      super(null, null, false, false);
      this.poly = poly;
    }
  }

  public <T> T during(Supplier<T> work) {
    Factorisations before = IN_USE.get();
    IN_USE.set(this);
    try {
      return work.get();
    } finally {
      IN_USE.set(before);
    }
  }

  public void add(List<Poly> factors) {
    Poly product = factors.stream().reduce(Poly.ONE, Poly::multiply);
    Map<Poly, Integer> powers = new TreeMap<>();
    for (Poly factor : factors) {
      // Powers of -1 can cancel in a product, and what is not in it may be undefined.
      Stuck.unless(
          !factor.isConstant()
              && factor.content().equals(Rational.ONE)
              && product.generators().containsAll(factor.generators()),
          "a factor is primitive and has only the generators of its product");
      powers.merge(factor, 1, Integer::sum);
    }
    byProduct.put(product, powers);
  }

  static Map<Poly, Integer> of(Poly poly) {
    Factorisations table = IN_USE.get();
    Map<Poly, Integer> powers = table.byProduct.get(poly);
    if (powers == null && !table.complete) {
      throw new Missing(poly);
    }
    return powers == null ? Map.of(poly, 1) : powers;
  }
}
