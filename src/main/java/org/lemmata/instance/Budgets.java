package org.lemmata.instance;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lemmata.algebra.Work;
import org.lemmata.eval.Declined;
import org.lemmata.eval.Evaluator;
import org.lemmata.eval.Limits;
import org.lemmata.eval.Searches;
import org.lemmata.number.TooLarge;

/** How much work each walk over one claim's instances gets. */
final class Budgets {
  private static final long GLANCE = 40_000;
  private static final long CROSS_CHECK = 150_000;
  static final long USUAL = 1_200_000;

  /** For the first levels of a claim in several sizes, where each level is a large box. */
  private static final long SEVERAL_SIZES = 4_000_000;

  private static final int SEVERAL_SIZES_LEVEL = 3;

  /** For a claim with few enough instances that going through them all may prove it. */
  private static final long TO_EXHAUST = 40_000_000;

  private static final double MOST_TO_EXHAUST = 2e6;

  /** The longest exhaustive search for one instance of many, under {@code --up-to}. */
  private static final long LONG_SEARCH = 1L << 27;

  private final @Nullable Long upTo;
  private final boolean brief;

  /** The work of walks in which nothing passed. It counts against the limit for the claim. */
  private long spentInVain;

  Budgets(@Nullable Long upTo, boolean brief) {
    this.upTo = upTo;
    this.brief = brief;
  }

  /** Whether every instance up to the user's bound is to be evaluated. */
  boolean reachesBound() {
    return upTo != null && !brief;
  }

  Effort glance() {
    return Effort.of(upTo, GLANCE, 25 * GLANCE);
  }

  Effort crossCheck() {
    return Effort.of(upTo, CROSS_CHECK, 10 * CROSS_CHECK);
  }

  Effort firstInstance() {
    return Effort.of(upTo, USUAL / 5, 2 * USUAL).endingAfter(1);
  }

  Effort betweenSamples() {
    return Effort.of(upTo, CROSS_CHECK, 4 * CROSS_CHECK);
  }

  static Effort forHypotheses() {
    return Effort.of(null, USUAL, USUAL);
  }

  long forSuspects() {
    return brief ? USUAL : 2 * USUAL;
  }

  /** For hypotheses that start beyond the reach of another walk. */
  Effort further(Effort near) {
    return Effort.of(
            upTo,
            Math.min(near.budget().usual(), USUAL),
            Math.min(near.budget().most(), 10 * USUAL))
        .far()
        .endingAfter(Axis.FIRST_SIZES);
  }

  Effort full(Goal walked) {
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

  /** It has a budget even under {@code upTo}, so that the clock cannot lose a known failure. */
  Effort shortWalkTo(Point failing) {
    long usual = brief ? USUAL / 4 : USUAL;
    long sure = brief ? usual : SEVERAL_SIZES;
    return Effort.of(null, new Effort.Budget(usual, Walk.SMALL_LEVEL, sure, 2 * sure))
        .through(failing.size());
  }

  Effort affordable(Effort effort) {
    return effort.atMost(Math.max(Limits.WORK - spentInVain, SEVERAL_SIZES));
  }

  /** Runs a walk, and notes its work if nothing passes. */
  Survey run(Walk walk) {
    long before = Work.current().spent();
    Survey survey = walk.run();
    spentInVain += survey.tally().passed() == 0 ? Work.current().spent() - before : 0;
    return survey;
  }
}
