package org.lemmata.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.lemmata.differential.Scripts;
import org.lemmata.kernel.context.Condition;
import org.lemmata.kernel.context.Plan;
import org.lemmata.kernel.evidence.Instance;
import org.lemmata.kernel.evidence.Refutation;
import org.lemmata.kernel.rule.CaseRule;
import org.lemmata.kernel.rule.PartRule;
import org.lemmata.kernel.rule.Rule;
import org.lemmata.kernel.term.Affine;
import org.lemmata.kernel.term.Atom;
import org.lemmata.kernel.term.Generator;
import org.lemmata.kernel.term.Poly;
import org.lemmata.kernel.term.Stuck;
import org.lemmata.kernel.term.Unknown;
import org.lemmata.tree.Builtin;
import org.lemmata.tree.Claim;

/** Whole certificates that no search would write. */
class KernelTest {
  private static final Plan DIRECT = new Plan(List.of(), List.of());
  private static final Rule WHOLE = new Rule.ByResidues(1);
  private static final Rule ENTER = new PartRule.Enter(List.of());
  private static final Affine N = Affine.of(new Unknown("n", 0, true));

  private static Claim claim(String text) {
    List<Claim> claims = Scripts.of("int n, s\nreal x\n" + text + "\n").claims();
    return claims.get(claims.size() - 1);
  }

  private static Certificate certificate(Plan plan, Rule... steps) {
    return new Certificate(plan, List.of(), List.of(steps), null);
  }

  private static void assertRefused(Claim claim, Certificate certificate) {
    assertThrows(Stuck.class, () -> Kernel.check(claim, certificate));
  }

  @Test
  void anIdentityNeedsNoStepButItsVariables() {
    assertFalse(Kernel.check(claim("claim c: n + n = 2n"), certificate(DIRECT, WHOLE)).isVacuous());
    assertRefused(claim("claim c: n + n = 3n"), certificate(DIRECT, WHOLE));
    assertRefused(claim("claim c: n + n = 2n"), certificate(DIRECT));
    assertRefused(claim("claim c: n + n = 2n"), certificate(DIRECT, WHOLE, WHOLE));
  }

  @Test
  void aQuestionThatMustBeAnsweredCannotBePassedOver() {
    assertRefused(claim("claim c: n = 0"), certificate(DIRECT, WHOLE, new Rule.Pass()));
    assertRefused(claim("claim c: x / x = 1"), certificate(DIRECT, new Rule.Pass()));
  }

  @Test
  void everyResidueClassIsRead() {
    Rule halves = new Rule.ByResidues(2);
    Kernel.check(
        claim("claim c: mod(n, 2)^2 = mod(n, 2)"), certificate(DIRECT, halves, WHOLE, WHOLE));
    assertRefused(claim("claim c: mod(n, 2) = 0"), certificate(DIRECT, halves, WHOLE, WHOLE));
    assertRefused(claim("claim c: mod(n, 2) = 0"), certificate(DIRECT, halves, WHOLE));
    assertRefused(claim("claim c: n = 0"), certificate(DIRECT, new Rule.ByResidues(0)));
    assertRefused(claim("claim c: n = 0"), certificate(DIRECT, new Rule.ByResidues(-1)));
    assertRefused(
        claim("claim c: n = 0"), certificate(DIRECT, new Rule.ByResidues(Long.MAX_VALUE), WHOLE));
  }

  @Test
  void bothSidesOfASplitAreRead() {
    Certificate split =
        certificate(DIRECT, WHOLE, new CaseRule.Split(new Condition.Linear(N)), ENTER, ENTER);
    Kernel.check(claim("claim c for n >= 0: abs(n) = n"), split);
    assertRefused(claim("claim c: abs(n) = n"), split);
  }

  /** An empty range says nothing of the case around it, and its index is unknown there. */
  @Test
  void noCaseRuleStandsBetweenTheCasesOfACover() {
    Rule onIndex = new CaseRule.Split(new Condition.Linear(Affine.of(new Unknown("j", 1, true))));
    Stuck refusal =
        assertThrows(
            Stuck.class,
            () ->
                Kernel.check(
                    claim("claim c: forall(j = 1..n, j = 0)"),
                    certificate(DIRECT, WHOLE, WHOLE, onIndex)));
    assertEquals("each step answers the question before it", refusal.getMessage());
  }

