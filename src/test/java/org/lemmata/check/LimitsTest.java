package org.lemmata.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lemmata.verdict.Outcome;
import org.lemmata.verdict.VerdictKind;

class LimitsTest {
  private static Outcome outcome(String claim) {
    return Scripts.outcome("int k real x claim c " + claim, Options.DEFAULT.withInstancesOnly());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sum(i = 1..10^5, j = 1..10^5, i * j)           | the work that is allowed
          sum(i = 1..10^5, prod(j = 1..10^5, 1))         | the work that is allowed
          factorial(10^9)                                | a number would have more
          binomial(10^9, 5 * 10^8)                       | a number would have more
          trace(kron(identity(1000), identity(1000)))    | a matrix is past the limit
          size(subsets({i : i = 1..64}))                 | too long a search
          """)
  void whatIsPastALimitNeitherRefutesNorEmptiesAClaim(String large, String note) {
    for (String claim : new String[] {": mod(%s, 11) = 7", "for mod(%s, 11) = 7: k > 0"}) {
      Outcome outcome = outcome(claim.formatted(large));
      assertEquals(VerdictKind.UNDECIDED, outcome.verdict(), claim);
      assertTrue(outcome.notes().toString().contains(note), outcome::toString);
    }
  }

  @Test
  void aLongFirstRowIsNoReasonToGiveUp() {
    String sum = "sum(i = 1..10^4, j = 1..cases(i = 1: 10^5, else: 1), 1)";
    assertEquals(VerdictKind.PROVED, outcome(": " + sum + " = 109999").verdict());
  }

  @Test
  void aMatrixWithinTheLimitHasAnInverse() {
    assertEquals(VerdictKind.PROVED, outcome(": trace(inverse(identity(1500))) = 1500").verdict());
  }
}
