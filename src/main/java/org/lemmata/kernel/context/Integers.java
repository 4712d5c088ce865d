package org.lemmata.kernel.context;

import org.lemmata.kernel.term.Affine;
import org.lemmata.kernel.term.Stuck;
import org.lemmata.kernel.term.Unknown;

/** Linear statements about the integer variables of a context. */
public final class Integers {
  private Integers() {}

  /** Whether a form is at least 0 by a constraint, or by what has been shown. */
  public static boolean known(Context context, Affine given) {
    Affine form = context.normal(given).tightened();
    return form.isConstant()
        ? form.constant() >= 0
        : context.constraints().lists(form)
            || (context.recall(form.withoutConstant()) instanceof Long least
                && least <= form.constant());
  }

  /** Records that a form has been shown to be at least 0. */
  public static void learn(Context context, Affine given) {
    if (!known(context, given)) {
      Affine form = context.normal(given).tightened();
      context.learn(form.withoutConstant(), form.constant());
    }
  }

  private static Question.Inequality question(
      Context context, Affine form, Question.Inequality.Need need) {
    return new Question.Inequality(context.normal(form).tightened(), need);
  }

  /** Whether a form is at least 0 throughout; if not, it is negative throughout. */
  public static boolean decide(Context context, Affine form) {
    return known(context, form)
        || (!known(context, form.opposite())
            && context.answer(question(context, form, Question.Inequality.Need.EITHER)));
  }

  public static boolean decideEqual(Context context, Affine left, Affine right) {
    Affine gap = left.subtract(right);
    return decide(context, gap) && decide(context, gap.times(-1));
  }

  /** Whether the certificate shows that a form is at least 0. It need not. */
  public static boolean shown(Context context, Affine form) {
    return known(context, form)
        || (!context.normal(form).isConstant()
            && context.offer(question(context, form, Question.Inequality.Need.TRUE)).orElse(false));
  }

  /** A condition of a step: a form is at least 0. */
  public static void demand(Context context, Affine form) {
    Stuck.unless(
        known(context, form)
            || context.answer(question(context, form, Question.Inequality.Need.TRUE)),
        "a linear condition of a step holds");
  }

  /** The floor of a quotient by a positive number that divides each coefficient. */
  public static Affine floorDivide(Context context, Affine dividend, long divisor) {
    Affine form = context.normal(dividend);
    for (Unknown variable : form.unknowns()) {
      if (form.coefficient(variable) % divisor != 0) {
        throw new Request.Residues(
            variable, divisor / Affine.gcd(form.coefficient(variable), divisor));
      }
    }
    return form.floorDivided(divisor);
  }
}
