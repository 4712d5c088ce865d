package org.lemmata.prover.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.lemmata.prover.region.Account;
import org.lemmata.prover.region.Region;
import org.lemmata.prover.region.Rule;
import org.lemmata.prover.region.Told;
import org.lemmata.prover.term.Stuck;
import org.lemmata.tree.Builtin;
import org.lemmata.tree.Clause;
import org.lemmata.tree.Expr;

/** Takes the statement of a claim apart, and proves each part in cases of its own. */
final class Goals {
  private final Kernel kernel;

  Goals(Kernel kernel) {
    this.kernel = kernel;
  }

  Told prove(Region region, Expr statement, Scope scope) {
    List<Expr> parts = Syntax.conjuncts(statement);
    List<Told> proofs = new ArrayList<>();
    for (Expr part : parts) {
      if (part instanceof Expr.Chain chain) {
        for (int i = 0; i < chain.relations().size(); i++) {
          Expr.Chain link =
              new Expr.Chain(
                  chain.operands().subList(i, i + 2),
                  chain.relations().subList(i, i + 1),
                  chain.span());
          proofs.add(
              titled(
                  link,
                  parts.size() > 1 || chain.relations().size() > 1,
                  inCases(region, inner -> proveLink(inner, link, scope))));
        }
      } else {
        proofs.add(
            titled(
                part, parts.size() > 1, inCases(region, inner -> provePart(inner, part, scope))));
      }
    }
    return proofs.size() == 1
        ? proofs.get(0)
        : Told.of(Rule.LOGIC, () -> "The statement has " + proofs.size() + " parts.", proofs);
  }

  private Told inCases(Region region, Function<Region, Told> proof) {
    return Account.ofCases(region, kernel.cases.of(region, proof), "");
  }

  private static Told titled(Expr part, boolean needed, Told proof) {
    return needed
        ? Told.of(Rule.LOGIC, () -> "To show " + Syntax.quote(part) + ":", List.of(proof))
        : proof;
  }

  private Told provePart(Region region, Expr statement, Scope scope) {
    if (statement instanceof Expr.Logic logic) {
      return proveConnective(region, logic, scope);
    } else if (statement instanceof Expr.Cases cases) {
      return prove(region, kernel.values.branch(region, cases, scope), scope);
    } else if (statement instanceof Expr.Call call
        && !kernel.calls.isRecursive(call.definition())) {
      return prove(
          region,
          call.definition().body(),
          kernel.calls.enter(
              region, call.definition(), kernel.values.all(region, call.arguments(), scope)));
    } else if (statement instanceof Expr.Binder binder && binder.kind() == Expr.BinderKind.FORALL) {
      return proveForAll(region, binder, 0, scope);
    } else if (statement instanceof Expr.Apply apply && apply.builtin() == Builtin.SYMMETRIC) {
      return kernel.entrywise.proveSymmetric(
          region, matrix(region, apply.arguments().get(0), scope));
    } else if (statement instanceof Expr.Apply apply
        && apply.builtin() == Builtin.CONGRUENT
        && kernel.reductions.hintsCongruence()) {
      Told direct =
          Kernel.tried(
              () ->
                  kernel.reductions.proveCongruent(
                      region,
                      matrix(region, apply.arguments().get(0), scope),
                      matrix(region, apply.arguments().get(1), scope)));
      if (direct != null) {
        return direct;
      }
    }
    return decided(region, statement, scope);
  }

  private Matrix matrix(Region region, Expr expr, Scope scope) {
    return Unfolder.matrix(kernel.values.of(region, expr, scope));
  }

  private Told decided(Region region, Expr statement, Scope scope) {
    return kernel.statements.holds(region, statement, scope)
        ? Told.of(Rule.LOGIC, () -> "So " + Syntax.quote(statement) + " holds.")
        : kernel.obligations.refute(
            region, new Stuck(Stuck.Kind.SIGN, () -> Syntax.quote(statement)));
  }

