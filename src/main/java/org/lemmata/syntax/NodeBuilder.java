package org.lemmata.syntax;

import static org.lemmata.syntax.generated.LemmataParser.*;
import static org.lemmata.text.Excerpts.between;
import static org.lemmata.text.Excerpts.brief;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import org.lemmata.text.Diagnostic;
import org.lemmata.text.Span;
import org.lemmata.tree.Expr.Connective;
import org.lemmata.tree.Expr.Operator;
import org.lemmata.tree.Expr.Relation;

/** Turns the parser's rules into nodes. */
final class NodeBuilder {
  private final Tokens tokens;
  private final List<Diagnostic> errors;

  NodeBuilder(Tokens tokens, List<Diagnostic> errors) {
    this.tokens = tokens;
    this.errors = errors;
  }

  Node expression(ExpressionContext rule) {
    return joinLeft(Connective.IFF, each(rule.implication(), this::implication));
  }

  static <R, T> List<T> each(List<R> rules, Function<R, T> build) {
    List<T> built = new ArrayList<>(rules.size());
    for (R rule : rules) {
      built.add(build.apply(rule));
    }
    return built;
  }

  private Node implication(ImplicationContext rule) {
    List<Node> parts = each(rule.disjunction(), this::disjunction);
    Node node = parts.get(parts.size() - 1);
    for (int i = parts.size() - 2; i >= 0; i--) {
      node = join(Connective.IMPLIES, parts.get(i), node);
    }
    return node;
  }

  private Node disjunction(DisjunctionContext rule) {
    return joinLeft(Connective.OR, each(rule.conjunction(), this::conjunction));
  }

  private Node conjunction(ConjunctionContext rule) {
    return joinLeft(Connective.AND, each(rule.negation(), this::negation));
  }

  private static Node joinLeft(Connective connective, List<Node> parts) {
    Node node = parts.get(0);
    for (int i = 1; i < parts.size(); i++) {
      node = join(connective, node, parts.get(i));
    }
    return node;
  }

  private static Node join(Connective connective, Node left, Node right) {
    return new Node.Logic(connective, left, right, between(left.span(), right.span()));
  }

  private Node negation(NegationContext rule) {
    Node node = chain(rule.chain());
    int first = rule.getStart().getTokenIndex();
    for (int i = rule.getChildCount() - 2; i >= 0; i--) {
      node = new Node.Not(node, between(tokens.span(first + i), node.span()));
    }
    return node;
  }

  private Node chain(ChainContext rule) {
    List<Node> operands = each(rule.range(), this::range);
    if (rule.ops.isEmpty() && rule.modulus == null) {
      return operands.get(0);
    }
    Span span = tokens.span(rule);
    List<Relation> relations = each(rule.ops, NodeBuilder::relation);
    Node.Chain chain = new Node.Chain(operands, relations, each(rule.ops, tokens::span), span);
    List<Boolean> modular =
        each(rule.ops, sign -> sign.getType() == EQUIV || sign.getType() == NOT_EQUIV);
    // Beside a congruence sign, an equals sign means what it says.
    if (rule.modulus != null && !modular.contains(true)) {
      modular = each(relations, r -> r == Relation.EQUAL || r == Relation.UNEQUAL);
      if (modular.isEmpty() || modular.contains(false)) {
        return invalid(CommonMistakes.strayModulus(span), operands, span);
      }
    } else if (rule.modulus == null) {
      return modular.contains(true)
          ? invalid(
              CommonMistakes.noModulus(chain.signs().get(modular.indexOf(true))), List.of(), span)
          : chain;
    }
    return new Node.Modular(chain, modular, sum(rule.modulus), span);
  }

  private static Relation relation(Token sign) {
    return switch (sign.getType()) {
      case EQUAL, EQUIV -> Relation.EQUAL;
      case UNEQUAL, NOT_EQUIV -> Relation.UNEQUAL;
      case LESS -> Relation.LESS;
      case AT_MOST -> Relation.AT_MOST;
      case GREATER -> Relation.GREATER;
      case AT_LEAST -> Relation.AT_LEAST;
      default -> Relation.IN;
    };
  }

