package org.lemmata.differential;

import static org.lemmata.differential.Dice.fill;

import java.util.ArrayList;
import java.util.List;

/** Random definitions and {@code let}s for one claim, and the names that it may then use. */
final class Setting {
  private final Dice dice;
  private final boolean wholeLanguage;
  private final StringBuilder definitions = new StringBuilder();
  private final List<String> lets = new ArrayList<>();
  private Names names;

  Setting(Dice dice, boolean wholeLanguage, List<String> integers, List<String> reals) {
    this.dice = dice;
    this.wholeLanguage = wholeLanguage;
    this.names = Names.of(integers, reals);
    if (dice.oneIn(4)) {
      defineFunction();
    }
    if (dice.oneIn(8)) {
      definitions.append("def s@(n, x) := ").append(body().statement(1)).append('\n');
      names = names.withPredicate("s@");
    }
    if (dice.oneIn(6)) {
      lets.add("let a := " + expressions().linear());
      names = names.withInteger("a");
    }
    if (dice.oneIn(6)) {
      lets.add("let u := " + expressions().number(1));
      names = names.withReal("u");
    }
    if (dice.oneIn(5) && !names.integers().isEmpty()) {
      names = names.hidingAt(names.integers().size());
    }
  }

  /** Whole lines, in which @ stands for the seed. */
  String definitions() {
    return definitions.toString();
  }

  List<String> lets() {
    return lets;
  }

  Expressions expressions() {
    return new Expressions(dice, wholeLanguage, names);
  }

  /** Parameters have the names of the claim's variables, so that a capture would show. */
  private Expressions body() {
    return new Expressions(dice, wholeLanguage, Names.of(List.of("n"), List.of("x")));
  }

  private void defineFunction() {
    String domain = dice.oneIn(5) ? " for " + body().statement(0) : "";
    String value =
        dice.oneIn(2)
            ? body().number(1)
            : fill(
                "cases(n <= $0: $1, else: "
                    + dice.of(
                        "f@(n - 1, x) + $2",
                        "f@(n - 1, x) * $2",
                        "$2 - f@(n - 2, x)",
                        "f@(n - 1, $2)",
                        "$2 / f@(n - 1, x)",
                        "f@(floor(n / 2), x) + $2")
                    + ")",
                dice.between(0, 1) + dice.slip(),
                body().number(0),
                body().number(0));
    definitions.append("def f@(n, x)").append(domain).append(" := ").append(value).append('\n');
    names = names.withFunction("f@");
  }
}
