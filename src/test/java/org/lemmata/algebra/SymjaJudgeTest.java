package org.lemmata.algebra;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class SymjaJudgeTest {
  private static final Map<List<Integer>, BigInteger> ZERO = Map.of();

  private static Map<List<Integer>, BigInteger> term(BigInteger coefficient, Integer... exponents) {
    return Map.of(List.of(exponents), coefficient);
  }

  private static Map<List<Integer>, BigInteger> term(long coefficient, Integer... exponents) {
    return term(BigInteger.valueOf(coefficient), exponents);
  }

  private static UniPoly linear(long constant, long slope) {
    return UniPoly.of(0, new long[] {constant, slope});
  }

  @Test
  void zeroAndOneAreToldApart() {
    assertTrue(SymjaJudge.sameProduct(List.of(), List.of(term(1), term(1, 0, 0))));
    assertTrue(SymjaJudge.sameProduct(List.of(ZERO), List.of(term(5, 1), term(0, 2))));
    assertFalse(SymjaJudge.sameProduct(List.of(ZERO), List.of()));
    assertFalse(SymjaJudge.sameProduct(List.of(ZERO), List.of(term(2, 1), term(2, 1))));
    assertFalse(SymjaJudge.sameProduct(List.of(term(3)), List.of(term(1), term(1))));
    assertTrue(SymjaJudge.isSumOf(List.of(UniPoly.ZERO), List.of()));
  }

  @Test
  void everyVariableCountsAndExponentsDoNotWrap() {
    assertFalse(SymjaJudge.sameProduct(List.of(term(1, 1)), List.of(term(1, 1, 0, 1))));
    assertFalse(SymjaJudge.sameProduct(List.of(term(1, 1, 0)), List.of(term(1, 0, 1))));
    var high = term(1, 1 << 30);
    assertFalse(SymjaJudge.sameProduct(List.of(high, high, high, high), List.of()));
  }

  /** Symja changes its form of integer at 129 and at 2^31, and keeps 1000 elsewhere. */
  @Test
  void coefficientsAreExactOnSeveralThreads() {
    List<Long> edges = new ArrayList<>(List.of(1L, 10L, 43L, 100L, 500L, 1000L));
    for (long size : new long[] {15447, 46341, (1L << 31) / 3, 1L << 31, 1L << 59}) {
      LongStream.of(size - 1, size, size + 1, -size).forEach(edges::add);
    }
    edges.parallelStream()
        .forEach(
            a ->
                edges.forEach(
                    b -> {
                      List<Polynomial> factors = List.of(linear(a, b), linear(b, -a));
                      Polynomial product = factors.get(0).multiply(factors.get(1));
                      assertTrue(SymjaJudge.isSumOf(factors, List.of(List.of(product))));
                      assertFalse(
                          SymjaJudge.isSumOf(factors, List.of(List.of(product), List.of())));
                    }));
  }

  @Test
  void anInterruptEndsAProduct() {
    Thread.currentThread().interrupt();
    try {
      assertThrows(
          CancellationException.class,
          () -> SymjaJudge.sameProduct(List.of(term(2, 1), term(2, 1)), List.of()));
    } finally {
      assertTrue(Thread.interrupted());
    }
  }
}
