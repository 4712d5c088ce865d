package org.lemmata.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Polynomials and rational functions as a script would write them. */
public final class PolynomialText {
  private PolynomialText() {}

  public static String expanded(Polynomial polynomial, List<String> names) {
    StringBuilder text = new StringBuilder();
    polynomial
        .terms()
        .forEach(
            (exponents, coefficient) -> {
              boolean negative = coefficient.signum() < 0;
              text.append(text.isEmpty() ? (negative ? "-" : "") : (negative ? " - " : " + "));
              List<String> parts = new ArrayList<>();
              for (int i = 0; i < exponents.size(); i++) {
                if (exponents.get(i) > 0) {
                  parts.add(power(names.get(i), exponents.get(i)));
                }
              }
              text.append(product(coefficient.abs(), parts));
            });
    return text.isEmpty() ? "0" : text.toString();
  }

  public static String expanded(Fraction fraction, List<String> names) {
    String above = expanded(fraction.numerator(), names);
    return fraction.denominator().isOne()
        ? above
        : bracketed(above, " ") + "/" + bracketed(expanded(fraction.denominator(), names), " *");
  }

  public static String factored(Fraction fraction, List<String> names) {
    if (fraction.isConstant()) {
      return fraction.value().toString();
    }
    String above = factored(fraction.numerator(), names);
    if (fraction.denominator().isOne()) {
      return above.startsWith("(") && above.indexOf(')') == above.length() - 1
          ? above.substring(1, above.length() - 1)
          : above;
    }
    String below = factored(fraction.denominator(), names);
    boolean oneFactor = fraction.denominator().factors().size() <= 1 && below.startsWith("(");
    return above + "/" + (oneFactor ? below : bracketed(below, "*"));
  }

  private static String factored(Polynomial polynomial, List<String> names) {
    BigInteger constant = polynomial.leadingCoefficient();
    List<String> parts = new ArrayList<>();
    for (Polynomial.Factor factor : polynomial.factors()) {
      constant = constant.divide(factor.base().leadingCoefficient().pow(factor.exponent()));
      parts.add(power(bracketed(expanded(factor.base(), names), " "), factor.exponent()));
    }
    return (constant.signum() < 0 ? "-" : "") + product(constant.abs(), parts);
  }

  private static String product(BigInteger constant, List<String> parts) {
    if (parts.isEmpty()) {
      return constant.toString();
    }
    return (constant.equals(BigInteger.ONE) ? "" : constant + "*") + String.join("*", parts);
  }

  private static String power(String base, int exponent) {
    return exponent == 1 ? base : base + "^" + exponent;
  }

  private static String bracketed(String text, String whenContainsAnyOf) {
    return text.chars().anyMatch(c -> whenContainsAnyOf.indexOf(c) >= 0) ? "(" + text + ")" : text;
  }
}
