package org.lemmata.report.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.lemmata.report.Run;
import org.lemmata.report.Runs;
import org.lemmata.verdict.Proof;
import org.lemmata.verdict.Result;
import org.lemmata.verdict.Step;

/** The retelling reads the prover's sentences, so these tests start from real proofs. */
class ProofIdeaTest {
  private static final Run RUN =
      Runs.checked(
          """
          int k, n
          real x, y
          prime p
          def R(i, x) for i >= 0 := sum(l = 0..i, (-1)^(i-l) * x^l)
          claim recurrence for n >= 1: R(n, x) = x^n - R(n-1, x)
          claim positive for n >= 0, x > 1: R(n, x) > 0
          claim telescopes for n >= 0: sum(j = 0..n, binomial(n, j)^2) = binomial(2n, n)
          claim squares: x^2 + y^2 + 1 >= x * y + x + y
          claim known for k >= 1: totient(p^k) = p^k - p^(k-1)
          """);

  private static Result result(String name) {
    return RUN.results().stream()
        .filter(r -> r.claim().name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private static String idea(String name) {
    Result result = result(name);
    return String.join(" ", ProofIdea.of(result.claim(), result.outcome().proof(), text -> true));
  }

  private static void assertHas(String text, String... parts) {
    for (String part : parts) {
      assertTrue(text.contains(part), () -> part + " is not in: " + text);
    }
  }

  @Test
  void degenerateCasesGetAClauseAndTheTypicalOneItsValue() {
    assertEquals(
        "Sum `R` in closed form and simplify, treating `x = -1` and `x = 0` apart. Where `x != 0`,"
            + " `x != -1`, both sides equal `(x^(n + 1) + (-1)^n) / (x + 1)`.",
        idea("recurrence"));
  }

  @Test
  void aFormulaOfOneCaseComesWithItsConditions() {
    assertHas(
        idea("positive"),
        "Split by the parity of `n`",
        "Where `n = 2n′`, the difference is `(x^(2n′ + 1) + 1) / (x + 1)`, which is positive.");
  }

  @Test
  void theObjectOfAProofIsShown() {
    assertHas(
        idea("telescopes"),
        "use the induction hypothesis, with `n - 1` for `n`",
        "`2 * (2n - 1) / n`",
        "where `G(j)` is `");
    assertHas(idea("squares"), "since it equals `", ")^2");
  }

  @Test
  void aKnownFactIsNamed() {
    assertHas(idea("known"), "known values of Euler's");
    assertEquals(1, ProofIdea.knownFacts(result("known").outcome().proof()).distinct().count());
  }

  @Test
  void aSumGoesByTheNameOfItsDefinition() {
    Result result = result("recurrence");
    String steps =
        Retelling.all(Retelling.of(result.claim(), result.outcome().proof().root()))
            .map(Step::text)
            .collect(Collectors.joining(" "));
    assertHas(steps, "`R(n - 1, x) = ");
    assertFalse(steps.contains("sum("), steps);
  }

  @Test
  void whatTheProverLeavesOutIsSaidInWords() {
    assertEquals(
        "A long expression is positive, and `x` is not zero.",
        Retelling.plain("`<a polynomial of 36 terms> > 0`, and `x` is `!= 0`.", 100));
    assertEquals(
        "Both sides have the same long expansion.",
        Retelling.plain("Both sides equal `(<a polynomial of 36 terms>) / x`.", 100));
  }

  private static Step where(String conditions, String value) {
    Step end = new Step("identity", "Both sides equal `" + value + "`.", List.of());
    return new Step("cases", "Where " + conditions + ":", List.of(end));
  }

  private static final Step CUT_SHORT =
      new Step(
          "cases",
          "There are 7 cases.",
          List.of(
              where("`k >= 5`, `n = 0`", "k"),
              where("`k >= 5`, `n >= 2`", "k + n"),
              new Step("cases", "Further cases, proved and not shown: 5.", List.of())));

  @Test
  void aConditionOfAllCasesShownMayFailInThoseNotShown() {
    Proof proof = new Proof(CUT_SHORT, List.of(), List.of());
    assertHas(
        String.join(" ", ProofIdea.of(result("known").claim(), proof, text -> true)),
        "Where `k >= 5`, `n >= 2`, both sides equal `k + n`.");
  }

  @Test
  void anAbridgementKeepsTheTypicalCaseAndCountsTheRest() {
    assertEquals(
        List.of("Where `k >= 5`, `n >= 2`:", "Further cases, proved and not shown: 6."),
        new Abridgement(1, 1, 9).of(CUT_SHORT).steps().stream().map(Step::text).toList());
  }
}
