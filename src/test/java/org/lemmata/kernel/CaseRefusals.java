package org.lemmata.kernel;

import java.util.List;
import java.util.function.Function;
import org.lemmata.kernel.context.Condition;
import org.lemmata.kernel.context.Measure;
import org.lemmata.kernel.context.Question;
import org.lemmata.kernel.context.Sign;
import org.lemmata.kernel.evidence.Admission;
import org.lemmata.kernel.evidence.Positive;
import org.lemmata.kernel.evidence.SignEvidence;
import org.lemmata.kernel.meaning.Value;
import org.lemmata.kernel.rule.AtPrimePower;
import org.lemmata.kernel.rule.CaseRule;
import org.lemmata.kernel.rule.IntegerRule;
import org.lemmata.kernel.rule.RecursionRule;
import org.lemmata.kernel.term.Atom;
import org.lemmata.kernel.term.Poly;
import org.lemmata.kernel.term.Powers;
import org.lemmata.kernel.term.Stuck;
import org.lemmata.kernel.term.Term;
import org.lemmata.tree.Builtin;

/** The rules on cases, lemmas, integers and recursions. */
final class CaseRefusals extends Refusals {
  CaseRefusals() {
    cases();
    integers();
    recursions();
  }

  private void closes(
      Class<?> kind, Function<Situation, CaseRule> rule, String accepted, String... refused) {
    rule(
        kind,
        at -> {
          throw rule.apply(at).request(at.context(), List.of(at.left()));
        },
        accepted,
        refused);
  }

  private void cases() {
    Function<Situation, Poly> power =
        at -> Powers.of(at.variable("x"), at.variable("n")).numerator();
    rule(
        CaseRule.Split.class,
        at ->
            new CaseRule.Split(new Condition.Fact(power.apply(at), Sign.ZERO))
                .request(at.context(), List.of()),
        "for x > 0: x = n",
        "for x >= 0: x = n");
    Poly undefined = Atom.of(Builtin.FACTORIAL, List.of(Term.of(-1))).numerator();
    refuses(
        CaseRule.Split.class,
        at ->
            new CaseRule.Split(new Condition.Fact(undefined, Sign.ZERO))
                .request(at.context(), List.of()),
        ": x = n");
    closes(
        CaseRule.NoSign.class,
        at ->
            new CaseRule.NoSign(
                List.of(
                    new SignEvidence.Written(
                        new Positive.Sum(
                            List.of(
                                new Positive.Square(at.variable("x").numerator()),
                                new Positive.Known(at.right().numerator())))))),
        "for y > 0, gcd(n, m) > 0, x^2 + gcd(n, m) <= 0: x = gcd(n, m)",
        "for x^2 + y <= 0, y >= 0: x = y");
    closes(
        CaseRule.AgainstLemma.class,
        at -> new CaseRule.AgainstLemma(at.instance("counted", at.left()), 0),
        "for n >= 0, count(n) != n: n = 0",
        "for n >= 0: n = 0",
        "for n >= 0, count(n) != n: n / 2 = 0",
        "for n >= 0, count(n) != n: -n - 1 = 0",
        ": x = 0");
    refuses(
        CaseRule.AgainstLemma.class,
        at -> at.instance("at_least_two", at.left()).admit(at.context(), List.of()),
        "for n <= 1: n = 0");
    refuses(
        CaseRule.AgainstLemma.class,
        at -> at.instance("c", at.left()).admit(at.context(), List.of()),
        ": n - 1 = 0");
    refuses(
        CaseRule.AgainstLemma.class,
        at -> new Admission(at.context(), List.of()).require(at.left().inverse()),
        ": x = 0");
    closes(
        CaseRule.AgainstFloor.class,
        at -> new CaseRule.AgainstFloor(at.poly().asGenerator()),
        "for floor(x) > x: floor(x) = 0",
        "for floor(x) >= x: floor(x) = 0",
        "for gcd(n, m) > n: gcd(n, m) = 0");
    closes(
        CaseRule.AgainstTerms.class,
        at -> new CaseRule.AgainstTerms(at.poly().asGenerator(), Sign.POSITIVE),
        "for n >= 1, sum(j = 1..n, 1/j) <= 0: sum(j = 1..n, 1/j) = 0",
        "for n >= 1, sum(j = 1..n, 1/(2j - 5)) <= 0: sum(j = 1..n, 1/(2j - 5)) = 0");
    refuses(
        CaseRule.AgainstTerms.class,
        at ->
            new CaseRule.AgainstTerms(at.poly().asGenerator(), Sign.NON_ZERO)
                .request(at.context(), List.of(at.left())),
        "for n >= 1, sum(j = 1..n, 1/(2j - 5)) = 0: sum(j = 1..n, 1/(2j - 5)) = 0");
  }

