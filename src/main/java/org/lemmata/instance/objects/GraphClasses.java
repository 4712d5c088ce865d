package org.lemmata.instance.objects;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.lemmata.eval.value.Exact;
import org.lemmata.eval.value.MatrixValue;

/** One graph of each isomorphism class. A graph is the bits of its edges, vertex after vertex. */
final class GraphClasses {
  /** The numbers of classes, by order, as far as they are listed here. */
  private static final List<Integer> COUNTS = List.of(1, 1, 2, 4, 11, 34, 156, 1044, 12346);

  private static final List<long[]> KNOWN = new ArrayList<>(List.<long[]>of(new long[] {0}));

  private GraphClasses() {}

  static double count(int order) {
    return order < COUNTS.size() ? COUNTS.get(order) : Double.POSITIVE_INFINITY;
  }

  static MatrixValue member(int order, int position) {
    long edges = ofOrder(order)[position];
    return MatrixValue.of(order, order, (i, j) -> Exact.of(edge(edges, i, j)));
  }

  private static int edge(long edges, int i, int j) {
    int later = Math.max(i, j);
    return i == j ? 0 : (int) (edges >> (later * (later - 1) / 2 + Math.min(i, j))) & 1;
  }

  /**
   * Every graph is a smaller one with a vertex more. This charges no work, or a budget would depend
   * on which claim came first.
   */
  static synchronized long[] ofOrder(int order) {
    while (KNOWN.size() <= order) {
      int last = KNOWN.size() - 1;
      KNOWN.add(
          Arrays.stream(KNOWN.get(last))
              .flatMap(
                  smaller ->
                      LongStream.range(0, 1L << last)
                          .map(star -> smaller | star << (last * (last - 1) / 2)))
              .map(edges -> canonical(edges, last + 1))
              .distinct()
              .sorted()
              .toArray());
    }
    return KNOWN.get(order);
  }

  /** The least relabelling among those that sort the vertices by what no labelling affects. */
  private static long canonical(long edges, int order) {
    int[] colours = new int[order];
    for (int round = 0; round < 3; round++) {
      int[] before = colours.clone();
      for (int v = 0; v < order; v++) {
        colours[v] *= 31;
        for (int w = 0; w < order; w++) {
          colours[v] += edge(edges, v, w) * (1 + before[w] * before[w]);
        }
      }
    }
    int[] sorted = colours.clone();
    Arrays.sort(sorted);
    return least(edges, colours, sorted, new int[order], 0, 0, 0);
  }

  private static long least(
      long edges, int[] colours, int[] sorted, int[] placed, int count, int used, long soFar) {
    long best = count == colours.length ? soFar : Long.MAX_VALUE;
    for (int v = 0; v < colours.length && count < colours.length; v++) {
      if ((used >> v & 1) == 0 && colours[v] == sorted[count]) {
        placed[count] = v;
        long more = soFar;
        for (int i = 0; i < count; i++) {
          more |= (long) edge(edges, placed[i], v) << (count * (count - 1) / 2 + i);
        }
        best =
            Math.min(best, least(edges, colours, sorted, placed, count + 1, used | 1 << v, more));
      }
    }
    return best;
  }
}