  @Test
  void onlyAVariableThatIsPlusOrMinusOneIsASign() {
    Claim sign = claim("claim c for s in {-1, 1}: s^2 = 1");
    Kernel.check(sign, certificate(new Plan(List.of(), sign.variables()), WHOLE));
    Claim any = claim("claim c: s^2 = 1");
    assertRefused(any, certificate(new Plan(List.of(), any.variables()), WHOLE));
  }

  @Test
  void aClaimIsNotItsOwnLemma() {
    Claim wrong = claim("claim c: 1 = 0");
    Rule itself = new CaseRule.AgainstLemma(new Instance(wrong, List.of()), 0);
    assertRefused(wrong, certificate(DIRECT, itself));
    Claim twin = wrong.stating("twin", wrong.statement(), null);
    List<Rule> byTwin = List.of(new CaseRule.AgainstLemma(new Instance(twin, List.of()), 0));
    assertEquals(
        List.of(twin),
        Kernel.check(wrong, new Certificate(DIRECT, List.of(), byTwin, null)).premises());
    assertRefused(
        wrong,
        new Certificate(
            DIRECT,
            List.of(),
            byTwin,
            new Certificate.Auxiliary(twin, certificate(DIRECT, itself))));
  }

  @Test
  void anInductionNeedsAFloorAndAFall() {
    Claim wrong = claim("claim c: n = n + 1");
    Rule before = new CaseRule.AgainstLemma(new Instance(wrong, List.of(N.plus(-1).term())), 0);
    assertRefused(
        wrong, certificate(new Plan(List.of(1), List.of()), WHOLE, new Rule.Pass(), before));
    Rule floor = new Rule.Linear(true, new Refutation.Cuts(List.of()));
    assertRefused(wrong, certificate(new Plan(List.of(0), List.of()), WHOLE, floor, before));
  }

  @Test
  void aCallIsUnfoldedOnlyByItsOwnBody() {
    Claim wrong = claim("claim c for n >= 0: factorial(n) = n");
    Generator call = Atom.of(Builtin.FACTORIAL, List.of(N.term())).numerator().asGenerator();
    Rule natural = new CaseRule.Split(new Condition.Linear(N));
    Rule unfold = new CaseRule.Unfold(call);
    Rule positive = new CaseRule.Split(new Condition.Linear(N.plus(-1)));
    Rule fixed =
        new PartRule.Enter(
            List.of(
                new PartRule.Tight(
                    0, new Refutation.Cuts(List.of(new Refutation.Cut(1, 1, 2, 1))), 0)));
    Certificate steps =
        certificate(DIRECT, WHOLE, natural, ENTER, ENTER, unfold, positive, ENTER, fixed);
    Kernel.check(
        claim("claim c for n >= 0: factorial(n) = cases(n >= 1: n * factorial(n - 1), else: 1)"),
        steps);
    assertRefused(wrong, steps);
    assertRefused(wrong, certificate(DIRECT, WHOLE, natural, ENTER, ENTER, unfold, unfold));
  }

  @Test
  void aFactorisationIsMultipliedOut() {
    Claim claim = claim("claim c: (x + 1)^2 >= 0");
    Poly x = Poly.of(new Unknown("x", 0, false));
    Poly sum = x.add(Poly.ONE);
    Kernel.check(claim, new Certificate(DIRECT, List.of(List.of(sum, sum)), List.of(), null));
    assertRefused(claim, certificate(DIRECT));
    assertRefused(
        claim("claim c: x^2 + 2x + 1/2 >= 0"),
        new Certificate(DIRECT, List.of(List.of(sum, sum)), List.of(), null));
  }

  @Test
  void hypothesesThatAllowNothingAreReported() {
    assertTrue(
        Kernel.check(claim("claim c for n > n: n = 0"), certificate(DIRECT, WHOLE)).isVacuous());
  }
}
