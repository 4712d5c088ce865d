package org.lemmata.edit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lemmata.algebra.Work;
import org.lemmata.eval.Declined;
import org.lemmata.eval.Evaluator;
import org.lemmata.eval.Scalar;
import org.lemmata.eval.Searches;
import org.lemmata.eval.Undefined;
import org.lemmata.instance.Study;
import org.lemmata.instance.Survey;
import org.lemmata.number.Rational;
import org.lemmata.number.TooLarge;
import org.lemmata.text.Span;
import org.lemmata.tree.Claim;
import org.lemmata.tree.Expr;
import org.lemmata.tree.Symbol;
import org.lemmata.verdict.Counterexample;

/** Cheap evaluation of the variants of one claim, which share their calls. For one thread. */
final class Bench {
  /** What evaluation says of a claim at a point. */
  enum Reading {
    EXCLUDED,
    HOLDS,
    FAILS,
    UNKNOWN
  }

  private static final long FOR_A_POINT = 400_000;

  private static final int VALUE_BITS = 1_000;

  private final Evaluator evaluator;
  private final Work work = Work.current();
  private final @Nullable Long upTo;

  Bench(@Nullable Long upTo) {
    this.upTo = upTo;
    evaluator = Evaluator.rational(shortSearches());
  }

  static Searches shortSearches() {
    Searches searches = new Searches();
    searches.allow(FOR_A_POINT);
    return searches;
  }

  long spent() {
    return work.spent();
  }

  /** Counts work that is not evaluation, and notices an interrupt. */
  void charge(long units) {
    work.add(units);
  }

  /** The result of an evaluation, unless it is undefined or too much work. */
  <T> Optional<T> attempt(Supplier<T> evaluation) {
    try {
      return Optional.of(work.within(FOR_A_POINT, evaluation));
    } catch (Undefined | Work.Exhausted | TooLarge | Declined noValue) {
      return Optional.empty();
    }
  }

  /** Only a short value, since what callers do with it is not counted by its length. */
  Optional<Rational> value(Expr expr, Point point) {
    return attempt(() -> evaluator.rationalValue(expr, point.values()))
        .flatMap(value -> value)
        .filter(
            value -> value.numerator().bitLength() + value.denominator().bitLength() <= VALUE_BITS);
  }

  Reading read(Claim claim, Point point) {
    return point.covers(claim)
        ? read(claim.hypotheses(), claim.statement(), point)
        : Reading.UNKNOWN;
  }

  private Reading read(List<Expr> hypotheses, Expr statement, Point point) {
    Map<Symbol, Scalar> values = point.values();
    work.add(20);
    return attempt(
            () -> {
              try {
                if (!hypotheses.stream().allMatch(each -> evaluator.holds(each, values))) {
                  return Reading.EXCLUDED;
                }
                return evaluator.holds(statement, values) ? Reading.HOLDS : Reading.FAILS;
              } catch (Undefined undefined) {
                return Reading.FAILS;
              }
            })
        .orElse(Reading.UNKNOWN);
  }

  /** Reads only hypotheses: they hold, exclude the point, or fail by being undefined. */
  Reading admits(List<Expr> hypotheses, Point point) {
    return read(hypotheses, new Expr.Not(Exprs.FALSE, Span.NONE), point);
  }

  boolean allows(Claim claim, Point point) {
    return point.covers(claim) && admits(claim.hypotheses(), point) == Reading.HOLDS;
  }

  /** A counterexample among the claim's first instances. */
  Optional<Counterexample> glance(Claim claim) {
    Study study = new Study(claim, upTo, true);
    Survey survey = study.glance();
    return survey.ending() == Survey.Ending.FAILED
        ? Optional.of(study.counterexample(survey))
        : Optional.empty();
  }

  /** A counterexample to another statement under the claim's hypotheses. */
  Optional<Counterexample> glance(Claim claim, Expr statement) {
    return glance(asking(claim, statement));
  }

  /** The first point that the hypotheses allow. */
  Optional<Point> firstPoint(Claim claim) {
    return glance(claim, Exprs.FALSE).flatMap(first -> Point.of(first, claim));
  }

  private static Claim asking(Claim claim, Expr statement) {
    Claim asked = Substitution.restated(claim, claim.givens(), statement, null);
    List<Symbol> variables =
        Stream.concat(claim.variables().stream(), asked.variables().stream()).distinct().toList();
    return new Claim(
        asked.kind(),
        asked.name(),
        null,
        List.of(),
        variables,
        asked.givens(),
        statement,
        null,
        List.of(),
        asked.nameSpan(),
        asked.span());
  }
}
