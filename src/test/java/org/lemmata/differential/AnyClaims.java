package org.lemmata.differential;

import static org.lemmata.differential.Dice.fill;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tiny claims over the whole language, with no regard for what the prover can do. */
final class AnyClaims {
  private AnyClaims() {}

  static String text(long seed) {
    Dice dice = new Dice(seed);
    return (dice.oneIn(6) ? Probes.claim(dice, true) : claim(dice))
        .replace("@", Long.toString(seed));
  }

  private static String claim(Dice dice) {
    List<String> integers =
        dice.of(
            List.<List<String>>of(
                List.of(),
                List.of("n"),
                List.of("n"),
                List.of("n"),
                List.of("n", "k"),
                List.of("p")));
    List<String> reals =
        integers.isEmpty()
            ? dice.of(List.of(List.of("x"), List.of("x", "y")))
            : dice.oneIn(3) ? List.of("x") : List.of();
    Setting setting = new Setting(dice, true, integers, reals);
    Expressions expressions = setting.expressions();
    List<String> givens = new ArrayList<>();
    for (String variable : Stream.concat(integers.stream(), reals.stream()).toList()) {
      if (!dice.oneIn(4)) {
        givens.add(
            fill(
                dice.of("$0 >= $1", "$0 >= $1", "$0 > $1", "$0 != $1", "$1 <= $0 < $1 + 3"),
                variable,
                dice.between(-1, 2)));
      }
    }
    if (givens.isEmpty() || dice.oneIn(3)) {
      givens.add(dice.between(0, givens.size()), expressions.statement(dice.oneIn(4) ? 1 : 0));
    }
    String statement =
        switch (dice.between(0, 6)) {
          case 2 -> {
            // False at one point at most, which a wrong bound on the variables would miss.
            givens.add(expressions.bound());
            yield Stream.concat(integers.stream(), reals.stream())
                .map(variable -> fill("$0 != $1", variable, dice.between(-2, 3)))
                .collect(Collectors.joining(" or "));
          }
          case 0 -> fill("$0 = $0", expressions.number(dice.between(1, 2)));
          case 1 -> fill("$0 or not $0", expressions.statement(1));
          default -> expressions.statement(dice.between(1, 2));
        };
    givens.addAll(0, setting.lets());
    return setting.definitions()
        + NearMisses.claim(String.join(", ", givens), statement)
        + (dice.oneIn(8) ? expressions.hint() : "");
  }
}
