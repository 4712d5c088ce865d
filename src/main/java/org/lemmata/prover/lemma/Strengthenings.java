package org.lemmata.prover.lemma;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lemmata.kernel.meaning.Syntax;
import org.lemmata.kernel.term.Budget;
import org.lemmata.prover.finder.Finder;
import org.lemmata.text.Span;
import org.lemmata.tree.Claim;
import org.lemmata.tree.Expr;
import org.lemmata.tree.Method;
import org.lemmata.tree.Symbol;
import org.lemmata.tree.Trees;

/**
 * Guesses the lemma that an inequality needs before an induction goes through: that a recursion is
 * not negative, or the same bound with room to spare, as in {@code sum(1/k^2) <= 2 - 1/n}.
 */
final class Strengthenings {
  private static final long WORK_FOR_A_TRY = 140_000;
  private static final List<Expr.Relation> BELOW =
      List.of(Expr.Relation.LESS, Expr.Relation.AT_MOST);
  private static final List<Expr.Relation> ABOVE =
      List.of(Expr.Relation.GREATER, Expr.Relation.AT_LEAST);

  private Strengthenings() {}

  /** A lemma that an induction proves, and from which the claim follows. */
  static Optional<Claim> guess(Claim claim) {
    List<Symbol> integers =
        claim.variables().stream().filter(each -> each.role() == Symbol.Role.INT).toList();
    if (integers.size() != 1
        || !(claim.statement() instanceof Expr.Chain chain)
        || chain.relations().size() != 1
        || !(BELOW.contains(chain.relations().get(0))
            || ABOVE.contains(chain.relations().get(0)))) {
      return Optional.empty();
    }
    Symbol variable = integers.get(0);
    return statements(chain, new Expr.Variable(variable, Span.NONE)).stream()
        .map(
            statement ->
                claim.stating("a stronger bound", copy(statement), new Method.Induction(variable)))
        .filter(lemma -> drafts(lemma, Map.of(variable, 1), List.of()))
        .filter(lemma -> drafts(claim, Map.of(), List.of(lemma)))
        .findFirst();
  }

  /** The kernel tells nodes apart by identity, and a certificate that is read back shares none. */
  private static Expr copy(Expr expr) {
    return Trees.mapChildren(Syntax.bare(expr), Strengthenings::copy);
  }

  private static List<Expr> statements(Expr.Chain chain, Expr variable) {
    List<Expr> statements = new ArrayList<>();
    for (Expr.Call call : Relevance.calls(List.of(chain))) {
      if (Syntax.isRecursive(call.definition()) && call.arguments().size() == 1) {
        Expr value = Trees.mapChildren(call, argument -> variable);
        statements.add(atMost(Expressions.number(0), value));
        statements.add(atMost(Expressions.number(1), value));
      }
    }
    boolean boundsASum =
        Relevance.reachedNodes(List.of(chain))
                .anyMatch(
                    node ->
                        node instanceof Expr.Binder binder && binder.kind() == Expr.BinderKind.SUM)
            && chain.operands().stream()
                .anyMatch(
                    side ->
                        Trees.nodes(List.of(side)).stream()
                            .noneMatch(Expr.Variable.class::isInstance));
    int lower = BELOW.contains(chain.relations().get(0)) ? 0 : 1;
    for (Expr tail : boundsASum ? tails(variable) : List.<Expr>of()) {
      Expr raised = Expressions.join(Expr.Operator.ADD, chain.operands().get(lower), tail);
      statements.add(atMost(raised, chain.operands().get(1 - lower)));
    }
    return statements.stream().distinct().toList();
  }

  /** Small multiples of the reciprocals of n, n + 1 and n + 1/2. */
  private static List<Expr> tails(Expr variable) {
    Expr next = Expressions.join(Expr.Operator.ADD, variable, Expressions.number(1));
    Expr odd = Expressions.join(Expr.Operator.ADD, variable, next);
    List<Expr> tails = new ArrayList<>();
    for (int parts : List.of(1, 2, 4)) {
      for (Expr base : List.of(variable, next)) {
        tails.add(quotient(1, product(Expressions.number(parts), base)));
      }
    }
    tails.addAll(List.of(quotient(2, odd), quotient(1, odd), quotient(2, variable)));
    return tails;
  }

  private static Expr quotient(int above, Expr below) {
    return Expressions.join(Expr.Operator.DIVIDE, Expressions.number(above), below);
  }

  private static Expr product(Expr left, Expr right) {
    return Expressions.join(Expr.Operator.MULTIPLY, left, right);
  }

  private static Expr atMost(Expr lower, Expr upper) {
    return new Expr.Chain(List.of(lower, upper), List.of(Expr.Relation.AT_MOST), Span.NONE);
  }

  private static boolean drafts(Claim claim, Map<Symbol, Integer> measure, List<Claim> lemmas) {
    long kept = Math.max(0, Budget.left() - WORK_FOR_A_TRY);
    Budget.allow(Budget.left() - kept);
    try {
      return new Finder(claim, measure, lemmas, lemma -> true).find() instanceof Finder.Drafted;
    } catch (Budget.Exhausted tooDear) {
      return false;
    } finally {
      Budget.allow(kept + Math.max(0, Budget.left()));
    }
  }
}
