package org.lemmata.kernel.rule;

import java.util.List;
import org.lemmata.kernel.analysis.Differentiation;
import org.lemmata.kernel.analysis.Domains;
import org.lemmata.kernel.analysis.Locus;
import org.lemmata.kernel.analysis.Stretch;
import org.lemmata.kernel.context.Context;
import org.lemmata.kernel.context.Sign;
import org.lemmata.kernel.context.Signs;
import org.lemmata.kernel.term.Stuck;
import org.lemmata.kernel.term.Term;
import org.lemmata.kernel.term.Unknown;

/**
 * The sign of a term from its derivatives in one variable, on an interval that contains the value
 * of that variable. The term is shown analytic inside. At an end it is continuous if it is defined,
 * so there its value is its limit.
 */
public sealed interface SlopeRule extends AnalysisRule {
  /** Shows that the variable lies from one place to another. */
  private static void confine(
      Context context, Term term, Unknown variable, Locus lower, Locus upper) {
    Locus here = Locus.at(Domains.admit(context, Term.of(variable), List.of()));
    Domains.admit(context, lower.value(), List.of(term));
    Domains.admit(context, upper.value(), List.of(term));
    Signs.prove(context, here.minus(lower), Sign.NON_NEGATIVE);
    Signs.prove(context, upper.minus(here), Sign.NON_NEGATIVE);
  }

  /**
   * By the mean value theorem, a term moves away from its value at the anchor as its slope says. An
   * analytic function that is monotone and not constant is strictly monotone.
   *
   * @param slope the sign of the derivative above the anchor, and of its negative below
   * @param moves whether the derivative is shown not to be 0 at one point on each side
   */
  record FromAnchor(
      Unknown variable,
      Locus lower,
      Locus anchor,
      Locus upper,
      Sign atAnchor,
      Sign slope,
      boolean moves)
      implements SlopeRule {
    @Override
    public Sign of(Context context, Term term, Sign wanted) {
      Stuck.unless(
          !lower.equals(upper) && !Sign.NON_ZERO.within(slope),
          "a slope has one sign on an interval");
      confine(context, term, variable, lower, upper);
      Domains.admit(context, anchor.value(), List.of(term));
      if (!anchor.equals(upper)) {
        side(context, term, anchor, upper, 1);
      }
      if (!anchor.equals(lower)) {
        side(context, term, lower, anchor, -1);
      }
      Sign change = slope.or(Sign.ZERO);
      if (!atAnchor.plus(change).within(wanted)) {
        Signs.prove(context, Locus.at(Term.of(variable)).minus(anchor), Sign.NON_ZERO);
        change = moves ? slope.and(Sign.NON_ZERO) : slope;
      }
      return atAnchor.plus(change);
    }

    private void side(Context context, Term term, Locus from, Locus to, int direction) {
      Stretch stretch = Stretch.between(context, variable.name(), from, to);
      Term function =
          stretch.read(inside -> Domains.analyticAt(inside, term, variable, stretch.point()));
      Signs.prove(context, stretch.limit(context, function, anchor, direction), atAnchor);
      Term derivative = Differentiation.of(function, stretch.variable());
      stretch.read(inside -> Signs.prove(inside, derivative, slope.times(Sign.of(direction))));
      if (moves) {
        Signs.prove(context, derivative.with(stretch.variable(), from.towards(to)), Sign.NON_ZERO);
      }
    }
  }

  /**
   * A concave function lies above its chord, and a convex one below.
   *
   * @param bulge the sign of the term less its chord, opposite to that of the second derivative
   */
  record FromChord(Unknown variable, Term lower, Term upper, Sign atEnds, Sign bulge)
      implements SlopeRule {
    @Override
    public Sign of(Context context, Term term, Sign wanted) {
      Stuck.unless(!Sign.NON_ZERO.within(bulge), "a second derivative has one sign");
      confine(context, term, variable, Locus.at(lower), Locus.at(upper));
      Stretch stretch = Stretch.between(context, variable.name(), Locus.at(lower), Locus.at(upper));
      Term function =
          stretch.read(inside -> Domains.analyticAt(inside, term, variable, stretch.point()));
      Signs.prove(context, stretch.limit(context, function, Locus.at(lower), 1), atEnds);
      Signs.prove(context, stretch.limit(context, function, Locus.at(upper), -1), atEnds);
      Term second =
          Differentiation.of(Differentiation.of(function, stretch.variable()), stretch.variable());
      stretch.read(inside -> Signs.prove(inside, second, bulge.negated()));
      Sign chord = atEnds.plus(atEnds);
      if (chord.plus(bulge.or(Sign.ZERO)).within(wanted)) {
        return chord.plus(bulge.or(Sign.ZERO));
      }
      Signs.prove(context, Term.of(variable).subtract(lower), Sign.POSITIVE);
      Signs.prove(context, upper.subtract(Term.of(variable)), Sign.POSITIVE);
      return chord.plus(bulge);
    }
  }
}
