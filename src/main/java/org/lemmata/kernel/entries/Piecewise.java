package org.lemmata.kernel.entries;

import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.lemmata.kernel.context.Context;
import org.lemmata.kernel.context.Integers;
import org.lemmata.kernel.context.Question;
import org.lemmata.kernel.context.Range;
import org.lemmata.kernel.context.Sign;
import org.lemmata.kernel.context.Signs;
import org.lemmata.kernel.meaning.Meaning;
import org.lemmata.kernel.meaning.Numbers;
import org.lemmata.kernel.meaning.Scope;
import org.lemmata.kernel.meaning.Statements;
import org.lemmata.kernel.meaning.Sums;
import org.lemmata.kernel.meaning.Value;
import org.lemmata.kernel.term.Affine;
import org.lemmata.kernel.term.Atom;
import org.lemmata.kernel.term.Generator;
import org.lemmata.kernel.term.Series;
import org.lemmata.kernel.term.Stuck;
import org.lemmata.kernel.term.Term;
import org.lemmata.kernel.term.Unknown;
import org.lemmata.number.Rational;
import org.lemmata.tree.Builtin;
import org.lemmata.tree.Clause;
import org.lemmata.tree.Expr;
import org.lemmata.tree.Symbol;
import org.lemmata.tree.Trees;

/**
 * Absolute values, extremes and cases that turn on unknown entries. No split of a range could
 * settle them, so they are written with the sign function, which is 1 at 0.
 */
public final class Piecewise {
  private static final Term HALF = Term.of(2).inverse();

  private Piecewise() {}

  public static boolean hasEntries(Term term) {
    return term.hasFolds() && term.generators().stream().anyMatch(Piecewise::hasEntries);
  }

  public static boolean hasEntries(Generator generator) {
    return generator instanceof Atom atom
        ? atom.head() instanceof Atom.Entry
            || atom.arguments().stream().anyMatch(Piecewise::hasEntries)
        : generator instanceof Series series && hasEntries(series.body());
  }

  public static Term abs(Context context, Term term) {
    if (!hasEntries(term)) {
      return Numbers.abs(context, term);
    }
    Term upright = term.numerator().content().signum() < 0 ? term.negate() : term;
    return upright.multiply(Atom.signum(upright));
  }

  /** Null for another built-in, or where no entry is involved. */
  public static @Nullable Value apply(Context context, Builtin builtin, List<Value> arguments) {
    if (builtin != Builtin.ABS && builtin != Builtin.MIN && builtin != Builtin.MAX) {
      return null;
    }
    List<Term> terms = arguments.stream().map(each -> Meaning.scalar(context, each)).toList();
    if (terms.stream().noneMatch(Piecewise::hasEntries)) {
      return null;
    }
    Term result = builtin == Builtin.ABS ? abs(context, terms.get(0)) : terms.get(0);
    for (Term next : terms.subList(1, terms.size())) {
      Term gap = abs(context, result.subtract(next));
      result = result.add(next).add(builtin == Builtin.MAX ? gap : gap.negate()).multiply(HALF);
    }
    return new Value.Scalar(result);
  }

  /** Null unless the first of two branches compares entries. Both have to be defined throughout. */
  public static @Nullable Value cases(Context context, Expr.Cases cases, Scope scope) {
    Expr otherwise = cases.otherwise();
    if (context.premises().isEmpty()
        || otherwise == null
        || cases.branches().size() != 1
        || !(cases.branches().get(0).condition() instanceof Expr.Chain chain)
        || chain.relations().size() != 1
        || chain.relations().get(0) == Expr.Relation.IN
        || !(Meaning.of(context, chain.operands().get(0), scope) instanceof Value.Scalar left)
        || !(Meaning.of(context, chain.operands().get(1), scope) instanceof Value.Scalar right)
        || !hasEntries(left.term().subtract(right.term()))
        || !(Meaning.of(context, otherwise, scope) instanceof Value.Scalar no)
        || !(Meaning.of(context, cases.branches().get(0).value(), scope)
            instanceof Value.Scalar yes)) {
      return null;
    }
    Term met =
        indicator(left.term().subtract(right.term()), Statements.signOf(chain.relations().get(0)));
    return new Value.Scalar(no.term().add(met.multiply(yes.term().subtract(no.term()))));
  }

