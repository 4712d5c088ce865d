package org.lemmata.prover.finder;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lemmata.kernel.context.Question;
import org.lemmata.kernel.rule.BoundsRule;
import org.lemmata.kernel.term.Affine;
import org.lemmata.kernel.term.Stuck;
import org.lemmata.kernel.term.Unknown;
import org.lemmata.prover.region.Region;

/** Finds which constraints of a piece are the ends of its range, splitting where that varies. */
final class IndexRanges {
  private IndexRanges() {}

  static BoundsRule rule(Region region, Question.Bounds bounds) {
    List<Affine> all = bounds.constraints();
    Unknown index = bounds.index();
    BoundsRule between = region.allows(all) ? between(region, index, all) : null;
    return between != null ? between : new BoundsRule.NoIndex(region.lattice().refutation(all));
  }

  /** Null if there is no index. */
  private static @Nullable BoundsRule between(Region region, Unknown index, List<Affine> all) {
    Map<Integer, Affine> lower = new LinkedHashMap<>();
    Map<Integer, Affine> upper = new LinkedHashMap<>();
    for (int place : region.keeper(all).rememberHere(all, () -> needed(region, all))) {
      int direction = Long.signum(all.get(place).coefficient(index));
      if (direction != 0) {
        (direction > 0 ? lower : upper)
            .put(place, BoundsRule.Between.end(region.context(), index, all.get(place), direction));
      } else if (!region.decide(all.get(place))) {
        return null;
      }
    }
    if (lower.isEmpty() || upper.isEmpty()) {
      throw Stuck.unsupported("a sum with infinitely many terms");
    }
    for (Affine least : lower.values()) {
      for (Affine greatest : upper.values()) {
        if (!region.decide(greatest.subtract(least))) {
          return null;
        }
      }
    }
    return new BoundsRule.Between(tightest(region, lower, 1), tightest(region, upper, -1));
  }

  private static int tightest(Region region, Map<Integer, Affine> ends, int direction) {
    return ends.entrySet().stream()
        .reduce(
            (a, b) -> {
              Affine lead = a.getValue().subtract(b.getValue()).times(direction);
              return !region.entails(lead.times(-1)) && region.decide(lead) ? a : b;
            })
        .orElseThrow()
        .getKey();
  }

  /** The places of the constraints that do not follow from the rest. */
  private static List<Integer> needed(Region region, List<Affine> all) {
    List<Integer> kept = new ArrayList<>(IntStream.range(0, all.size()).boxed().toList());
    for (Integer place : List.copyOf(kept)) {
      kept.remove(place);
      List<Affine> otherwise = new ArrayList<>(List.of(all.get(place).opposite()));
      kept.forEach(other -> otherwise.add(all.get(other)));
      if (region.allows(otherwise)) {
        kept.add(place);
      }
    }
    return kept;
  }
}
