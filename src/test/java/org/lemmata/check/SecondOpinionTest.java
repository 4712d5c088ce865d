package org.lemmata.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lemmata.tree.Claim;
import org.lemmata.verdict.EquationCheck;
import org.lemmata.verdict.EquationCheck.Comparison;
import org.lemmata.verdict.Outcome;
import org.lemmata.verdict.VerdictKind;

class SecondOpinionTest {
  private static final String HEAD =
      """
      int k, n
      real x, y
      def same(a, b) := a = b
      def M(n, x) := matrix(i = 1..n, j = 1..n, x^abs(i-j))
      claim c""";

  /** Zero at the first primes, so that only Symja can tell it from zero. */
  private static final String HIDDEN = "(x-2) * (x-3) * (x-5)";

  private static Outcome outcome(String claim) {
    return Scripts.outcome(HEAD + " " + claim, Options.DEFAULT);
  }

  private static EquationCheck only(String claim, VerdictKind verdict) {
    Outcome outcome = outcome(claim);
    assertEquals(verdict, outcome.verdict());
    assertEquals(1, outcome.equations().size());
    return outcome.equations().get(0);
  }

  /** What becomes of a verdict for k = 1..2 that another part of Lemmata is imagined to give. */
  private static Outcome given(VerdictKind verdict, List<String> assumes, String text) {
    Claim claim = Scripts.of(HEAD + " " + text).get(0).claims().get(0);
    var range = Map.of("k", new Outcome.Interval(BigInteger.ONE, BigInteger.TWO));
    Outcome imagined =
        new Outcome(
            verdict, range, Map.of(), 2, assumes, null, null, null, List.of(), List.of(), false);
    return new SecondOpinion(claim, StatedEquation.in(claim.statement()), Options.DEFAULT)
        .on(imagined);
  }

