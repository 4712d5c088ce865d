package org.lemmata.instance.goal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.lemmata.eval.Evaluator;
import org.lemmata.eval.value.Declined;
import org.lemmata.eval.value.Scalar;
import org.lemmata.eval.value.Undefined;
import org.lemmata.text.Span;
import org.lemmata.tree.Calculus;
import org.lemmata.tree.Claim;
import org.lemmata.tree.Expr;
import org.lemmata.tree.Symbol;
import org.lemmata.tree.Trees;

/** For all values of the variables that the hypotheses allow, the statement is defined and true. */
public record Goal(List<Symbol> variables, List<Expr> hypotheses, Expr statement) {
  /** What evaluation says at one place. */
  public enum Reading {
    EXCLUDED,
    PASSED,
    /** The statement is false, or it or a hypothesis is undefined. */
    FAILED
  }

  public static Goal of(Claim claim) {
    if (claim.variables().stream().anyMatch(variable -> variable.role() == Symbol.Role.OBJECT)) {
      throw new Declined(
          Declined.Cause.UNSUPPORTED, "arbitrary vectors, matrices and graphs cannot be tested");
    }
    return ComplexVariables.inParts(
        new Goal(claim.variables(), claim.hypotheses(), claim.statement()));
  }

  /** A goal that passes exactly where the hypotheses are met. */
  public static Goal toMeet(List<Expr> hypotheses) {
    return new Goal(Trees.freeVariables(hypotheses), hypotheses, Exprs.TRUE);
  }

  /** The goal that a hypothesis is defined wherever the earlier ones let it be read. */
  public Goal definednessOf(int hypothesis) {
    Expr read = hypotheses.get(hypothesis);
    return new Goal(
        Trees.freeVariables(hypotheses.subList(0, hypothesis + 1)),
        hypotheses.subList(0, hypothesis),
        new Expr.Logic(Expr.Connective.IFF, read, read, Span.NONE));
  }

  /** The same goal with those of its integer variables pinned that the point has. */
  public Goal at(Point point) {
    Stream<Expr> pins =
        integers().stream()
            .filter(point::has)
            .map(v -> Exprs.bound(v, Expr.Relation.EQUAL, point.get(v)));
    return new Goal(variables, Stream.concat(pins, hypotheses.stream()).toList(), statement);
  }

  /** The hypotheses and then the statement, in a fresh list. */
  public List<Expr> roots() {
    List<Expr> roots = new ArrayList<>(hypotheses);
    roots.add(statement);
    return roots;
  }

  /** Whether it has a series, a limit or an integral, each of which costs far more than a node. */
  public boolean passesToLimits() {
    List<Expr> roots = roots();
    Trees.definitionsReached(roots()).forEach(definition -> roots.add(definition.body()));
    return Trees.nodes(roots).stream()
        .anyMatch(
            node ->
                Calculus.isEndless(node)
                    || (node instanceof Expr.Binder binder && Calculus.isAnalytic(binder.kind())));
  }

  public static boolean isReal(Symbol variable) {
    return variable.role() == Symbol.Role.REAL;
  }

  public static boolean isPrime(Symbol variable) {
    return variable.role() == Symbol.Role.PRIME;
  }

  public List<Symbol> reals() {
    return variables.stream().filter(Goal::isReal).toList();
  }

  /** The integer variables, primes included. */
  public List<Symbol> integers() {
    return variables.stream().filter(variable -> !isReal(variable)).toList();
  }

  /** The hypotheses in which only these variables occur. */
  public List<Expr> hypothesesOver(Collection<Symbol> known) {
    return hypotheses.stream()
        .filter(hypothesis -> known.containsAll(Trees.freeVariables(List.of(hypothesis))))
        .toList();
  }

  /** Reads only the hypotheses: {@code PASSED} means that they are met. */
  public Reading admits(Evaluator evaluator, Map<Symbol, Scalar> values) {
    try {
      for (Expr hypothesis : hypotheses) {
        if (!evaluator.holds(hypothesis, values)) {
          return Reading.EXCLUDED;
        }
      }
      return Reading.PASSED;
    } catch (Undefined undefined) {
      return Reading.FAILED;
    }
  }

  /** Reads only the statement. */
  public Reading concludes(Evaluator evaluator, Map<Symbol, Scalar> values) {
    try {
      return evaluator.holds(statement, values) ? Reading.PASSED : Reading.FAILED;
    } catch (Undefined undefined) {
      return Reading.FAILED;
    }
  }

  public Reading read(Evaluator evaluator, Map<Symbol, Scalar> values) {
    Reading admitted = admits(evaluator, values);
    return admitted == Reading.PASSED ? concludes(evaluator, values) : admitted;
  }
}
