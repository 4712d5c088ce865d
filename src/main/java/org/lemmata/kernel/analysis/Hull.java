package org.lemmata.kernel.analysis;

import java.math.BigInteger;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BinaryOperator;
import org.lemmata.kernel.context.Sign;
import org.lemmata.kernel.term.Atom;
import org.lemmata.kernel.term.Budget;
import org.lemmata.kernel.term.Generator;
import org.lemmata.kernel.term.Poly;
import org.lemmata.kernel.term.Stuck;
import org.lemmata.kernel.term.Term;
import org.lemmata.number.Rational;

/** An interval that contains a constant. Its ends are multiples of 2^-192, rounded outwards. */
public record Hull(BigInteger lower, BigInteger upper) {
  private static final int BITS = 192;
  private static final int MOST_TERMS = 2000;
  private static final Hull ONE = of(Rational.ONE);

  /** Whether a term is made of fractions and of functions that have enclosures. */
  public static boolean covers(Term term) {
    return term.generators().stream()
        .allMatch(
            each ->
                Elementary.of(each) != null
                    && Elementary.of(each) != Elementary.GAMMA
                    && ((Atom) each).arguments().stream().allMatch(Hull::covers));
  }

  public static Hull of(Term term) {
    Stuck.unless(covers(term), "what is enclosed is a constant");
    return of(term.numerator()).over(of(term.expandedDenominator()));
  }

  private static Hull of(Poly poly) {
    Map<Generator, Hull> values = new HashMap<>();
    Hull sum = of(Rational.ZERO);
    for (int i = 0; i < poly.size(); i++) {
      Hull product = of(poly.coefficient(i));
      for (Generator call : poly.monomial(i).generators()) {
        for (int times = poly.monomial(i).degree(call); times > 0; times--) {
          product = product.times(values.computeIfAbsent(call, Hull::ofCall));
        }
      }
      sum = sum.plus(product);
    }
    return sum;
  }

  private static Hull of(Rational value) {
    Rational scaled = value.multiply(Rational.of(BigInteger.ONE.shiftLeft(BITS)));
    return new Hull(scaled.floor(), scaled.ceil());
  }

  private static Hull ofCall(Generator call) {
    Elementary function = Objects.requireNonNull(Elementary.of(call));
    Hull inner = function == Elementary.PI ? ONE : of(Elementary.argument(call));
    return switch (function) {
      case PI -> ONE.arctan().times(4);
      case EXP -> inner.exp();
      case ROOT ->
          Elementary.index(call) == 2
              ? inner.sqrt()
              : inner.log().over(Elementary.index(call)).exp();
      case LOG -> inner.log();
      case SIN -> inner.series(0, 1, 0, -1);
      case COS -> inner.series(1, 0, -1, 0);
      case ARCTAN -> inner.arctan();
      case GAMMA -> throw Stuck.unsupported("the value of `%s`", Term.of(call));
    };
  }

  public Sign sign() {
    Sign ends = Sign.of(lower.signum()).or(Sign.of(upper.signum()));
    return ends == Sign.NON_ZERO ? Sign.ANY : ends;
  }

  Rational floor() {
    return Rational.of(lower.shiftRight(BITS));
  }

  Rational ceiling() {
    return times(-1).floor().negate();
  }

  private BigInteger size() {
    return lower.abs().max(upper.abs());
  }

  private Hull plus(Hull other) {
    return new Hull(lower.add(other.lower), upper.add(other.upper));
  }

  /** Products and quotients are extreme at the corners, where each is off by less than a unit. */
  private Hull corners(Hull other, BinaryOperator<BigInteger> operation) {
    Budget.spend(
        Budget.costOfArithmetic(size().bitLength() + (long) other.size().bitLength()) / 8 + 1);
    List<BigInteger> all =
        List.of(
            operation.apply(lower, other.lower),
            operation.apply(lower, other.upper),
            operation.apply(upper, other.lower),
            operation.apply(upper, other.upper));
    return new Hull(
        Collections.min(all).subtract(BigInteger.ONE), Collections.max(all).add(BigInteger.ONE));
  }

  private Hull times(Hull other) {
    return corners(other, (a, b) -> a.multiply(b).shiftRight(BITS));
  }

  private Hull times(long factor) {
    return times(of(Rational.of(factor)));
  }

  private Hull over(Hull other) {
    Stuck.unless(!other.sign().has(0), "the enclosure of a divisor leaves out 0");
    return corners(other, (a, b) -> a.shiftLeft(BITS).divide(b));
  }

  private Hull over(long divisor) {
    return over(of(Rational.of(divisor)));
  }

  /** For a number that is not negative. */
  private Hull sqrt() {
    return new Hull(
        lower.max(BigInteger.ZERO).shiftLeft(BITS).sqrt(),
        upper.shiftLeft(BITS).sqrt().add(BigInteger.ONE));
  }

  private Hull exp() {
    return series(1, 1, 1, 1);
  }

  /** A tail whose terms at least halve is at most twice its first term. */
  private Hull withTail(Hull first) {
    BigInteger reach = first.size().shiftLeft(1);
    return plus(new Hull(reach.negate(), reach));
  }

  /** The Taylor series with these derivatives at 0, repeated. From k = 2|x| on, x^k/k! halves. */
  private Hull series(int... derivatives) {
    Hull sum = of(Rational.ZERO);
    Hull term = ONE;
    for (int k = 0;
        term.size().bitLength() > 8
            || size().compareTo(BigInteger.valueOf(k).shiftLeft(BITS - 1)) > 0;
        k++) {
      Stuck.unless(k < MOST_TERMS, "what is enclosed is not huge");
      sum = sum.plus(term.times(derivatives[k % derivatives.length]));
      term = term.times(this).over(k + 1L);
    }
    return sum.withTail(term);
  }

  private boolean isSmall() {
    return size().bitLength() <= BITS - 3;
  }

  /** For |x| < 1/8, the series of arctanh, or with the sign -1 that of arctan. */
  private Hull oddSeries(int sign) {
    Hull ratio = times(this).times(sign);
    Hull sum = of(Rational.ZERO);
    Hull power = this;
    for (int k = 1; power.size().bitLength() > 8; k += 2) {
      sum = sum.plus(power.over(k));
      power = power.times(ratio);
    }
    return sum.withTail(power);
  }

  private Hull log() {
    Stuck.unless(sign() == Sign.POSITIVE, "the enclosure under a logarithm is positive");
    Hull ratio = plus(ONE.times(-1)).over(plus(ONE));
    return (ratio.isSmall() ? ratio.oddSeries(1) : sqrt().log()).times(2);
  }

  private Hull arctan() {
    Stuck.unless(upper.subtract(lower).bitLength() < BITS / 2, "an enclosure is narrow");
    return isSmall()
        ? oddSeries(-1)
        : over(ONE.plus(ONE.plus(times(this)).sqrt())).arctan().times(2);
  }
}
