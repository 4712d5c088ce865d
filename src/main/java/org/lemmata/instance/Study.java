package org.lemmata.instance;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lemmata.algebra.Work;
import org.lemmata.eval.Declined;
import org.lemmata.eval.Evaluator;
import org.lemmata.eval.Limits;
import org.lemmata.eval.Searches;
import org.lemmata.instance.Examiner.Mode;
import org.lemmata.instance.Survey.Ending;
import org.lemmata.number.TooLarge;
import org.lemmata.tree.Claim;
import org.lemmata.tree.Symbol;
import org.lemmata.verdict.Counterexample;

/** All that evaluation and the checking of instances can say about one claim. */
public final class Study {
  private static final long GLANCE = 40_000;
  private static final long CROSS_CHECK = 150_000;
  private static final long USUAL = 1_200_000;

  /** For the first levels of a claim in several sizes, where each level is a large box. */
  private static final long SEVERAL_SIZES = 4_000_000;

  private static final int SEVERAL_SIZES_LEVEL = 3;

  /** For a claim with few enough instances that going through them all may prove it. */
  private static final long TO_EXHAUST = 40_000_000;

  private static final double MOST_TO_EXHAUST = 2e6;

  /** The longest exhaustive search for one instance of many, under {@code --up-to}. */
  private static final long LONG_SEARCH = 1L << 27;

  final Goal goal;

  /**
   * The walk leaves out what any hypothesis excludes. So it could miss a point at which an earlier
   * one is undefined, and each that might be has a goal of its own.
   */
  final List<Goal> definedness;

  private final @Nullable Long upTo;
  private final boolean brief;

  /** The work of walks in which nothing passed. It counts against the limit for the claim. */
  private long spentInVain;

  /**
   * Prepares a claim.
   *
   * @param brief whether the claim is one of many variants, which get a small budget
   */
  public Study(Claim claim, @Nullable Long upTo, boolean brief) {
    Goal whole = new Goal(claim.variables(), claim.hypotheses(), claim.statement());
    this.goal = whole;
    this.upTo = upTo;
    this.brief = brief;
    this.definedness =
        IntStream.range(0, whole.hypotheses().size())
            .filter(i -> !Totality.isDefinedWhereRead(whole, i))
            .mapToObj(whole::definednessOf)
            .toList();
  }

  public boolean mayHaveUndefinedHypothesis() {
    return !definedness.isEmpty();
  }

  public boolean hasReals() {
    return !goal.reals().isEmpty();
  }

  /** Evaluates the first few instances at sample values. */
  public Survey glance() {
    return survey(Mode.SAMPLE, Effort.of(upTo, GLANCE, 25 * GLANCE));
  }

  /** Evaluates a claim that the prover has settled: a little, or as far as {@code upTo}. */
  public Survey crossCheck() {
    if (upTo != null && !brief) {
      return survey(Mode.SAMPLE, fullEffort(goal));
    }
    Survey some = survey(Mode.SAMPLE, Effort.of(upTo, CROSS_CHECK, 10 * CROSS_CHECK));
    return some.sawAllowed() || some.allowsNothing() || some.ending() == Ending.FAILED
        ? some
        : survey(Mode.HUNT, Effort.of(upTo, USUAL / 5, 2 * USUAL).endingAfter(1));
  }

  /** Settles as many instances as the budget allows, or else samples them. */
  public Survey settle(Consumer<Survey> progress) {
    Effort effort = fullEffort(goal);
    Survey settled = survey(Mode.SETTLE, effort, progress);
    if (hasReals() && settled.ending() == Ending.STOPPED && settled.tally().passed() == 0) {
      Survey sampled = survey(Mode.SAMPLE, effort, progress);
      if (sampled.ending() == Ending.FAILED) {
        return sampled;
      } else if (sampled.tally().passed() > 0) {
        return sampled.endedBy(Ending.STOPPED, "working symbolically, " + settled.why(), null);
      } else if (sampled.sawAllowed()) {
        return sampled;
      }
    }
    return settled;
  }

