package org.lemmata.instance;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lemmata.tree.Expr;
import org.lemmata.tree.Symbol;
import org.lemmata.tree.Trees;

/** Tells from its form alone that a hypothesis is defined for all values of its variables. */
final class Totality {
  /** What an expression certainly is. {@code UNSURE} may be undefined. */
  private enum Sort {
    INTEGER,
    NUMBER,
    STATEMENT,
    UNSURE;

    boolean isNumber() {
      return this == INTEGER || this == NUMBER;
    }
  }

  /** Beyond this many nodes, which calls can multiply, the answer is no. */
  private int fuel = 2000;

  private Totality() {}

  static boolean isAlwaysDefined(Expr hypothesis) {
    return new Totality().sort(hypothesis, Map.of()) == Sort.STATEMENT;
  }

  private Sort sort(Expr expr, Map<Symbol, Sort> parameters) {
    if (--fuel < 0) {
      return Sort.UNSURE;
    } else if (expr instanceof Expr.Literal e) {
      return e.value().isInteger() ? Sort.INTEGER : Sort.NUMBER;
    } else if (expr instanceof Expr.Variable e) {
      Sort free = Goal.isReal(e.symbol()) ? Sort.NUMBER : Sort.INTEGER;
      return e.symbol().isFree() ? free : parameters.getOrDefault(e.symbol(), Sort.UNSURE);
    } else if (expr instanceof Expr.LetUse e) {
      return sort(e.let().body(), parameters);
    } else if (expr instanceof Expr.Chain e) {
      return chain(e, parameters);
    }
    List<Sort> parts = sorts(Trees.children(expr), parameters);
    if (parts.contains(Sort.UNSURE)) {
      return Sort.UNSURE;
    } else if (expr instanceof Expr.Logic || expr instanceof Expr.Not) {
      return parts.stream().noneMatch(Sort::isNumber) ? Sort.STATEMENT : Sort.UNSURE;
    } else if (expr instanceof Expr.Call e && e.definition().givens().isEmpty()) {
      Map<Symbol, Sort> arguments = new HashMap<>();
      for (int i = 0; i < parts.size(); i++) {
        arguments.put(e.definition().parameters().get(i), parts.get(i));
      }
      return sort(e.definition().body(), arguments);
    }
    return parts.contains(Sort.STATEMENT) ? Sort.UNSURE : ofNumbers(expr, parts);
  }

  private List<Sort> sorts(List<Expr> exprs, Map<Symbol, Sort> parameters) {
    return exprs.stream().map(part -> sort(part, parameters)).toList();
  }

  private static Sort ofNumbers(Expr expr, List<Sort> parts) {
    boolean integers = !parts.contains(Sort.NUMBER);
    Sort same = integers ? Sort.INTEGER : Sort.NUMBER;
    if (expr instanceof Expr.Negate) {
      return same;
    } else if (expr instanceof Expr.Arithmetic e) {
      return switch (e.operator()) {
        case ADD, SUBTRACT, MULTIPLY -> same;
        case DIVIDE -> isPositiveLiteral(e.right()) ? Sort.NUMBER : Sort.UNSURE;
        case POWER ->
            isPositiveLiteral(e.right()) && parts.get(1) == Sort.INTEGER ? same : Sort.UNSURE;
      };
    } else if (expr instanceof Expr.Apply e) {
      return switch (e.builtin()) {
        case MIN, MAX, ABS -> same;
        case FLOOR, CEIL -> Sort.INTEGER;
        case GCD -> integers ? same : Sort.UNSURE;
        case MOD -> integers && isPositiveLiteral(e.arguments().get(1)) ? same : Sort.UNSURE;
        case EVEN, ODD, IS_PRIME, DIVIDES -> integers ? Sort.STATEMENT : Sort.UNSURE;
        default -> Sort.UNSURE;
      };
    }
    return Sort.UNSURE;
  }

  private static boolean isPositiveLiteral(Expr expr) {
    return expr instanceof Expr.Literal literal && literal.value().signum() > 0;
  }

  private Sort chain(Expr.Chain chain, Map<Symbol, Sort> parameters) {
    int last = chain.relations().size();
    boolean total = true;
    for (int i = 0; i <= last && total; i++) {
      Expr operand = chain.operands().get(i);
      if (i == 0 || chain.relations().get(i - 1) != Expr.Relation.IN) {
        total = sort(operand, parameters).isNumber();
      } else {
        List<Sort> parts = sorts(Trees.children(operand), parameters);
        total =
            i == last
                && (operand instanceof Expr.SetOf
                    ? parts.stream().allMatch(Sort::isNumber)
                    : operand instanceof Expr.Range
                        && parts.stream().allMatch(Sort.INTEGER::equals));
      }
    }
    return total ? Sort.STATEMENT : Sort.UNSURE;
  }
}
