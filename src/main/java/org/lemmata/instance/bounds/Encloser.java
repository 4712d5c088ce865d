package org.lemmata.instance.bounds;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lemmata.algebra.Work;
import org.lemmata.eval.Evaluator;
import org.lemmata.eval.value.Exact;
import org.lemmata.eval.value.Scalar;
import org.lemmata.instance.goal.Budgeted;
import org.lemmata.number.Rational;
import org.lemmata.tree.Builtin;
import org.lemmata.tree.Definition;
import org.lemmata.tree.Expr;
import org.lemmata.tree.Symbol;
import org.lemmata.tree.Trees;
import org.lemmata.tree.Type;

/**
 * Encloses the values that an expression takes in a box, wherever it is defined. Null means that
 * nothing is known, not even that the value is a number.
 */
final class Encloser {
  private static final long CONSTANT_BUDGET = 100_000;

  /**
   * The inside of a call that has been unfolded.
   *
   * @param arguments only those that are known
   * @param open the definitions being unfolded, of which none is unfolded again
   */
  record Context(Map<Symbol, LinearBound> arguments, List<Definition> open) {
    static final Context CLAIM = new Context(Map.of(), List.of());
  }

  private final Evaluator evaluator;
  private final IdentityHashMap<Expr, List<Symbol>> variables = new IdentityHashMap<>();

  Encloser(Evaluator evaluator) {
    this.evaluator = evaluator;
  }

  @Nullable LinearBound enclose(Expr expr, Context context, Bounds box) {
    Work.current().add(6);
    LinearBound found = byForm(expr, context, box);
    if (found == null || (found.single() == null && !(expr instanceof Expr.Variable))) {
      Rational value = context.open().isEmpty() ? constant(expr, expr, box) : null;
      return value == null ? found : LinearBound.of(value);
    }
    return found;
  }

  /** The value of {@code expr}, if the box fixes every variable of {@code over}. */
  @Nullable Rational constant(Expr expr, Expr over, Bounds box) {
    Map<Symbol, Scalar> values = new LinkedHashMap<>();
    for (Symbol variable : variables.computeIfAbsent(over, e -> Trees.freeVariables(List.of(e)))) {
      Rational value = box.of(variable).single();
      if (value == null) {
        return null;
      }
      values.put(variable, Exact.of(value));
    }
    return Budgeted.attempt(
            CONSTANT_BUDGET, () -> evaluator.rationalValue(expr, values).orElse(null))
        .orElse(null);
  }

  /** The context of a call's body, or null if the definition is already being unfolded. */
  @Nullable Context inside(Expr.Call call, Context context, Bounds box) {
    if (context.open().contains(call.definition())) {
      return null;
    }
    Map<Symbol, LinearBound> arguments = new HashMap<>();
    for (int i = 0; i < call.arguments().size(); i++) {
      LinearBound argument = enclose(call.arguments().get(i), context, box);
      if (argument != null) {
        arguments.put(call.definition().parameters().get(i), argument);
      }
    }
    List<Definition> open = new ArrayList<>(context.open());
    open.add(call.definition());
    return new Context(arguments, open);
  }

