package org.lemmata.script.errors;

import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.lemmata.syntax.Node;
import org.lemmata.text.Span;

/** Unknown names that mean something by custom, where declaring a variable would be no remedy. */
public final class ConventionalNames {
  private static final Set<String> NUMBER_SETS =
      Set.of("N", "N0", "N_0", "Z", "Q", "R", "NN", "ZZ", "QQ", "RR", "Integers", "Reals");
  private static final Pattern ENDS_WITH_IN = Pattern.compile("(?s).*(\\bin|∈)\\s*");
  private static final int LOOK_BACK = 20;

  private ConventionalNames() {}

  public static Optional<String> advice(Node.Name name) {
    String word = plain(name.text());
    if (NUMBER_SETS.contains(word) && followsIn(name.span())) {
      return Optional.of(
          "there are `integers`, `reals` and `primes`; for a natural number write `n in integers, n >= 0`");
    }
    return Optional.ofNullable(
        switch (word) {
          case "π", "Pi", "PI" -> "the constant is `pi`";
          case "ℂ", "complexes" -> "declare `complex z` above the claim";
          case "E" ->
              name.span().source().text().startsWith("^", name.span().end())
                  ? "the constant is `e`; or else declare `real E`"
                  : null;
          case "EulerGamma", "Euler" -> "the constant is `euler_gamma`";
          case "oo", "Inf", "infty", "infinity", "Infinity" -> "write `inf`";
          case "end" -> "the `end` of a `suppose` starts a line, after a whole item";
          case "true", "True" -> "write a statement that holds, such as `0 = 0`";
          case "false", "False" -> "write a statement that fails, such as `0 = 1`";
          default -> null;
        });
  }

  /** Text copied from a PDF or an equation editor has italic letters of its own. */
  public static Optional<String> plainSpelling(String typed, List<String> known) {
    return Optional.of(plain(typed))
        .filter(known::contains)
        .map(name -> "did you mean `" + name + "`, in ordinary letters?");
  }

  private static String plain(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFKC);
  }

  private static boolean followsIn(Span span) {
    String before =
        span.source().text().substring(Math.max(0, span.start() - LOOK_BACK), span.start());
    return ENDS_WITH_IN.matcher(before).matches();
  }
}
