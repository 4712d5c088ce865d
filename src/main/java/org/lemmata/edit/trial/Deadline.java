package org.lemmata.edit.trial;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.lemmata.eval.value.Limits;

/** Runs a task on a thread with room for deep recursion, and does not wait for it for ever. */
public final class Deadline {
  private Deadline() {}

  /**
   * The task's result, or nothing if time or memory ran out.
   *
   * @throws CancellationException if the caller is interrupted
   */
  public static <T> Optional<T> run(Duration limit, Supplier<T> task) {
    if (limit.isNegative()) {
      return Optional.empty();
    }
    FutureTask<T> future = new FutureTask<>(task::get);
    Limits.newThread("lemmata-edit", future).start();
    return await(future, limit);
  }

  public static <T> Optional<T> await(Future<T> future, Duration limit) {
    try {
      return Optional.of(future.get(TimeUnit.NANOSECONDS.convert(limit), TimeUnit.NANOSECONDS));
    } catch (TimeoutException late) {
      return Optional.empty();
    } catch (InterruptedException interrupt) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } catch (ExecutionException failure) {
      if (failure.getCause() instanceof VirtualMachineError) {
        return Optional.empty();
      }
      throw failure.getCause() instanceof RuntimeException cause
          ? cause
          : new IllegalStateException(failure.getCause());
    } finally {
      future.cancel(true);
    }
  }
}
