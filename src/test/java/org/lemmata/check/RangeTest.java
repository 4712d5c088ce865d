package org.lemmata.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.lemmata.verdict.Outcome;
import org.lemmata.verdict.VerdictKind;

class RangeTest {
  private static final Options INSTANCES = Options.DEFAULT.withInstancesOnly();

  private static Outcome outcome(String claim, Options options) {
    return Scripts.outcome(
        "import \"notation.proof\" int h, k, n real x prime p\nclaim c " + claim, options);
  }

  private static Outcome.Interval interval(long least, long greatest) {
    return new Outcome.Interval(BigInteger.valueOf(least), BigInteger.valueOf(greatest));
  }

  @Test
  void everyInstanceUpToTheBoundIsCounted() {
    Outcome outcome =
        outcome("for 1 <= h <= ceil(k/2), x > 4: A(k, h, x) > 0", INSTANCES.withUpTo(10));
    assertEquals(VerdictKind.CHECKED, outcome.verdict());
    assertEquals(Map.of("h", interval(1, 5), "k", interval(1, 10)), outcome.range());
    assertEquals(30, outcome.instances());
    assertEquals(List.of(), outcome.notes());
  }

  @Test
  void theSearchForAnAllowedPrimeHasABudgetUnderABoundToo() {
    Outcome outcome =
        outcome("for psd(matrix(h = 1..p, k = 1..p, h - k)): p > 1", INSTANCES.withUpTo(3));
    assertEquals(VerdictKind.UNDECIDED, outcome.verdict());
    assertFalse(outcome.timedOut());
  }

  @Test
  void sharingLevelsBetweenThreadsLosesNone() {
    String claim =
        "for 0 <= h <= k: sum(n = 1..h, 2n) + cases(k = 190 and h = 7: %d, else: 0) = h^2 + h";
    assertEquals(201 * 202 / 2, outcome(claim.formatted(0), INSTANCES.withUpTo(200)).instances());
    assertEquals(
        VerdictKind.REFUTED, outcome(claim.formatted(1), INSTANCES.withUpTo(200)).verdict());
  }

  @Test
  void theBoundIsOnTheAbsoluteValueOfUnboundedVariablesOnly() {
    Outcome outcome = outcome("for 1 <= n <= 9: abs(k) <= 4", INSTANCES.withUpTo(4));
    assertEquals(Map.of("n", interval(1, 9), "k", interval(-4, 4)), outcome.range());
  }

  @Test
  void hypothesesThatStartBeyondTheBoundGetTheirFirstInstances() {
    assertEquals(
        Map.of("k", interval(500, 503)),
        outcome("for k >= 500: k > 0", INSTANCES.withUpTo(5)).range());
    assertEquals(
        Map.of("k", interval(50, 350)),
        outcome("for k > 0, mod(k, 100) = 50: even(k)", INSTANCES.withUpTo(5)).range());
  }

  @Test
  void aClaimInOneSizeReachesTwelveAndIsTheSameOnEveryRun() {
    String claim = "for k >= 2, even(k), x >= 3: posdef(Delta(k, x) + T(k, x))";
    Outcome outcome = outcome(claim, INSTANCES);
    assertTrue(Objects.requireNonNull(outcome.range().get("k")).greatest().intValue() >= 12);
    assertEquals(outcome, outcome(claim, INSTANCES));
  }

  @Test
  void primesAndUnsettledRealsAreListedAsSamples() {
    Outcome primes = outcome("for p >= 5: odd(p)", INSTANCES.withUpTo(2));
    assertEquals(
        Map.of("p", List.of("5", "7", "11", "13", "17", "19", "23", "29")), primes.samples());
    Outcome reals = outcome("for x >= -2: floor(x) <= x", INSTANCES);
    assertEquals(VerdictKind.SAMPLED, reals.verdict());
    assertTrue(
        Objects.requireNonNull(reals.samples().get("x"))
            .containsAll(List.of("-2", "-3/2", "0", "1/2", "2", "3", "5")));
  }

  @Test
  void aLimitEndsTheRangeAndIsNamed() {
    Outcome outcome = outcome("for k >= 0: 2^2^k > 0", INSTANCES.withUpTo(40));
    assertEquals(Map.of("k", interval(0, 22)), outcome.range());
    assertTrue(outcome.notes().get(0).startsWith("stopped short: at k = 23, a number would have"));
  }

  @Test
  void aSkippedSearchIsOwnedUpToAndProvesNothing() {
    Outcome outcome =
        outcome("for n in {6, 720720}, h in {1, 2}: icg_max_energy(n) > 0", INSTANCES);
    assertEquals(VerdictKind.CHECKED, outcome.verdict());
    assertTrue(outcome.notes().toString().contains("n = 720720"));
    assertTrue(outcome.notes().contains("orders searched: 6"));
    Outcome holed =
        outcome(
            "for n >= 2: forall(S in subsets({h : h = 1..cases(n = 5: 40, else: 2)}), size(S) >= 0) or k > 0",
            INSTANCES.withUpTo(7));
    assertTrue(holed.notes().get(0).startsWith("outside this range"), holed::toString);
    assertEquals(interval(2, 4), holed.range().get("n"));
  }

  @Test
  void exhaustionIsAProofWithItsRange() {
    Outcome outcome = outcome("for 1 <= k <= 3, x > 1: trace(Delta(k, x)) = d(k, x)", INSTANCES);
    assertEquals("exhaustion", Objects.requireNonNull(outcome.proof()).root().rule());
    assertEquals(Map.of("k", interval(1, 3)), outcome.range());
  }
}
