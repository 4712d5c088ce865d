package org.lemmata.cache;

import java.util.List;
import org.lemmata.verdict.Result;
import org.lemmata.verdict.VerdictKind;

/**
 * A claim whose verdict is not that of the last run.
 *
 * @param edited what differs since then, each as {@code definition NAME} or {@code claim NAME}, or
 *     as {@code options}, {@code time limit} or {@code version of Lemmata}
 */
public record Change(Result now, VerdictKind before, List<String> edited) {
  private static final List<VerdictKind> WEAKEST_FIRST =
      List.of(
          VerdictKind.REFUTED,
          VerdictKind.VACUOUS,
          VerdictKind.UNDECIDED,
          VerdictKind.ASSUMED,
          VerdictKind.SAMPLED,
          VerdictKind.CHECKED,
          VerdictKind.PROVED);

  public boolean rose() {
    return WEAKEST_FIRST.indexOf(now.outcome().verdict()) > WEAKEST_FIRST.indexOf(before);
  }
}
