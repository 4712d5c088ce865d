package org.lemmata.eval.real;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.lemmata.algebra.RealRoot;
import org.lemmata.algebra.Work;
import org.lemmata.eval.enclosure.Enclosure;
import org.lemmata.eval.enclosure.KnownNumbers;
import org.lemmata.eval.real.RealFactor.Form;
import org.lemmata.eval.value.Exact;
import org.lemmata.eval.value.Scalar;
import org.lemmata.number.Rational;

/**
 * The trigonometric functions, Gamma and zeta at exact numbers, with the values that tables list.
 */
public final class SpecialValues {
  private static final Rational HALF = Rational.of(1, 2);

  /** The arctangent is compared with the multiples of pi over this. */
  private static final int ANGLE_PARTS = 120;

  /** Gamma and zeta are reduced exactly up to this size of the argument. */
  private static final Rational LARGEST_REDUCED = Rational.of(200);

  private SpecialValues() {}

  public static Scalar pi() {
    return Real.of(RealFactor.pi());
  }

  public static Scalar eulerGamma() {
    return Real.of(RealFactor.of(Form.EULER_GAMMA, Exact.ZERO));
  }

  /** A root of an irreducible polynomial, with a square root where that will do. */
  public static Scalar of(RealRoot root) {
    if (root.isExact()) {
      return Exact.of(root.lower());
    } else if (root.polynomial().degree() > 2) {
      return Real.of(RealFactor.of(root));
    }
    Map<List<Integer>, BigInteger> terms = root.polynomial().terms();
    BigInteger lead = root.polynomial().leadingCoefficient();
    Rational middle =
        Rational.of(terms.getOrDefault(List.of(1), BigInteger.ZERO).negate(), lead.shiftLeft(1));
    Rational square =
        middle.pow(2).subtract(Rational.of(terms.getOrDefault(List.of(0), BigInteger.ZERO), lead));
    Scalar distance = RealPowers.power(Exact.of(square), HALF);
    return Real.sum(
        Exact.of(middle), Real.scaled(distance, Rational.of(root.compare(RealRoot.of(middle)))));
  }

  /** The sine after some quarter turns. Multiples of pi/2 are taken out of the angle. */
  static Scalar sin(Scalar angle, int turns) {
    Rational ofPi =
        Real.termsOf(angle).getOrDefault(Map.of(RealFactor.pi(), Rational.ONE), Rational.ZERO);
    if (Real.sum(angle, Real.scaled(pi(), ofPi.negate())).equals(Exact.ZERO)) {
      return cosPi(ofPi.add(Rational.of(turns - 1L, 2)));
    }
    BigInteger quarters = ofPi.multiply(Rational.of(2)).floor();
    Scalar rest = Real.sum(angle, Real.scaled(pi(), Rational.of(quarters).multiply(HALF).negate()));
    int quadrant = (quarters.intValue() + turns) & 3;
    Scalar value = Real.of(RealFactor.of(quadrant % 2 == 0 ? Form.SIN : Form.COS, rest));
    return quadrant < 2 ? value : Real.scaled(value, Rational.MINUS_ONE);
  }

  private static Scalar cosPi(Rational turn) {
    BigInteger whole = turn.add(HALF).floor();
    Rational r = turn.subtract(Rational.of(whole)).abs();
    Scalar value =
        switch (r.denominator().min(BigInteger.TEN).intValue()) {
          case 1 -> Exact.ONE;
          case 2 -> Exact.ZERO;
          case 3 -> Exact.of(HALF);
          case 4 -> RealPowers.power(Exact.of(HALF), HALF);
          case 6 -> RealPowers.power(Exact.of(Rational.of(3, 4)), HALF);
          default -> Real.of(RealFactor.of(Form.COS_PI, Exact.of(r)));
        };
    return whole.testBit(0) ? Real.scaled(value, Rational.MINUS_ONE) : value;
  }

  /** The nearest listed angle is the value if its tangent is exactly the argument. */
  static Scalar arctan(Scalar x) {
    Enclosure near = x instanceof Real real ? real.tryToEnclose(96) : Real.encloseOnce(x, 96);
    double parts = near == null ? Double.NaN : Math.atan(near.toDouble()) / Math.PI * ANGLE_PARTS;
    if (Math.abs(parts - Math.rint(parts)) < 1e-9
        && Math.abs(Math.rint(parts)) < ANGLE_PARTS / 2.0) {
      Rational turn = Rational.of(Math.round(parts), ANGLE_PARTS);
      Scalar gap = Real.sum(cosPi(turn.add(HALF)), Real.product(x, cosPi(turn)));
      if (RealSigns.isSurelyZero(gap)) {
        return Real.scaled(pi(), turn);
      }
    }
    return Real.of(RealFactor.of(Form.ARCTAN, x));
  }

  /** At a number that is no integer. Gamma(x + 1) = x Gamma(x), and Gamma(1/2) = sqrt(pi). */
  static Scalar gamma(Scalar x) {
    if (!(x instanceof Exact exact) || exact.value().abs().compareTo(LARGEST_REDUCED) > 0) {
      return Real.of(RealFactor.of(Form.GAMMA, x));
    }
    int whole = exact.value().floor().intValueExact();
    Rational part = exact.value().subtract(Rational.of(whole));
    Rational passed = Rational.ONE;
    for (int i = Math.min(0, whole); i < Math.max(0, whole); i++) {
      Work.current().add(10 + Work.ofGcd(passed.bits(), part.bits()));
      passed = passed.multiply(part.add(Rational.of(i)));
    }
    Scalar base =
        part.equals(HALF)
            ? RealPowers.power(pi(), HALF)
            : Real.of(RealFactor.of(Form.GAMMA, Exact.of(part)));
    return Real.scaled(base, whole < 0 ? passed.pow(-1) : passed);
  }

  /** Euler's formula gives the values at even integers. */
  static Scalar zeta(Scalar s) {
    if (!(s instanceof Exact n)
        || !n.isInteger()
        || n.isOdd()
        || n.value().compareTo(LARGEST_REDUCED) > 0) {
      return Real.of(RealFactor.of(Form.ZETA, s));
    }
    Rational scale = KnownNumbers.bernoulliOfTwice((int) n.top / 2).abs().multiply(HALF);
    for (int i = 1; i <= n.top; i++) {
      Work.current().add(10 + Work.ofGcd(scale.bits(), 8));
      scale = scale.multiply(Rational.of(2, i));
    }
    return Real.term(scale, Map.of(RealFactor.pi(), n.value()));
  }
}
