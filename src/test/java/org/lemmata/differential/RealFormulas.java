package org.lemmata.differential;

import java.util.List;
import java.util.stream.Stream;
import org.lemmata.differential.Formulas.Formula;

/**
 * Random closed expressions with roots, functions and analysis, each for a script and for PARI/GP.
 */
final class RealFormulas {
  /**
   * The language's domains. GP computes in floating point, so where a number is all but on the edge
   * of one, it does not judge. {@code show} prints 60 digits and a power of ten, if two precisions
   * agree.
   */
  static final String GP_PRELUDE =
      """
      sure(x) = if(type(x) == "t_REAL" && abs(x) < 1e-70, error("unsure"), x);
      need(c) = if(!c, error("undefined"));
      pos(x) = need(sure(x) > 0); x;
      nn(x) = need(sure(x) >= 0); x;
      nz(x) = need(sure(x) != 0); x;
      mild(x) = if(abs(x) > 10^5, error("unsure"), x);
      whole(x) = sure(x - round(x)) == 0;
      pw(x, y) = mild(y); if(sure(x) > 0, x^y, x == 0 && sure(y) > 0, 0, need(whole(y)); if(y < 0, nz(x)); x^round(y));
      rt(x, n) = need(sure(x) >= 0 || n % 2); sign(x) * abs(x)^(1/n);
      gm(x) = need(sure(mild(x)) > 0 || !whole(x)); gamma(x);
      fl(x) = whole(mild(x)); floor(x);
      bn(x, k) = if(k < 0, 0, prod(i = 0, k-1, x - i) / k!);
      at(text, digits) = localprec(digits); eval(text);
      why(E) = if(errname(E) == "e_USER", Vec(E)[2][1], "unsure");
      show(text, digits) = iferr(my(a = at(text, digits), b = at(text, 3 * digits \\ 2), p); \\
        if(sure(b) == 0, return(print("0 0"))); \\
        if(abs(a - b) > abs(b) / 10^(digits \\ 2) || abs(exponent(b)) > 900, error("unsure")); \\
        p = exponent(b) * 3 \\ 10 - 60; localprec(digits); print(round(b / 10^p), " ", p), E, print(why(E)));
      """;

  /** Each is the script's form, a bar, and GP's. */
  private static final List<String> UNARY =
      List.of(
          "sqrt($0)|sqrt(nn($0))",
          "root($0, 3)|rt($0, 3)",
          "root($0, 4)|rt($0, 4)",
          "exp($0)|exp(mild($0))",
          "log($0)|log(pos($0))",
          "ln(abs($0))|log(pos(abs($0)))",
          "sin($0)|sin($0)",
          "cos($0)|cos($0)",
          "tan($0)|sin($0) / nz(cos($0))",
          "cot($0)|cos($0) / nz(sin($0))",
          "sec($0)|1 / nz(cos($0))",
          "csc($0)|1 / nz(sin($0))",
          "arcsin($0)|(x -> nn(1 - x^2); asin(x))($0)",
          "arccos($0)|(x -> nn(1 - x^2); acos(x))($0)",
          "arctan($0)|atan($0)",
          "sinh($0)|sinh(mild($0))",
          "cosh($0)|cosh(mild($0))",
          "tanh($0)|tanh(mild($0))",
          "coth($0)|cotanh(nz(mild($0)))",
          "sech($0)|1 / cosh(mild($0))",
          "csch($0)|1 / sinh(nz(mild($0)))",
          "arcsinh($0)|asinh($0)",
          "arccosh($0)|acosh(1 + nn($0 - 1))",
          "arctanh($0)|(x -> pos(1 - x^2); atanh(x))($0)",
          "gamma($0)|gm($0)",
          "zeta($0)|zeta(1 + pos(mild($0) - 1))",
          "floor($0)|fl($0)",
          "frac($0)|(x -> x - fl(x))($0)",
          "digamma($0)|(x -> gm(x); psi(x))($0)",
          "bernoulli_poly(3, $0)|subst(bernpol(3, 'y), 'y, $0)",
          "sign($0)|sign(sure($0))",
          "abs($0)|abs($0)",
          "binomial($0, 3)|bn($0, 3)",
          "rising($0, 3)|6 * bn($0 + 2, 3)",
          "falling($0, 2)|2 * bn($0, 2)",
          "$0^-2|nz($0)^-2",
          "$0^(2/3)|pw($0, 2/3)",
          "sin(pi * $0)|sin(Pi * $0)");

