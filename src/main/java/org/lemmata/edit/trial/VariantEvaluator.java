package org.lemmata.edit.trial;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lemmata.algebra.Work;
import org.lemmata.edit.change.Exprs;
import org.lemmata.edit.change.NodeReplacer;
import org.lemmata.eval.Declined;
import org.lemmata.eval.Evaluator;
import org.lemmata.eval.Scalar;
import org.lemmata.eval.Searches;
import org.lemmata.eval.Undefined;
import org.lemmata.instance.InstanceChecker;
import org.lemmata.instance.walk.WalkResult;
import org.lemmata.number.Rational;
import org.lemmata.number.TooLarge;
import org.lemmata.text.Span;
import org.lemmata.tree.Claim;
import org.lemmata.tree.Expr;
import org.lemmata.tree.Symbol;
import org.lemmata.verdict.Counterexample;

/** Cheap evaluation of the variants of one claim, which share their calls. For one thread. */
public final class VariantEvaluator {
  /** What evaluation says of a claim at a point. */
  public enum Reading {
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

  public VariantEvaluator(@Nullable Long upTo) {
    this.upTo = upTo;
    evaluator = Evaluator.rational(shortSearches());
  }

  public static Searches shortSearches() {
    Searches searches = new Searches();
    searches.allow(FOR_A_POINT);
    return searches;
  }

  public long spent() {
    return work.spent();
  }

  /** Counts work that is not evaluation, and notices an interrupt. */
  public void charge(long units) {
    work.add(units);
  }

  /** The result of an evaluation, unless it is undefined or too much work. */
  public <T> Optional<T> attempt(Supplier<T> evaluation) {
    try {
      return Optional.of(work.within(FOR_A_POINT, evaluation));
    } catch (Undefined | Work.Exhausted | TooLarge | Declined noValue) {
      return Optional.empty();
    }
  }

  /** Only a short value, since what callers do with it is not counted by its length. */
  public Optional<Rational> value(Expr expr, Assignment point) {
    return attempt(() -> evaluator.rationalValue(expr, point.values()))
        .flatMap(value -> value)
        .filter(
            value -> value.numerator().bitLength() + value.denominator().bitLength() <= VALUE_BITS);
  }

  public Reading read(Claim claim, Assignment point) {
    return point.covers(claim)
        ? read(claim.hypotheses(), claim.statement(), point)
        : Reading.UNKNOWN;
  }

  private Reading read(List<Expr> hypotheses, Expr statement, Assignment point) {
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
  public Reading admits(List<Expr> hypotheses, Assignment point) {
    return read(hypotheses, new Expr.Not(Exprs.FALSE, Span.NONE), point);
  }

  public boolean allows(Claim claim, Assignment point) {
    return point.covers(claim) && admits(claim.hypotheses(), point) == Reading.HOLDS;
  }

  /** A counterexample among the claim's first instances. */
  public Optional<Counterexample> glance(Claim claim) {
    InstanceChecker instances = new InstanceChecker(claim, upTo, true);
    WalkResult walked = instances.glance();
    return walked.ending() == WalkResult.Ending.FAILED
        ? Optional.of(instances.counterexample(walked))
        : Optional.empty();
  }

  /** A counterexample to another statement under the claim's hypotheses. */
  public Optional<Counterexample> glance(Claim claim, Expr statement) {
    return glance(asking(claim, statement));
  }

  /** The first point that the hypotheses allow. */
  Optional<Assignment> firstPoint(Claim claim) {
    return glance(claim, Exprs.FALSE).flatMap(first -> Assignment.of(first, claim));
  }

  private static Claim asking(Claim claim, Expr statement) {
    Claim asked = NodeReplacer.restated(claim, claim.givens(), statement, null);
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
