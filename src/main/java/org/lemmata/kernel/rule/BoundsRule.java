package org.lemmata.kernel.rule;

import java.util.Optional;
import org.lemmata.kernel.context.Context;
import org.lemmata.kernel.context.Integers;
import org.lemmata.kernel.context.Question;
import org.lemmata.kernel.context.Range;
import org.lemmata.kernel.evidence.Refutation;
import org.lemmata.kernel.term.Affine;
import org.lemmata.kernel.term.Stuck;
import org.lemmata.kernel.term.Unknown;

/** Finds the values of an index that meet some linear constraints. */
public sealed interface BoundsRule extends Rule {
  Optional<Range> apply(Context context, Question.Bounds bounds);

  /** No integer meets the constraints, at any point. */
  record NoIndex(Refutation refutation) implements BoundsRule {
    @Override
    public Optional<Range> apply(Context context, Question.Bounds bounds) {
      refutation.excludes(context, bounds.constraints());
      return Optional.empty();
    }
  }

  /**
   * Two of the constraints confine the index to a range that is not empty. All the others hold on
   * it, since each is linear and holds at the end where it is least.
   */
  record Between(int lower, int upper) implements BoundsRule {
    @Override
    public Optional<Range> apply(Context context, Question.Bounds bounds) {
      Unknown index = bounds.index();
      Affine first = end(context, index, bounds.constraints().get(lower), 1);
      Affine last = end(context, index, bounds.constraints().get(upper), -1);
      Integers.demand(context, last.subtract(first));
      for (Affine constraint : bounds.constraints()) {
        Integers.demand(
            context, constraint.with(index, constraint.coefficient(index) > 0 ? first : last));
      }
      return Optional.of(new Range(first, last));
    }

    /** The least index that a constraint allows for the direction 1, the greatest for -1. */
    public static Affine end(Context context, Unknown index, Affine constraint, int direction) {
      Affine tight = context.normal(constraint).tightened();
      long factor = Math.multiplyExact(tight.coefficient(index), direction);
      Stuck.unless(factor > 0, "a constraint bounds the index on the right side");
      return Integers.floorDivide(context, tight.with(index, Affine.ZERO), factor)
          .times(-direction);
    }
  }
}
