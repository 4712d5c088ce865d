package org.lemmata.prover;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.lemmata.number.Rational;
import org.lemmata.prover.kernel.Certificate;
import org.lemmata.prover.kernel.Certificates;
import org.lemmata.prover.region.Case;
import org.lemmata.prover.region.Cases;
import org.lemmata.prover.region.Condition;
import org.lemmata.prover.region.Region;
import org.lemmata.prover.region.Request;
import org.lemmata.prover.region.Sign;
import org.lemmata.prover.term.Affine;
import org.lemmata.prover.term.Atom;
import org.lemmata.prover.term.Poly;
import org.lemmata.prover.term.Powers;
import org.lemmata.prover.term.Stuck;
import org.lemmata.prover.term.Term;
import org.lemmata.prover.term.Unknown;
import org.lemmata.tree.Builtin;

/** Hands the checker certificates that no search would make. */
class CertificatesTest {
  private static final Unknown N = new Unknown("n", 0, true);
  private static final Poly X = Poly.of(new Unknown("x", 1, false));
  private static final Affine EXPONENT = Affine.of(N);
  private static final Region ANYWHERE = Region.root();

  private static Poly number(long value) {
    return Poly.constant(Rational.of(value));
  }

  private static Certificate constant(long value) {
    return new Certificate.Constant(Rational.of(value));
  }

  private static Certificate sum(Certificate... parts) {
    return new Certificate.Sum(List.of(parts));
  }

  private static Certificate product(Certificate... parts) {
    return new Certificate.Product(List.of(parts));
  }

  /** Regions can only be had by splitting; this keeps the side on which a condition holds. */
  private static Region where(Region outer, Condition condition) {
    return new Cases()
            .of(
                outer,
                region -> {
                  if (region.conditionsSince(outer).isEmpty()) {
                    throw new Request.Split(condition, false);
                  }
                  return region.conditionsSince(outer).contains(condition);
                })
            .stream()
            .filter(Case::value)
            .findFirst()
            .orElseThrow()
            .region();
  }

  private static Region whereX(Sign sign) {
    return where(ANYWHERE, new Condition.Fact(X, sign));
  }

  private static Region fromN(Region outer, long least) {
    return where(outer, new Condition.Linear(EXPONENT.plus(-least)));
  }

  private static void assertShows(Sign sign, Region region, Certificate certificate, Poly poly) {
    assertEquals(sign, Certificates.signShown(region, certificate, poly));
  }

  private static void assertRefused(Region region, Certificate certificate) {
    assertThrows(Stuck.class, () -> Certificates.check(region, certificate));
  }

  @Test
  void aCertificateSpeaksOnlyOfItsOwnValue() {
    Certificate square = new Certificate.Square(X);
    assertShows(Sign.NON_NEGATIVE, ANYWHERE, square, X.pow(2));
    assertShows(Sign.NON_POSITIVE, ANYWHERE, square, X.pow(2).negate());
    assertShows(Sign.ANY, ANYWHERE, square, X.pow(2).subtract(Poly.ONE));
    assertShows(Sign.ANY, ANYWHERE, square, X);
  }

  @Test
  void aNegativePartSpoilsTheWhole() {
    Certificate square = new Certificate.Square(X);
    assertShows(Sign.POSITIVE, ANYWHERE, sum(square, constant(1)), X.pow(2).add(Poly.ONE));
    assertShows(Sign.ANY, ANYWHERE, sum(square, constant(-1)), X.pow(2).subtract(Poly.ONE));
    assertRefused(ANYWHERE, product(constant(-1), square));
    assertRefused(ANYWHERE, product(constant(0), new Certificate.Known(X)));
  }

  @Test
  void strictnessIsEarned() {
    Certificate square = new Certificate.Square(X);
    assertShows(Sign.POSITIVE, whereX(Sign.NON_ZERO), square, X.pow(2));
    assertShows(Sign.NON_NEGATIVE, ANYWHERE, product(square, constant(1)), X.pow(2));
    assertShows(Sign.NON_NEGATIVE, ANYWHERE, sum(square, constant(0)), X.pow(2));
    assertShows(Sign.NON_NEGATIVE, ANYWHERE, sum(), Poly.ZERO);
    assertShows(Sign.NON_NEGATIVE, ANYWHERE, new Certificate.Square(Poly.ZERO), Poly.ZERO);
  }

