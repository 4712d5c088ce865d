package org.lemmata.eval;

import java.util.ArrayList;
import java.util.List;
import org.lemmata.tree.Expr;

/** Follows a false statement down to the link, entry or term that makes it so. */
final class Explainer {
  private final Evaluator evaluator;
  private final Field field;
  private final Expr whole;

  Explainer(Evaluator evaluator, Expr whole) {
    this.evaluator = evaluator;
    this.field = evaluator.field;
    this.whole = whole;
  }

  Failure explain(Expr expr, Scope scope) {
    if (expr instanceof Expr.Chain chain) {
      return link(chain, scope);
    } else if (expr instanceof Expr.Logic e && e.connective() != Expr.Connective.IFF) {
      if (e.connective() == Expr.Connective.OR) {
        return plain(explain(e.left(), scope).reason() + "; " + explain(e.right(), scope).reason());
      }
      return explain(evaluator.holds(e.left(), scope) ? e.right() : e.left(), scope);
    } else if (expr instanceof Expr.Logic e) {
      boolean left = evaluator.holds(e.left(), scope);
      Failure inner = explain(left ? e.right() : e.left(), scope);
      return plain(Evaluator.quote(left ? e.left() : e.right()) + " holds, but " + inner.reason());
    } else if (expr instanceof Expr.Not e) {
      return plain(Evaluator.quote(e.operand()) + " holds" + scope.describe(field));
    } else if (expr instanceof Expr.LetUse e) {
      return explain(e.let().body(), scope);
    } else if (expr instanceof Expr.Cases e) {
      return explain(evaluator.branch(e, scope), scope);
    } else if (expr instanceof Expr.Call e) {
      Scope inner = Scope.of(e.definition(), evaluator.values(e.arguments(), scope));
      return explain(e.definition().body(), inner);
    } else if (expr instanceof Expr.Binder e && e.kind() == Expr.BinderKind.FORALL) {
      List<Scope> failing = new ArrayList<>();
      evaluator.binders.forEach(
          e,
          0,
          scope,
          inner -> {
            if (failing.isEmpty() && !evaluator.holds(e.body(), inner)) {
              failing.add(inner);
            }
          });
      return explain(e.body(), failing.get(0));
    }
    String detail = expr instanceof Expr.Apply e ? ": " + arguments(e, scope) : "";
    return plain(fails(expr, scope) + detail);
  }

  private static Failure plain(String reason) {
    return new Failure(reason, null);
  }

  private String fails(Expr expr, Scope scope) {
    return Evaluator.quote(expr) + " fails" + scope.describe(field);
  }

  private String arguments(Expr.Apply predicate, Scope scope) {
    List<String> parts = new ArrayList<>();
    for (Value value : evaluator.values(predicate.arguments(), scope)) {
      parts.add(
          value instanceof Matrix matrix
              ? field.show(matrix)
                  + evaluator
                      .builtins
                      .inertia(matrix)
                      .map(inertia -> ", with inertia " + field.show(inertia.column()))
                      .orElse(", which is not symmetric")
              : field.show(value));
    }
    return (parts.size() == 1 ? "the argument is " : "the arguments are ")
        + String.join(" and ", parts);
  }

  @SuppressWarnings("ReferenceEquality") // The very node, not one that reads the same.
  private Failure link(Expr.Chain chain, Scope scope) {
    int index = evaluator.failingLink(chain, scope);
    Expr.Relation relation = chain.relations().get(index);
    List<Expr> sides = chain.operands().subList(index, index + 2);
    Expr link = new Expr.Chain(sides, List.of(relation), chain.span());
    String opening;
    if (chain.relations().size() > 1) {
      opening =
          "link "
              + (index + 1)
              + ", "
              + Evaluator.quote(link)
              + ", fails"
              + scope.describe(field)
              + ": ";
    } else {
      opening = chain == whole ? "" : fails(link, scope) + ": ";
    }
    Value left = evaluator.evaluate(sides.get(0), scope);
    if (sides.get(1) instanceof Expr.Range range) {
      String bounds =
          evaluator.bound(range.from(), scope) + ".." + evaluator.bound(range.to(), scope);
      return plain(opening + "left side " + field.show(left) + ", right side " + bounds);
    }
    Value right = evaluator.evaluate(sides.get(1), scope);
    if (relation == Expr.Relation.EQUAL
        && left instanceof Matrix a
        && right instanceof Matrix b
        && !a.isSingle()) {
      int at = evaluator.relations.firstDifference(a, b);
      String entry =
          "entry ["
              + (a.firstRow + at / a.columns)
              + (a.columns == 1 ? "" : ", " + (a.firstColumn + at % a.columns))
              + "]: ";
      return sides(opening + entry, a.entries().get(at), b.entries().get(at));
    }
    return sides(opening, left, right);
  }

  private Failure sides(String opening, Value left, Value right) {
    String reason = opening + "left side " + field.show(left) + ", right side " + field.show(right);
    if (left instanceof Scalar a
        && right instanceof Scalar b
        && field.subtract(a, b) instanceof Symbolic difference) {
      return new Failure(reason, difference.fraction());
    }
    return plain(reason);
  }
}
