package org.lemmata.eval;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lemmata.number.Rational;
import org.lemmata.tree.Builtin;
import org.lemmata.tree.Clause;
import org.lemmata.tree.Expr;
import org.lemmata.tree.Symbol;
import org.lemmata.tree.Trees;

/**
 * A binder over the primes is finite if its next filter is {@code p <= x} or {@code divides(p, n)}.
 */
final class BoundedPrimes {
  private BoundedPrimes() {}

  /** The same binder, with each such clause over the primes that can pass the filter. */
  static Expr.Binder in(Expr.Binder binder) {
    Expr.Binder result = binder;
    for (int i = binder.clauses().size() - 2; i >= 0; i--) {
      if (binder.clauses().get(i) instanceof Clause.Over over
          && over.domain() instanceof Expr.Apply set
          && set.builtin() == Builtin.PRIMES
          && binder.clauses().get(i + 1) instanceof Clause.Filter filter) {
        Expr domain = domain(over.variable(), filter.condition());
        if (domain != null) {
          List<Clause> clauses = new ArrayList<>(result.clauses());
          clauses.set(i, new Clause.Over(over.variable(), domain));
          clauses.add(
              i + 1,
              new Clause.Filter(
                  apply(Builtin.IS_PRIME, new Expr.Variable(over.variable(), set.span()))));
          result =
              new Expr.Binder(binder.kind(), List.copyOf(clauses), binder.body(), binder.span());
        }
      }
    }
    return result;
  }

  private static @Nullable Expr domain(Symbol prime, Expr filter) {
    List<Expr> parts = Trees.children(filter);
    int last = parts.size() - 1;
    if (last < 1
        || !(parts.get(last - 1) instanceof Expr.Variable use && use.symbol().equals(prime))
        || parts.stream().filter(part -> Trees.mentions(part, prime)).count() > 1) {
      return null;
    }
    Expr bound = parts.get(last);
    Expr two = new Expr.Literal(Rational.of(2), "2", bound.span());
    if (filter instanceof Expr.Chain chain
        && chain.relations().stream()
            .allMatch(r -> r == Expr.Relation.LESS || r == Expr.Relation.AT_MOST)) {
      // With 2 among them, the filter is read at least once, and is undefined if it ever is.
      return new Expr.Range(
          two, apply(Builtin.MAX, two, apply(Builtin.FLOOR, bound)), bound.span());
    } else if (filter instanceof Expr.Apply test && test.builtin() == Builtin.DIVIDES) {
      Expr zero = new Expr.Literal(Rational.ZERO, "0", bound.span());
      Expr isZero =
          new Expr.Chain(List.of(bound, zero), List.of(Expr.Relation.EQUAL), bound.span());
      Expr all = new Expr.Apply(Builtin.PRIMES, List.of(), bound.span());
      return new Expr.Cases(
          List.of(new Expr.Branch(isZero, all)),
          apply(Builtin.DIVISORS, apply(Builtin.ABS, bound)),
          bound.span());
    }
    return null;
  }

  private static Expr apply(Builtin builtin, Expr... arguments) {
    return new Expr.Apply(builtin, List.of(arguments), arguments[0].span());
  }
}
