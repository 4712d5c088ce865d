package org.lemmata.differential;

import static org.lemmata.differential.Dice.fill;

import java.util.List;

/** Small random expressions of each kind. Most are defined nearly everywhere, but not all. */
final class Expressions {
  private final Dice dice;
  private final boolean wholeLanguage;
  private final Names names;
  private final List<String> integers;
  private final List<String> reals;

  /** Without {@code wholeLanguage}, it keeps to what the prover has rules for. */
  Expressions(Dice dice, boolean wholeLanguage, Names names) {
    this.dice = dice;
    this.wholeLanguage = wholeLanguage;
    this.names = names;
    this.integers = names.integers();
    this.reals = names.reals();
  }

  private String fresh() {
    return names.fresh();
  }

  private Expressions inner() {
    return new Expressions(dice, wholeLanguage, names.withInteger(fresh()));
  }

  private String variable() {
    return integers.isEmpty()
        ? "2"
        : dice.oneIn(2) ? integers.get(integers.size() - 1) : dice.of(integers);
  }

  String linear() {
    return fill(
        dice.oneIn(4)
            ? dice.of(
                "floor($0 / 2)",
                "ceil($0 / 3)",
                "abs($0 - $2)",
                "min($0, $2)",
                "max($0, $1)",
                "mod($0, 3)")
            : dice.of("$0", "$0", "$0 + $2", "$2 - $0", "2 * $0 + $2", "$0 - $1", "$0 + $1", "$2"),
        variable(),
        variable(),
        dice.between(-2, 3));
  }

  private String leaf() {
    return !reals.isEmpty() && dice.oneIn(2)
        ? fill(dice.of("$0", "$0", "$0 - 1", "$0 + 1", "-$0", "2 * $0 - 1"), dice.of(reals))
        : dice.oneIn(3) ? dice.of("0", "1", "2", "-1", "3", "1/2") : linear();
  }

  private String range() {
    return fresh()
        + fill(
            " = $0..$1",
            dice.oneIn(3) ? linear() : dice.between(-1, 2),
            dice.oneIn(2) ? linear() : variable());
  }

  private String clauses() {
    return (dice.oneIn(8) ? fresh() + " in " + integerSet() : range())
        + (dice.oneIn(4) ? ", " + inner().statement(0) : "");
  }

  String number(int depth) {
    if (depth == 0) {
      return leaf();
    }
    int less = dice.between(0, depth - 1);
    if (!names.functions().isEmpty() && dice.oneIn(2)) {
      return fill(dice.of(names.functions()) + "($0, $1)", linear(), number(less));
    }
    return switch (dice.between(0, wholeLanguage ? 17 : 14)) {
      case 0, 1 -> fill(dice.of("$0 + $1", "$0 - $1", "$0 * $1"), number(depth - 1), number(less));
      case 2 -> fill(dice.of("$0 / $1", "$0 / ($1^2 + 1)", "$0 / 2"), number(depth - 1), leaf());
      case 3 ->
          fill(dice.of("(-1)^$1", "2^$1", "$0^abs($1)", "$0^$1", "$0^2"), number(less), linear());
      case 4 ->
          fill(
              dice.of("abs($0)", "min($0, $1)", "max($0, $1)", "floor($0)", "ceil($0)"),
              number(less),
              leaf());
      case 5 ->
          fill(
              dice.mostly("cases($0: $1, else: $2)", "cases($0: $1)"),
              statement(less),
              number(less),
              leaf());
      case 6 ->
          dice.oneIn(2)
              ? "sum("
                  + clauses()
                  + ", "
                  + inner().clauses()
                  + ", "
                  + inner().inner().number(less)
                  + ")"
              : "sum(" + clauses() + ", " + inner().number(less) + ")";
      case 7, 8 -> "sum(" + clauses() + ", " + inner().number(depth - 1) + ")";
      case 9 -> "prod(" + clauses() + ", " + inner().number(less) + ")";
      case 10 ->
          fill(
              dice.of(
                  "factorial(abs($0))",
                  "binomial(abs($0), $1)",
                  "binomial($0, 2)",
                  "mod($0, abs($1) + 1)",
                  "fib(abs($0))",
                  "horner($0, $2)",
                  "root($2)"),
              linear(),
              linear(),
              leaf());
      case 11, 12 -> {
        String side = side();
        yield fill(dice.of("det$0", "trace$0", "rank$0"), matrix(side, side, depth - 1));
      }
      case 13 -> fill("norm1$0", matrix(side(), side(), less));
      case 14 ->
          fill(
              "$0[$1, $2]",
              matrix(side(), side(), depth - 1),
              dice.of("1", "1", "2", "0", variable()),
              dice.of("1", "1", variable()));
      case 15 ->
          fill(
              dice.of(
                  "gcd($0, $1)",
                  "totient(abs($0) + 1)",
                  "ramanujan(abs($0) + 1, $1)",
                  "icg_energy(abs($0) + 2, {1})"),
              linear(),
              linear());
      case 16 ->
          fill(
              dice.of(
                  "icg_max_energy(abs($0) + 2)",
                  "size(icg_maximisers($0))",
                  "trace(icg_adjacency(mod($0, 4) + 2, {1})^2)",
                  "size(matrices(1, 2, {$1, $2}))",
                  "sum(M in matrices(2, 1, {$1, $2}), norm1(M))"),
              linear(),
              leaf(),
              leaf());
      default -> fill(dice.of("size$0", "size(subsets$0)", "max$0"), set(less));
    };
  }

