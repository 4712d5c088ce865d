package org.lemmata.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lemmata.number.Rational;
import org.lemmata.verdict.Counterexample;
import org.lemmata.verdict.Outcome;
import org.lemmata.verdict.VerdictKind;

class CounterexampleTest {
  private static Counterexample refutation(String claim) {
    Outcome outcome =
        Scripts.outcome("int i, k real x\nclaim c " + claim, Options.DEFAULT.withInstancesOnly());
    return Objects.requireNonNull(outcome.counterexample(), outcome::toString);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          parity_identity   | = (-1)^k * Delta(k, x) * s(k)                  | = (-1)^(k+1) * Delta(k, x) * s(k)
          tent_recurrence   | x^h * R(k-1-2h, x)                             | x^h * R(k-2h, x)
          schur_determinant | / (x^(k-1) * (x-1)^2 * F(h, x))                | / (x^k * (x-1)^2 * F(h, x))
          trace_formula     | 2(x-1) * R(k-1, x) + 2(-1)^k                   | 2(x-1) * R(k-1, x) - 2(-1)^k
          tent_recurrence   | "eq:tent-recurrence" for 1 <= h < ceil(k/2)    | "eq:tent-recurrence" for 1 <= h <= ceil(k/2)
          """)
  void aFalseEditOfACentralClaimIsRefuted(String name, String before, String after) {
    String paper = Scripts.read("cases/paper-core.proof");
    assertTrue(paper.contains(before));
    Outcome edited =
        Scripts.outcome(paper.replace(before, after), Options.DEFAULT.withOnly(Set.of(name)));
    assertEquals(VerdictKind.REFUTED, edited.verdict());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          for x > 1: (x+1)^2 = x^2 + 3            | left side 9, right side 7; left minus right is `2*(x - 1)`
          : 1 < 2 <= 3 < 3                        | link 3, `3 < 3`, fails: left side 3, right side 3
          : diag(i = 0..1, i) = identity(2)       | entry [0, 0]: left side 0, right side 1
          : 1 = 1 and forall(i = 1..5, i^2 < 10)  | `i^2 < 10` fails for i = 4: left side 16, right side 10
          : sum(i = -1..1, 1/i) = 0               | `1 / i` is undefined for i = 0: division by zero
          : psd([[1, 2], [2, 1]])                 | `psd([[1, 2], [2, 1]])` fails: the argument is [[1, 2], [2, 1]], with inertia [1, 1, 0]
          """)
  void theReasonNamesWhatFails(String claim, String reason) {
    assertEquals(reason, refutation(claim).reason());
  }

  @Test
  void anEarlierInstanceThatFailsBetweenTheSamplesIsPreferred() {
    assertEquals(
        Map.of(
            "k",
            new Counterexample.Exact(Rational.ONE),
            "x",
            new Counterexample.Exact(Rational.of(7, 13))),
        refutation("for k >= 1: k < 2 and 13x != 7").at());
  }

  @Test
  void anIrrationalPointIsARootBetweenTwoFractions() {
    assertEquals(
        new Counterexample.Root("x^2 - 2", Rational.ONE, Rational.of(3, 2)),
        refutation("for x >= 1: (x^3 - 2x)^2 > 0").at().get("x"));
  }

  @Test
  void aSuspectThatIsNoPrimeMovesAlongItsLine() {
    // The sums hide the relation from all but the prover.
    Outcome outcome =
        Scripts.outcome(
            "prime p, q def n(m) := sum(i = 1..m, 1) claim c: n(p) < n(q) + 9000 or n(p) > n(q) + 9000",
            Options.DEFAULT);
    assertEquals(
        Map.of(
            "p",
            new Counterexample.Exact(Rational.of(9007)),
            "q",
            new Counterexample.Exact(Rational.of(7))),
        Objects.requireNonNull(outcome.counterexample(), outcome::toString).at());
  }

  @Test
  void theProverMayShowHypothesesDefinedThatAllowNothing() {
    String claim = "int k claim c for k >= 0, 1 / sum(i = 0..k, 2) > 0, k < 0: k = k";
    assertEquals(VerdictKind.VACUOUS, Scripts.outcome(claim, Options.DEFAULT).verdict());
    assertEquals(
        VerdictKind.UNDECIDED,
        Scripts.outcome(claim, Options.DEFAULT.withInstancesOnly()).verdict());
  }
}
