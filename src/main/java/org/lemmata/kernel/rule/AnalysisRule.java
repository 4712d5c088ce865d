package org.lemmata.kernel.rule;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.lemmata.kernel.analysis.Domains;
import org.lemmata.kernel.analysis.Elementary;
import org.lemmata.kernel.analysis.Hull;
import org.lemmata.kernel.analysis.Laws;
import org.lemmata.kernel.analysis.NormalForm;
import org.lemmata.kernel.analysis.Stretch;
import org.lemmata.kernel.context.Condition;
import org.lemmata.kernel.context.Context;
import org.lemmata.kernel.context.Question;
import org.lemmata.kernel.context.Sign;
import org.lemmata.kernel.context.Signs;
import org.lemmata.kernel.meaning.Folds;
import org.lemmata.kernel.term.Generator;
import org.lemmata.kernel.term.Stuck;
import org.lemmata.kernel.term.Term;
import org.lemmata.kernel.term.Unknown;
import org.lemmata.number.Rational;

/** Steps that take the sign of a term with roots or elementary functions to simpler signs. */
public sealed interface AnalysisRule extends SignRule
    permits AnalysisRule.ByLaws,
        AnalysisRule.Enclosed,
        AnalysisRule.Eventually,
        AnalysisRule.Squeezed,
        AnalysisRule.Apart,
        AnalysisRule.Scaled,
        AnalysisRule.Granting,
        AnalysisRule.Solved,
        AnalysisRule.Exponentiated,
        AnalysisRule.Logarithms,
        AnalysisRule.SmallAngle,
        AnalysisRule.HalfTurn,
        SlopeRule {
  /** The signs that a term is left with, of which {@code wanted} are asked for. */
  Sign of(Context context, Term term, Sign wanted);

  @Override
  default void show(Context context, Question.Relation relation) {
    Stuck.unless(
        of(context, relation.gap(), relation.sign()).within(relation.sign()),
        "a step gives the sign");
  }

  @Override
  default boolean decide(Context context, Question.Decision question) {
    Sign sign = of(context, question.term(), question.yes());
    Stuck.unless(
        sign.within(question.yes()) || sign.within(question.no()), "a step decides the sign");
    return !sign.within(question.no());
  }

  static Sign shown(Context context, Term term, Sign sign) {
    Signs.prove(context, term, sign);
    return sign;
  }

  /** Goes on with facts that hold throughout the context. */
  private static Sign shownWith(Context context, Laws facts, Object about, Term term, Sign sign) {
    return shown(
        context.answer(
            new Question.Supposing(context, List.of(about, term, sign), null, facts.conditions())),
        term,
        sign);
  }

  /** Brings in what holds of each call, after rewriting the term and the facts if so asked. */
  record ByLaws(boolean rewrite, boolean powers) implements AnalysisRule {
    @Override
    public Sign of(Context context, Term term, Sign wanted) {
      List<Term> terms = new ArrayList<>(List.of(term));
      List<Sign> signs = new ArrayList<>(List.of(wanted));
      for (Condition.Fact fact : context.facts()) {
        if (!Elementary.callsIn(Term.of(fact.poly())).isEmpty()) {
          terms.add(Term.of(fact.poly()));
          signs.add(fact.sign());
        }
      }
      List<Term> forms = rewrite ? NormalForm.of(context, terms, powers) : terms;
      Term goal = Folds.resolve(context, forms.get(0));
      if (goal.isZero()) {
        return Sign.ZERO;
      }
      Laws laws = new Laws(context).about(forms);
      for (int i = 1; i < forms.size(); i++) {
        laws.with(forms.get(i), signs.get(i));
      }
      return shownWith(context, laws, this, goal, wanted);
    }
  }

  /** A constant lies in its enclosure. */
  record Enclosed() implements AnalysisRule {
    @Override
    public Sign of(Context context, Term term, Sign wanted) {
      return Hull.of(term).sign();
    }
  }

  /** Near enough to a limit, a term has the sign of the first term of its expansion. */
  record Eventually() implements AnalysisRule {
    @Override
    public Sign of(Context context, Term term, Sign wanted) {
      Stretch.Germ germ = Stretch.Germ.of(context, term);
      Stuck.unless(germ != null, "the innermost variable tends to a limit");
      return Objects.requireNonNull(germ).sign(context, term);
    }
  }

  /** Two statements about the sign hold together. */
  record Squeezed(Sign first, Sign second) implements AnalysisRule {
    @Override
    public Sign of(Context context, Term term, Sign wanted) {
      return shown(context, term, first).and(shown(context, term, second));
    }
  }

  /** The term is a part plus the rest. */
  record Apart(Term part, Sign ofPart, Sign ofRest) implements AnalysisRule {
    @Override
    public Sign of(Context context, Term term, Sign wanted) {
      Domains.admit(context, part, List.of(term));
      return shown(context, part, ofPart).plus(shown(context, term.subtract(part), ofRest));
    }
  }

  /** A positive factor changes no sign. */
  record Scaled(Term factor) implements AnalysisRule {
    @Override
    public Sign of(Context context, Term term, Sign wanted) {
      shown(context, Domains.admit(context, factor, List.of(term)), Sign.POSITIVE);
      return shown(context, term.multiply(factor), wanted);
    }
  }

  /** A sign that is shown first may be used. */
  record Granting(Term lemma, Sign sign) implements AnalysisRule {
    @Override
    public Sign of(Context context, Term term, Sign wanted) {
      shown(context, Domains.admit(context, lemma, List.of(term)), sign);
      return shownWith(context, new Laws(context).with(lemma, sign), this, term, wanted);
    }
  }

  /** A real variable gives way to a term that equals it. */
  record Solved(Unknown variable, Term value) implements AnalysisRule {
    @Override
    public Sign of(Context context, Term term, Sign wanted) {
      Stuck.unless(!variable.isInteger(), "a variable that is solved for is real");
      Term known = Domains.admit(context, value, List.of(term));
      shown(
          context, Domains.admit(context, Term.of(variable), List.of()).subtract(known), Sign.ZERO);
      return shown(context, term.with(variable, known), wanted);
    }
  }

  /** The exponential increases strictly, and is 1 at 0. */
  record Exponentiated() implements AnalysisRule {
    @Override
    public Sign of(Context context, Term term, Sign wanted) {
      return shown(context, Elementary.EXP.at(term).subtract(Term.ONE), wanted);
    }
  }

  /** The term is a difference of positive numbers, and the logarithm increases strictly. */
  record Logarithms(Term minuend) implements AnalysisRule {
    @Override
    public Sign of(Context context, Term term, Sign wanted) {
      Term subtrahend = Domains.admit(context, minuend, List.of(term)).subtract(term);
      shown(context, minuend, Sign.POSITIVE);
      shown(context, subtrahend, Sign.POSITIVE);
      return shown(
          context, Elementary.LOG.at(minuend).subtract(Elementary.LOG.at(subtrahend)), wanted);
    }
  }

  /** An angle strictly between -pi and pi has the sign of its sine. */
  record SmallAngle() implements AnalysisRule {
    @Override
    public Sign of(Context context, Term term, Sign wanted) {
      shown(context, Elementary.pi().subtract(term), Sign.POSITIVE);
      shown(context, Elementary.pi().add(term), Sign.POSITIVE);
      return shown(context, Elementary.SIN.at(term), wanted);
    }
  }

  /** Between k pi and (k+1) pi the sine has the sign (-1)^k, and cos x = sin(x + pi/2). */
  record HalfTurn(int turns, boolean strict) implements AnalysisRule {
    @Override
    public Sign of(Context context, Term term, Sign wanted) {
      Generator call = term.isPolynomial() ? term.numerator().asGenerator() : null;
      Elementary function = Elementary.of(call);
      Stuck.unless(
          function == Elementary.SIN || function == Elementary.COS,
          "the term is a sine or a cosine");
      Rational start = Rational.of(2L * turns - (function == Elementary.COS ? 1 : 0), 2);
      Term angle =
          Elementary.argument(Objects.requireNonNull(call))
              .subtract(Elementary.pi().multiply(Term.of(start)));
      Sign slack = strict ? Sign.POSITIVE : Sign.NON_NEGATIVE;
      shown(context, angle, slack);
      shown(context, Elementary.pi().subtract(angle), slack);
      return turns % 2 == 0 ? slack : slack.negated();
    }
  }
}