  private static final List<String> BINARY =
      List.of(
          "$0 + $1|$0 + $1",
          "$0 - $1|$0 - $1",
          "$0 * $1|$0 * $1",
          "$0 / $1|$0 / nz($1)",
          "$0^$1|pw($0, $1)",
          "max($0, $1)|max($0, $1)",
          "abs($0 + I * $1)|abs($0 + I * $1)",
          "im(exp($0 + I * $1))|imag(exp(mild($0) + I * $1))",
          "re(conj($0 + I)^3 / (2 + I * $1))|real(conj($0 + I)^3 / (2 + I * $1))");

  private static final List<String> OF_INTEGERS =
      List.of(
          "harmonic($0)|sum(i = 1, $0, 1/i)",
          "catalan($0)|binomial(2 * $0, $0) / ($0 + 1)",
          "fibonacci($0)|fibonacci($0)",
          "lucas($0)|fibonacci($0 + 1) + fibonacci($0 - 1)",
          "bernoulli($0)|bernfrac($0)",
          "stirling1($0, $1)|abs(stirling($0, $1, 1))",
          "stirling2($0, $1)|stirling($0, $1, 2)",
          "lcm($0, $1 - 6)|abs(lcm($0, $1 - 6))",
          "mobius($0)|moebius(pos($0))",
          "sigma($1 - 2, $0)|sigma(pos($0), $1 - 2)",
          "valuation(2, $0 / 12)|valuation(nz($0 / 12), 2)",
          "legendre($0 - $1, 11)|kronecker($0 - $1, 11)",
          "jacobi($0 - 7, 2 * $1 + 1)|kronecker($0 - 7, 2 * $1 + 1)",
          "multinomial([$0, $1, 2])|($0 + $1 + 2)! / (($0)! * ($1)! * 2)",
          "binomial(-$0, $1 - 1)|bn(-$0, $1 - 1)",
          "min(i = 1..$0, (i - $1)^2)|vecmin(vector(pos($0), i, (i - $1)^2))",
          "cases(1/($0 + 1) = $1 (mod 5): 1, else: 0)|numerator(1/($0 + 1) - $1) % 5 == 0");

  /** These keep a function analytic near the real line. */
  private static final List<String> SMOOTH =
      List.of(
          "sin($0)|sin($0)",
          "cos($0)|cos($0)",
          "exp(sin($0))|exp(sin($0))",
          "arctan($0)|atan($0)",
          "log(2 + $0^2)|log(2 + $0^2)",
          "sqrt(3 + $0^2)|sqrt(3 + $0^2)",
          "1 / (2 + $0^2)|1 / (2 + $0^2)",
          "tanh($0)|tanh($0)",
          "(2 + cos($0))^(1/3)|(2 + cos($0))^(1/3)",
          "$0 * $1|$0 * $1",
          "$0 + $1|$0 + $1",
          "$0 - $1|$0 - $1");

