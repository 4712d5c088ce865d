package org.lemmata.kernel;

import static org.lemmata.kernel.context.Sign.NON_NEGATIVE;
import static org.lemmata.kernel.context.Sign.NON_POSITIVE;
import static org.lemmata.kernel.context.Sign.POSITIVE;
import static org.lemmata.kernel.context.Sign.ZERO;

import java.util.List;
import java.util.function.Function;
import org.lemmata.kernel.analysis.Elementary;
import org.lemmata.kernel.analysis.Locus;
import org.lemmata.kernel.analysis.Stretch;
import org.lemmata.kernel.context.Question;
import org.lemmata.kernel.context.Sign;
import org.lemmata.kernel.rule.AnalysisRule;
import org.lemmata.kernel.rule.LimitRule;
import org.lemmata.kernel.rule.SlopeRule;
import org.lemmata.kernel.term.Term;
import org.lemmata.kernel.term.Unknown;
import org.lemmata.tree.Expr;

/** The rules of analysis. A sign rule is asked about the left side of a claim. */
final class AnalysisRefusals extends Refusals {
  private static final Locus ORIGIN = Locus.at(Term.ZERO);

  AnalysisRefusals() {
    signs();
    slopes();
    values();
  }

  private void sign(
      Class<?> kind,
      Function<Situation, AnalysisRule> rule,
      Sign sign,
      String accepted,
      String... refused) {
    rule(
        kind,
        at ->
            rule.apply(at)
                .show(
                    at.context(),
                    new Question.Relation(at.left(), Term.ZERO, at.left(), sign, null)),
        accepted,
        refused);
  }

  private static Unknown x(Situation at) {
    return at.variable("x").unknowns().iterator().next();
  }

  private void signs() {
    sign(
        AnalysisRule.ByLaws.class,
        at -> new AnalysisRule.ByLaws(true, true),
        ZERO,
        "for x > 0: sqrt(x^2) - x = 0",
        "for x < 0: sqrt(x^2) - x = 0",
        ": sin(2x) - 2sin(x) = 0",
        ": sin(x + n * pi) - sin(x) = 0",
        "for x > 0: gamma(x + 1) - gamma(x) = 0",
        "for x < 0: x^n - exp(n * log(-x)) = 0");
    sign(
        AnalysisRule.Enclosed.class,
        at -> new AnalysisRule.Enclosed(),
        POSITIVE,
        ": 22/7 - pi > 0",
        ": pi - 22/7 > 0",
        ": sin(1)^2 + cos(1)^2 - 1 > 0",
        ": sin(pi) > 0",
        ": exp(x) > 0");
    rule(
        AnalysisRule.Eventually.class,
        at -> {
          Stretch near = Stretch.near(at.context(), "t", ORIGIN, 1);
          Term term = at.left().with(x(at), near.point());
          new AnalysisRule.Eventually()
              .show(near.inside(), new Question.Relation(term, Term.ZERO, term, POSITIVE, null));
        },
        ": x - sin(x) > 0",
        ": sin(x) - x > 0",
        "for x > 0: sin(1/x) > 0");
    refuses(
        AnalysisRule.Eventually.class,
        at -> new AnalysisRule.Eventually().of(at.context(), at.left(), POSITIVE),
        "for x > 0: x > 0");
    sign(
        AnalysisRule.Squeezed.class,
        at -> new AnalysisRule.Squeezed(NON_NEGATIVE, Sign.NON_ZERO),
        POSITIVE,
        "for x != 0: x^2 > 0",
        ": x^2 > 0",
        "for x != 0: x > 0");
    sign(
        AnalysisRule.Apart.class,
        at ->
            new AnalysisRule.Apart(
                Elementary.root(at.variable("x"), 2), NON_NEGATIVE, NON_NEGATIVE),
        NON_NEGATIVE,
        "for x >= 0: sqrt(x) + 1 >= 0",
        "for x >= 0: sqrt(x) - 1 >= 0",
        ": x^2 + 1 >= 0");
    sign(
        AnalysisRule.Scaled.class,
        at -> new AnalysisRule.Scaled(at.variable("x")),
        NON_NEGATIVE,
        "for x > 0: x >= 0",
        "for x < 0: x >= 0",
        "for x >= 0: x >= 0");
    sign(
        AnalysisRule.Granting.class,
        at -> new AnalysisRule.Granting(at.variable("x"), POSITIVE),
        POSITIVE,
        "for x > 1: x > 0",
        ": x > 0",
        "for x > 1: x - 2 > 0");
    sign(
        AnalysisRule.Solved.class,
        at -> new AnalysisRule.Solved(x(at), Elementary.pi()),
        ZERO,
        "for x = pi: sin(x) = 0",
        "for x >= pi: sin(x) = 0",
        "for x = pi: cos(x) = 0");
    sign(
        AnalysisRule.Exponentiated.class,
        at -> new AnalysisRule.Exponentiated(),
        POSITIVE,
        "for x > 1: log(x) > 0",
        "for x >= 1: log(x) > 0");
    sign(
        AnalysisRule.Logarithms.class,
        at -> new AnalysisRule.Logarithms(at.right()),
        POSITIVE,
        "for x > 0: exp(x) - 1 > exp(x)",
        "for x >= 0: exp(x) - 1 > exp(x)",
        "for x > 1: 1 - x > -x");
    sign(
        AnalysisRule.SmallAngle.class,
        at -> new AnalysisRule.SmallAngle(),
        ZERO,
        ": arctan(1/2) + arctan(1/3) - pi/4 = 0",
        ": arctan(2) + arctan(3) + pi/4 = 0");
    sign(
        AnalysisRule.HalfTurn.class,
        at -> new AnalysisRule.HalfTurn(0, true),
        POSITIVE,
        "for 0 < x < 3: sin(x) > 0",
        "for 0 <= x < 3: sin(x) > 0",
        "for 0 < x < 3.2: sin(x) > 0",
        "for 0 < x < 3: cos(x) > 0",
        "for 0 < x < 3: log(x) > 0");
  }

