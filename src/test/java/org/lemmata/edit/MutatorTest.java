package org.lemmata.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lemmata.check.Options;
import org.lemmata.check.Store;
import org.lemmata.edit.change.Variant;
import org.lemmata.edit.mutation.Mutation;
import org.lemmata.edit.mutation.Mutator;

class MutatorTest {
  private static Mutation mutate(String text) {
    Mutation mutation =
        new Mutator(Options.DEFAULT, Store.NONE, true)
            .mutate(List.of(Scripts.last(text)), each -> {})
            .get(0);
    assertEquals(List.of(), mutation.faults());
    assertEquals(mutation.refuted(), mutation.audited());
    return mutation;
  }

  private static List<String> survivors(Mutation mutation) {
    return mutation.survivors().stream()
        .map(survivor -> survivor.variant().statement() + " | " + survivor.meaning())
        .toList();
  }

  @Test
  void aTightClaimHasNoSurvivor() {
    Mutation mutation = mutate("claim c: (x-1) * (x+2) = x^2 + x - 2");
    assertEquals(List.of(), survivors(mutation));
    assertEquals(List.of(), mutation.warnings());
    assertTrue(mutation.refuted() >= 15);
  }

  @Test
  void findsAHypothesisThatIsNotNeeded() {
    assertEquals(
        List.of("for x != 0: x^2 / x = x | it is not needed"),
        survivors(mutate("claim c for x != 0, x < 9: x^2 / x = x")));
  }

  @Test
  void hedgesWhatIsNotProved() {
    assertTrue(
        survivors(mutate("claim c for n >= 2: sum(d in divisors(n), totient(d)) = n"))
            .contains(
                "for n >= 1: sum(d in divisors(n), totient(d)) = n | the claim may hold at further points"));
  }

  @Test
  void noMutantSurvivesThatACheckRefutes() {
    // The sum is 48678 at n = 400, further out than a repair is checked.
    List<Mutation.Survivor> survivors =
        mutate("claim c for n >= 1: sum(i = 1..n, totient(i)) != 48677").survivors();
    assertFalse(survivors.isEmpty());
    for (Mutation.Survivor survivor : survivors) {
      Variant mutant = survivor.variant();
      assertEquals(
          Scripts.check(mutant.edit().applied()).get(0).outcome().verdict(),
          mutant.outcome().verdict(),
          mutant.statement());
    }
  }

  @Test
  void findsAStrongerRelation() {
    assertTrue(
        survivors(mutate("claim c: x^2 + 1 >= x"))
            .contains("x^2 + 1 > x | this relation holds too"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          for k >= 1: forall(i = k..0, i = 7)       | no point that was tried reaches `i = 7`
          for k >= 1: k < 0 implies k = 5           | no point that was tried reaches `k = 5`
          for x > 0: 0 < x                          | `0 < x` is a hypothesis
          : x + 1 = x + 1                           | both sides of `x + 1 = x + 1` are the same
          : symmetric(x * identity(3))              | no edit of a sign or a number in the statement is refuted
          """)
  void warnsOfAClaimThatChecksNothing(String claim, String warning) {
    List<String> warnings = mutate("claim c " + claim).warnings();
    assertTrue(warnings.contains(warning), warnings.toString());
  }

  @Test
  void leavesARefutedClaimAlone() {
    assertEquals(0, mutate("claim c: x = x + 1").mutants());
  }
}
