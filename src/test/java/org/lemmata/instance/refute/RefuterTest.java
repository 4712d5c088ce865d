package org.lemmata.instance.refute;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lemmata.algebra.Work;
import org.lemmata.check.Checker;
import org.lemmata.check.Options;
import org.lemmata.check.Scripts;
import org.lemmata.check.Store;
import org.lemmata.eval.value.Limits;
import org.lemmata.instance.InstanceChecker;
import org.lemmata.instance.goal.Goal;
import org.lemmata.instance.goal.Point;
import org.lemmata.number.Rational;
import org.lemmata.tree.Claim;
import org.lemmata.tree.Script;
import org.lemmata.verdict.Counterexample;
import org.lemmata.verdict.VerdictKind;

class RefuterTest {
  private static final String VARIABLES = "int m, n real a, b, c, x prime p\nclaim it ";

  private static Stream<Claim> claims(Script script) {
    return script.items().stream().filter(Claim.class::isInstance).map(Claim.class::cast);
  }

  static Claim claim(String text) {
    return claims(Scripts.of(VARIABLES + text).get(0)).findFirst().orElseThrow();
  }

  private static Refuter refuter(Claim claim) {
    return Refuter.of(claim, new InstanceChecker(claim, null, false)::tryPoint).orElseThrow();
  }

  private static Optional<Counterexample> search(Claim claim) {
    return Limits.onLargeStack("test", () -> refuter(claim).thoroughly(Refuter.Means.FULL));
  }

  /** A {@code #>} comment may give the first failure. */
  @TestFactory
  Stream<DynamicTest> refutesTheNearMisses() {
    return Scripts.load("near-misses").stream()
        .flatMap(
            script ->
                claims(script)
                    .map(
                        claim ->
                            DynamicTest.dynamicTest(claim.name(), () -> verify(script, claim))));
  }

  private static void verify(Script script, Claim claim) {
    Counterexample found = search(claim).orElseThrow(() -> new AssertionError(claim.name()));
    assertFalse(found.estimated());
    List<String> words = List.of(script.source().lineText(claim.span().line() - 1).split(" ", -1));
    for (String word : words.subList(2, words.size())) {
      String[] parts = word.split("=", -1);
      assertEquals(new Counterexample.Exact(Rational.parse(parts[1])), found.at().get(parts[0]));
    }
  }

  /** Each is sharp, or has sides that doubles get wrong. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "for a > 0, b > 0, c > 0: (a^2 + b^2 + c^2)^2 >= 3 * (a^3*b + b^3*c + c^3*a)",
        "for a >= 0, b >= 0, c >= 0, a + b + c = 1: a^2*b + b^2*c + c^2*a <= 4/27",
        "for a^2 + b^2 + c^2 = 1: a + 2b + 3c <= sqrt(14)",
        "for x > 0: (x + 10^20) - 10^20 > 0",
        "for x > 0: exp(x) >= x^e",
        "for n >= 1: (1 + 1/n)^n < e",
        "for n >= 1: n * binomial(2n, n)^2 / 16^n < 1/pi",
        "for n >= 1: sum(i = 1..n, 1/(i * (i+1))) <= n/(n+1)",
        "for n >= 1: floor((10^17 * n - 1) / 10^17) < n",
        "for n >= 1, x > 0: posdef(matrix(j = 1..n, k = 1..n, x/(j + k)))",
        "for m >= 1, n >= 1: m^2 - 34n^2 != -1",
        "for n >= 1: gcd(n^3 + 2n, n^4 + 3n^2 + 1) = 1",
        "for p > 3: divides(p^3, binomial(2p - 1, p - 1) - 1)"
      })
  void leavesATrueClaimAloneAndIsSoonDone(String text) {
    Claim claim = claim(text);
    long before = Work.current().spent();
    assertEquals(Optional.empty(), refuter(claim).thoroughly(Refuter.Means.FULL));
    assertTrue(Work.current().spent() - before < 40_000_000);
  }

  @Test
  void aPointThatIsNotAllowedRefutesNothing() {
    Claim claim = claim("for p > 100: p < 0");
    FarReader reader = new FarReader(Goal.of(claim));
    for (int value : List.of(97, 1001, 1009)) {
      Point point = Point.NONE.with(claim.variables().get(0), Rational.of(value));
      assertEquals(value == 1009, reader.refute(point, 100_000).isPresent());
    }
  }

  @Test
  void theQuickSearchFindsAShortPoint() {
    Claim claim =
        claim("for a >= 0, b >= 0, c >= 0, a + b + c = 1: a^2*b + b^2*c + c^2*a <= 0.148148");
    assertEquals(
        List.of("0", "1/3", "2/3"),
        refuter(claim).quickly().orElseThrow().at().values().stream()
            .map(at -> ((Counterexample.Exact) at).value().toString())
            .sorted()
            .toList());
  }

  @Test
  void aGapThatWillCloseOutOfReachIsDoubted() {
    assertTrue(refuter(claim("for n >= 1: sum(i = 1..n, 1/i) < 21")).doubts());
    assertFalse(refuter(claim("for n >= 1: sum(i = 1..n, 1/i^2) < 2")).doubts());
  }

  @Test
  void aCheckMakesTheSearchUnlessItsRangeIsGiven() {
    List<Script> scripts = Scripts.of(VARIABLES + "for n >= 1: (1 + 1/n)^n < 2.71828");
    assertEquals(VerdictKind.REFUTED, verdict(scripts, Options.DEFAULT));
    assertEquals(VerdictKind.CHECKED, verdict(scripts, Options.DEFAULT.withUpTo(20L)));
  }

  private static VerdictKind verdict(List<Script> scripts, Options options) {
    return new Checker()
        .check(scripts, options, Store.NONE, result -> {})
        .get(0)
        .outcome()
        .verdict();
  }
}