  private String integerSet() {
    return fill(
        wholeLanguage && dice.oneIn(2) ? "divisors(abs($0) + 1)" : "{$0, $1}", linear(), linear());
  }

  private String set(int depth) {
    return switch (dice.between(0, 2)) {
      case 0 -> integerSet();
      case 1 -> fill("{$0, $1, $2}", number(depth), leaf(), leaf());
      default -> "{" + inner().number(depth) + " : " + clauses() + "}";
    };
  }

  private String side() {
    return integers.isEmpty()
        ? dice.of("1", "2")
        : dice.of("1", "2", "2", integers.get(0), integers.get(0));
  }

  private String indices(String size) {
    int first = dice.oneIn(4) ? 0 : 1;
    return fresh() + fill(" = $0..$1 + $2", first, size, first - 1);
  }

  private String matrix(String rows, String columns, int depth) {
    boolean square = rows.equals(columns);
    if (depth == 0) {
      if (square && dice.oneIn(2)) {
        return dice.oneIn(4)
            ? fill("identity$0", rows)
            : rows.equals("2")
                ? fill(
                    dice.of("[[$0, $1], [$1, $2]]", "[[$0, $1], [$2, 1]]"), leaf(), leaf(), leaf())
                : "diag(" + indices(rows) + ", " + inner().leaf() + ")";
      } else if (columns.equals("1") && dice.oneIn(2)) {
        return "vector(" + indices(rows) + ", " + inner().leaf() + ")";
      } else if (integers.contains(fresh())) {
        // The range of the columns may not mention the row.
        return new Expressions(dice, wholeLanguage, names.hidingAt(-1)).matrix(rows, columns, 0);
      }
      String entry = inner().inner().leaf();
      String band = fresh() + dice.of(" >= ", " = 1 + ", " <= ") + inner().fresh();
      return "matrix("
          + indices(rows)
          + ", "
          + inner().indices(columns)
          + ", "
          + (dice.oneIn(2) ? entry : fill("cases($0: $1, else: 0)", band, entry))
          + ")";
    }
    String middle = side();
    return switch (dice.between(0, square ? 6 : 4)) {
      case 0 ->
          fill(
              dice.of("$0 + $1", "$0 - $1"),
              matrix(rows, columns, depth - 1),
              matrix(rows, columns, 0));
      case 1 -> fill("$0 * $1", matrix(rows, middle, depth - 1), matrix(middle, columns, 0));
      case 2 -> fill(dice.of("$0'", "transpose$0"), matrix(columns, rows, depth - 1));
      case 3 -> fill("$0 * $1", leaf(), matrix(rows, columns, depth - 1));
      case 4 ->
          fill(
              dice.of(
                  "kron($0, $1)",
                  "kron($1, $0)",
                  "vec$0",
                  "blockdiag($0, $1)",
                  "blocks($0, $0, $0, -$0)",
                  "submatrix($0, [1, 2], [1, 1])"),
              matrix(rows, columns, 0),
              matrix(middle, middle, 0));
      case 5 ->
          fill(
              dice.of("inverse$0", "$0^2", "$0^0", "$0^abs($1)", "$0 * $0'"),
              matrix(rows, rows, 0),
              variable());
      default -> "dirsum(" + indices(rows) + ", " + inner().matrix("2", "2", 0) + ")";
    };
  }

