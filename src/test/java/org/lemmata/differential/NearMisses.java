package org.lemmata.differential;

import static org.lemmata.differential.Dice.fill;

import java.util.List;

/** Claims in the prover's range that are built to be true, and then sometimes spoilt a little. */
final class NearMisses {
  private final Dice dice;
  private final long seed;

  private NearMisses(long seed) {
    this.dice = new Dice(seed);
    this.seed = seed;
  }

  /** In the text, @ stands for the seed, which keeps the names of one script apart. */
  static String text(long seed) {
    return new NearMisses(seed).any().replace("@", Long.toString(seed));
  }

  private String any() {
    return switch (dice.between(0, 21)) {
      case 0, 1, 2 -> telescopingSum();
      case 3 -> telescopingProduct();
      case 4 -> filteredSum();
      case 5 -> exchangedSums();
      case 6 -> residues();
      case 7 -> polynomialInequality();
      case 8 -> powerInequality();
      case 9 -> recurrence();
      case 10 -> lemmaUse();
      case 11 -> elimination();
      case 12 -> diagonalInertia();
      case 13 -> pole();
      case 14 -> powerResidues();
      case 15, 16, 17, 18, 19 -> new SideConditions(dice).any();
      default -> Probes.claim(new Dice(~seed), false);
    };
  }

  static String claim(String givens, String statement) {
    return "claim c@ for " + givens + ": " + statement;
  }

  /** A function of $0, for x other than 0. */
  private String closedForm() {
    String form =
        dice.of("1", "$0", "$0 * $0", "(2 * $0 + 1)", "($0 - 2)")
            + " * "
            + dice.of("1", "1", "(-1)^$0", "2^$0", "x^$0", "x^$0", "(-x)^$0", "x^(2 * $0)", "x");
    return dice.oneIn(4)
        ? form + " + " + dice.of("$0", "floor($0 / 2)", "abs($0)", "min($0, 2)")
        : form;
  }

  private String realsFor(String form) {
    return form.contains("x") ? dice.mostly(dice.of(", x != 0", ", x > 0", ", x > 1"), "") : "";
  }

  private String telescopingSum() {
    String form = closedForm();
    int first = dice.between(-2, 2);
    return claim(
        "n >= " + (first - 1 + dice.slip()) + realsFor(form),
        fill(
            "sum(i = $0..n, $1 - $2) = $3 - $4",
            first + dice.slip(),
            fill(form, "i + 1"),
            fill(form, "i"),
            fill(form, "n + 1"),
            fill(form, first)));
  }

  private String telescopingProduct() {
    int first = dice.between(-1, 2);
    String form =
        dice.of("1", "2^$0", "x^$0", "(-1)^$0")
            + fill(" * ($0 + $1)", "$0", 1 - first + dice.slip());
    return claim(
        "n >= " + (first - 1 + dice.slip()) + realsFor(form),
        fill(
            "prod(i = $0..n, $1 / $2) = $3 / $4",
            first,
            fill(form, "i + 1"),
            fill(form, "i"),
            fill(form, "n + 1"),
            fill(form, first)));
  }

  private String filteredSum() {
    String form = closedForm();
    int modulus = dice.between(2, 3);
    int residue = dice.between(0, modulus - 1);
    return claim(
        "n >= " + dice.between(-2, 1) + realsFor(form),
        fill(
            "sum(i = 0..n, mod(i, $0) = $1, $2) = sum(j = 0..$3, $4)",
            modulus,
            residue,
            fill(form, "i"),
            fill("floor((n - $0) / $1)", residue + dice.slip(), modulus),
            fill(form, fill("$0 * j + $1", modulus, residue))));
  }

  private String exchangedSums() {
    int gap = dice.between(-1, 2);
    return claim(
        "n >= " + dice.between(-2, 1),
        fill(
            "sum(i = 0..n, j = 0..min(n, i + $0), $2) = sum(j = 0..n, i = max(0, j - $1)..n, $2)",
            gap,
            gap + dice.slip(),
            dice.of("1", "i", "i * j", "(-1)^j", "2^(i - j)", "abs(i - j)", "min(i, 2)")));
  }

  private String residues() {
    int modulus = dice.between(2, 4);
    String form = fill("$0 * n + $1", dice.between(-3, 3), dice.between(-3, 3));
    String statement =
        dice.of(
            "floor($0 / $1) * $1 + mod($0, $1) = $0",
            "ceil($0 / $1) = floor(($0 + $1 - 1 + $2) / $1)",
            "sum(i = 0..$1 - 1 + $2, floor(($0 + i) / $1)) = $0",
            "floor($0 / $1) * $1 = $0 - $2",
            "divides($1, $0 + $2)",
            "(-1)^($0 + $2) = 1");
    return claim(
        dice.mostly(fill("mod($0, $1) = 0", form, modulus), "n >= 0"),
        fill(statement, form, modulus, dice.slip()));
  }

  /** By the binomial theorem, (1 + t)^n is 1 + n t modulo t^2. */
  private String powerResidues() {
    if (dice.oneIn(3)) {
      int from = dice.between(0, 2);
      return claim(
          "n >= " + from,
          fill(
              "mod($0^(n + $1), $2) = mod($0^n, $2)",
              dice.of(List.of(-2, 2, 3, 4, 6, 10)),
              dice.between(1, 2),
              dice.of(List.of(6, 12, 15))));
    }
    int t = dice.of(List.of(-3, -2, 2, 3, 4, 6));
    return claim(
        "n >= " + (dice.between(0, 1) + dice.slip()),
        fill(
            "divides($0, $1^n - 1 - $2 * n + $0 * $3)",
            t * t,
            1 + t,
            dice.oneIn(4) ? 0 : t,
            dice.of("0", "n", "n^2", "n^3", "2^n", "(-1)^n")));
  }

