package org.lemmata.eval.enclosure;

import java.util.function.LongFunction;
import org.lemmata.number.TooLarge;

/**
 * Gamma, digamma and Hurwitz's zeta function. Each moves its argument far enough to the right for
 * the Euler-Maclaurin series. Their summands have derivatives of alternating, constant signs there,
 * so the error is at most the first term left out (DLMF 2.10(i), 5.11(ii)).
 */
public final class SpecialFunctions {
  private static final int GUARD = 32;
  private static final int MOST_BITS = 4096;
  private static final int MOST_SHIFT = 100_000;

  private SpecialFunctions() {}

  private static Enclosure guarded(Enclosure x) {
    return x.withPrecision(Math.min(x.precision(), MOST_BITS) + GUARD);
  }

  /** How many steps of 1 take the argument to where the series reaches its precision. */
  private static int shift(Enclosure x) {
    double steps = Math.ceil(x.precision() / 4.0 - x.lowerEnd().toDouble());
    if (steps > MOST_SHIFT) {
      throw new TooLarge("an argument is below -" + MOST_SHIFT + ", the limit");
    }
    return (int) Math.max(0, steps);
  }

  /**
   * The sum over k >= 1 of the Bernoulli number of index 2k times a weight, with the last term as
   * its error.
   *
   * @param next the weight for k + 1 over that for k
   * @param negligible the magnitude of a term that ends the sum
   */
  private static Enclosure bernoulliSeries(
      Enclosure firstWeight, LongFunction<Enclosure> next, long negligible) {
    Enclosure sum = Enclosure.of(0, firstWeight.precision());
    Enclosure weight = firstWeight;
    for (int k = 1; ; k++) {
      Enclosure term = weight.multiply(KnownNumbers.bernoulliOfTwice(k));
      if (term.magnitude() < negligible || k > weight.precision() / 6) {
        return sum.add(term.symmetric());
      }
      sum = sum.add(term);
      weight = weight.multiply(next.apply(k));
    }
  }

  /** Stirling's series, or for a negative argument the reflection formula. */
  public static Enclosure gamma(Enclosure argument) {
    Enclosure x = guarded(argument);
    int bits = x.precision();
    Enclosure pi = KnownNumbers.pi(bits);
    if (x.sign() < 0) {
      return pi.divide(ElementaryFunctions.sin(pi.multiply(x)).multiply(gamma(x.negate().add(1))))
          .withPrecision(argument.precision());
    }
    Enclosure passed = Enclosure.of(1, bits);
    int steps = shift(x);
    for (int i = 0; i < steps; i++) {
      passed = passed.multiply(x.add(i));
    }
    Enclosure z = x.add(steps);
    Enclosure inverseSquare = z.square().reciprocal();
    Enclosure log =
        bernoulliSeries(
                z.timesTwoTo(1).reciprocal(),
                k -> inverseSquare.multiply(k * (2 * k - 1)).divide((k + 1) * (2 * k + 1)),
                -bits)
            .add(ElementaryFunctions.log(z).multiply(z.timesTwoTo(1).add(-1)).timesTwoTo(-1))
            .subtract(z);
    return ElementaryFunctions.exp(log)
        .multiply(pi.timesTwoTo(1).root(2))
        .divide(passed)
        .withPrecision(argument.precision());
  }

  /** The derivative of the logarithm of Gamma. */
  public static Enclosure digamma(Enclosure argument) {
    Enclosure x = guarded(argument);
    int steps = shift(x);
    Enclosure z = x.add(steps);
    Enclosure inverseSquare = z.square().reciprocal();
    Enclosure sum =
        bernoulliSeries(
                inverseSquare.timesTwoTo(-1),
                k -> inverseSquare.multiply(k).divide(k + 1),
                -x.precision())
            .add(z.timesTwoTo(1).reciprocal());
    for (int i = 0; i < steps; i++) {
      sum = sum.add(x.add(i).reciprocal());
    }
    return ElementaryFunctions.log(z).subtract(sum).withPrecision(argument.precision());
  }

  /**
   * The sum of {@code (start + k)^-s} over k >= 0, continued to all s > 0 but 1. The start is
   * positive, unless s is an integer.
   */
  public static Enclosure hurwitzZeta(Enclosure power, Enclosure start) {
    Enclosure s = guarded(power);
    Enclosure a = guarded(start);
    if (s.sign() <= 0) {
      throw Enclosure.tooWide();
    }
    int steps = shift(a);
    Enclosure sum = Enclosure.of(0, a.precision());
    for (int i = 0; i < steps; i++) {
      sum = sum.add(negativePower(a.add(i), s));
    }
    Enclosure z = a.add(steps);
    Enclosure first = negativePower(z, s);
    sum = sum.add(first.multiply(z).divide(s.add(-1))).add(first.timesTwoTo(-1));
    Enclosure inverseSquare = z.square().reciprocal();
    Enclosure corrections =
        bernoulliSeries(
            first.multiply(s).divide(z).timesTwoTo(-1),
            k ->
                inverseSquare
                    .multiply(s.add(2 * k - 1).multiply(s.add(2 * k)))
                    .divide((2 * k + 1) * (2 * k + 2)),
            sum.magnitude() - a.precision());
    return sum.add(corrections).withPrecision(start.precision());
  }

  private static Enclosure negativePower(Enclosure base, Enclosure s) {
    boolean plain =
        s.widthMagnitude() == Enclosure.NO_MAGNITUDE && s.magnitude() < 24 && s.lower().bits() < 24;
    return plain
        ? base.pow(s.lower().negate())
        : ElementaryFunctions.exp(ElementaryFunctions.log(base).multiply(s).negate());
  }
}
