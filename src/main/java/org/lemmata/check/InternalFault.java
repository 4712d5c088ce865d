package org.lemmata.check;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lemmata.verdict.Result;

/** Two parts of Lemmata disagreed, or one of them failed. It is never the script's fault. */
public final class InternalFault extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient List<Result> results;

  InternalFault(String message) {
    this(message, List.of(), null);
  }

  InternalFault(String message, List<Result> results, @Nullable Throwable cause) {
    super(message, cause);
    this.results = List.copyOf(results);
  }

  /** The whole run's results in reading order, each claim at fault being undecided. */
  public List<Result> results() {
    return results;
  }
}