  /** The first part is a smooth function of t, and the others are fractions from 1/4 to 3. */
  private static final List<String> ANALYTIC =
      List.of(
          "integral(t = -$1..$2, $0)|sum(j = 0, 5, intnum(t = -$1 + j * ($1 + $2) / 6, -$1 + (j + 1) * ($1 + $2) / 6, $0))",
          "integral(t = 0..$1, $0 / sqrt(t))|2 * intnum(s = 0, sqrt($1), (t -> $0)(s^2))",
          "integral(t = 0..3, abs(t - $1) * $0)|intnum(t = $1, 3, (t - $1) * $0) - intnum(t = 0, $1, (t - $1) * $0)",
          "diff(t = $1, $0)|derivnum(t = $1, $0)",
          "diff(t = -$1, 3, $0)|derivnum(t = -$1, $0, 3)",
          "coeff(t, 4, $0)|derivnum(t = 0, $0, 4) / 24",
          "limit(t -> 0, ($0 - diff(t = 0, 0, $0)) / sin($1 * t))|derivnum(t = 0, $0) / $1",
          "sum(t = 1..inf, $0 / (1 + $1)^(2t))|sum(t = 1, 400, $0 / (1. + $1)^(2 * t))",
          "sum(t = 0..inf, $0 * (-$1)^t / t!)|sum(t = 0, 120, $0 * (-$1)^t / t!)",
          "sum(k = 1..inf, diff(t = 1/k, 0, $0) / (k + $1)^2)|sumnummonien(k = 1, (t -> $0)(1/k) / (k + $1)^2)",
          "sum(k = 1..inf, (-1)^k * arctan($1 / k) / (k + $2)^$2)|sumalt(k = 1, (-1)^k * atan($1 / k) / (k + $2)^$2)",
          "sum(k = 0..inf, binomial(k + $1, k) * (-1)^k / (2 + $2)^k)|(1 + 1 / (2 + $2))^(-$1 - 1)",
          "sum(k in integers, 1 / ((k + $1)^2 + $2))|sumnumrat(1 / ((x + $1)^2 + $2), -oo)",
          "prod(k = 1..inf, 1 + $1 / (k + $2)^2)|prodnumrat(1 + $1 / (x + $2)^2, 1)",
          "prod(k = 1..inf, 1 - $1 / (3 + $2)^k)|prodinf(k = 1, 1 - $1 / (3 + $2)^k)");

  private final Dice dice;

  RealFormulas(long seed) {
    dice = new Dice(seed);
  }

  private Formula fill(List<String> templates, Formula... parts) {
    String[] sides = dice.of(templates).split("\\|", -1);
    return new Formula(
        Dice.fill(sides[0], Stream.of(parts).map(Formula::script).toArray()),
        Dice.fill(sides[1], Stream.of(parts).map(Formula::gp).toArray()));
  }

  private static Formula same(Object text) {
    return new Formula(text.toString(), text.toString());
  }

  Formula number(int depth) {
    if (depth == 0) {
      return leaf();
    }
    return dice.oneIn(3)
        ? fill(BINARY, number(depth - 1), number(dice.between(0, depth - 1)))
        : fill(UNARY, number(depth - 1));
  }

  private Formula leaf() {
    return switch (dice.between(0, 7)) {
      case 0 ->
          fill(List.of("pi|Pi", "e|exp(1)", "euler_gamma|Euler", "pi/6|Pi/6", "3pi/2|3 * Pi/2"));
      case 1 -> fill(OF_INTEGERS, same(dice.between(0, 14)), same(dice.between(0, 8)));
      case 2 -> same(dice.between(-3, 3) + " + 10^" + dice.between(-25, 12));
      case 3 -> same(dice.between(-4, 9));
      default -> same(dice.between(-9, 24) + "/" + dice.between(1, 12));
    };
  }

  Formula analytic() {
    return fill(
        ANALYTIC,
        smooth(dice.between(1, 2)),
        same(dice.between(1, 12) + "/4"),
        same(dice.between(1, 9) + "/3"));
  }

  private Formula smooth(int depth) {
    return depth == 0
        ? same(dice.of("t", "t/2", "t - 1/3", "1 - t/3"))
        : fill(SMOOTH, smooth(depth - 1), smooth(depth - 1));
  }
}
