package org.lemmata.kernel.evidence;

import java.util.List;
import java.util.Optional;
import org.lemmata.kernel.context.Condition;
import org.lemmata.kernel.context.Context;
import org.lemmata.kernel.context.Impossible;
import org.lemmata.kernel.context.Request;
import org.lemmata.kernel.context.Sign;
import org.lemmata.kernel.term.Poly;
import org.lemmata.kernel.term.Stuck;

/** Checks a form in the part of a context where some polynomials are not negative. */
final class Supposition {
  private Supposition() {}

  static Condition.Fact of(Poly poly, boolean strict) {
    Sign sign = strict ? Sign.POSITIVE : Sign.NON_NEGATIVE;
    return new Condition.Fact(poly.primitive(), sign.times(Sign.of(poly.content().signum())));
  }

  static boolean isStrict(Context context, List<Condition.Fact> facts, Positive form) {
    try {
      Optional<Context> part = Optional.of(context);
      for (Condition.Fact fact : facts) {
        part = part.flatMap(outer -> outer.where(fact, outer.constraints()));
      }
      return part.isEmpty() || form.isStrict(part.get());
    } catch (Impossible | Request aboutThePart) {
      // The enclosing cover would take it to be about the whole case.
      throw Stuck.unsupported("a change of case under a supposition");
    }
  }
}
