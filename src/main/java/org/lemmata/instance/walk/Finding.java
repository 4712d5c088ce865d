package org.lemmata.instance.walk;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lemmata.instance.goal.Point;
import org.lemmata.verdict.Accuracy;

/** What became of one integer instance. */
sealed interface Finding {
  /** No real values meet the hypotheses. */
  record Excluded() implements Finding {}

  /**
   * It holds for all allowed real values; {@code met} says whether some are known, and {@code how}
   * in what way all objects were covered.
   */
  record Settled(boolean met, @Nullable String how) implements Finding {
    Settled(boolean met) {
      this(met, null);
    }
  }

  /**
   * It holds at these points, of which there may be none.
   *
   * @param why what kept it from being settled, if that was tried
   * @param accuracy null if each point was read exactly
   * @param leftOut why the first point that could not be read was left out
   */
  record Sampled(
      List<Point> points,
      @Nullable String why,
      @Nullable Accuracy accuracy,
      @Nullable String leftOut)
      implements Finding {}

  /** Evaluation fails at the point, or estimates clearly do. */
  record Failed(Point point) implements Finding {}
}
