package org.lemmata.eval.real;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lemmata.algebra.RealRoot;
import org.lemmata.eval.enclosure.Decimals;
import org.lemmata.eval.enclosure.Enclosure;
import org.lemmata.eval.real.RealFactor.Form;
import org.lemmata.eval.value.Exact;
import org.lemmata.eval.value.Scalar;
import org.lemmata.number.Rational;

/** Exact numbers as a script would write them, and as decimals. */
public final class RealText {
  public static final int FULL_DIGITS = 40;
  private static final int SHOWN_DIGITS = 20;
  private static final int LONGEST = 40;
  private static final int DEEPEST = 4;
  private static final Rational HALF = Rational.of(1, 2);

  private RealText() {}

  /** For a message: the form if it is short, and then some digits. */
  static String withDigits(Real number) {
    Rational fraction = asFraction(number);
    if (fraction != null) {
      return fraction.toString();
    }
    String digits = Decimals.of(number.enclose(128), SHOWN_DIGITS);
    return form(number)
        .filter(form -> form.length() <= LONGEST)
        .map(form -> form + " (" + digits + ")")
        .orElse(digits);
  }

  /** The form if it is short, and else some digits. */
  public static String briefly(Real number) {
    return form(number)
        .filter(form -> form.length() <= LONGEST)
        .orElseGet(() -> withDigits(number));
  }

  /** The fraction that it equals, or else many digits. */
  public static String inFull(Real number) {
    Rational fraction = asFraction(number);
    return fraction != null ? fraction.toString() : Decimals.of(number.enclose(256), FULL_DIGITS);
  }

  /** The fraction that an algebraic number is shown to equal, if its digits suggest one. */
  public static @Nullable Rational asFraction(Real number) {
    if (!number.isAlgebraic()) {
      return null;
    }
    Enclosure near = number.enclose(256 + 2 * (int) Math.min(2048, number.detail()));
    Enclosure wider =
        near.add(Enclosure.of(BigInteger.ONE, near.magnitude() - near.precision(), 2).symmetric());
    Rational simplest = RealRoot.simplest(wider.lower(), wider.upper());
    return RealSigns.isSurelyZero(Real.sum(number, Exact.of(simplest.negate()))) ? simplest : null;
  }

  /** Empty if it is deep, or has a root that no radical gives. */
  public static Optional<String> form(Scalar exact) {
    return Optional.ofNullable(sum(exact, 0));
  }

  private static @Nullable String sum(Scalar number, int depth) {
    StringBuilder text = new StringBuilder();
    for (var term : Real.termsOf(number).entrySet()) {
      String product = product(term.getValue().abs(), term.getKey(), depth);
      if (product == null || text.length() > 4 * LONGEST) {
        return null;
      }
      boolean negative = term.getValue().signum() < 0;
      text.append(text.isEmpty() ? (negative ? "-" : "") : negative ? " - " : " + ")
          .append(product);
    }
    return text.toString();
  }

  private static @Nullable String product(
      Rational scale, Map<RealFactor, Rational> powers, int depth) {
    List<String> factors = new ArrayList<>();
    Rational underRoot = Rational.ONE;
    for (var power : powers.entrySet()) {
      if (power.getKey().form == Form.INTEGER && power.getValue().equals(HALF)) {
        underRoot = underRoot.multiply(power.getKey().fraction());
      } else {
        factors.add(depth > DEEPEST ? null : power(power.getKey(), power.getValue(), depth + 1));
      }
    }
    if (!underRoot.equals(Rational.ONE)) {
      factors.add(0, "sqrt(" + underRoot + ")");
    }
    if (factors.contains(null) || scale.bits() > 8 * LONGEST) {
      return null;
    } else if (factors.isEmpty()) {
      return scale.toString();
    }
    // A name such as e1 must not follow a number directly.
    String above =
        scale.numerator().equals(BigInteger.ONE)
            ? ""
            : scale.numerator() + (factors.get(0).matches("[\\de].*") ? " * " : "");
    return above
        + String.join(" * ", factors)
        + (scale.isInteger() ? "" : "/" + scale.denominator());
  }

  private static @Nullable String power(RealFactor factor, Rational exponent, int depth) {
    Scalar argument =
        switch (factor.form) {
          case EXP -> Real.scaled(factor.argument, exponent);
          case COS_PI -> Real.scaled(SpecialValues.pi(), factor.fraction());
          default -> factor.argument;
        };
    String inner = sum(argument, depth);
    if (inner == null || factor.form == Form.ROOT) {
      return null;
    } else if (factor.form == Form.EXP) {
      return "exp(" + inner + ")";
    }
    String name = factor.form.name().toLowerCase(Locale.ROOT);
    String base =
        switch (factor.form) {
          case PI, EULER_GAMMA -> name;
          case INTEGER -> inner;
          case GROUP -> "(" + inner + ")";
          case COS_PI -> "cos(" + inner + ")";
          default -> name + "(" + inner + ")";
        };
    if (exponent.equals(HALF)) {
      return factor.form == Form.GROUP ? "sqrt" + base : "sqrt(" + base + ")";
    }
    return exponent.equals(Rational.ONE)
        ? base
        : base + (exponent.isInteger() ? "^" + exponent : "^(" + exponent + ")");
  }
}
