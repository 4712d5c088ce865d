package org.lemmata.script.errors;

import static org.lemmata.text.Excerpts.between;
import static org.lemmata.text.Excerpts.brief;

import java.util.Optional;
import org.lemmata.syntax.CommonMistakes;
import org.lemmata.syntax.Node;
import org.lemmata.text.Diagnostic;
import org.lemmata.text.Span;
import org.lemmata.tree.Expr.Relation;

/** Statements that a reader could take in two ways. */
public final class Ambiguities {
  private Ambiguities() {}

  /** {@code 0 <= i, j <= k}, as neighbours in a list of conditions. */
  public static Optional<Diagnostic> sharedBounds(Node first, Node second) {
    if (first instanceof Node.Chain lower
        && second instanceof Node.Chain upper
        && lower.operands().size() == 2
        && ascends(lower)
        && ascends(upper)
        && isNumber(lower.operands().get(0), 0)
        && lower.operands().get(1) instanceof Node.Name one
        && upper.operands().get(0) instanceof Node.Name other
        && !one.text().equals(other.text())) {
      String below = brief(between(lower.span(), lower.signs().get(0)));
      String above = brief(between(upper.signs().get(0), upper.span()));
      String both =
          "`%s %s %s, %s %s %s`".formatted(below, one.text(), above, below, other.text(), above);
      String turned = lower.relations().get(0) == Relation.LESS ? " > " : " >= ";
      String apart =
          "`"
              + one.text()
              + turned
              + brief(lower.operands().get(0).span())
              + ", "
              + brief(upper.span())
              + "`";
      return Optional.of(CommonMistakes.twoWays(between(first.span(), second.span()), both, apart));
    }
    return Optional.empty();
  }

  private static boolean ascends(Node.Chain chain) {
    Relation first = chain.relations().get(0);
    return first == Relation.LESS || first == Relation.AT_MOST;
  }

  private static boolean isNumber(Node written, int depth) {
    Node node = written.bare();
    return node instanceof Node.Numeral
        || (depth < 8 && node instanceof Node.Negate minus && isNumber(minus.operand(), depth + 1))
        || (depth < 8
            && node instanceof Node.Arithmetic both
            && isNumber(both.left(), depth + 1)
            && isNumber(both.right(), depth + 1));
  }

  /** {@code n!=1}, where the {@code !} touches what could have a factorial. */
  public static Optional<Diagnostic> factorial(Node.Chain chain, int link) {
    Node left = chain.operands().get(link);
    Span sign = chain.signs().get(link);
    if (left.span().end() != sign.start()
        || !sign.text().equals("!=")
        || left instanceof Node.Transpose
        || left instanceof Node.Braces) {
      return Optional.empty();
    }
    Node last = left;
    while (last instanceof Node.Arithmetic both) {
      last = both.right();
    }
    Span right = chain.operands().get(link + 1).span();
    String before = brief(new Span(sign.source(), left.span().start(), last.span().start()));
    return Optional.of(
        CommonMistakes.twoWays(
            between(left.span(), right),
            "`" + brief(left.span()) + " != " + brief(right) + "`",
            "`" + before + "factorial(" + brief(last.bare().span()) + ") = " + brief(right) + "`"));
  }

  /** {@code x in [0, 1]}. */
  public static Optional<Diagnostic> interval(Node member, Node domain) {
    if (!(domain.bare() instanceof Node.Brackets pair) || pair.entries().size() != 2) {
      return Optional.empty();
    }
    String x = brief(member.span());
    String low = brief(pair.entries().get(0).span());
    String high = brief(pair.entries().get(1).span());
    Diagnostic fault =
        CommonMistakes.twoWays(
            between(member.span(), domain.span()),
            "`" + low + " <= " + x + " <= " + high + "`",
            "`" + x + " in {" + low + ", " + high + "}`");
    String hint =
        fault.hint() + "; for the integers between, `" + x + " in " + low + ".." + high + "`";
    return Optional.of(new Diagnostic(fault.span(), fault.message(), hint));
  }
}
