package org.lemmata.differential;

import java.util.Arrays;
import java.util.List;

/** Random closed expressions, each written in a script's language and in PARI/GP's. */
final class Formulas {
  /** What GP needs before it can read them. */
  static final String GP_PRELUDE =
      """
      Ramanujan(m, u) = sumdiv(gcd(m, u), d, d * moebius(m / d));
      Choose(n, k) = if(k < 0 || k > n, 0, binomial(n, k));
      Kron(A, B) = matconcat(matrix(#A[,1], #A, i, j, A[i, j] * B));
      Energy(n, D) = sum(u = 0, n - 1, abs(vecsum([Ramanujan(n / d, u) | d <- D])));
      Best(n) = my(D = divisors(n), e = 0); forsubset(#D - 1, S, e = max(e, Energy(n, [D[i] | i <- Vec(S)]))); e;
      """;

  record Formula(String script, String gp) {}

  private final Dice dice;

  Formulas(long seed) {
    dice = new Dice(seed);
  }

  /** Each choice gives the script's template, then GP's, with " ~~ " between them. */
  private Formula oneOf(List<String> choices, Formula... parts) {
    String[] templates = dice.of(choices).split(" ~~ ", -1);
    return new Formula(
        Dice.fill(templates[0], Arrays.stream(parts).map(Formula::script).toArray()),
        Dice.fill(
            templates[templates.length - 1], Arrays.stream(parts).map(Formula::gp).toArray()));
  }

  private static Formula same(Object text) {
    return new Formula(text.toString(), text.toString());
  }

  private Formula small(int least, int most) {
    return same(dice.between(least, most));
  }

  private Formula integer() {
    return oneOf(
        List.of(
            "$0",
            "$0",
            "2^31 + $0",
            "-2^63 + $0",
            "mod($0, $1) ~~ $0 % $1",
            "gcd($0, $1)",
            "factorial$2 ~~ $2!",
            "binomial($1, $0) ~~ Choose($1, $0)",
            "totient($1 * $2^3) ~~ eulerphi($1 * $2^3)",
            "ramanujan($1, $0) ~~ Ramanujan($1, $0)",
            "sum(d in divisors$1, d^2) ~~ sigma($1, 2)",
            "size({mod(i^2, $1) : i = 1..$2}) ~~ #Set(vector($2, i, i^2 % $1))",
            "sum(i = $0..$1, is_prime(i), i) ~~ sum(i = $0, $1, i * isprime(i))",
            "icg_energy(2 * $1, {1, $1}) ~~ Energy(2 * $1, Set([1, $1]))",
            "icg_max_energy($2 + 1) ~~ Best($2 + 1)"),
        small(-30, 30),
        small(1, 60),
        small(1, 19));
  }

  Formula number(int depth) {
    if (depth == 0) {
      return dice.oneIn(2) ? integer() : oneOf(List.of("$0 / $1"), small(-9, 9), small(1, 6));
    } else if (dice.oneIn(2)) {
      int side = dice.between(1, 4);
      return oneOf(
          List.of(
              "det$0 ~~ matdet$0",
              "trace$0",
              "rank$0 ~~ matrank$0",
              "norm1$0 ~~ normlp($0, 1)",
              "$0[1, $1]",
              "inertia($0 + $0')[1] ~~ qfsign($0 + $0~)[1]",
              "inertia($0 + $0')[2] ~~ qfsign($0 + $0~)[2]",
              "cases(psd($0 + $0'): 1, else: 0) ~~ qfsign($0 + $0~)[2] == 0",
              "trace(kron($0, $2) * kron($2, $0)) ~~ trace(Kron($0, $2) * Kron($2, $0))"),
          matrix(side, depth - 1),
          small(1, side),
          matrix(2, 0));
    }
    return oneOf(
        List.of(
            "$0 + $1",
            "$0 - $1",
            "$0 * $1",
            "$0 / $1",
            "$0^$2",
            "floor$0",
            "ceil$0",
            "abs$0",
            "min($0, $1)",
            "max($0, $1)",
            "cases($0 <= $1: $2, else: $0) ~~ if($0 <= $1, $2, $0)",
            "sum(l = $2..$3, (l + $1)^l) ~~ sum(l = $2, $3, (l + $1)^l)",
            "prod(l = $2..$3, l + $1) ~~ prod(l = $2, $3, l + $1)"),
        number(depth - 1),
        number(0),
        small(-3, 4),
        small(-2, 5));
  }

  private Formula matrix(int side, int depth) {
    if (depth == 0) {
      Formula entry =
          oneOf(
              List.of(
                  "i * $0 + j",
                  "$0 / (i + j)",
                  "min(i, j) + $0",
                  "$0^abs(i - j)",
                  "mod(i * j + $0, 3) ~~ (i * j + $0) % 3",
                  "(i - j)^2 * $0"),
              small(-2, 3));
      return oneOf(
          List.of("matrix(i = 1..$0, j = 1..$0, $1) ~~ matrix($0, $0, i, j, $1)"),
          same(side),
          entry);
    }
    return oneOf(
        List.of(
            "$0 + $1", "$0 * $1", "$0' - $1 ~~ $0~ - $1", "inverse$0 ~~ $0^-1", "$0^3", "$2 * $0"),
        matrix(side, depth - 1),
        matrix(side, 0),
        number(0));
  }
}
