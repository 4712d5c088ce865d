package org.lemmata.differential;

import static org.lemmata.differential.Dice.fill;

import java.util.List;
import java.util.stream.Collectors;
import org.lemmata.eval.Evaluator;
import org.lemmata.eval.value.Undefined;
import org.lemmata.number.TooLarge;

/**
 * Claims that pit a symbolic value against the evaluator's value at one point. The expression is an
 * argument, so it is worked out for all values before the point is looked at.
 */
final class Probes {
  /** The start of every generated script. */
  static final String PRELUDE =
      """
      int n, k, e
      real x, y
      prime p, q
      def agrees(value, here, known) := here implies value = known
      def differs(value, here, known) := here implies value != known
      def fib(m) for m >= 0 := cases(m <= 1: m, else: fib(m - 1) + fib(m - 2))
      def horner(m, t) := cases(m <= 0: 1, else: t * horner(m - 1, t) + m)
      def root(t) for t >= 0 := t - 1
      """;

  private Probes() {}

  static String claim(Dice dice, boolean wholeLanguage) {
    boolean real = dice.oneIn(2);
    Setting setting =
        new Setting(dice, wholeLanguage, List.of("n"), real ? List.of("x") : List.of());
    String expression = setting.expressions().number(2);
    int n = dice.between(-1, 5);
    String x = dice.of(Grid.REALS);
    String lets = setting.lets().stream().map(let -> ", " + let).collect(Collectors.joining());
    String known =
        valueOf(
            fill("probed($0, $1)", n, x),
            setting.definitions() + "def probed(n, x) for 0 = 0" + lets + " := 0 + " + expression);
    return setting.definitions()
        + fill(
            "claim c@ for n >= $0"
                + lets
                + ": "
                + (dice.oneIn(3) ? "differs" : "agrees")
                + "($1, $2, $3)",
            Math.min(n, dice.between(-1, 2)),
            expression,
            "n = " + n + (real ? " and x = " + x : ""),
            known.length() > 200 ? "0" : known);
  }

  private static String valueOf(String call, String definitions) {
    try {
      return Evaluator.show(
          Scripts.expression(call, Scripts.of(PRELUDE + definitions.replace("@", ""))));
    } catch (Undefined | TooLarge none) {
      return "0";
    }
  }
}
