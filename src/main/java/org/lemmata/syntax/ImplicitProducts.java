package org.lemmata.syntax;

import static org.lemmata.text.Excerpts.between;
import static org.lemmata.text.Excerpts.brief;
import static org.lemmata.text.Excerpts.quoted;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lemmata.text.Diagnostic;
import org.lemmata.text.Span;

/** Where a product may do without its {@code *}. */
final class ImplicitProducts {
  private ImplicitProducts() {}

  /**
   * What is wrong with writing {@code right} straight after {@code left}, if anything.
   *
   * @param dividend the factor before {@code left}, if {@code left} divides
   */
  static @Nullable Diagnostic fault(@Nullable Node dividend, Node left, Node right) {
    Node last = unsigned(left);
    boolean digitFollows = Character.isDigit(right.span().text().charAt(0));
    if (dividend == null
        && (last instanceof Node.Group || (last instanceof Node.Numeral && !digitFollows))) {
      return null;
    }
    String factor = brief(right.span());
    Span span = between(left.span(), right.span());
    if (last instanceof Node.Arithmetic power) {
      String base = brief(power.left().span());
      String exponent = NodeBuilder.plain(power.right().span()).replaceAll("^\\{(.*)}$", "($1)");
      return twoWays(
          between(last.span(), right.span()),
          base + "^(" + exponent + " * " + factor + ")",
          base + "^" + exponent + " * " + factor);
    }
    if (last instanceof Node.Numeral && digitFollows) {
      String digits = brief(left.span());
      return new Diagnostic(
          span,
          "two numbers stand side by side",
          "write `" + digits + " * " + factor + "`, or one number without the space");
    }
    if (dividend != null && (last instanceof Node.Numeral || last instanceof Node.Group)) {
      String above = brief(dividend.span());
      String below = brief(left.span());
      return twoWays(
          between(dividend.span(), right.span()),
          above + "/(" + below + " * " + factor + ")",
          "(" + above + "/" + below + ") * " + factor);
    }
    return missingSign(left, right, span);
  }

  private static Diagnostic missingSign(Node left, Node right, Span span) {
    String product = "`" + brief(left.span()) + " * " + brief(right.span()) + "`";
    String word = right instanceof Node.Name name ? name.text() : "";
    Optional<String> phrase = ForeignPhrases.opening(left);
    if (phrase.isPresent()) {
      return new Diagnostic(
          left.span(), quoted(left.span()) + " cannot be used as in prose", phrase.get());
    }
    String hint =
        switch (word) {
          case "mod" -> "a remainder is `mod(a, n)`";
          case "divides" -> "write `divides(a, b)`";
          case "even", "odd" -> "write `" + word + "(" + brief(left.span()) + ")`";
          case "is" -> "a property is a call, such as `even(k)` or `is_prime(n)`";
          case "if", "when", "where" -> "hypotheses go after `for`, and pieces in `cases(...)`";
          default ->
              left instanceof Node.Transpose && right instanceof Node.Group
                  ? "write " + product + "; `'` is the transpose, and there is no derivative"
                  : "write " + product + "; only a number or a bracketed factor can do without";
        };
    String message =
        "an operator is missing between " + quoted(left.span()) + " and " + quoted(right.span());
    return new Diagnostic(span, message, hint);
  }

  private static Node unsigned(Node factor) {
    Node node = factor;
    while (true) {
      if (node instanceof Node.Negate minus) {
        node = minus.operand();
      } else if (node instanceof Node.Group plus
          && plus.span().end() == plus.inner().span().end()) {
        node = plus.inner();
      } else {
        return node;
      }
    }
  }

  private static Diagnostic twoWays(Span span, String one, String other) {
    return CommonMistakes.twoWays(span, "`" + one + "`", "`" + other + "`");
  }
}
