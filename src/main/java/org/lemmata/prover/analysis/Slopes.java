package org.lemmata.prover.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lemmata.kernel.analysis.Differentiation;
import org.lemmata.kernel.analysis.Elementary;
import org.lemmata.kernel.analysis.Locus;
import org.lemmata.kernel.analysis.NormalForm;
import org.lemmata.kernel.context.Sign;
import org.lemmata.kernel.rule.AnalysisRule;
import org.lemmata.kernel.rule.SlopeRule;
import org.lemmata.kernel.term.Generator;
import org.lemmata.kernel.term.Poly;
import org.lemmata.kernel.term.Stuck;
import org.lemmata.kernel.term.Term;
import org.lemmata.kernel.term.Unknown;
import org.lemmata.prover.region.Region;

/**
 * Looks for a variable and an anchor from which a term moves one way, or a chord that it keeps to
 * one side of.
 */
public final class Slopes {
  private static final double[] SHARES = {0.002, 0.03, 0.15, 0.35, 0.5, 0.65, 0.85, 0.97, 0.998};
  private static final double[] STEPS = {0.004, 0.07, 0.3, 0.8, 1.4, 2.2, 3.5, 5, 8, 14, 40};
  private static final int MOST_POINTS = 12;
  private static final double CLOSE = 1e-9;
  private static final double FAR = 1e6;
  private static final double LEEWAY = 1e-3;

  private final Region region;
  private final Term term;
  private final Sign wanted;
  private final Sign weak;
  private final Unknown variable;
  private final Term derivative;
  private final Locus lower;
  private final Locus upper;
  private final List<Map<Unknown, Double>> points;

  private Slopes(Region region, Term term, Sign wanted, Unknown variable) {
    Soundings soundings = Soundings.of(region);
    this.region = region;
    this.term = term;
    this.wanted = wanted;
    this.variable = variable;
    weak = wanted.or(Sign.ZERO);
    derivative = NormalForm.reduced(Differentiation.of(term, variable));
    lower = soundings.bound(variable, -1);
    upper = soundings.bound(variable, 1);
    points =
        soundings.points().stream()
            .limit(
                term.unknowns().size() == 1
                        && lower.value().unknowns().isEmpty()
                        && upper.value().unknowns().isEmpty()
                    ? 1
                    : MOST_POINTS)
            .toList();
  }

  /** The rules that look right, for a sign other than "not 0". */
  public static List<AnalysisRule> rules(Region region, Term term, Sign wanted) {
    List<AnalysisRule> rules = new ArrayList<>();
    List<AnalysisRule> chords = new ArrayList<>();
    for (Unknown variable : term.unknowns().stream().sorted(Unknown.INNERMOST_FIRST).toList()) {
      try {
        Slopes slopes = new Slopes(region, term, wanted, variable);
        slopes.anchors().stream()
            .map(slopes::from)
            .filter(some -> !some.isEmpty())
            .limit(wanted == Sign.ZERO ? 2 : 1)
            .forEach(rules::addAll);
        chords.addAll(slopes.chord());
      } catch (Stuck noDerivative) {
        // The variable is in an exponent, a sum or a factorial.
      }
    }
    rules.addAll(chords);
    return rules;
  }

  /**
   * Whether a term has one variable, which its derivative has only inside calls or only in roots
   * and outside.
   */
  public static boolean separates(Term term) {
    if (term.unknowns().size() != 1
        || term.generators().stream()
            .anyMatch(
                each ->
                    Elementary.of(each) == Elementary.GAMMA
                        || !(each instanceof Unknown || Elementary.of(each) != null))) {
      return false;
    }
    Unknown variable = term.unknowns().iterator().next();
    Set<Generator> left = Differentiation.of(term, variable).generators();
    return !left.contains(variable)
        || left.stream()
            .allMatch(
                each ->
                    each.equals(variable)
                        || each.unknowns().isEmpty()
                        || Elementary.of(each) == Elementary.ROOT);
  }

  private Set<Locus> anchors() {
    Set<Locus> anchors = new LinkedHashSet<>();
    Stream.of(lower, upper).filter(Locus::isFinite).forEach(anchors::add);
    Stream.of(Term.ZERO, Term.ONE).map(Locus::at).forEach(anchors::add);
    term.unknowns().stream()
        .filter(other -> !other.equals(variable))
        .forEach(other -> anchors.add(Locus.at(Term.of(other))));
    for (Poly factor : region.factors(derivative.numerator()).powers().keySet()) {
      for (Generator generator : factor.generators()) {
        Term zero =
            generator.unknowns().contains(variable)
                ? Soundings.zeroOf(factor, generator, variable)
                : null;
        Term place = zero == null ? null : solved(generator, zero);
        if (place != null) {
          anchors.add(Locus.at(place));
        }
      }
    }
    anchors.addAll(
        List.of(
            upper,
            lower,
            Locus.at(lower.towards(upper)),
            Locus.at(Term.of(-1)),
            Locus.at(Elementary.pi().divide(Term.of(4)))));
    return anchors;
  }

