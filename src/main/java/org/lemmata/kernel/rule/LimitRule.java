package org.lemmata.kernel.rule;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.lemmata.kernel.analysis.Differentiation;
import org.lemmata.kernel.analysis.Domains;
import org.lemmata.kernel.analysis.Locus;
import org.lemmata.kernel.analysis.Stretch;
import org.lemmata.kernel.context.Context;
import org.lemmata.kernel.context.Question;
import org.lemmata.kernel.context.Range;
import org.lemmata.kernel.context.Sign;
import org.lemmata.kernel.context.Signs;
import org.lemmata.kernel.meaning.Meaning;
import org.lemmata.kernel.meaning.Numbers;
import org.lemmata.kernel.meaning.Sums;
import org.lemmata.kernel.term.Affine;
import org.lemmata.kernel.term.Budget;
import org.lemmata.kernel.term.Stuck;
import org.lemmata.kernel.term.Term;
import org.lemmata.tree.Calculus;
import org.lemmata.tree.Expr;

/** The value of a limit, a derivative, an integral, or an endless sum or product. */
public sealed interface LimitRule extends Rule {
  Term apply(Context context, Question.Analytic question);

  private static void expect(Question.Analytic question, Expr.BinderKind... kinds) {
    Stuck.unless(
        List.of(kinds).contains(question.binder().kind()),
        "each step answers the question before it");
  }

  /** On each side that its filters allow, the body is one term, and those have one limit. */
  record Approached() implements LimitRule {

    @Override
    public Term apply(Context context, Question.Analytic question) {
      expect(question, Expr.BinderKind.LIMIT, Expr.BinderKind.INTEGER_LIMIT);
      Locus target = Locus.read(context, question.over().domain(), question.scope());
      boolean sequence = question.binder().kind() == Expr.BinderKind.INTEGER_LIMIT;
      if (sequence && target.infinity() != 1) {
        throw Stuck.unsupported("`%s`", question.binder());
      }
      List<Term> limits = new ArrayList<>();
      for (int side : target.isFinite() ? List.of(1, -1) : List.of(-target.infinity())) {
        Stretch near =
            sequence
                ? Stretch.from(context, question.name(), Stretch.LATE, true)
                : Stretch.near(context, question.name(), target, side);
        if (near.read(inside -> question.allows(inside, near.point()))) {
          limits.add(
              near.limit(
                  context, near.read(inside -> question.at(inside, near.point())), target, side));
        }
      }
      Stuck.unless(!limits.isEmpty(), "the filters leave a side");
      Signs.require(
          context,
          limits.get(0).subtract(limits.get(limits.size() - 1)),
          Sign.ZERO,
          "`%s` is the same from both sides",
          question.binder());
      return limits.get(0);
    }
  }

  /** Around the point the body is one term, which is analytic there. */
  record Differentiated() implements LimitRule {
    @Override
    public Term apply(Context context, Question.Analytic question) {
      expect(question, Expr.BinderKind.DERIVATIVE);
      Term point = Meaning.scalar(context, Calculus.point(question.binder()), question.scope());
      long order = question.order(context);
      Stretch around = Stretch.near(context, question.name(), Locus.at(point), 0);
      Term function = around.read(inside -> question.at(inside, around.point()));
      Domains.analyticAt(context, function, around.variable(), point);
      for (long i = 0; i < order; i++) {
        Budget.spend(1);
        function = Differentiation.of(function, around.variable());
      }
      return function.with(around.variable(), point);
    }
  }

  /**
   * The body is analytic on each side of the point and continuous at it. By the mean value theorem,
   * a derivative that has one limit from both sides has that value there, and so on for higher
   * ones.
   */
  record Joined() implements LimitRule {
    @Override
    public Term apply(Context context, Question.Analytic question) {
      expect(question, Expr.BinderKind.DERIVATIVE);
      Locus place =
          Locus.at(Meaning.scalar(context, Calculus.point(question.binder()), question.scope()));
      long order = question.order(context);
      List<Term> values = new ArrayList<>(List.of(question.at(context, place.value())));
      for (int side : List.of(1, -1)) {
        Stretch near = Stretch.near(context, question.name(), place, side);
        Term function =
            near.read(
                inside ->
                    Domains.analyticAt(
                        inside, question.at(inside, near.point()), near.variable(), near.point()));
        for (int i = 0; i <= order; i++) {
          Budget.spend(1);
          Term limit = near.limit(context, function, place, side);
          if (i == values.size()) {
            values.add(limit);
          }
          Signs.require(
              context,
              limit.subtract(values.get(i)),
              Sign.ZERO,
              "`%s` meets no jump or corner",
              question.binder());
          function = Differentiation.of(function, near.variable());
        }
      }
      return values.get(values.size() - 1);
    }
  }