  @Test
  void aKnownSignMustBeKnown() {
    assertShows(Sign.POSITIVE, whereX(Sign.POSITIVE), new Certificate.Known(X), X);
    assertShows(Sign.NEGATIVE, whereX(Sign.NEGATIVE), new Certificate.Known(X.negate()), X);
    assertRefused(ANYWHERE, new Certificate.Known(X));
    assertRefused(whereX(Sign.NON_ZERO), new Certificate.Known(X));
    assertRefused(whereX(Sign.POSITIVE), new Certificate.Known(X.negate()));
    assertRefused(whereX(Sign.POSITIVE), new Certificate.Known(X.subtract(Poly.ONE)));
  }

  @Test
  void aLinearFormMustFollowFromTheConstraints() {
    Certificate form = new Certificate.Linear(EXPONENT);
    assertShows(Sign.POSITIVE, fromN(ANYWHERE, 1), form, Poly.of(N));
    assertShows(Sign.NON_NEGATIVE, fromN(ANYWHERE, 0), form, Poly.of(N));
    assertRefused(fromN(ANYWHERE, -1), form);
  }

  @Test
  void rootsSeeADipAndATouch() {
    Poly touching = X.pow(2).subtract(number(2)).pow(2);
    Poly dipping = touching.subtract(Poly.constant(Rational.of(1, 1_000_000)));
    assertShows(Sign.NON_NEGATIVE, ANYWHERE, new Certificate.Roots(touching), touching);
    assertRefused(ANYWHERE, new Certificate.Roots(dipping));
    assertRefused(whereX(Sign.POSITIVE), new Certificate.Roots(X.add(Poly.of(N))));
  }

  @Test
  void aPowerNeedsAPositiveBaseAndAWholeExponent() {
    Certificate base = new Certificate.Known(X);
    Poly power = Powers.of(Term.of(X), Term.of(N)).numerator();
    assertShows(
        Sign.POSITIVE, whereX(Sign.POSITIVE), new Certificate.Raised(base, Term.of(N)), power);
    assertRefused(whereX(Sign.NON_NEGATIVE), new Certificate.Raised(base, Term.of(N)));
    assertRefused(whereX(Sign.NON_ZERO), new Certificate.Known(power));
    assertRefused(ANYWHERE, new Certificate.Raised(constant(-1), Term.of(N)));
    assertRefused(ANYWHERE, new Certificate.Raised(constant(2), Term.of(X)));
  }

  @Test
  void convexityNeedsAPositiveBaseAndIsNeverStrict() {
    Certificate tangent = new Certificate.Convexity(new Certificate.Known(X), EXPONENT);
    assertFalse(Certificates.check(fromN(whereX(Sign.POSITIVE), 1), tangent).strict());
    assertRefused(fromN(whereX(Sign.NON_ZERO), 1), tangent);
  }

  @Test
  void aDivisorMustBePositive() {
    Certificate quotient =
        new Certificate.Quotient(new Certificate.Square(X), new Certificate.Known(X));
    assertShows(Sign.POSITIVE, whereX(Sign.POSITIVE), quotient, X);
    assertRefused(whereX(Sign.NON_NEGATIVE), quotient);
    assertRefused(ANYWHERE, new Certificate.Quotient(constant(1), constant(0)));
  }

  @Test
  void onlyAFactorialIsAtLeastOne() {
    Atom factorial = new Atom(new Atom.Native(Builtin.FACTORIAL), List.of(Term.of(N)));
    Atom floor = new Atom(new Atom.Native(Builtin.FLOOR), List.of(Term.of(X)));
    Region region = fromN(ANYWHERE, 0);
    assertShows(
        Sign.NON_NEGATIVE,
        region,
        new Certificate.Factorial(factorial),
        Poly.of(factorial).subtract(Poly.ONE));
    assertRefused(region, new Certificate.Factorial(floor));
  }
}
