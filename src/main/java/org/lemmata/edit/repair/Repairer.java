package org.lemmata.edit.repair;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.lemmata.check.Checker;
import org.lemmata.check.Options;
import org.lemmata.check.Store;
import org.lemmata.edit.change.Edit;
import org.lemmata.edit.trial.Deadline;
import org.lemmata.verdict.Result;
import org.lemmata.verdict.VerdictKind;

/** Finds repairs for the refuted claims of one run, on one counted budget. For one thread. */
public final class Repairer {
  /** One slip in a definition may refute a hundred claims. */
  private static final long WORK_FOR_A_RUN = 50_000_000;

  private final Checker checker = new Checker();
  private final Options options;
  private final Store store;
  private final List<Edit.Replace> mendedDefinitions = new CopyOnWriteArrayList<>();
  private long workLeft = WORK_FOR_A_RUN;

  /** The store has the outcomes of lemmas, as far as they are known. */
  public Repairer(Options options, Store store) {
    this.options = options;
    this.store = store;
  }

  /**
   * Nothing if the claim is not refuted, or if earlier claims have spent the run's work. The search
   * has the time that the check of the claim has left.
   *
   * @throws CancellationException if the caller is interrupted
   */
  public Optional<Repairs> repair(Result result) {
    if (result.outcome().verdict() != VerdictKind.REFUTED || workLeft <= 0) {
      return Optional.empty();
    }
    AtomicReference<Repairs> soFar = new AtomicReference<>(new Repairs(null, List.of(), false));
    Optional<Long> spent =
        Deadline.run(options.timeout().minus(result.time()), () -> search(result, soFar::set));
    workLeft -= spent.orElse(WORK_FOR_A_RUN / 4);
    Repairs found = Objects.requireNonNull(soFar.get());
    return Optional.of(new Repairs(found.where(), found.offers(), spent.isEmpty()));
  }

  private long search(Result result, Consumer<Repairs> progress) {
    RepairTrials trials = new RepairTrials(result, checker, options, store);
    new RepairSearch(trials, mendedDefinitions, progress).run();
    return trials.evaluator.spent();
  }
}
