package org.lemmata.prover.kernel;

import java.util.List;
import org.lemmata.prover.region.Region;
import org.lemmata.prover.region.Sign;
import org.lemmata.prover.term.Poly;
import org.lemmata.prover.term.Powers;
import org.lemmata.prover.term.Stuck;
import org.lemmata.prover.term.Term;
import org.lemmata.tree.Builtin;

/** Checks certificates by multiplying them out. */
public final class Certificates {
  private Certificates() {}

  /** A term that is at least 0 throughout a region, and above 0 if {@code strict}. */
  public record Bound(Term value, boolean strict) {}

  /** The signs that a certificate leaves possible for a polynomial: all of them, if it is wrong. */
  public static Sign signShown(Region region, Certificate certificate, Poly poly) {
    Bound bound = Kernel.tried(() -> check(region, certificate));
    if (bound != null) {
      Sign sign = bound.strict() ? Sign.POSITIVE : Sign.NON_NEGATIVE;
      if (bound.value().subtract(Term.of(poly)).isZero()) {
        return sign;
      } else if (bound.value().add(Term.of(poly)).isZero()) {
        return sign.times(Sign.NEGATIVE);
      }
    }
    return Sign.ANY;
  }

  /** What a certificate shows; it is refused with {@link Stuck} if a step is wrong. */
  public static Bound check(Region region, Certificate certificate) {
    if (certificate instanceof Certificate.Constant c) {
      return signed(Term.of(c.value()), Sign.of(c.value().signum()));
    } else if (certificate instanceof Certificate.Linear c) {
      return signed(c.form().term(), Signs.ofAffine(region, c.form()));
    } else if (certificate instanceof Certificate.Known c) {
      return signed(Term.of(c.poly()), Signs.recorded(region, c.poly()));
    } else if (certificate instanceof Certificate.Roots c) {
      return signed(Term.of(c.poly()), Signs.byRoots(region, c.poly()));
    } else if (certificate instanceof Certificate.Square c) {
      return signed(Term.of(c.root().pow(2)), Signs.recorded(region, c.root()).pow(2));
    } else if (certificate instanceof Certificate.Raised c) {
      return new Bound(Powers.of(positive(region, c.base()), c.exponent()), true);
    } else if (certificate instanceof Certificate.Convexity c) {
      Term base = positive(region, c.base());
      Term exponent = check(region, new Certificate.Linear(c.exponent())).value();
      return new Bound(
          Powers.of(base, exponent)
              .subtract(Term.ONE)
              .subtract(exponent.multiply(base.subtract(Term.ONE))),
          false);
    } else if (certificate instanceof Certificate.Factorial c) {
      return signed(
          Term.of(c.factorial()).subtract(Term.ONE),
          c.factorial().is(Builtin.FACTORIAL) ? Sign.NON_NEGATIVE : Sign.ANY);
    } else if (certificate instanceof Certificate.Sum c) {
      List<Bound> parts = c.parts().stream().map(part -> check(region, part)).toList();
      return new Bound(
          Term.sum(parts.stream().map(Bound::value).toList()),
          parts.stream().anyMatch(Bound::strict));
    } else if (certificate instanceof Certificate.Product c) {
      List<Bound> parts = c.parts().stream().map(part -> check(region, part)).toList();
      return new Bound(
          parts.stream().map(Bound::value).reduce(Term.ONE, Term::multiply),
          parts.stream().allMatch(Bound::strict));
    }
    Certificate.Quotient quotient = (Certificate.Quotient) certificate;
    Bound dividend = check(region, quotient.dividend());
    return new Bound(
        dividend.value().divide(positive(region, quotient.divisor())), dividend.strict());
  }

  private static Term positive(Region region, Certificate certificate) {
    Bound bound = check(region, certificate);
    return signed(bound.value(), bound.strict() ? Sign.POSITIVE : Sign.ANY).value();
  }

  private static Bound signed(Term value, Sign sign) {
    if (!sign.within(Sign.NON_NEGATIVE)) {
      throw new Stuck(Stuck.Kind.SIGN, () -> "a step of a certificate holds for `" + value + "`");
    }
    return new Bound(value, sign.within(Sign.POSITIVE));
  }
}
