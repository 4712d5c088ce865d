package org.lemmata.eval;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lemmata.algebra.Work;
import org.lemmata.number.Rational;
import org.lemmata.number.TooLarge;
import org.lemmata.print.Printer;
import org.lemmata.tree.Builtin;
import org.lemmata.tree.Definition;
import org.lemmata.tree.Expr;
import org.lemmata.tree.Given;
import org.lemmata.tree.Symbol;

/**
 * The meaning of the language. One evaluator works at one {@link Place}, on the thread that made
 * it, and remembers the calls of all that it is asked.
 *
 * <p>Its methods throw {@link Undefined} for what has no value. {@link TooLarge}, {@link Declined}
 * and {@link Work.Exhausted} mean that it does not know.
 */
public final class Evaluator {
  private static final int QUOTED_LENGTH = 120;

  final Field field;
  final Operators operators;
  final Relations relations;
  final Builtins builtins;
  final Binders binders;
  private final Work work;
  private final Memo memo = new Memo();
  private final Set<Memo.Call> inProgress = new HashSet<>();

  public Evaluator(Place place, Referee referee, Searches searches) {
    field = new Field(place, referee);
    work = field.work;
    Elimination elimination = new Elimination(field);
    operators = new Operators(field, elimination);
    relations = new Relations(field, elimination);
    builtins = new Builtins(field, elimination, operators, searches);
    binders = new Binders(this, field);
  }

  /** An evaluator for rational points. */
  public static Evaluator rational(Searches searches) {
    return new Evaluator(Place.RATIONAL, Referee.none(), searches);
  }

  /**
   * The value of an expression without free variables, as a script would write it.
   *
   * @throws Undefined if the expression has no value
   * @throws TooLarge if a stated limit is reached
   */
  public static String show(Expr expr) {
    return Limits.onLargeStack("lemmata-eval", () -> showHere(expr));
  }

  private static String showHere(Expr expr) {
    try {
      Evaluator evaluator = rational(new Searches());
      return ValueText.full(
          Work.current().within(Limits.WORK, () -> evaluator.value(expr, Map.of())));
    } catch (Work.Exhausted exhausted) {
      throw new TooLarge("the evaluation takes more than " + Limits.WORK + " steps, the limit");
    } catch (Declined declined) {
      throw new TooLarge(String.valueOf(declined.getMessage()));
    } catch (OutOfMemoryError full) {
      throw new TooLarge("the evaluation ran out of memory");
    }
  }

  public boolean holds(Expr statement, Map<Symbol, ? extends Value> point) {
    return outermost(() -> holds(statement, Scope.of(point)));
  }

  private Value value(Expr expr, Map<Symbol, ? extends Value> point) {
    return outermost(() -> evaluate(expr, Scope.of(point)));
  }

  /** The value of an expression that uses no real variable, if it is a number. */
  public Optional<Rational> rationalValue(Expr expr, Map<Symbol, ? extends Value> point) {
    return value(expr, point) instanceof Exact exact
        ? Optional.of(exact.value())
        : Optional.empty();
  }

  /** Why a statement that is false at the point is so. */
  public Failure explain(Expr statement, Map<Symbol, ? extends Value> point) {
    return outermost(() -> new Explainer(this, statement).explain(statement, Scope.of(point)));
  }

  private <T> T outermost(Supplier<T> evaluation) {
    try {
      return evaluation.get();
    } catch (StackOverflowError overflow) {
      throw new Declined(Declined.Cause.TOO_DEEP, "calls and brackets nest too deeply");
    } finally {
      if (!inProgress.isEmpty()) {
        inProgress.clear();
      }
    }
  }

  Value evaluate(Expr expr, Scope scope) {
    work.add(1);
    if (expr instanceof Expr.Variable e) {
      return scope.get(e.symbol());
    } else if (expr instanceof Expr.Literal e) {
      return Exact.of(e.value());
    }
    try {
      return compound(expr, scope);
    } catch (Undefined undefined) {
      throw undefined.of(() -> quote(expr) + " is undefined" + scope.describe(field));
    }
  }

  private Value compound(Expr expr, Scope scope) {
    if (expr instanceof Expr.Arithmetic e) {
      return operators.apply(e.operator(), evaluate(e.left(), scope), evaluate(e.right(), scope));
    } else if (expr instanceof Expr.Chain e) {
      return Truth.of(failingLink(e, scope) < 0);
    } else if (expr instanceof Expr.Cases e) {
      return evaluate(branch(e, scope), scope);
    } else if (expr instanceof Expr.Logic e) {
      return Truth.of(logic(e, scope));
    } else if (expr instanceof Expr.Negate e) {
      return operators.negate(evaluate(e.operand(), scope));
    } else if (expr instanceof Expr.Call e) {
      return call(e.definition(), values(e.arguments(), scope));
    } else if (expr instanceof Expr.Apply e) {
      return apply(e.builtin(), values(e.arguments(), scope));
    } else if (expr instanceof Expr.Binder e) {
      return binders.evaluate(e, scope);
    }
    return rare(expr, scope);
  }

