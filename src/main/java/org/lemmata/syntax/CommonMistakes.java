package org.lemmata.syntax;

import static org.lemmata.text.Excerpts.brief;
import static org.lemmata.text.Excerpts.quoted;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lemmata.text.Diagnostic;
import org.lemmata.text.Span;

/** Messages for slips that both the parser and the resolver can meet. */
public final class CommonMistakes {
  static final String MODULUS = "a congruence is `a = b (mod m)`, and a remainder is `mod(a, m)`";

  /** Where the comma is decimal, points part the thousands. */
  private static final Pattern DECIMAL_COMMA = Pattern.compile("([0-9]+(?:\\.[0-9]{3})*),([0-9]+)");

  private CommonMistakes() {}

  /** Both readings are in the message, since that is all some tools show. */
  public static Diagnostic twoWays(Span span, String one, String other) {
    return new Diagnostic(
        span,
        quoted(span) + " can be read as " + one + " or as " + other,
        "write the one that you mean");
  }

  /** The fault, blamed on a decimal comma if {@code near} holds or touches one. */
  public static Diagnostic orDecimalComma(Span near, Diagnostic fault) {
    return decimalComma(near)
        .map(advice -> new Diagnostic(fault.span(), fault.message() + advice, null))
        .orElse(fault);
  }

  private static Optional<String> decimalComma(Span span) {
    String text = span.source().text();
    Matcher found =
        DECIMAL_COMMA
            .matcher(text)
            .region(Math.max(0, span.start() - 20), Math.min(text.length(), span.start() + 200));
    while (found.find()) {
      if (found.end(1) >= span.start() - 1 && found.end(1) <= span.end()) {
        String point = found.group(1).replace(".", "") + "." + found.group(2);
        String thousands = found.group(2).length() == 3 ? ", and no comma between thousands" : "";
        return Optional.of("; for a decimal comma write a point, `" + point + "`" + thousands);
      }
    }
    return Optional.empty();
  }

  static Diagnostic strayModulus(Span span) {
    return new Diagnostic(span, "`(mod ...)` stands only after `=` or `!=`", MODULUS);
  }

  static Diagnostic noModulus(Span sign) {
    return new Diagnostic(
        sign, quoted(sign) + " needs a modulus", "write `a = b (mod m)`, or `=` for an identity");
  }

  static Diagnostic doubleFactorial(Node operand, Span span) {
    String n = brief(operand.span());
    return twoWays(span, "`(" + n + "!)!`", "`prod(i = 1..%s, even(%s - i), i)`".formatted(n, n));
  }

  /** Round brackets that hold a list. */
  static Diagnostic tuple(List<Node> entries, boolean afterIn, Span span) {
    if (afterIn && entries.size() == 2) {
      String low = brief(entries.get(0).span());
      String high = brief(entries.get(1).span());
      return new Diagnostic(
          span,
          "`in` takes a set or an integer range, not an interval",
          "write `" + low + " < x < " + high + "` or `x in {" + low + ", " + high + "}`");
    }
    String hint = "a column is `[a, b]`, a set is `{a, b}`, and pieces go in `cases(...)`";
    return orDecimalComma(span, new Diagnostic(span, "round brackets hold one expression", hint));
  }
}