  /**
   * The fundamental theorem of calculus, on each open piece between the ends and the cuts. There
   * the antiderivative is analytic, and it has finite limits at both ends. The body is defined at a
   * cut.
   */
  record Integrated(List<Term> cuts, List<Term> antiderivatives) implements LimitRule {
    @Override
    public Term apply(Context context, Question.Analytic question) {
      expect(question, Expr.BinderKind.INTEGRAL);
      List<Locus> places = new ArrayList<>(question.ends(context));
      Term length = places.get(1).minus(places.get(0));
      if (Signs.decide(context, length, Sign.ZERO)) {
        Stuck.unless(places.get(0).isFinite(), "the ends of an integral are not one infinity");
        question.at(context, places.get(0).value());
        return Term.ZERO;
      }
      boolean forward = Signs.decide(context, length, Sign.POSITIVE);
      Collections.rotate(places, forward ? 0 : 1);
      for (Term cut : cuts) {
        question.at(context, Domains.admit(context, cut, List.of()));
        places.add(places.size() - 1, Locus.at(cut));
      }
      Term total = Term.ZERO;
      for (int i = 0; i <= cuts.size(); i++) {
        Term primitive = antiderivatives.get(i);
        Stretch piece = Stretch.between(context, question.name(), places.get(i), places.get(i + 1));
        piece.read(
            inside -> {
              Term body = question.at(inside, piece.point());
              Domains.admit(inside, primitive, List.of(body));
              Domains.analyticAt(inside, primitive, piece.variable(), piece.point());
              return Signs.prove(
                  inside, Differentiation.of(primitive, piece.variable()), body, Sign.ZERO, null);
            });
        total =
            total
                .add(piece.limit(context, primitive, places.get(i + 1), -1))
                .subtract(piece.limit(context, primitive, places.get(i), 1));
      }
      return forward ? total : total.negate();
    }
  }

  /** The partial sums or products have a closed form, and that has a limit. */
  record PartialSums() implements LimitRule {
    @Override
    public Term apply(Context context, Question.Analytic question) {
      expect(question, Expr.BinderKind.SUM, Expr.BinderKind.PROD);
      Affine first = question.first(context);
      Stretch far = Stretch.from(context, "N", first.add(Stretch.LATE), true);
      Term partial =
          far.read(
              inside ->
                  Sums.over(
                      inside,
                      question.binder().kind() == Expr.BinderKind.PROD,
                      List.of(question.key()),
                      question.name(),
                      new Range(first, Affine.of(far.variable())),
                      (part, index) -> question.at(part, index.term())));
      return far.limit(context, partial, Locus.TOP, -1);
    }
  }

  /** Each term is G(k+1) - G(k), or in a product G(k+1) / G(k), and G has a limit. */
  record Telescoping(Term antidifference) implements LimitRule {
    @Override
    public Term apply(Context context, Question.Analytic question) {
      expect(question, Expr.BinderKind.SUM, Expr.BinderKind.PROD);
      boolean product = question.binder().kind() == Expr.BinderKind.PROD;
      Affine first = question.first(context);
      Stretch all = Stretch.from(context, question.name(), first, false);
      all.read(
          inside -> {
            Term body = question.at(inside, all.point());
            Term here = Domains.admit(inside, antidifference, List.of(body));
            Term next = here.with(all.variable(), all.point().add(Term.ONE));
            Term step =
                product
                    ? next.multiply(Numbers.reciprocal(inside, here, "`%s`", here))
                    : next.subtract(here);
            return Signs.prove(inside, body, step, Sign.ZERO, null);
          });
      Term limit = all.limit(context, antidifference, Locus.TOP, -1);
      Term start = antidifference.with(all.variable(), first.term());
      return product ? limit.divide(start) : limit.subtract(start);
    }
  }
}
