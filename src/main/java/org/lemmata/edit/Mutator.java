package org.lemmata.edit;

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
import org.lemmata.eval.Limits;
import org.lemmata.verdict.Result;

/** Makes small edits of claims, and finds those that still hold. */
public final class Mutator {
  private final Checker checker = new Checker();
  private final Options options;
  private final Store store;
  private final @Nullable Audit audit;

  /**
   * Prepares a run.
   *
   * @param store the outcomes of lemmas, as far as they are known
   * @param auditEvery if positive, the prover is held against one in so many refuted mutants
   */
  public Mutator(Options options, Store store, int auditEvery) {
    this.options = options;
    this.store = store;
    this.audit = auditEvery > 0 ? new Audit(options, store, auditEvery) : null;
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