  /** The value of the variable at which a generator has a value. */
  private @Nullable Term solved(Generator generator, Term value) {
    Elementary function = Elementary.of(generator);
    if (function == null) {
      return generator.equals(variable) ? value : null;
    }
    Term inner =
        switch (function) {
          case EXP -> value.isZero() ? null : Elementary.LOG.at(value);
          case LOG -> Elementary.EXP.at(value);
          case ROOT -> value.pow(Elementary.index(generator));
          default -> null;
        };
    return inner == null
        ? null
        : Soundings.zeroOf(
            Elementary.argument(generator).subtract(inner).numerator(), variable, variable);
  }

  private List<AnalysisRule> from(Locus anchor) {
    if (!(anchor.equals(upper) || slopes(derivative, anchor, upper, weak))
        || !(anchor.equals(lower) || slopes(derivative, lower, anchor, weak.negated()))) {
      return List.of();
    }
    Sign atAnchor = signAt(anchor, anchor.equals(upper) ? -1 : 1);
    if (!atAnchor.within(weak)) {
      return List.of();
    } else if (wanted == weak || atAnchor == wanted) {
      return List.of(new SlopeRule.FromAnchor(variable, lower, anchor, upper, wanted, weak, false));
    }
    AnalysisRule moving =
        new SlopeRule.FromAnchor(variable, lower, anchor, upper, weak, weak, true);
    return term.unknowns().size() == 1
        ? List.of(moving)
        : List.of(
            new SlopeRule.FromAnchor(variable, lower, anchor, upper, weak, wanted, false), moving);
  }

  private List<AnalysisRule> chord() {
    if (wanted == Sign.ZERO
        || !lower.isFinite()
        || !upper.isFinite()
        || !slopes(Differentiation.of(derivative, variable), lower, upper, weak.negated())) {
      return List.of();
    }
    Sign atEnds = signAt(lower, 1).or(signAt(upper, -1));
    boolean strictAtEnds = atEnds.within(wanted);
    return atEnds.within(weak)
        ? List.of(
            new SlopeRule.FromChord(
                variable,
                lower.value(),
                upper.value(),
                strictAtEnds ? wanted : weak,
                strictAtEnds ? weak : wanted))
        : List.of();
  }

  private Sign signAt(Locus place, int side) {
    Sign seen = Sign.NONE;
    for (Map<Unknown, Double> point : points) {
      double at = place.isFinite() ? position(place, point) : place.infinity() * FAR;
      double value = Soundings.value(term, Soundings.with(point, variable, at));
      double leeway = place.isFinite() && Double.isFinite(value) ? CLOSE : LEEWAY;
      if (!Double.isFinite(value)) {
        value =
            Soundings.value(
                term,
                Soundings.with(
                    point,
                    variable,
                    place.isFinite()
                        ? at + side * CLOSE
                        : place.infinity() * STEPS[STEPS.length - 1]));
      }
      seen =
          seen.or(
              Math.abs(value) < leeway
                  ? Sign.ZERO
                  : Math.abs(value) < FAR / 2 ? Sign.of((int) Math.signum(value)) : Sign.ANY);
    }
    return seen;
  }

  private static double position(Locus place, Map<Unknown, Double> point) {
    return place.isFinite()
        ? Soundings.value(place.value(), point)
        : place.infinity() * Double.POSITIVE_INFINITY;
  }

  /** Whether two places look to be in order, with a function of one sign between them. */
  private boolean slopes(Term function, Locus from, Locus to, Sign sign) {
    for (Map<Unknown, Double> point : points) {
      double a = position(from, point);
      double b = position(to, point);
      DoubleStream places =
          Double.isFinite(a) && Double.isFinite(b)
              ? Arrays.stream(SHARES).map(share -> a + (b - a) * share)
              : Arrays.stream(STEPS)
                  .flatMap(
                      step ->
                          Double.isFinite(a)
                              ? DoubleStream.of(a + step)
                              : Double.isFinite(b)
                                  ? DoubleStream.of(b - step)
                                  : DoubleStream.of(step, -step));
      if (!(a + CLOSE < b)
          || !Soundings.signs(
                  function, places.mapToObj(at -> Soundings.with(point, variable, at)).toList())
              .within(sign)) {
        return false;
      }
    }
    return !points.isEmpty();
  }
}