  private void integers() {
    rule(
        IntegerRule.ProductOfPowers.class,
        at -> new IntegerRule.ProductOfPowers().apply(at.context(), at.left()),
        "for n >= m: p^n / p^m = 0",
        "for n >= m - 1: p^n / p^m = 0",
        "for n >= m, x > 0: x^n / x^m = 0",
        "for n >= m: p^n / p^m / 2 = 0");
    rule(
        IntegerRule.Model.class,
        at ->
            Stuck.unless(
                new IntegerRule.Model(List.of(0L)).apply(at.context(), at.left()).isInteger(),
                "it is whole"),
        "for n >= 0: (3^n - 1) / 2 = 0",
        "for n >= -1: (3^n - 1) / 2 = 0",
        "for n >= 0: (3^n - 1) / 4 = 0",
        "for n >= 0: 3^n / 2 = 0",
        "for n >= 0, x > 0: x^n = 0",
        "for n >= 0: halved(n) = 0",
        ": x = 0");
    rule(
        AtPrimePower.class,
        at ->
            at.expect(
                new AtPrimePower(0)
                    .apply(
                        at.context(),
                        new Question.PrimePower(Builtin.RAMANUJAN, Value.numbers(at.arguments()))),
                at.right()),
        "for n >= 0: ramanujan(p^(n+1), p^n) = -p^n",
        "for n >= -1: ramanujan(p^(n+1), p^n) = -p^n",
        "for n >= 0: ramanujan(2p^(n+1), p^n) = -p^n",
        "for n >= 0, m >= 2: ramanujan(m^(n+1), m^n) = -p^n");
  }

  private void recursions() {
    rule(
        RecursionRule.ReadBody.class,
        at -> new RecursionRule.ReadBody().apply(at.context(), at.call()),
        "for n >= 1: count(n) = n",
        "for n <= -1: count(n) = n",
        "for n >= 1: stalls(n) = 0");
    rule(
        RecursionRule.Terminates.class,
        at ->
            new RecursionRule.Terminates(List.of(true), List.of(1), 0)
                .apply(at.context(), at.call()),
        "for n >= 0: count(n) = n",
        "for n >= -1: count(n) = n",
        "for n >= 0: stalls(n) = 0",
        "for x >= 0: count(x) = x");
    refuses(
        RecursionRule.Terminates.class,
        at ->
            new RecursionRule.Terminates(List.of(true), List.of(1), Measure.FAR_BELOW)
                .apply(at.context(), at.call()),
        ": count(n) = n");
    refuses(
        RecursionRule.Terminates.class,
        at ->
            new RecursionRule.Terminates(List.of(true), List.of(-1), 0)
                .apply(at.context(), at.call()),
        "for n <= -1: count(n) = n");
    rule(
        RecursionRule.Evaluated.class,
        at ->
            new RecursionRule.Evaluated(at.instance("counted", at.variable("n")), 0)
                .apply(at.context(), at.call()),
        "for n >= 0: count(n) = n",
        "for n >= -1: count(n) = n",
        "for n >= 0: count(n - 1) = n",
        "for n >= 0: stalls(n) = 0");
    rule(
        RecursionRule.ClosedForm.class,
        at ->
            at.expect(
                ((Value.Scalar)
                        new RecursionRule.ClosedForm(at.instance("counted", at.variable("n")), 0)
                            .apply(at.context(), at.call()))
                    .term(),
                at.right()),
        "for n >= 0: count(n) = n",
        "for n >= -1: count(n) = n",
        "for n >= 0: count(n + 1) = n",
        "for n >= 0: stalls(n) = n");
  }
}
