package org.lemmata.kernel.rule;

import java.util.ArrayList;
import java.util.List;
import org.lemmata.kernel.context.Context;
import org.lemmata.kernel.context.Question;
import org.lemmata.kernel.context.Sign;
import org.lemmata.kernel.context.Signs;
import org.lemmata.kernel.evidence.Admission;
import org.lemmata.kernel.evidence.SignEvidence;
import org.lemmata.kernel.term.Generator;
import org.lemmata.kernel.term.Poly;
import org.lemmata.kernel.term.Stuck;
import org.lemmata.kernel.term.Term;

/** Shows that the difference of two sides has a sign. */
public sealed interface SignRule extends Rule
    permits SignRule.BySigns, SignRule.ByEquations, AnalysisRule {
  void show(Context context, Question.Relation relation);

  default boolean decide(Context context, Question.Decision question) {
    throw new Stuck(Stuck.Kind.CERTIFICATE, "each step answers the question before it");
  }

  /** The sign of a term is the product of the signs of its factors. */
  record BySigns(List<SignEvidence> evidence) implements SignRule {
    private Sign of(Context context, Term term) {
      evidence.forEach(each -> each.addTo(context));
      return Signs.known(context, term);
    }

    @Override
    public void show(Context context, Question.Relation relation) {
      Stuck.unless(
          of(context, relation.gap()).within(relation.sign()),
          "the signs of the factors give the sign");
    }

    @Override
    public boolean decide(Context context, Question.Decision question) {
      Sign sign = of(context, question.term());
      Stuck.unless(
          sign.within(question.yes()) || sign.within(question.no()),
          "the signs of the factors decide");
      return !sign.within(question.no());
    }
  }

  /** A fact {@code lead * generator^n + tail = 0}, after the earlier ones, rewrites that power. */
  record Equation(int fact, Generator generator) {}

  /** Adding a multiple of something that is 0 changes no value. */
  record ByEquations(List<Equation> equations) implements SignRule {
    @Override
    public void show(Context context, Question.Relation relation) {
      Admission admission = new Admission(context, relation.terms());

      List<Poly> zeros = new ArrayList<>();
      for (Equation equation : equations) {
        Poly fact = context.facts().get(equation.fact()).poly();
        Stuck.unless(Signs.recorded(context, fact) == Sign.ZERO, "an equation is among the facts");
        Poly zero = reduce(Term.of(fact), zeros).numerator();
        Stuck.unless(
            zero.degree(equation.generator()) > 0 && !equation.generator().alternates(),
            "an equation has its generator");
        lead(zero, equation.generator())
            .factors()
            .powers()
            .keySet()
            .forEach(admission::requireDivisor);
        zeros.add(zero);
      }
      Signs.prove(context, reduce(subject(relation), zeros), relation.sign());
    }

    /**
     * For an equation the sides are cross-multiplied, since a factor that cancels may be needed.
     */
    public static Term subject(Question.Relation relation) {
      return relation.sign() != Sign.ZERO
          ? relation.gap()
          : Term.of(
              crossed(relation.left(), relation.right())
                  .subtract(crossed(relation.right(), relation.left())));
    }

    private static Poly crossed(Term term, Term other) {
      return term.numerator().multiply(other.expandedDenominator());
    }

    public static Poly lead(Poly poly, Generator generator) {
      return poly.coefficients(generator).get(poly.degree(generator));
    }

    /** Reduces the numerator by the first equations, which have come to these polynomials. */
    public Term reduce(Term given, List<Poly> zeros) {
      Term term = given;
      for (int i = 0; i < zeros.size(); i++) {
        Generator generator = equations.get(i).generator();
        int degree = zeros.get(i).degree(generator);
        Term monic = Term.of(zeros.get(i)).divide(Term.of(lead(zeros.get(i), generator)));
        Term rest = Term.of(term.numerator());
        for (int top; (top = rest.numerator().degree(generator)) >= degree; ) {
          Term multiple =
              rest.withNumerator(lead(rest.numerator(), generator))
                  .multiply(Term.of(generator).pow(top - degree));
          rest = rest.subtract(multiple.multiply(monic));
        }
        term = rest.multiply(term.withNumerator(Poly.ONE));
      }
      return term;
    }
  }
}