  private Node range(RangeContext rule) {
    List<Node> ends = each(rule.sum(), this::sum);
    return ends.size() == 1
        ? ends.get(0)
        : new Node.Range(ends.get(0), ends.get(1), tokens.span(rule));
  }

  private Node sum(SumContext rule) {
    List<Node> terms = each(rule.product(), this::product);
    Node node = terms.get(0);
    for (int i = 1; i < terms.size(); i++) {
      boolean adds = rule.ops.get(i - 1).getType() == PLUS;
      node = arithmetic(adds ? Operator.ADD : Operator.SUBTRACT, node, terms.get(i));
    }
    return node;
  }

  private Node product(ProductContext rule) {
    List<Node> factors = each(rule.power(), this::power);
    Node node = factors.get(0);
    for (int i = 1; i < factors.size(); i++) {
      int sign = rule.ops.get(i - 1).getType();
      Node factor = factors.get(i);
      Diagnostic fault = null;
      if (sign == BESIDE) {
        boolean divisor = i > 1 && rule.ops.get(i - 2).getType() == OVER;
        fault =
            ImplicitProducts.fault(divisor ? factors.get(i - 2) : null, factors.get(i - 1), factor);
      }
      if (fault != null && node instanceof Node.Invalid) {
        continue;
      }
      Operator operator = sign == OVER ? Operator.DIVIDE : Operator.MULTIPLY;
      if (fault == null) {
        node = arithmetic(operator, node, factor);
      } else {
        // A word of prose is not also reported as an unknown name.
        boolean prose = ForeignPhrases.opening(factors.get(i - 1)).isPresent();
        Span span = between(node.span(), factor.span());
        node = invalid(fault, prose ? List.of() : List.of(node), span);
      }
    }
    return node;
  }

  private static Node arithmetic(Operator operator, Node left, Node right) {
    return new Node.Arithmetic(operator, left, right, between(left.span(), right.span()));
  }

  private Node power(PowerContext rule) {
    Node node = rule.ROOT() == null ? atom(rule.atom()) : radical(rule);
    for (SuffixContext suffix : rule.suffix()) {
      node = suffixed(node, suffix);
    }
    if (rule.CARET() != null) {
      node = raised(node, power(rule.power()));
    }
    for (int i = rule.signs.size() - 1; i >= 0; i--) {
      Token sign = rule.signs.get(i);
      Span span = between(tokens.span(sign), node.span());
      boolean negates = sign.getType() == MINUS;
      node = negates ? new Node.Negate(node, span) : new Node.Group(node, span);
    }
    return node;
  }

  private Node radical(PowerContext rule) {
    Node operand = power(rule.power());
    Span span = between(tokens.span(rule.ROOT().getSymbol()), operand.span());
    if (rule.power().CARET() == null && rule.power().suffix().isEmpty()) {
      return new Node.Radical(operand, span);
    }
    String message = "it is not clear how far this root sign reaches";
    return invalid(new Diagnostic(span, message, "write `sqrt(...)`"), List.of(operand), span);
  }

  private Node raised(Node base, Node exponent) {
    Span span = between(base.span(), exponent.span());
    if (base instanceof Node.Arithmetic inner) {
      String low = brief(inner.left().span());
      String middle = plain(inner.right().span());
      String high = plain(exponent.span());
      String one = "`(%s^%s)^%s`".formatted(low, middle, high);
      String other = "`%s^(%s^%s)`".formatted(low, middle, high);
      return invalid(CommonMistakes.twoWays(span, one, other), List.of(base, exponent), span);
    }
    return arithmetic(Operator.POWER, base, braced(exponent));
  }

