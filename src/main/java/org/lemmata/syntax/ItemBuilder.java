package org.lemmata.syntax;

import static org.lemmata.syntax.NodeBuilder.each;
import static org.lemmata.syntax.generated.LemmataParser.*;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;
import org.lemmata.syntax.Declaration.Text;
import org.lemmata.text.Diagnostic;
import org.lemmata.text.Span;
import org.lemmata.tree.Claim;
import org.lemmata.tree.Symbol;

/** Turns the parser's items into declarations, and saves what it can of those that failed. */
final class ItemBuilder {
  private final Tokens tokens;
  private final NodeBuilder nodes;

  ItemBuilder(Tokens tokens, List<Diagnostic> errors) {
    this.tokens = tokens;
    this.nodes = new NodeBuilder(tokens, errors);
  }

  Declaration item(ItemContext rule) {
    Span span = tokens.span(rule);
    if (rule instanceof HeadingContext heading) {
      Text text = text(heading.STRING());
      return switch (heading.word.getType()) {
        case TITLE -> new Declaration.Title(text);
        case SECTION -> new Declaration.Section(text, span);
        default -> new Declaration.Import(text);
      };
    } else if (rule instanceof VariablesContext variables) {
      return new Declaration.Variables(role(variables.word.getType()), names(variables.names()));
    } else if (rule instanceof SuppositionContext supposition) {
      return new Declaration.Suppose(each(supposition.given(), this::given), span);
    } else if (rule instanceof ClosingContext) {
      return new Declaration.End(span);
    } else if (rule instanceof DefinitionContext def) {
      return new Declaration.Def(
          name(def.NAME()),
          names(def.names()),
          def.STRING() == null ? null : text(def.STRING()),
          refs(def.refs()),
          givens(def.givens()),
          nodes.expression(def.expression()),
          span);
    }
    ClaimContext claim = (ClaimContext) rule;
    return new Declaration.Assertion(
        Claim.Kind.valueOf(claim.KIND().getText().toUpperCase(Locale.ROOT)),
        name(claim.NAME()),
        claim.STRING() == null ? null : text(claim.STRING()),
        refs(claim.refs()),
        givens(claim.givens()),
        nodes.expression(claim.expression()),
        claim.method() == null ? null : hint(claim.method()),
        names(claim.names()),
        span);
  }

  /** The names that the unreadable item between two tokens meant to declare. */
  Optional<Declaration> salvage(int start, int end) {
    int word = tokens.type(start);
    List<Node.Name> names =
        IntStream.range(start + 1, end)
            .filter(at -> tokens.type(at) == NAME)
            .limit(1_000)
            .mapToObj(tokens::name)
            .toList();
    Optional<Node.Name> own =
        names.stream().findFirst().filter(name -> tokens.type(start + 1) == NAME);
    return switch (word) {
      case IMPORT -> Optional.of(new Declaration.BrokenImport());
      case DEF -> own.map(Declaration.BrokenDef::new);
      case KIND -> own.map(Declaration.BrokenAssertion::new);
      case SUPPOSE -> Optional.of(new Declaration.Suppose(List.of(), tokens.span(start)));
      case END -> Optional.of(new Declaration.End(tokens.span(start)));
      case INT, REAL, PRIME, COMPLEX -> Optional.of(new Declaration.BrokenVariables(names));
      default -> Optional.empty();
    };
  }

  private static Symbol.Role role(int word) {
    return switch (word) {
      case INT -> Symbol.Role.INT;
      case REAL -> Symbol.Role.REAL;
      case COMPLEX -> Symbol.Role.COMPLEX;
      default -> Symbol.Role.PRIME;
    };
  }

  /** {@code by method(a, b)} and {@code by method a, b} are the same. */
  private Declaration.Hint hint(MethodContext rule) {
    List<ExpressionContext> written = rule.expression();
    GroupContext list = written.size() == 1 ? soleGroup(written.get(0)) : null;
    List<Node> arguments =
        list == null ? each(written, nodes::expression) : nodes.arguments(list.arguments());
    return new Declaration.Hint(name(rule.NAME()), arguments, tokens.span(rule));
  }

  private static @Nullable GroupContext soleGroup(ExpressionContext rule) {
    ParseTree tree = rule;
    while (tree.getChildCount() == 1) {
      tree = tree.getChild(0);
    }
    return tree instanceof GroupContext group ? group : null;
  }

  private List<Declaration.Entry> givens(@Nullable GivensContext rule) {
    return rule == null ? List.of() : each(rule.given(), this::given);
  }

  private Declaration.Entry given(GivenContext rule) {
    Node.Name let = rule.LET() == null ? null : name(rule.NAME());
    return new Declaration.Entry(let, nodes.expression(rule.expression()), tokens.span(rule));
  }

  private List<Text> refs(@Nullable RefsContext rule) {
    return rule == null ? List.of() : each(rule.STRING(), this::text);
  }

  private List<Node.Name> names(@Nullable NamesContext rule) {
    return rule == null ? List.of() : each(rule.NAME(), this::name);
  }

  private Node.Name name(TerminalNode terminal) {
    return tokens.name(terminal.getSymbol());
  }

  private Text text(TerminalNode terminal) {
    return tokens.text(terminal.getSymbol());
  }
}