  private Told proveConnective(Region region, Expr.Logic logic, Scope scope) {
    boolean left = kernel.statements.holds(region, logic.left(), scope);
    if (logic.connective() == Expr.Connective.IFF) {
      return left
          ? prove(region, logic.right(), scope)
          : decided(region, new Expr.Not(logic.right(), logic.span()), scope);
    }
    return left == (logic.connective() == Expr.Connective.OR)
        ? Told.of(
            Rule.LOGIC,
            () ->
                Syntax.quote(logic.left()) + (left ? " holds." : " fails, so nothing is claimed."))
        : prove(region, logic.right(), scope);
  }

  private Told proveForAll(Region region, Expr.Binder binder, int next, Scope scope) {
    if (next == binder.clauses().size()) {
      return prove(region, binder.body(), scope);
    }
    if (binder.clauses().get(next) instanceof Clause.Filter filter) {
      return kernel.statements.holds(region, filter.condition(), scope)
          ? proveForAll(region, binder, next + 1, scope)
          : Told.of(
              Rule.LOGIC,
              () -> Syntax.quote(filter.condition()) + " fails, so nothing is claimed.");
    }
    Clause.Over over = (Clause.Over) binder.clauses().get(next);
    String heading = "For each `" + over.variable() + "`:";
    if (over.domain() instanceof Expr.Range range) {
      return Account.ofCases(
          region,
          kernel.cases.forEach(
              region,
              over.variable().name(),
              kernel.values.integer(region, range.from(), scope),
              kernel.values.integer(region, range.to(), scope),
              (part, index) ->
                  proveForAll(part, binder, next + 1, scope.with(over.variable(), index))),
          heading);
    }
    return Told.of(
        Rule.LOGIC,
        () -> heading,
        kernel.statements.distinct(region, kernel.values.of(region, over.domain(), scope)).stream()
            .map(
                element ->
                    inCases(
                        region,
                        part ->
                            proveForAll(
                                part, binder, next + 1, scope.with(over.variable(), element))))
            .toList());
  }

  private Told proveLink(Region region, Expr.Chain link, Scope scope) {
    Expr.Relation relation = link.relations().get(0);
    if (relation == Expr.Relation.IN) {
      return decided(region, link, scope);
    }
    for (Syntax.Equation equation : Syntax.equations(link)) {
      if (equation.subject() instanceof Expr.Apply kernelOf
          && kernelOf.builtin() == Builtin.KERNEL
          && equation.other() instanceof Expr.Apply span
          && span.builtin() == Builtin.SPAN) {
        return kernel.linear.proveKernel(
            region,
            matrix(region, kernelOf.arguments().get(0), scope),
            kernel.values.all(region, span.arguments(), scope));
      } else if (equation.subject() instanceof Expr.Apply inverse
          && inverse.builtin() == Builtin.INVERSE
          && kernel.values.of(region, inverse.arguments().get(0), scope) instanceof Matrix inverted
          && !kernel.small.isSmall(region, inverted)) {
        Told product =
            Kernel.tried(
                () ->
                    kernel.linear.proveInverse(
                        region, inverted, matrix(region, equation.other(), scope)));
        if (product != null) {
          return product;
        }
      }
    }
    Value left = kernel.values.of(region, link.operands().get(0), scope);
    Value right = kernel.values.of(region, link.operands().get(1), scope);
    if (left instanceof Matrix a && right instanceof Matrix b && relation == Expr.Relation.EQUAL) {
      return kernel.entrywise.proveEqual(region, a, b);
    } else if (left instanceof Value.Finite
        || (left instanceof Matrix
            && right instanceof Matrix
            && relation == Expr.Relation.UNEQUAL)) {
      return decided(region, link, scope);
    }
    return kernel.obligations.prove(
        region,
        kernel.values.scalar(region, left),
        kernel.values.scalar(region, right),
        Statements.signOf(relation));
  }
}
