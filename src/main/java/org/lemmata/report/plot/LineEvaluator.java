package org.lemmata.report.plot;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.lemmata.eval.Evaluator;
import org.lemmata.eval.Searches;
import org.lemmata.eval.real.Enclosed;
import org.lemmata.eval.real.Real;
import org.lemmata.eval.value.Exact;
import org.lemmata.eval.value.RuntimeValue;
import org.lemmata.eval.value.Undefined;
import org.lemmata.number.Rational;
import org.lemmata.tree.Expr;
import org.lemmata.tree.Symbol;

/** Evaluation along one variable, with the others fixed. */
final class LineEvaluator {
  private static final int BITS = 64;

  private final Evaluator evaluator = Evaluator.rational(new Searches());
  private final Map<Symbol, Exact> point = new HashMap<>();
  private final Symbol variable;

  LineEvaluator(Map<Symbol, Rational> fixed, Symbol variable) {
    fixed.forEach((symbol, value) -> point.put(symbol, Exact.of(value)));
    this.variable = variable;
  }

  /** Whether the statement is defined and true. */
  boolean holds(Expr statement, Rational at) {
    point.put(variable, Exact.of(at));
    try {
      return evaluator.holds(statement, point);
    } catch (Undefined undefined) {
      return false;
    }
  }

  /** A real number that is no fraction is rounded, to far less than a pixel. */
  Optional<Rational> number(Expr expr, Rational at) {
    point.put(variable, Exact.of(at));
    try {
      RuntimeValue value = evaluator.value(expr, point);
      if (value instanceof Real real) {
        return Optional.of(real.enclose(BITS).lower());
      } else if (value instanceof Enclosed enclosed) {
        return Optional.of(enclosed.enclosure.middle().lower());
      }
      return evaluator.rationalValue(expr, point);
    } catch (Undefined undefined) {
      return Optional.empty();
    }
  }
}
