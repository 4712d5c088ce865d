package org.lemmata.differential;

import static org.lemmata.differential.Dice.fill;
import static org.lemmata.differential.NearMisses.claim;

import java.util.List;

/** Near misses whose truth hangs on what the prover keeps on the side: signs, facts and lemmas. */
final class SideConditions {
  private final Dice dice;

  SideConditions(Dice dice) {
    this.dice = dice;
  }

  String any() {
    return switch (dice.between(0, 4)) {
      case 0 -> symbolicSign();
      case 1 -> distinctPrimes();
      case 2 -> unstatedClosedForm();
      case 3 -> matrixLemma();
      default -> squares();
    };
  }

  private String symbolicSign() {
    String signs = dice.mostly("{-1, 1}", dice.of("{1}", "{-1}", "{-1, 0, 1}", "{-1, 2}"));
    return claim(
        "e in " + signs + ", n >= " + dice.slip() + dice.of("", "", ", e != (-1)^n", ", e < n"),
        fill(
            dice.of(
                "e^(2 * n + $0) = 1",
                "(1 + e) * (1 - e + $0) = 0",
                "(1 + e)^(n + 1) = 2^(n + $0) * (1 + e)",
                "1 / (e + $1) = ($1 - e) / ($1^2 - 1)",
                "(e + (-1)^n) / (e + (-1)^n + $0) = 1",
                "sum(i = 0..2 * n + 1 + $0, e^i) = (n + 1) * (1 + e)",
                "prod(i = 1..n, e) = e^(n + $0)",
                "e * (-1)^n in {-1, 1 + $0}",
                "abs(e * x) = abs(x) + $0",
                "x^e * x^(-e) = 1 or x = $0",
                "max(e, $0) * 2 = e + 1",
                "divides(2, e + 1 + $0)",
                "det([[x, e], [e, x]]) = x^2 - 1 + $0 * (e + 1)",
                "rank([[1, e], [e, 1 + $0 * (e - 1)]]) = 1",
                "psd([[n + 1, e], [e, 1]])",
                "size({e, -e, $0 * e}) = 3",
                "sum(i = e..n, 1) = n - e + 1 + $0"),
            dice.slip(),
            dice.between(0, 3)));
  }

  private String distinctPrimes() {
    int gap = dice.slip();
    return claim(
        fill(dice.of("p != q + $0", "p - $0 != q", "not (q + $0 = p)", "p != q + $0, p > 2"), gap),
        fill(
            dice.of(
                "(p^2 - q^2) / (p - q) = p + q",
                "(p - q)^2 >= 1 + $0",
                "abs(p - q) >= 1 + $0",
                "p < q or p > q + $0",
                "size({p, q, $0}) = 3",
                "p + q >= 5 + $0",
                "p * q >= 6 + $0",
                "totient(p * q) = (p - 1) * (q - 1)",
                "rank([[p, q], [q, p]]) = 2",
                "sum(i = p..q, 1) != 1 + $0",
                "odd(p) or odd(q + $0)",
                "p != q + $0"),
            dice.oneIn(3) ? dice.between(-2, 2) : 0));
  }

  /** The claim needs a closed form that nobody states, and that may hold for a while only. */
  private String unstatedClosedForm() {
    String form = dice.of("($0 + 2) / ($0 + 1)", "1 / ($0 + 1)", "$0 + 1", "2^$0", "x + $0");
    String late = dice.oneIn(3) ? fill(" + cases(m = $0: 1, else: 0)", dice.between(1, 6)) : "";
    return fill(
            "def f@(m, x) for m >= 0 := cases(m = 0: $0, else: $1 * $2 / f@(m - 1, x)"
                + late
                + ")\n",
            fill(form, 0),
            fill(form, "m"),
            fill(form, "m - 1"))
        + claim(
            "n >= " + dice.slip() + dice.mostly(", x > 0", ", x >= -3"),
            fill(
                dice.of("f@(n, x)^2 = $0^2", "f@(n, x) * $0 > 0", "f@(n, x) <= $0"),
                fill(form, "n")));
  }

  private String matrixLemma() {
    int root = dice.between(0, 1);
    int from = dice.between(0, 2);
    String property = dice.of("psd($0)", "posdef($0)", "det($0) > 0", "rank($0) = $1");
    String size = dice.of("n", "n + 1", "2 * n", "n - 1");
    return fill(
            "def A@(m, t) := matrix(i = 1..m, j = 1..m, cases(i = j: 2 * t - cases(i = 1: t, else: 0), abs(i - j) = 1: -t, else: 0))\n")
        + fill("lemma l@ for n >= $0, x > $1: ", from, root)
        + fill(property, "A@(n, x)", "n")
        + " by elimination(h = 1..n, [h], x)\n"
        + claim(
            fill("n >= $0, x > $1", from + dice.between(-1, 2), root + dice.slip()),
            fill(
                    property,
                    fill(
                        dice.mostly(
                            dice.of("A@($0, x)", "A@($0, 2 * x)", "2 * A@($0, x)", "A@($0, x)'"),
                            dice.of("-A@($0, x)", "A@($0, x - 2)", "A@($0, x) - identity($0)")),
                        size),
                    size)
                + " using l@");
  }

  private String squares() {
    List<String> roots = List.of("x - y", "x + y", "x * y - 1", "x - 1", "x^2 - y", "y + 1", "x");
    return claim(
        dice.of("x >= 0", "x >= y", "x * y >= 0", "x > -5"),
        fill(
            "$0^2 + $1 * $2^2 + $3 " + dice.mostly(">=", ">") + " 0",
            dice.of(roots),
            dice.mostly(dice.of("1", "2"), dice.of("x", "x - y", "x * y", "-1/8")),
            dice.of(roots),
            dice.mostly("0", dice.of("x", "x - y", "x * y", "-1/8"))));
  }
}
