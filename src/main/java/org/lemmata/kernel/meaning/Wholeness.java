package org.lemmata.kernel.meaning;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import org.lemmata.kernel.term.Atom;
import org.lemmata.kernel.term.Generator;
import org.lemmata.kernel.term.Power;
import org.lemmata.kernel.term.Series;
import org.lemmata.kernel.term.Term;
import org.lemmata.kernel.term.Unknown;
import org.lemmata.tree.Definition;
import org.lemmata.tree.Expr;
import org.lemmata.tree.Type;

/** What is an integer by the way it is built, wherever it is defined. */
public final class Wholeness {
  private Wholeness() {}

  /** A predicate stands for 0 or 1. The index of a series is never negative. */
  public static boolean of(Generator generator) {
    if (generator instanceof Unknown variable) {
      return variable.isInteger();
    } else if (generator instanceof Series series) {
      return of(series.body());
    } else if (generator instanceof Power power) {
      return power.alternates()
          || (of(Term.of(power.base()))
              && power.exponent().asGenerator() instanceof Unknown index
              && index.depth() < 0);
    }
    Atom atom = (Atom) generator;
    if (atom.head() instanceof Atom.Defined called) {
      return atom.arguments().stream().allMatch(Wholeness::of)
          && of(called.definition().body(), new HashSet<>(Set.of(called.definition())));
    }
    return atom.head() instanceof Atom.Witness
        || (atom.head() instanceof Atom.Tower && of(atom.arguments().get(2)))
        || (atom.head() instanceof Atom.Native called
            && (called.builtin().signature().result().isInteger()
                || called.builtin().signature().result() == Type.STATEMENT));
  }

  public static boolean of(Term term) {
    return term.isPolynomial()
        && term.numerator().content().isInteger()
        && term.generators().stream().allMatch(Wholeness::of);
  }

  /** For integer parameters. A definition in {@code assumed} passes, by induction on the calls. */
  private static boolean of(Expr given, Set<Definition> assumed) {
    Expr expr = Syntax.bare(given);
    Predicate<Expr> passes = part -> of(part, assumed);
    if (expr instanceof Expr.Literal literal) {
      return literal.value().isInteger();
    } else if (expr instanceof Expr.Variable variable) {
      return !variable.symbol().isFree();
    } else if (expr instanceof Expr.Call call) {
      return call.arguments().stream().allMatch(passes)
          && (!assumed.add(call.definition()) || passes.test(call.definition().body()));
    } else if (expr instanceof Expr.Cases cases) {
      Expr otherwise = cases.otherwise();
      return cases.branches().stream().map(Expr.Branch::value).allMatch(passes)
          && (otherwise == null || passes.test(otherwise));
    } else if (expr instanceof Expr.Arithmetic power && power.operator() == Expr.Operator.POWER) {
      return passes.test(power.left())
          && passes.test(power.right())
          && (power.right() instanceof Expr.Literal || Syntax.isUnit(power.left()));
    } else if (expr instanceof Expr.Arithmetic arithmetic) {
      return arithmetic.operator() != Expr.Operator.DIVIDE
          && passes.test(arithmetic.left())
          && passes.test(arithmetic.right());
    }
    return expr instanceof Expr.Negate negated
        ? passes.test(negated.operand())
        : expr instanceof Expr.Apply apply && apply.builtin().signature().result().isInteger();
  }

  /** Whether a term is a fraction by the way it is built. */
  static boolean isRational(Term term) {
    return term.generators().stream()
        .allMatch(
            each ->
                of(each)
                    || (each instanceof Power power && isRational(Term.of(power.base())))
                    || (each instanceof Series series && isRational(series.body())));
  }
}
