package org.lemmata.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class IntegerSolverTest {
  private static IntegerSolver.Answer solve(long[]... rows) {
    return IntegerSolver.solve(rows[0].length - 1, List.of(rows));
  }

  @Test
  void aRealSolutionIsNotEnough() {
    // 27 <= 11x + 13y <= 45 and -10 <= 7x - 9y <= 4.
    assertInstanceOf(
        IntegerSolver.NoSolution.class,
        solve(
            new long[] {11, 13, -27},
            new long[] {-11, -13, 45},
            new long[] {7, -9, 10},
            new long[] {-7, 9, 4}));
  }

  @Test
  void constantRowsAreDecided() {
    assertEquals(new IntegerSolver.Solution(List.of()), solve(new long[] {0}));
    assertInstanceOf(IntegerSolver.NoSolution.class, solve(new long[] {-1}));
    assertInstanceOf(IntegerSolver.NoSolution.class, solve(new long[] {0, 0, -1}));
  }

  @Test
  void aSolutionBeyondALongIsGivenUp() {
    assertInstanceOf(
        IntegerSolver.GaveUp.class,
        solve(new long[] {1, 0, -(1L << 40)}, new long[] {-(1L << 40), 1, 0}));
  }

  @Test
  void aSystemTooLongToReadIsGivenUp() {
    List<long[]> rows = Stream.generate(() -> new long[] {1, 0}).limit(21_000).toList();
    List<long[]> impossible = Stream.concat(rows.stream(), Stream.of(new long[] {-1, -1})).toList();
    assertInstanceOf(IntegerSolver.GaveUp.class, IntegerSolver.solve(1, impossible));
  }

  @Test
  void anInterruptIsNoAnswer() {
    Thread.currentThread().interrupt();
    try {
      assertThrows(CancellationException.class, () -> solve(new long[] {1, -1}));
    } finally {
      assertTrue(Thread.interrupted());
    }
  }

  @Test
  void answersAreTheSameOnEveryThread() {
    Random random = new Random(4);
    List<List<long[]>> systems =
        Stream.generate(
                () -> Stream.generate(() -> random.longs(4, -9, 10).toArray()).limit(6).toList())
            .limit(Integer.getInteger("lemmata.systems", 60))
            .toList();
    assertEquals(
        systems.stream().map(rows -> IntegerSolver.solve(3, rows)).toList(),
        systems.parallelStream().map(rows -> IntegerSolver.solve(3, rows)).toList());
  }
}