  private Effort fullEffort(Goal walked) {
    Effort small = Effort.of(upTo, USUAL / 3, 4 * USUAL);
    if (brief) {
      return small;
    }
    Optional<Shells> shells = shells(walked, small);
    boolean bounded = shells.filter(known -> known.unbounded().isEmpty()).isPresent();
    if (upTo != null) {
      return Effort.of(upTo, Effort.UNLIMITED, Effort.UNLIMITED)
          .withSearch(bounded ? Effort.UNLIMITED : LONG_SEARCH);
    } else if (bounded && shells.get().volume() <= MOST_TO_EXHAUST) {
      return Effort.of(
              null, new Effort.Budget(TO_EXHAUST, Walk.SMALL_LEVEL, Limits.WORK, Limits.WORK))
          .withSearch(Limits.WORK);
    }
    boolean oneSize = walked.reals().size() <= 1 && shells.filter(Shells::hasOneSize).isPresent();
    return Effort.of(
        null,
        oneSize
            ? new Effort.Budget(USUAL, Walk.SMALL_LEVEL, Limits.WORK, Limits.WORK)
            : new Effort.Budget(USUAL, SEVERAL_SIZES_LEVEL, SEVERAL_SIZES, Limits.WORK / 3));
  }

  private static Optional<Shells> shells(Goal walked, Effort effort) {
    Searches searches = new Searches();
    searches.allow(effort.search());
    try {
      return Optional.of(
          Work.current()
              .within(USUAL, () -> new Shells(walked, effort, Evaluator.rational(searches))));
    } catch (Work.Exhausted | TooLarge | Declined tooHard) {
      return Optional.empty();
    }
  }

  private Survey survey(Mode mode, Effort effort) {
    return survey(mode, effort, soFar -> {});
  }

  private Survey survey(Mode mode, Effort effort, Consumer<Survey> progress) {
    // These come first, so that no range is reported before they have been looked at.
    boolean allDefined = true;
    Effort vouched = effort;
    String doubt = null;
    for (int i = 0; i < definedness.size(); i++) {
      Walk walk = new Walk(definedness.get(i), mode, affordable(effort));
      Survey defined = run(walk);
      if (defined.ending() == Ending.FAILED) {
        return nearest(defined, i + 1, mode);
      }
      allDefined &= defined.isComplete();
      doubt = doubt != null ? doubt : defined.why();
      BigInteger last = walk.cutAfter();
      vouched =
          last == null ? vouched : vouched.through(last.max(BigInteger.valueOf(Axis.FIRST_SIZES)));
    }
    Survey found = run(new Walk(goal, mode, affordable(vouched), progress));
    if (found.ending() == Ending.REACHED && found.tally().passed() == 0) {
      // The hypotheses start further out.
      Effort further =
          Effort.of(
                  upTo,
                  Math.min(effort.budget().usual(), USUAL),
                  Math.min(effort.budget().most(), 10 * USUAL))
              .far()
              .endingAfter(Axis.FIRST_SIZES);
      found = new Walk(goal, mode, further, progress).run();
    }
    if (found.ending() == Ending.REACHED && doubt != null) {
      return found.endedBy(Ending.STOPPED, "reading the hypotheses, " + doubt, null);
    }
    return found.ending() == Ending.EXHAUSTED && !allDefined && !found.allowsNothing()
        ? found.endedBy(
            Ending.STOPPED, "a hypothesis may be undefined where the earlier ones allow it", null)
        : found;
  }

  private Effort affordable(Effort effort) {
    return effort.atMost(Math.max(Limits.WORK - spentInVain, SEVERAL_SIZES));
  }