  /** In an exponent, braces group as they do in TeX. */
  private static Node braced(Node exponent) {
    if (exponent instanceof Node.Braces braces && braces.elements().size() == 1) {
      return new Node.Group(braces.elements().get(0), braces.span());
    } else if (exponent instanceof Node.Arithmetic tower) {
      return arithmetic(tower.operator(), braced(tower.left()), tower.right());
    } else if (exponent instanceof Node.Negate minus && !(minus.operand() instanceof Node.Negate)) {
      return new Node.Negate(braced(minus.operand()), minus.span());
    }
    return exponent;
  }

  /** Superscripts as ordinary characters. */
  static String plain(Span span) {
    return Normalizer.normalize(brief(span), Normalizer.Form.NFKC).replace('−', '-');
  }

  private Node suffixed(Node operand, SuffixContext rule) {
    Span suffix = tokens.span(rule);
    Span span = between(operand.span(), suffix);
    if (rule.TICK() != null) {
      return new Node.Transpose(operand, span);
    } else if (rule.BANG() != null) {
      return operand instanceof Node.Factorial once
          ? invalid(CommonMistakes.doubleFactorial(once.operand(), span), List.of(once), span)
          : new Node.Factorial(operand, span);
    } else if (rule.list() != null) {
      return new Node.Index(operand, list(rule.list()), span);
    }
    String digits = Normalizer.normalize(suffix.text(), Normalizer.Form.NFKC);
    if (Character.isDigit(digits.charAt(0))) {
      return raised(operand, new Node.Numeral(digits, suffix));
    }
    Span size = new Span(suffix.source(), suffix.start() + 1, suffix.end());
    return raised(operand, new Node.Negate(new Node.Numeral(digits.substring(1), size), suffix));
  }

  private Node atom(AtomContext rule) {
    Span span = tokens.span(rule);
    if (rule instanceof NamedContext named) {
      Node.Name name = tokens.name(named.getStart());
      return named.LPAREN() == null
          ? name
          : new Node.Call(name, arguments(named.arguments()), span);
    } else if (rule instanceof GroupContext group) {
      List<Node> inner = arguments(group.arguments());
      if (inner.size() == 1 && !(inner.get(0) instanceof Node.Branch)) {
        return new Node.Group(inner.get(0), span);
      }

      boolean interval = tokens.type(group.getStart().getTokenIndex() - 1) == IN;
      return invalid(CommonMistakes.tuple(inner, interval, span), List.of(), span);
    } else if (rule instanceof BarsContext bars) {
      return new Node.Bars(sum(bars.sum()), span);
    } else if (rule instanceof InfinityContext) {
      return new Node.Name(span.text(), span);
    } else if (rule instanceof BracketsContext brackets) {
      return new Node.Brackets(list(brackets.list()), span);
    } else if (rule instanceof BracesContext braces) {
      return braces(list(braces.members), list(braces.clauses), span);
    }
    return new Node.Numeral(span.text(), span);
  }

  private Node braces(List<Node> members, List<Node> clauses, Span span) {
    if (clauses.isEmpty()) {
      return new Node.Braces(members, span);
    } else if (members.size() == 1) {
      return new Node.SetBuilder(members.get(0), clauses, span);
    }
    String message = "a set builder has one expression before its colon";
    Diagnostic fault = new Diagnostic(members.get(1).span(), message, "a pair is `[a, b]`");
    return invalid(fault, List.of(), span);
  }

  private List<Node> list(@Nullable ListContext rule) {
    return rule == null ? List.of() : each(rule.expression(), this::expression);
  }

  List<Node> arguments(@Nullable ArgumentsContext rule) {
    return rule == null ? List.of() : each(rule.argument(), this::argument);
  }

  private Node argument(ArgumentContext rule) {
    if (rule.value == null) {
      return expression(rule.head);
    } else if (rule.ARROW() != null) {
      return new Node.Approach(expression(rule.head), expression(rule.value), tokens.span(rule));
    }
    Node condition = rule.head == null ? null : expression(rule.head);
    return new Node.Branch(condition, expression(rule.value), tokens.span(rule));
  }

  private Node invalid(Diagnostic fault, List<Node> parts, Span span) {
    errors.add(fault);
    return new Node.Invalid(parts, span);
  }
}
