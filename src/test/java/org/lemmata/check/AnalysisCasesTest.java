package org.lemmata.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.lemmata.kernel.Certificate;
import org.lemmata.tree.Claim;
import org.lemmata.verdict.Accuracy;
import org.lemmata.verdict.Outcome;
import org.lemmata.verdict.Result;
import org.lemmata.verdict.VerdictKind;

/**
 * The evaluator alone on roots, functions and analysis, against the {@code #>} comment of each
 * claim.
 */
class AnalysisCasesTest {
  @TestFactory
  Stream<DynamicTest> eachClaimMeetsItsLabel() {
    return Scripts.check(Scripts.load("analysis"), Options.DEFAULT.withInstancesOnly()).stream()
        .map(result -> DynamicTest.dynamicTest(result.claim().name(), () -> verify(result)));
  }

  private static void verify(Result result) {
    String label =
        result
            .script()
            .source()
            .lineText(result.claim().span().line() - 1)
            .strip()
            .split(" ", -1)[1];
    Outcome outcome = result.outcome();
    VerdictKind verdict = outcome.verdict();
    Accuracy accuracy = outcome.accuracy();
    boolean met =
        switch (label) {
          case "holds", "proved" -> verdict.holds();
          case "exact" -> verdict == VerdictKind.PROVED;
          case "digits" -> verdict == VerdictKind.SAMPLED && !accuracy.estimated();
          case "refuted" -> verdict == VerdictKind.REFUTED;
          case "suspect" -> outcome.isSuspect();
          case "false" -> verdict == VerdictKind.REFUTED || outcome.isSuspect();
          case "undecided" -> verdict == VerdictKind.UNDECIDED && !outcome.isSuspect();
          case "never" -> !verdict.holds();
          default -> false;
        };
    assertTrue(met, () -> result.claim().name() + " is labelled " + label + ", but " + outcome);
    if (accuracy != null) {
      assertEquals(VerdictKind.SAMPLED, verdict);
      assertTrue(accuracy.estimated() || accuracy.digits() >= 30, outcome::toString);
    }
  }

  @Test
  void aProverThatOutlastsTheTimeLeavesTheCheckedRange() {
    Claim claim =
        Scripts.of("int n real x claim c for 0 <= n, x > 1: x^n >= 1").get(0).claims().get(0);
    List<Outcome> offers = new ArrayList<>();
    ClaimCheck.Surroundings slowProver =
        new ClaimCheck.Surroundings() {
          @Override
          public Optional<Outcome> established(Claim lemma) {
            return Optional.empty();
          }

          @Override
          public void offer(Supplier<Outcome> soFar) {
            offers.add(soFar.get());
          }

          @Override
          public <T> T withFallback(Supplier<T> task, Runnable fallback) {
            fallback.run();
            throw new CancellationException();
          }

          @Override
          public void staysUnproved() {}

          @Override
          public void certified(Certificate certificate) {}
        };
    ClaimCheck check =
        new ClaimCheck(claim, Scripts.of("").get(0), Options.DEFAULT, false, slowProver);
    assertThrows(CancellationException.class, check::outcome);
    Outcome last = offers.get(offers.size() - 1);
    assertEquals(VerdictKind.CHECKED, last.verdict());
    assertTrue(last.range().get("n").contains(BigInteger.valueOf(12)));
  }
}
