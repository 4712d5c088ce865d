package org.lemmata.eval;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lemmata.algebra.Fraction;
import org.lemmata.algebra.Polynomial;
import org.lemmata.algebra.SymjaJudge;
import org.lemmata.algebra.Work;

/**
 * Has Symja judge an evaluation over rational functions. While the allowance lasts, each sum and
 * product is an identity of its own, cross-multiplied from its unreduced operands. The equations
 * that the claim states are always judged.
 */
public final class Referee {
  /** Products of two terms that Symja may spend on the steps of one claim, and on one step. */
  private static final long ALLOWANCE = 30_000;

  private static final long LARGEST_STEP = 2_000;

  private final boolean active;
  private long left;

  /** A matrix often repeats an entry. */
  private @Nullable Fraction lastJudged;

  private Referee(boolean active) {
    this.active = active;
    this.left = active ? ALLOWANCE : 0;
  }

  public static Referee symja() {
    return new Referee(true);
  }

  /** For searches whose only result is a point, which evaluation then confirms. */
  public static Referee none() {
    return new Referee(false);
  }

  void sum(Fraction a, Fraction b, Fraction sum) {
    if (left > 0) {
      step(
          List.of(sum.numerator(), a.denominator(), b.denominator()),
          List.of(
              List.of(a.numerator(), b.denominator(), sum.denominator()),
              List.of(b.numerator(), a.denominator(), sum.denominator())));
    }
  }

  void product(Fraction a, Fraction b, Fraction product) {
    if (left > 0) {
      step(
          List.of(product.numerator(), a.denominator(), b.denominator()),
          List.of(List.of(a.numerator(), b.numerator(), product.denominator())));
    }
  }

  /** Both sides are in lowest terms, so numerators and denominators must agree. */
  void equation(Fraction a, Fraction b) {
    if (active && !(a.equals(lastJudged) && b.equals(lastJudged))) {
      Work.current().add(10L * (a.numerator().length() + a.denominator().length()));
      judge(List.of(a.numerator()), List.of(List.of(b.numerator())));
      if (!a.denominator().isOne() || !b.denominator().isOne()) {
        judge(List.of(a.denominator()), List.of(List.of(b.denominator())));
      }
      lastJudged = a;
    }
  }

  private void step(List<Polynomial> product, List<List<Polynomial>> summands) {
    long cost = 10 + cost(product) + summands.stream().mapToLong(Referee::cost).sum();
    left -= cost <= LARGEST_STEP ? cost : 10;
    if (cost <= LARGEST_STEP) {
      judge(product, summands);
    }
  }

  private static long cost(List<Polynomial> factors) {
    return factors.stream().mapToLong(Polynomial::length).reduce(1, (a, b) -> a * Math.max(1, b));
  }

  private static void judge(List<Polynomial> product, List<List<Polynomial>> summands) {
    if (!SymjaJudge.isSumOf(product, summands)) {
      throw new IllegalStateException("Symja denies that " + product + " is " + summands);
    }
  }
}