  private void slopes() {
    sign(
        SlopeRule.FromAnchor.class,
        at ->
            new SlopeRule.FromAnchor(
                x(at), ORIGIN, ORIGIN, Locus.TOP, NON_NEGATIVE, NON_NEGATIVE, true),
        POSITIVE,
        "for x > 0: x - sin(x) > 0",
        "for x >= 0: x - sin(x) > 0",
        "for x != 0: x - sin(x) > 0",
        "for x > 0: sin(x) > 0",
        "for x > 0: x - 1 > 0",
        "for x > 0: sin(x)^2 + cos(x)^2 - 1 > 0",
        "for x > 1: x / (1 - x) > 0",
        "for x > 0: log(x) > 0",
        "for x > 0: x - floor(x) > 0");
    sign(
        SlopeRule.FromChord.class,
        at -> new SlopeRule.FromChord(x(at), Term.ZERO, Term.ONE, NON_NEGATIVE, POSITIVE),
        POSITIVE,
        "for 0 < x < 1: x - x^2 > 0",
        "for 0 < x <= 1: x - x^2 > 0",
        "for 0 < x < 2: x - x^2 > 0",
        "for 0 < x < 1: x^2 - x > 0",
        "for 0 < x < 1: x - 2x^2 > 0");
    sign(
        SlopeRule.FromChord.class,
        at -> new SlopeRule.FromChord(x(at), Term.ZERO, Term.ONE, NON_POSITIVE, NON_POSITIVE),
        NON_POSITIVE,
        "for 0 < x < 1: x^2 - x <= 0",
        "for 0 < x < 1/2: 1 / (2x - 1)^2 - 1 <= 0");
  }

