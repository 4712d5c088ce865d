package org.lemmata.syntax;

import static org.lemmata.syntax.generated.LemmataParser.*;
import static org.lemmata.text.Excerpts.quoted;

import java.util.Optional;
import java.util.Set;
import org.lemmata.text.Diagnostic;
import org.lemmata.text.Span;

/** What to write in place of prose, and of the way that TeX and other systems put a range. */
final class ForeignPhrases {
  private static final Set<String> BIG_OPERATORS = Set.of("sum_", "prod_");
  private static final Set<String> QUANTIFIERS = Set.of("forall", "exists");
  private static final Set<String> BRACED_CALLS = Set.of("min", "max", "gcd");

  private ForeignPhrases() {}

  /** Advice, if a word that stands before another operand reads as prose. */
  static Optional<String> opening(Node word) {
    return word instanceof Node.Name name ? forWord(name.text()) : Optional.empty();
  }

  private static Optional<String> forWord(String word) {
    return Optional.ofNullable(
        switch (word) {
          case "if", "then" -> "write `A implies B`; pieces go in `cases(A: VALUE, else: VALUE)`";
          case "all", "every", "each", "any" ->
              "leave it out: a claim holds for all values that its `for` list allows";
          case "forall" ->
              "a declared variable needs no quantifier; over a range write `forall(i = a..b, ...)`";
          case "mod" -> CommonMistakes.MODULUS;
          case "suppose", "complex" -> "as the first word of an item, it starts a line";
          case "lim" -> "write `limit(x -> a, ...)`";
          case "exists", "some" -> "write `exists(i = a..b, ...)`";
          default -> null;
        });
  }

  /** What is wrong, if the item from {@code start} stops at {@code at} in one of these forms. */
  static Optional<Diagnostic> describe(Tokens tokens, int start, int at) {
    int type = tokens.type(at);
    if (type == LBRACE && at > start) {
      return beforeBrace(tokens.span(at - 1));
    } else if (type == FOR && tokens.type(at + 1) == NAME && tokens.type(at + 2) == IN) {
      return !tokens.openBrackets(start, at).isEmpty()
          ? fault(
              tokens.span(at),
              "cannot stand inside brackets",
              "write `sum(i = a..b, ...)`, or the set `{... : i = a..b}`")
          : Optional.empty();
    }
    for (int i = start; i < at && (type == COLON || type == COMMA); i++) {
      Span word = tokens.span(i);
      if (QUANTIFIERS.contains(word.text()) && tokens.type(i + 1) == BESIDE) {
        return fault(word, "cannot be used as in prose", forWord(word.text()).orElseThrow());
      }
    }
    return Optional.empty();
  }

  private static Optional<Diagnostic> beforeBrace(Span name) {
    String word = name.text();
    if (BIG_OPERATORS.contains(word)) {
      String call = word.replace("_", "(i = a..b, ...)");
      return fault(name, "has its range as in TeX", "write `" + call + "`");
    }
    return BRACED_CALLS.contains(word)
        ? fault(name, "takes round brackets", "write `" + word + "(a, b, ...)`")
        : Optional.empty();
  }

  private static Optional<Diagnostic> fault(Span word, String what, String hint) {
    return Optional.of(new Diagnostic(word, quoted(word) + " " + what, hint));
  }
}
