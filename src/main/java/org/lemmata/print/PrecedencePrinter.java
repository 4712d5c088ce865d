package org.lemmata.print;

import java.util.List;
import org.lemmata.tree.Builtin;
import org.lemmata.tree.Expr;

/**
 * The one walk behind text, LaTeX and MathML. Each form reports how tightly it holds together, and
 * is bracketed only where its place needs a tighter one.
 *
 * @param <T> what a notation builds
 */
abstract class PrecedencePrinter<T> {
  record Term<T>(T form, Level level) {}

  abstract T brackets(T inner);

  abstract T infix(T left, OperatorSymbol sign, T right);

  abstract T prefix(OperatorSymbol sign, T operand);

  /** The loosest form that may follow a minus sign. */
  abstract Level afterMinus();

  /** The loosest form that may stand inside a connective of the given level. */
  abstract Level insideConnective(Level connective);

  abstract Term<T> product(Expr left, Expr right);

  abstract Term<T> quotient(Expr numerator, Expr denominator);

  abstract Term<T> power(Expr base, Expr exponent);

  abstract Term<T> incongruence(List<Expr> arguments);

  /** A node that is no operator: a name, a call, a binder, a list. */
  abstract Term<T> primary(Expr expr);

  final T form(Expr expr) {
    return term(expr).form();
  }

  final T operand(Expr expr, Level least) {
    return operand(term(expr), least);
  }

  final T operand(Term<T> term, Level least) {
    return term.level().looserThan(least) ? brackets(term.form()) : term.form();
  }

  final Term<T> term(Expr expr) {
    if (expr instanceof Expr.Arithmetic e) {
      return switch (e.operator()) {
        case ADD -> sum(e, OperatorSymbol.PLUS);
        case SUBTRACT -> sum(e, OperatorSymbol.MINUS);
        case MULTIPLY -> product(e.left(), e.right());
        case DIVIDE -> quotient(e.left(), e.right());
        case POWER -> power(e.left(), e.right());
      };
    } else if (expr instanceof Expr.Negate e) {
      return negated(term(e.operand()));
    } else if (expr instanceof Expr.Chain e) {
      return chain(e);
    } else if (expr instanceof Expr.Not e
        && e.operand() instanceof Expr.Apply apply
        && apply.builtin() == Builtin.EQUAL_MOD) {
      return incongruence(apply.arguments());
    } else if (expr instanceof Expr.Not e) {
      return new Term<>(prefix(OperatorSymbol.NOT, operand(e.operand(), Level.NOT)), Level.NOT);
    } else if (expr instanceof Expr.Logic e) {
      return logic(e);
    }
    return primary(expr);
  }

  final Term<T> negated(Term<T> term) {
    return new Term<>(prefix(OperatorSymbol.MINUS, operand(term, afterMinus())), Level.SIGNED);
  }

  private Term<T> sum(Expr.Arithmetic sum, OperatorSymbol sign) {
    T left = operand(sum.left(), Level.SUM);
    return new Term<>(infix(left, sign, operand(sum.right(), Level.WIDE_PRODUCT)), Level.SUM);
  }

  private Term<T> chain(Expr.Chain chain) {
    T form = operand(chain.operands().get(0), Level.RANGE);
    for (int i = 0; i < chain.relations().size(); i++) {
      T next = operand(chain.operands().get(i + 1), Level.RANGE);
      form = infix(form, OperatorSymbol.of(chain.relations().get(i)), next);
    }
    return new Term<>(form, Level.RELATION);
  }

  private Term<T> logic(Expr.Logic logic) {
    Level level = Level.valueOf(logic.connective().name());
    boolean groupsRight = logic.connective() == Expr.Connective.IMPLIES;
    T left = side(logic.left(), level, !groupsRight);
    T right = side(logic.right(), level, groupsRight);
    return new Term<>(infix(left, OperatorSymbol.of(logic.connective()), right), level);
  }

  private T side(Expr expr, Level connective, boolean mayRepeat) {
    Term<T> term = term(expr);
    return mayRepeat && term.level() == connective
        ? term.form()
        : operand(term, insideConnective(connective));
  }
}