  private Survey run(Walk walk) {
    long before = Work.current().spent();
    Survey survey = walk.run();
    spentInVain += survey.tally().passed() == 0 ? Work.current().spent() - before : 0;
    return survey;
  }

  /** Where a hypothesis is undefined, a later one or the statement may fail nearer to zero. */
  private Survey nearest(Survey undefined, int firstLater, Mode mode) {
    List<Goal> later = new ArrayList<>(definedness.subList(firstLater, definedness.size()));
    later.add(goal);
    Survey best = undefined;
    for (Goal other : later) {
      Point known = Objects.requireNonNull(best.failure);
      Survey found = new Walk(other, mode, shortWalkTo(known)).run();
      best =
          found.failure != null && Point.BY_SIZE.compare(found.failure, known) < 0 ? found : best;
    }
    return best;
  }

  /** The first failure that a walk finds among the points no larger than one that fails. */
  @Nullable Point firstFailureBelow(Point failing) {
    Point first = survey(Mode.HUNT, shortWalkTo(failing)).failure;
    return first != null && Point.BY_SIZE.compare(first, failing) <= 0 ? first : null;
  }

  /** It has a budget even under {@code upTo}, so that the clock cannot lose a known failure. */
  private Effort shortWalkTo(Point failing) {
    long usual = brief ? USUAL / 4 : USUAL;
    long sure = brief ? usual : SEVERAL_SIZES;
    return Effort.of(null, new Effort.Budget(usual, Walk.SMALL_LEVEL, sure, 2 * sure))
        .through(failing.size());
  }

  /**
   * The first search for an undefined hypothesis that finds one, or else the first that is not
   * complete.
   */
  public Optional<Survey> doubtAboutHypotheses() {
    Survey doubt = null;
    for (Goal side : definedness) {
      Survey defined = run(new Walk(side, Mode.SETTLE, affordable(fullEffort(side))));
      if (defined.ending() == Ending.FAILED) {
        return Optional.of(defined);
      }
      doubt = doubt == null && !defined.isComplete() ? defined : doubt;
    }
    return Optional.ofNullable(doubt);
  }

  /** Whether the hypotheses about real and bounded variables alone are shown to allow nothing. */
  public boolean allowsNothing(Survey survey) {
    if (survey.allowsNothing() || survey.sawAllowed()) {
      return survey.allowsNothing();
    }
    List<Symbol> others = new ArrayList<>(goal.variables());
    others.removeAll(survey.unbounded());
    Goal part = Goal.toMeet(goal.hypothesesOver(others));
    return new Walk(part, Mode.SETTLE, Effort.of(null, USUAL, USUAL)).run().allowsNothing();
  }

  /** The counterexample of a survey that failed, or a smaller one. */
  public Counterexample counterexample(Survey failed) {
    return Witness.confirm(goal, Objects.requireNonNull(failed.failure));
  }

  /** The same, where only samples were tried: an earlier instance may fail between them. */
  public Counterexample smallestCounterexample(Survey sampled) {
    if (hasReals() && !goal.integers().isEmpty()) {
      Survey earlier = survey(Mode.HUNT, Effort.of(upTo, CROSS_CHECK, 4 * CROSS_CHECK));
      if (earlier.failure != null
          && Point.BY_SIZE.compare(earlier.failure, Objects.requireNonNull(sampled.failure)) <= 0) {
        return counterexample(earlier);
      }
    }
    return counterexample(sampled);
  }

  /** Looks for a counterexample at some values of the integer variables, and makes it smaller. */
  public Optional<Counterexample> trySuspects(List<Map<Symbol, BigInteger>> suspects) {
    return new Probes(this, brief ? USUAL : 2 * USUAL)
        .at(suspects.stream().map(Point::of).toList());
  }

  /** Looks beyond a survey's range: at roots, near the claim's constants, and at more primes. */
  public Optional<Counterexample> tryBeyond(Survey survey) {
    return new Probes(this, USUAL).beyond(survey);
  }
}
