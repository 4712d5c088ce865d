package org.lemmata.instance.goal;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lemmata.algebra.Work;
import org.lemmata.eval.Searches;
import org.lemmata.eval.value.Declined;
import org.lemmata.eval.value.Undefined;
import org.lemmata.number.TooLarge;

/** Evaluation whose result is welcome, but not needed. */
public final class Budgeted {
  private Budgeted() {}

  /** The task's result, unless it has none, is undefined, or goes past the budget or a limit. */
  public static <T> Optional<T> attempt(long budget, Supplier<@Nullable T> task) {
    try {
      return Optional.ofNullable(Work.current().within(budget, task));
    } catch (Undefined | Work.Exhausted | TooLarge | Declined unknown) {
      return Optional.empty();
    }
  }

  /** Lets no exhaustive search begin that would go past the budget. */
  public static Searches searches(long budget) {
    Searches searches = new Searches();
    searches.allow(budget);
    return searches;
  }
}
