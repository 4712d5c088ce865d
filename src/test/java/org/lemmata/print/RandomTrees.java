package org.lemmata.print;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.lemmata.number.Rational;
import org.lemmata.script.Loader;
import org.lemmata.text.Diagnostic;
import org.lemmata.text.Span;
import org.lemmata.tree.Builtin;
import org.lemmata.tree.Clause;
import org.lemmata.tree.Expr;
import org.lemmata.tree.Script;
import org.lemmata.tree.Symbol;
import org.lemmata.tree.Trees;

/** Seeded trees of every shape, well typed so that the loader accepts them. */
final class RandomTrees {
  static final Script CONTEXT =
      script(
          """
          int k, e, E1
          real x, α
          def f(a, b) tex "#1^{#2} + #2" := a + b
          def M := [[1, 2], [3, 4]]
          claim all: k + e + E1 + x + α = 0
          """);

  private static final Span NONE = Span.NONE;

  private static final Expr TWO = new Expr.Literal(Rational.of(2), "2", NONE);

  private static final Expr.Relation[] COMPARISONS =
      EnumSet.complementOf(EnumSet.of(Expr.Relation.IN)).toArray(Expr.Relation[]::new);

  private final Random random;
  private final List<Symbol> variables = new ArrayList<>(CONTEXT.claims().get(0).variables());

  RandomTrees(long seed) {
    random = new Random(seed);
  }

  static Script script(String text) {
    Path file = Path.of("test.proof");
    var program = new Loader(Map.of(file, text)).load(List.of(file));
    assertEquals(List.of(), program.errors().stream().map(Diagnostic::message).toList(), text);
    return program.scripts().get(0);
  }

  Expr statement(int depth) {
    return switch (depth <= 0 ? 0 : random.nextInt(8)) {
      case 1, 2 ->
          new Expr.Logic(
              pick(Expr.Connective.values()), statement(depth - 1), statement(depth - 1), NONE);
      case 3 -> new Expr.Not(statement(depth - 1), NONE);
      case 4 ->
          binder(
              pick(Expr.BinderKind.FORALL, Expr.BinderKind.EXISTS),
              depth,
              () -> statement(depth - 1));
      case 5 ->
          new Expr.Chain(
              List.of(number(depth - 1), domain(depth - 1)), List.of(Expr.Relation.IN), NONE);
      case 6 -> new Expr.Apply(Builtin.PSD, List.of(matrix(depth - 1)), NONE);
      default -> {
        List<Expr> operands =
            Stream.generate(() -> number(depth - 1)).limit(2L + random.nextInt(2)).toList();
        yield new Expr.Chain(
            operands, operands.stream().skip(1).map(e -> pick(COMPARISONS)).toList(), NONE);
      }
    };
  }

  private Expr number(int depth) {
    return switch (depth <= 0 ? random.nextInt(3) : random.nextInt(16)) {
      case 0 -> pick(TWO, new Expr.Literal(Rational.of(1, 2), "0.5", NONE));
      case 1, 2 -> new Expr.Variable(variables.get(random.nextInt(variables.size())), NONE);
      case 3, 4 -> new Expr.Negate(number(depth - 1), NONE);
      case 5 ->
          new Expr.Call(
              CONTEXT.definitions().get(0), List.of(number(depth - 1), number(depth - 1)), NONE);
      case 6 ->
          new Expr.Apply(
              pick(Builtin.ABS, Builtin.FLOOR, Builtin.FACTORIAL),
              List.of(number(depth - 1)),
              NONE);
      case 7 -> new Expr.Index(matrix(depth - 1), List.of(number(depth - 1), number(0)), NONE);
      case 8 ->
          binder(pick(Expr.BinderKind.SUM, Expr.BinderKind.PROD), depth, () -> number(depth - 1));
      case 9 ->
          new Expr.Cases(
              List.of(new Expr.Branch(statement(depth - 1), number(depth - 1))),
              random.nextBoolean() ? number(0) : null,
              NONE);
      default -> {
        Expr.Operator operator = pick(Expr.Operator.values());
        Expr right = number(depth - 1);
        // The loader refuses an exponent that is plainly no integer.
        boolean refused =
            operator == Expr.Operator.POWER && Trees.freeVariables(List.of(right)).isEmpty();
        yield new Expr.Arithmetic(operator, number(depth - 1), refused ? TWO : right, NONE);
      }
    };
  }

  private Expr matrix(int depth) {
    return switch (depth <= 0 ? 0 : random.nextInt(7)) {
      case 1 -> new Expr.Transpose(matrix(depth - 1), NONE);
      case 2 -> new Expr.Negate(matrix(depth - 1), NONE);
      case 3 -> new Expr.Arithmetic(Expr.Operator.POWER, matrix(depth - 1), TWO, NONE);
      case 4 ->
          new Expr.Arithmetic(Expr.Operator.MULTIPLY, number(depth - 1), matrix(depth - 1), NONE);
      case 5 ->
          new Expr.Grid(
              List.of(List.of(number(depth - 1), number(0)), List.of(number(0), number(0))), NONE);
      case 6 -> new Expr.Column(List.of(number(depth - 1), number(0)), NONE);
      default -> new Expr.Call(CONTEXT.definitions().get(1), List.of(), NONE);
    };
  }

  private Expr domain(int depth) {
    return switch (depth <= 0 ? 0 : random.nextInt(3)) {
      case 1 -> new Expr.SetOf(List.of(number(depth - 1), number(0)), NONE);
      case 2 -> binder(Expr.BinderKind.SET, depth, () -> number(depth - 1));
      default -> new Expr.Range(number(depth - 1), number(depth - 1), NONE);
    };
  }

  private Expr binder(Expr.BinderKind kind, int depth, Supplier<Expr> body) {
    Symbol bound = new Symbol("b" + variables.size(), Symbol.Role.BOUND, NONE);
    List<Clause> clauses = new ArrayList<>(List.of(new Clause.Over(bound, domain(depth - 1))));
    variables.add(bound);
    if (random.nextBoolean()) {
      clauses.add(new Clause.Filter(statement(depth - 1)));
    }
    Expr binder = new Expr.Binder(kind, clauses, body.get(), NONE);
    variables.remove(bound);
    return binder;
  }

  @SafeVarargs
  private <T> T pick(T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
