package org.lemmata.instance.walk;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lemmata.instance.goal.Point;

/** What became of one integer instance. */
sealed interface Finding {
  /** No real values meet the hypotheses. */
  record Excluded() implements Finding {}

  /** It holds for all allowed real values; {@code met} says whether some are known. */
  record Settled(boolean met) implements Finding {}

  /**
   * It holds at these points, of which there may be none.
   *
   * @param why what kept it from being settled, if that was tried
   */
  record Sampled(List<Point> points, @Nullable String why) implements Finding {}

  /** Exact evaluation fails at the point. */
  record Failed(Point point) implements Finding {}
}
