package org.lemmata.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.lemmata.number.Rational;
import org.lemmata.verdict.Counterexample;
import org.lemmata.verdict.Outcome;
import org.lemmata.verdict.Result;
import org.lemmata.verdict.VerdictKind;

/** Claims about arbitrary objects, without the prover. The labels are model-labelled. */
class ObjectsTest {
  private static final Options INSTANCES = Options.DEFAULT.withInstancesOnly();

  @TestFactory
  Stream<DynamicTest> eachCaseMeetsItsLabel() {
    return Scripts.check(Scripts.load("objects"), INSTANCES).stream()
        .map(result -> DynamicTest.dynamicTest(result.claim().name(), () -> verify(result)));
  }

  private static void verify(Result result) {
    String comment = result.script().source().lineText(result.claim().span().line() - 1);
    List<String> words = List.of(comment.split(" ", -1));
    Outcome outcome = result.outcome();
    Set<String> acceptable =
        words.get(1).equals("holds")
            ? Set.of("proved", "checked", "sampled")
            : Set.of(words.get(1));
    assertTrue(acceptable.contains(outcome.verdict().word()), outcome::toString);
    for (String word : words.subList(2, words.size())) {
      String[] parts = word.split("=", -1);
      assertEquals(new Counterexample.Exact(Rational.parse(parts[1])), at(outcome).get(parts[0]));
    }
  }

  private static Map<String, Counterexample.Coordinate> at(Outcome outcome) {
    return Objects.requireNonNull(outcome.counterexample()).at();
  }

  private static Outcome outcome(String claim) {
    return Scripts.outcome("int j, n\ncomplex z\nclaim c " + claim, INSTANCES);
  }

  @Test
  void aCounterexampleIsShrunkAndWrittenAsAScriptWould() {
    Outcome outcome = outcome("for n >= 1, A in graphs(n): det(A) >= 0");
    assertEquals(new Counterexample.Written("[[0, 1], [1, 0]]"), at(outcome).get("A"));
  }

  @Test
  void aSequenceIsWrittenWithEveryTermThatWasRead() {
    Outcome outcome = outcome("for a in sequences: a[1] > 5 implies a[3] > 0");
    String text = ((Counterexample.Written) Objects.requireNonNull(at(outcome).get("a"))).text();
    assertEquals(
        VerdictKind.PROVED, outcome("for let a := " + text + ": a[1] > 5 and a[3] <= 0").verdict());
  }

  @Test
  void samplesProveNothingEvenAtOneSize() {
    assertEquals(
        VerdictKind.SAMPLED,
        outcome("for u in vectors(3, integers): u' * u >= norm1(u)").verdict());
    assertEquals(VerdictKind.SAMPLED, outcome("for A in graphs(12): trace(A) = 0").verdict());
  }

  @Test
  void aCheckedRangeEndsWhereCoverageDoes() {
    Outcome outcome = outcome("for n >= 1, A in graphs(n): A[1, n] <= 1");
    assertEquals(VerdictKind.CHECKED, outcome.verdict());
    assertTrue(Objects.requireNonNull(outcome.range().get("n")).greatest().intValueExact() <= 6);
    assertFalse(outcome.notes().toString().contains("isomorphism"), outcome::toString);
  }

  @Test
  void theModulusOfAComplexNumberIsDefined() {
    Outcome outcome = outcome("for |z| < 1: z * conj(z) != 1");
    assertTrue(outcome.verdict().holds());
    assertFalse(outcome.notes().toString().contains("undefined"), outcome::toString);
  }

  @Test
  void anIntegerThatFollowsAnotherDoesNotCutItsRange() {
    Outcome outcome = outcome("for n >= 1, j = 10^n: j > n");
    assertTrue(Objects.requireNonNull(outcome.range().get("n")).greatest().intValueExact() > 50);
  }
}