  private void value(
      Class<?> kind,
      Function<Term, LimitRule> rule,
      boolean integer,
      String accepted,
      String... refused) {
    rule(
        kind,
        at -> {
          Expr.Binder binder =
              (Expr.Binder)
                  ((Expr.Chain) at.context().proof().claim().statement()).operands().get(0);
          Question.Analytic question = new Question.Analytic(binder, 0, at.scope());
          Term bound = Term.of(new Unknown(question.name(), at.context().depth(), integer));
          at.expect(rule.apply(bound).apply(at.context(), question), at.right());
        },
        accepted,
        refused);
  }

  private void values() {
    value(
        LimitRule.Approached.class,
        t -> new LimitRule.Approached(),
        false,
        ": limit(x -> 0, sin(x) / x) = 1",
        ": limit(x -> 0, |x| / x) = 1",
        ": limit(x -> 0, 1 / x^2) = 0",
        ": limit(x -> 0, sin(1 / x)) = 0",
        ": limit(x -> 0, sqrt(x)) = 0",
        ": limit(n -> inf, (-1)^n) = 1",
        ": limit(x -> inf, sin(x) / sin(x)) = 1",
        ": integral(t = 0..1, t) = 1/2");
    value(
        LimitRule.Differentiated.class,
        t -> new LimitRule.Differentiated(),
        false,
        "for x > 0: diff(x, |x|) = 1",
        "for x >= 0: diff(x, sqrt(x)^2) = 1",
        ": diff(x, x / x) = 0",
        "for x = 0: diff(x, sqrt(x^2)) = 0",
        ": diff(x, floor(x)) = 0");
    value(
        LimitRule.Joined.class,
        t -> new LimitRule.Joined(),
        false,
        "for x = 0: diff(x, x * |x|) = 0",
        "for x = 0: diff(x, |x|) = 1",
        "for x = 0: diff(x, 2, x * |x|) = 2",
        "for x = 0: diff(x, cases(x = 0: 0, else: 1)) = 0",
        "for x = 0: diff(x, x / x) = 0",
        "for x = 0: diff(x, x * sqrt(x)) = 0");
    value(
        LimitRule.Integrated.class,
        t -> new LimitRule.Integrated(List.of(), List.of(t.inverse().negate())),
        false,
        ": integral(t = 1..inf, 1 / t^2) = 1",
        ": integral(t = -1..1, 1 / t^2) = -2",
        ": integral(t = 0..1, 1 / t^2) = -1",
        ": integral(t = 1..2, 1 / t) = 1/2");
    value(
        LimitRule.Integrated.class,
        t -> new LimitRule.Integrated(List.of(Term.ZERO), List.of(t, t)),
        false,
        ": integral(t = 1..-1, 1) = -2",
        ": integral(t = -1..1, t / t) = 2",
        ": integral(t = 1..2, 1) = 1",
        ": integral(t = -1..inf, 1) = 0");
    value(
        LimitRule.PartialSums.class,
        k -> new LimitRule.PartialSums(),
        true,
        ": sum(k = 0..inf, 1 / 2^k) = 2",
        ": sum(k = 0..inf, 2^k) = -1",
        ": sum(k = 0..inf, (-1)^k) = 1/2",
        ": sum(k = 1..inf, 1 / k) = 0",
        ": sum(k = 0..inf, k / (k * 2^k)) = 2");
    value(
        LimitRule.Telescoping.class,
        k -> new LimitRule.Telescoping(k.inverse().negate()),
        true,
        ": sum(k = 1..inf, 1 / (k * (k + 1))) = 1",
        ": sum(k = -3..inf, 1 / (k * (k + 1))) = -1/3",
        ": sum(k = 1..inf, 1 / k^2) = 1");
    value(
        LimitRule.Telescoping.class,
        k -> new LimitRule.Telescoping(k.inverse()),
        true,
        ": prod(k = 1..inf, k / (k + 1)) = 0",
        ": prod(k = 0..inf, k / (k + 1)) = 0",
        ": prod(k = 1..inf, (k + 1) / k) = 0");
  }
}