  /** A hypothesis that tends to bound the variables, though not in so many words. */
  String bound() {
    return fill(
        dice.of(
                "abs$0",
                "$0^2",
                "$0 * $1",
                "2^$2",
                "$0 / $1",
                "max($0, -$1)",
                "floor($0 / 3)",
                "-1 <= $0")
            + dice.of(" < $3", " <= $3", " = $3", " in {$3, 1}"),
        leaf(),
        leaf(),
        linear(),
        dice.between(0, 5));
  }

  /** It seldom fits the claim, and must then do no harm. */
  String hint() {
    String side = side();
    return switch (dice.between(0, 3)) {
      case 0 -> " by congruence " + matrix(side, side, 0);
      case 1 -> fill(" by elimination(h = 1..$0, [h], $1)", side, leaf());
      default -> " by induction n";
    };
  }

  private String relation() {
    return dice.of(" = ", " != ", " < ", " <= ", " > ", " >= ");
  }

  String statement(int depth) {
    if (depth == 0) {
      return fill(
          dice.oneIn(3)
              ? dice.of("even($1)", "odd($1)", "divides(3, $1)", "$0 in 0..$1", "$0 in {$1, 1}")
              : "$0" + relation() + "$2",
          leaf(),
          linear(),
          dice.oneIn(2) ? leaf() : dice.between(-1, 2));
    }
    int less = dice.between(0, depth - 1);
    if (!names.predicates().isEmpty() && dice.oneIn(2)) {
      return fill(dice.of(names.predicates()) + "($0, $1)", linear(), number(less));
    }
    String side = side();
    return switch (dice.between(0, wholeLanguage ? 9 : 7)) {
      case 0, 1 -> fill("$0" + relation() + "$1", number(depth), number(less));
      case 2 -> fill("$0" + relation() + "$1" + relation() + "$2", leaf(), number(less), number(1));
      case 3, 4 ->
          fill(
              dice.of("$0 and $1", "$0 or $1", "$0 implies $1", "$0 iff $1", "not $0"),
              statement(less),
              statement(depth - 1));
      case 5 ->
          dice.of("forall(", "exists(") + clauses() + ", " + inner().statement(depth - 1) + ")";
      case 6 ->
          fill(
              dice.of("symmetric$0", "psd$0", "posdef$0", "inertia($0)[1] >= 1"),
              matrix(side, side, depth - 1));
      case 7 ->
          fill(
              dice.of("$0 = $1", "$0 != $1", "congruent($0, $1)"),
              matrix(side, side, less),
              matrix(side, side, 0));
      case 8 ->
          fill(
              dice.of("is_prime$0", "divides($0, $1)", "$0 in $2", "$2 = {$0, $1}"),
              linear(),
              linear(),
              set(0));
      default ->
          fill(
              dice.of("kernel$0 = span()", "kernel$0 = span$1", "$1 in kernel$0"),
              matrix(side, side, less),
              matrix(side, "1", 0));
    };
  }
}