  private @Nullable LinearBound byForm(Expr expr, Context context, Bounds box) {
    if (expr instanceof Expr.Literal e) {
      return LinearBound.of(e.value());
    } else if (expr instanceof Expr.Variable e) {
      if (!e.symbol().isFree()) {
        return context.arguments().get(e.symbol());
      }
      Rational value = box.of(e.symbol()).single();
      return value == null ? LinearBound.of(e.symbol()) : LinearBound.of(value);
    } else if (expr instanceof Expr.LetUse e) {
      return enclose(e.let().body(), context, box);
    } else if (expr instanceof Expr.Negate e) {
      LinearBound operand = enclose(e.operand(), context, box);
      return operand == null ? null : operand.negate();
    } else if (expr instanceof Expr.Arithmetic e) {
      LinearBound left = enclose(e.left(), context, box);
      LinearBound right = enclose(e.right(), context, box);
      return left == null || right == null ? null : arithmetic(e.operator(), left, right, box);
    } else if (expr instanceof Expr.Call e) {
      Context inside = inside(e, context, box);
      return inside == null ? null : enclose(e.definition().body(), inside, box);
    } else if (expr instanceof Expr.Apply e) {
      List<LinearBound> arguments = new ArrayList<>();
      for (Expr argument : e.arguments()) {
        LinearBound known = enclose(argument, context, box);
        if (known == null) {
          return null;
        }
        arguments.add(known);
      }
      return arguments.isEmpty()
          ? namedConstant(e.builtin())
          : builtin(e.builtin(), arguments, box);
    }
    return null;
  }

  private static @Nullable LinearBound namedConstant(Builtin builtin) {
    return builtin == Builtin.PI
        ? LinearBound.of(new Interval(Rational.of(333, 106), Rational.of(355, 113)), false)
        : null;
  }

  private static LinearBound arithmetic(
      Expr.Operator operator, LinearBound a, LinearBound b, Bounds box) {
    Rational left = a.single();
    Rational right = b.single();
    return switch (operator) {
      case ADD -> a.add(b);
      case SUBTRACT -> a.add(b.negate());
      case MULTIPLY -> {
        if (left != null) {
          yield b.scale(left);
        }
        yield right != null
            ? a.scale(right)
            : LinearBound.of(a.values(box).multiply(b.values(box)), a.integral() && b.integral());
      }
      case DIVIDE ->
          right != null && !right.isZero()
              ? a.scale(right.pow(-1))
              : LinearBound.of(a.values(box).multiply(b.values(box).reciprocal()), false);
      case POWER -> {
        Interval exponent = b.values(box);
        boolean natural = b.integral() && exponent.meet(Interval.NON_NEGATIVE).equals(exponent);
        yield LinearBound.of(a.values(box).pow(exponent), a.integral() && natural);
      }
    };
  }

  private static @Nullable LinearBound builtin(
      Builtin builtin, List<LinearBound> arguments, Bounds box) {
    LinearBound first = arguments.get(0);
    boolean integral = arguments.stream().allMatch(LinearBound::integral);
    Stream<Interval> values = arguments.stream().map(argument -> argument.values(box));
    return switch (builtin) {
      case FLOOR -> first.floor();
      case CEIL -> first.negate().floor().negate();
      case ABS -> LinearBound.of(first.values(box).abs(), integral);
      case MIN -> LinearBound.of(values.reduce(Interval::min).orElseThrow(), integral);
      case MAX -> LinearBound.of(values.reduce(Interval::max).orElseThrow(), integral);
      case MOD -> {
        Rational most = arguments.get(1).values(box).high();
        Rational top = most == null ? null : most.abs().subtract(Rational.ONE).abs();
        yield LinearBound.of(new Interval(Rational.ZERO, top), true);
      }
      case FACTORIAL ->
          LinearBound.of(first.values(box).max(new Interval(Rational.ONE, null)), true);
      case BINOMIAL -> {
        boolean natural =
            integral && first.values(box).meet(Interval.NON_NEGATIVE).equals(first.values(box));
        yield LinearBound.of(natural ? Interval.NON_NEGATIVE : Interval.ALL, integral);
      }
      case SIN, COS -> LinearBound.of(new Interval(Rational.MINUS_ONE, Rational.ONE), false);
      case EXP, LOG -> LinearBound.of(first.values(box).image(builtin == Builtin.EXP), false);
      default -> {
        Type result = builtin.signature().result();
        Integer least = result.least();
        Interval range = new Interval(least == null ? null : Rational.of(least), null);
        yield result.isNumber() ? LinearBound.of(range, result.isInteger()) : null;
      }
    };
  }
}