  @Test
  void aProvedIdentityIsReadAtItsFirstInstancesAndAllowedPrimes() {
    EquationCheck check =
        only("for n >= 2, x >= 5: sum(i = 0..n, x^i) = (x^(n+1) - 1) / (x-1)", VerdictKind.PROVED);
    List<String> first = List.of("2", "3", "4", "5");
    assertEquals(new Comparison(4, Map.of("n", first), null, null), check.symja());
    assertEquals(
        new Comparison(12, Map.of("n", first, "x", List.of("5", "7", "11")), null, null),
        check.primes());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "for n >= 1, x > 1: det(M(n, x)) = (1 - x^2)^(n-1)",
        "for n >= 2, x > 1: M(n, x) * inverse(M(n, x)) = identity(n)",
        "for n >= 0: (x+y)^n = sum(i = 0..n, binomial(n, i) * x^i * y^(n-i))",
        "for n >= 0, x > y: (x/3 - y/3)^n / (x-y)^n = 1 / 3^n",
        "for n >= 0, x > 1000: (10^30 * x + 1000)^n = 1000^n * (10^27 * x + 1)^n",
        "for n >= 0: n >= 9 implies x^n * x = x^(n+1)",
        "for n >= 0: forall(i = 1..n, x^i * x^(n-i) = x^n)",
        "for n >= 0: same(x^n * x, x^(n+1))",
        "for n >= 0: cases(n < 3: n < 4, even(n): x^n = (-x)^n, else: n > 2)",
      })
  void bothAgreeOnATrueEquationProvedOrNot(String claim) {
    Outcome outcome = outcome(claim);
    assertTrue(outcome.verdict().holds());
    EquationCheck check = outcome.equations().get(0);
    assertEquals(4, check.symja().agreed());
    assertNull(check.symja().note());
    assertTrue(check.primes().agreed() >= 4);
  }

  @Test
  void onlyAssertedEquationsInRealVariablesAreListed() {
    Outcome outcome =
        outcome(
            "for k >= 1, x > 1: 0 < 2x = x + x = x * 2 and k = k and not x = 0"
                + " and (x = 2 iff x^2 = 4) and (x = 3 implies x > 2)");
    assertEquals(
        List.of("2x = x + x", "x + x = x * 2"),
        outcome.equations().stream().map(EquationCheck::equation).toList());
  }

  @Test
  void predicatesThatDoubleAtEachCallAreNotUnfolded() {
    String tower =
        IntStream.range(0, 60)
            .mapToObj(i -> "def p%d(x) := p%d(x) and p%d(x)\n".formatted(i + 1, i, i))
            .collect(Collectors.joining("", "real x\ndef p0(x) := x = x\n", "claim c: p60(x)"));
    assertEquals(
        List.of(), StatedEquation.in(Scripts.of(tower).get(0).claims().get(0).statement()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "for x + y = 5: x^2 - y^2 = 5(x - y) | the hypotheses hold around no sample",
        "for x^2 <= 0: x = 0 | the hypotheses hold around no sample",
        ": x = 2 implies x^2 = 4 | its conditions hold at no point tried",
        ": x^2 <= 4x - 4 implies x = 2 | its conditions hold at no point tried",
        "for 2 < x < 3: floor(x) = 2 | a real number is rounded",
        ": x^5000 = x * x^4999 | it is too large",
      })
  void whatIsNoIdentityOrTooLargeIsNotJudged(String claim, String why) {
    assertEquals(new Comparison(0, Map.of(), null, why), only(claim, VerdictKind.PROVED).symja());
  }

  @Test
  void anAgreementThatRestsOnASignSaysSo() {
    EquationCheck check = only("for x >= 2: abs(x - 2) = x - 2", VerdictKind.PROVED);
    assertEquals(1, check.symja().agreed());
    assertEquals("signs are read as they are near a sample, first `x = 3`", check.symja().note());
  }

  @Test
  void symjaJudgesWhereNoPrimeIsAllowed() {
    EquationCheck check = only("for -1 < x < 1: (1 - x^2) / (1 - x) = 1 + x", VerdictKind.PROVED);
    assertEquals(1, check.symja().agreed());
    assertEquals(0, check.primes().agreed());
  }

  @Test
  void aRefutedEquationShowsWhereEachCheckFails() {
    EquationCheck check = only("for k >= 0: (x+1)^k = 1 + k * x", VerdictKind.REFUTED);
    assertEquals(
        new Comparison(2, Map.of("k", List.of("0", "1")), Map.of("k", "2"), null), check.symja());
    assertEquals(Map.of("k", "2", "x", "2"), check.primes().failsAt());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "PROVED | for k >= 1: x^k + (k-1) * " + HIDDEN + " = x^k | Symja denies",
        "CHECKED | for k >= 1: x^k + (k-1) * " + HIDDEN + " = x^k | Symja denies",
        "PROVED | for k >= 1, x > y: x^k - y^k = (x - y)^k | Symja denies",
        "PROVED | for k >= 1: x / (x - x) = 1 | Symja denies",
        "PROVED | for k >= 1: (x - 3) / (x - 3) = 1 | evaluation denies",
      })
  void aDisagreementStopsAVerdictThatVouchesForThePoint(
      VerdictKind verdict, String claim, String who) {
    InternalFault fault = assertThrows(InternalFault.class, () -> given(verdict, List.of(), claim));
    assertTrue(fault.getMessage().contains("but " + who), fault.getMessage());
  }

  @Test
  void weakerEvidenceGivesWayToACounterexample() {
    String claim = "for k >= 1: x^k + (k-1) * (k-2) * " + HIDDEN + " = x^k";
    for (Outcome outcome :
        List.of(
            given(VerdictKind.PROVED, List.of("trusted"), claim),
            given(VerdictKind.SAMPLED, List.of(), claim),
            given(VerdictKind.CHECKED, List.of(), claim))) {
      assertEquals(VerdictKind.REFUTED, outcome.verdict());
      assertEquals(Map.of("k", "3"), outcome.equations().get(0).symja().failsAt());
      assertNull(outcome.equations().get(0).primes().failsAt());
    }
  }
}