  private Value rare(Expr expr, Scope scope) {
    if (expr instanceof Expr.LetUse e) {
      Value value = scope.lets().get(e.let());
      if (value == null) {
        value = evaluate(e.let().body(), scope);
        scope.lets().put(e.let(), value);
      }
      return value;
    } else if (expr instanceof Expr.Index e) {
      return operators.entry(
          Operators.matrix(evaluate(e.target(), scope)), values(e.indices(), scope));
    } else if (expr instanceof Expr.Not e) {
      return Truth.of(!holds(e.operand(), scope));
    } else if (expr instanceof Expr.Transpose e) {
      return Operators.matrix(evaluate(e.operand(), scope)).transpose();
    } else if (expr instanceof Expr.Column e) {
      return Matrix.of(e.entries().size(), 1, (i, j) -> number(e.entries().get(i), scope));
    } else if (expr instanceof Expr.Grid e) {
      List<List<Expr>> rows = e.rows();
      return Matrix.of(
          rows.size(), rows.get(0).size(), (i, j) -> number(rows.get(i).get(j), scope));
    } else if (expr instanceof Expr.SetOf e) {
      NavigableSet<Value> elements = relations.newSet();
      values(e.elements(), scope).forEach(elements::add);
      return Relations.toSet(elements);
    }
    throw new Undefined("a range stands only after `in` or in a binder");
  }

  List<Value> values(List<Expr> exprs, Scope scope) {
    Value[] values = new Value[exprs.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = evaluate(exprs.get(i), scope);
    }
    return Arrays.asList(values);
  }

  Scalar number(Expr expr, Scope scope) {
    return Field.number(evaluate(expr, scope));
  }

  BigInteger bound(Expr expr, Scope scope) {
    return field.integer(evaluate(expr, scope), "a range bound");
  }

  boolean holds(Expr statement, Scope scope) {
    Value value = evaluate(statement, scope);
    if (value instanceof Truth) {
      return value == Truth.TRUE;
    }
    throw new Undefined(quote(statement) + " is " + value.kind() + ", but a statement is needed");
  }

  private boolean logic(Expr.Logic e, Scope scope) {
    boolean left = holds(e.left(), scope);
    return switch (e.connective()) {
      case AND -> left && holds(e.right(), scope);
      case OR -> left || holds(e.right(), scope);
      case IMPLIES -> !left || holds(e.right(), scope);
      case IFF -> left == holds(e.right(), scope);
    };
  }

  /** The first link that is false, or -1. A chain is the {@code and} of its links. */
  int failingLink(Expr.Chain chain, Scope scope) {
    Value left = evaluate(chain.operands().get(0), scope);
    for (int i = 0; i < chain.relations().size(); i++) {
      Expr operand = chain.operands().get(i + 1);
      if (operand instanceof Expr.Range range) {
        if (!relations.inRange(left, bound(range.from(), scope), bound(range.to(), scope))) {
          return i;
        } else if (i + 1 < chain.relations().size()) {
          throw new Undefined("a range cannot be compared");
        }
      } else {
        Value right = evaluate(operand, scope);
        if (!relations.holds(chain.relations().get(i), left, right)) {
          return i;
        }
        left = right;
      }
    }
    return -1;
  }

  /** The branch that {@code cases} takes. */
  Expr branch(Expr.Cases cases, Scope scope) {
    for (int i = 0; i < cases.branches().size(); i++) {
      if (holds(cases.branches().get(i).condition(), scope)) {
        return cases.branches().get(i).value();
      }
    }
    Expr otherwise = cases.otherwise();
    if (otherwise == null) {
      throw new Undefined("no branch applies");
    }
    return otherwise;
  }

  private Value apply(Builtin builtin, List<Value> arguments) {
    if (!Builtins.WORTH_REMEMBERING.contains(builtin)) {
      return builtins.apply(builtin, arguments);
    }
    Memo.Call call = new Memo.Call(builtin, arguments);
    Value known = recall(call);
    return known != null ? known : remember(call, builtins.apply(builtin, arguments));
  }

  private Value call(Definition definition, List<Value> arguments) {
    Memo.Call call = new Memo.Call(definition, arguments);
    Value known = recall(call);
    if (known != null) {
      return known;
    } else if (!inProgress.add(call)) {
      throw new Undefined(
          "the recursion does not end: "
              + Scope.callText(definition, arguments, field)
              + " needs itself");
    } else if (inProgress.size() > Limits.CALL_DEPTH) {
      throw new Declined(
          Declined.Cause.TOO_DEEP,
          "the recursion of "
              + definition
              + " goes deeper than "
              + Limits.CALL_DEPTH
              + " calls, the limit");
    }
    work.add(8);
    Scope scope = Scope.of(definition, arguments);
    for (Given given : definition.givens()) {
      if (given instanceof Given.Hypothesis domain && !holds(domain.statement(), scope)) {
        throw new Undefined(
            Scope.callText(definition, arguments, field) + " needs " + quote(domain.statement()));
      }
    }
    Value value = evaluate(definition.body(), scope);
    inProgress.remove(call);
    return remember(call, value);
  }

  /** A remembered result; or null, and then {@link #remember} must follow. */
  private @Nullable Value recall(Memo.Call call) {
    work.add(3);
    Memo.Entry entry = memo.find(call);
    if (entry == null) {
      field.place.begin();
      return null;
    }
    entry.questions().run();
    return entry.value();
  }

  private Value remember(Memo.Call call, Value value) {
    memo.add(call, new Memo.Entry(value, field.place.end()));
    return value;
  }

  /** An expression as messages cite it. */
  public static String quote(Expr expr) {
    String text = Printer.text(expr);
    return "`"
        + (text.length() <= QUOTED_LENGTH ? text : text.substring(0, QUOTED_LENGTH) + "...")
        + "`";
  }
}