  /** Null unless it is the largest or least over a range of one term that has entries. */
  public static @Nullable Value extreme(Context context, Expr.Binder binder, Scope scope) {
    if (context.premises().isEmpty()
        || (binder.kind() != Expr.BinderKind.MAX && binder.kind() != Expr.BinderKind.MIN)) {
      return null;
    }
    Question.Extreme question = new Question.Extreme(binder, scope);
    Symbol variable = question.index().variable();
    Range range = question.range(context);
    Signs.require(
        context, range.last().subtract(range.first()), "the range of `%s` is not empty", binder);
    BiFunction<Context, Affine, Term> body =
        (part, i) -> Meaning.scalar(part, binder.body(), scope.with(variable, i));
    List<Sums.Piece> pieces =
        Sums.pieces(
            context,
            Sums.cut(context, List.of(scope.reading(binder)), variable.name(), range, body),
            Term.ZERO);
    if (pieces.size() != 1 || !hasEntries(pieces.get(0).value())) {
      return null;
    }
    Sums.Piece piece = pieces.get(0);
    Unknown index = piece.bounds().index();
    Range covered = context.answer(piece.bounds()).orElse(null);
    if (covered == null || !piece.position().equals(Affine.of(index))) {
      return null;
    }
    Integers.demand(context, range.first().subtract(covered.first()));
    Integers.demand(context, covered.last().subtract(range.last()));
    Term sign = Term.of(binder.kind() == Expr.BinderKind.MAX ? 1 : -1);
    Series terms =
        Series.over(
            false,
            index,
            range.first(),
            range.last(),
            context.normal(piece.value()).multiply(sign));
    return new Value.Loose(
        Term.of(new Atom(new Atom.Largest(), List.of(Term.of(terms)))).multiply(sign));
  }

  /** The terms of which a generator in use is the largest. */
  public static Series candidates(Generator largest) {
    Stuck.unless(
        largest instanceof Atom atom && atom.head() instanceof Atom.Largest,
        "a step is about a maximum");
    return (Series)
        Objects.requireNonNull(((Atom) largest).arguments().get(0).numerator().asGenerator());
  }

  /** A sum whose last clause compares entries has the terms 0 where that fails. */
  public static Expr.Binder unfiltered(Context context, Expr.Binder sum) {
    List<Clause> clauses = sum.clauses();
    if (context.premises().isEmpty()
        || sum.kind() != Expr.BinderKind.SUM
        || !(clauses.get(clauses.size() - 1) instanceof Clause.Filter filter)
        || Trees.nodes(List.of(filter.condition())).stream()
            .noneMatch(Expr.Index.class::isInstance)) {
      return sum;
    }
    return context
        .proof()
        .computed(
            List.of(Piecewise.class, Scope.of(List.of(), List.of()).reading(sum)),
            () -> {
              Expr zero = new Expr.Literal(Rational.ZERO, "0", sum.span());
              Expr body =
                  new Expr.Cases(
                      List.of(new Expr.Branch(filter.condition(), sum.body())), zero, sum.span());
              return new Expr.Binder(
                  sum.kind(), clauses.subList(0, clauses.size() - 1), body, sum.span());
            });
  }

  /** 1 where a term has one of some signs, and 0 elsewhere. */
  private static Term indicator(Term term, Sign sign) {
    if (term.generators().size() == 1
        && term.generators().iterator().next() instanceof Atom entry
        && entry.values().size() == 2
        && term.isPolynomial()) {
      // An entry with two values is linear in which of them it has.
      Term low = Term.of(entry.values().get(0));
      Term high = Term.of(entry.values().get(1));
      Term atLow = indicator(term.map(each -> low), sign);
      Term share = Term.of(entry).subtract(low).divide(high.subtract(low));
      return atLow.add(share.multiply(indicator(term.map(each -> high), sign).subtract(atLow)));
    }
    Term below = Term.ONE.subtract(Atom.signum(term)).multiply(HALF);
    Term above = Term.ONE.subtract(Atom.signum(term.negate())).multiply(HALF);
    return Term.sum(
        List.of(
            sign.has(-1) ? below : Term.ZERO,
            sign.has(0) ? Term.ONE.subtract(below).subtract(above) : Term.ZERO,
            sign.has(1) ? above : Term.ZERO));
  }
}