  private String polynomialInequality() {
    int bound = dice.between(-2, 2);
    String gap = "(x - " + fill("$0", bound) + ")";
    List<String> parts = List.of(gap, gap + " * " + gap, "(x - y)^2", "y^2", "1", "n", "n^2");
    return claim(
        fill("x " + dice.of(">", ">=") + " $0, n >= $1", bound + dice.slip(), dice.slip()),
        fill(
            "$0 * $1 + $2 " + dice.mostly(">=", ">") + " $3",
            dice.of(parts),
            dice.of(parts),
            dice.of(parts),
            dice.mostly("0", "1/4")));
  }

  private String powerInequality() {
    String relation = dice.mostly(">=", ">");
    return claim(
        fill(
            "n >= $0, x >= $1", dice.between(0, 1) + dice.slip(), dice.between(1, 2) + dice.slip()),
        dice.of(
                "x^n ? 1",
                "x^(n + 1) ? x^n",
                "x^n ? 1 + n * (x - 1)",
                "(x + 1)^n ? x^n",
                "2^n * x ? n + 1",
                "x^n + (-1)^n ? 0",
                "sum(i = 0..n, x^i) ? n + 1",
                "sum(i = 0..n, (-1)^(n - i) * x^i) ? 0",
                "factorial(n + 1) * x ? factorial(n)")
            .replace("?", relation));
  }

  private String recurrence() {
    String form = dice.of("$0", "$0 * $0", "2^$0", "(-1)^$0", "$0 * x", "3^$0 - $0");
    int first = dice.between(-1, 2);
    int step = dice.between(1, 2);
    return fill(
            "def f@(m, x) := cases(m = $0: $1, m = $2: $3, else: $4 * (f@(m - $5, x) - $6) + $7)\n",
            first,
            fill(form, first),
            first + step - 1,
            fill(form, first + step - 1) + dice.mostly("", " + 1"),
            dice.of("1", "2", "-1", "x"),
            step,
            fill(form, "m - " + step),
            fill(form, "m"))
        + claim("n >= " + (first + Math.max(0, dice.slip())), "f@(n, x) = " + fill(form, "n"));
  }

  private String lemmaUse() {
    int from = dice.between(1, 3);
    String argument = dice.of("n", "n + 1", "2 * n", "n - 1", "floor(n / 2)", "n / 2");
    return fill("def f@(m) := cases(m < $0: 7, m = $0: $0, else: f@(m - 1) + 1)\n", from)
        + fill("lemma l@ for n >= $0: f@(n) = n\n", from)
        + claim("n >= " + (from + dice.between(-1, 3)), fill("f@($0) = $0 using l@", argument));
  }

  /** The tridiagonal matrix with chosen pivots and couplings. */
  private String elimination() {
    String pivot = dice.of("1", "$0", "x", "$0 + 1", "$0 - 3", "-1", "x * $0");
    String coupling = dice.of("1", "-1", "x", "0", "2");
    String diagonal =
        fill(
            "$0 + cases(i > 1: $1^2 / $2, else: 0)",
            fill(pivot, "i"),
            coupling,
            fill(pivot, "i - 1"));
    String matrix =
        fill(
            "matrix(i = 1..n, j = 1..n, cases(i = j: $0, abs(i - j) = 1: $1, abs(i - j) = 2: $2, else: 0))",
            diagonal,
            coupling,
            dice.mostly("0", "1"));
    String product = fill("prod(i = 1..n, $0)", fill(pivot, "i"));
    return claim(
        "n >= " + dice.between(0, 1) + dice.mostly(", x > 0", ", x >= 0"),
        fill(dice.of("posdef($0)", "psd($0)", "det($0) = $1", "rank($0) = n"), matrix, product)
            + fill(" by elimination(h = $0..n, [h], $1)", 1 + dice.slip(), fill(pivot, "h")));
  }

  private String diagonalInertia() {
    int root = dice.between(0, 3);
    String diagonal = fill("diag(i = 1..n, i - $0)", root);
    String shear = "matrix(i = 1..n, j = 1..n, cases(i = j: 1, i = j + 1: $0, else: 0))";
    String counts = fill("[n - $0, max(0, $0 - 1), min(1, $0)]", root);
    String givens = "n >= " + (root + dice.slip());
    return switch (dice.between(0, 2)) {
      case 0 -> claim(givens, fill("inertia($0) = $1", diagonal, counts));
      case 1 ->
          claim(
              givens,
              fill("inertia(kron($0, [[$2]])) = $1", diagonal, counts, dice.mostly("2", "-2")));
      default ->
          claim(
              givens,
              fill(
                  "congruent($0, $1 * $0 * $1') by congruence $1",
                  diagonal,
                  fill(dice.mostly(shear, shear.replace("j: 1", "j: i - 2")), dice.of("1", "x"))));
    };
  }

  private String pole() {
    int at = dice.between(-2, 4);
    return claim(
        fill(dice.of("n > $0", "n != $0", "n < $0"), at + dice.slip()),
        fill(
            dice.of(
                "(n^2 - $0^2) / (n - $0) = n + $0",
                "(n - $0)^(-1) * (n - $0) = 1",
                "sum(i = n..n + 1, (i - $0) / (i - $0)) = 2",
                "(2^n - 2^$0) / (2^n - 2^$0) = 1",
                "inverse([[n, $0], [1, 1]])[1, 1] = 1 / (n - $0)",
                "0^abs(n - $0) = 0"),
            at));
  }
}
