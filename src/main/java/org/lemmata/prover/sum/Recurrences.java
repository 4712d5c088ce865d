package org.lemmata.prover.sum;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lemmata.kernel.meaning.Syntax;
import org.lemmata.kernel.term.Atom;
import org.lemmata.kernel.term.Powers;
import org.lemmata.kernel.term.Stuck;
import org.lemmata.kernel.term.Term;
import org.lemmata.tree.Definition;
import org.lemmata.tree.Expr;
import org.lemmata.tree.Trees;

/** The step of a recursion away from its base cases. It is a guide for the search, and no more. */
final class Recurrences {
  private final Definition definition;
  private final List<Term> arguments;

  private Recurrences(Definition definition, List<Term> arguments) {
    this.definition = definition;
    this.arguments = arguments;
  }

  /** The branch that calls the definition again; null unless it is plain arithmetic. */
  static @Nullable Term step(Atom call) {
    Definition definition = ((Atom.Defined) call.head()).definition();
    try {
      return new Recurrences(definition, call.arguments()).of(definition.body());
    } catch (Stuck beyondArithmetic) {
      return null;
    }
  }

  private Term of(Expr given) {
    Expr expr = Syntax.bare(given);
    if (expr instanceof Expr.Literal literal) {
      return Term.of(literal.value());
    } else if (expr instanceof Expr.Variable variable
        && definition.parameters().contains(variable.symbol())) {
      return arguments.get(definition.parameters().indexOf(variable.symbol()));
    } else if (expr instanceof Expr.Negate negated) {
      return of(negated.operand()).negate();
    } else if (expr instanceof Expr.Call call && call.definition().equals(definition)) {
      return Term.of(
          new Atom(new Atom.Defined(definition), call.arguments().stream().map(this::of).toList()));
    } else if (expr instanceof Expr.Cases cases) {
      List<Expr> branches = new ArrayList<>(Trees.children(cases));
      branches.removeIf(branch -> !Syntax.reaches(branch, definition));
      Stuck.unless(branches.size() == 1, "one branch recurs");
      return of(branches.get(0));
    } else if (expr instanceof Expr.Arithmetic arithmetic) {
      Term left = of(arithmetic.left());
      Term right = of(arithmetic.right());
      return switch (arithmetic.operator()) {
        case ADD -> left.add(right);
        case SUBTRACT -> left.subtract(right);
        case MULTIPLY -> left.multiply(right);
        case DIVIDE -> left.multiply(LinearSystem.reciprocal(right));
        case POWER -> Powers.of(left, right);
      };
    }
    throw Stuck.unsupported("`%s` in a recurrence", expr);
  }
}
