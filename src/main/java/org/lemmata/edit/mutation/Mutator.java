package org.lemmata.edit.mutation;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lemmata.check.Checker;
import org.lemmata.check.Options;
import org.lemmata.check.Store;
import org.lemmata.edit.trial.Deadline;
import org.lemmata.eval.value.Limits;
import org.lemmata.verdict.Result;

/** Makes small edits of claims, and finds those that still hold. */
public final class Mutator {
  private final Checker checker = new Checker();
  private final Options options;
  private final Store store;
  private final @Nullable ProverAudit audit;

  /**
   * Prepares a run.
   *
   * @param store the outcomes of lemmas, as far as they are known
   * @param auditsProver whether the prover is also given each mutant that evaluation refutes
   */
  public Mutator(Options options, Store store, boolean auditsProver) {
    this.options = options;
    this.store = store;
    this.audit = auditsProver ? new ProverAudit(options, store) : null;
  }

  /**
   * Mutates the claims of some results, on all cores.
   *
   * @param inOrder called on the caller's thread
   * @throws CancellationException if the caller is interrupted
   */
  public List<Mutation> mutate(List<Result> results, Consumer<Mutation> inOrder) {
    ExecutorService pool =
        Executors.newFixedThreadPool(
            Runtime.getRuntime().availableProcessors(),
            task -> Limits.newThread("lemmata-mutate", task));
    try {
      List<Future<Mutation>> futures =
          results.stream()
              .map(
                  result ->
                      pool.submit(
                          () -> new MutantTrials(result, checker, options, store, audit).run()))
              .toList();
      List<Mutation> mutations = new ArrayList<>();
      for (Future<Mutation> future : futures) {
        Mutation mutation =
            Deadline.await(future, ChronoUnit.FOREVER.getDuration())
                .orElseThrow(() -> new OutOfMemoryError("while mutating"));
        mutations.add(mutation);
        inOrder.accept(mutation);
      }
      return mutations;
    } finally {
      pool.shutdownNow();
    }
  }
}
