package org.lemmata.kernel.rule;

import java.util.List;
import java.util.Objects;
import org.lemmata.kernel.context.Context;
import org.lemmata.kernel.context.Integers;
import org.lemmata.kernel.context.Question;
import org.lemmata.kernel.meaning.Goals;
import org.lemmata.kernel.term.Affine;
import org.lemmata.kernel.term.Powers;
import org.lemmata.kernel.term.Stuck;
import org.lemmata.kernel.term.Term;
import org.lemmata.tree.Builtin;

/**
 * The totient and the Ramanujan sum at powers of one of the claim's primes. The primitive roots of
 * unity of order p^a are those of order dividing p^a less those of order dividing p^(a-1), and the
 * u-th powers of all m-th roots of unity sum to m if m divides u, and else to 0.
 */
public record AtPrimePower(int prime) implements Rule {
  public Term apply(Context context, Question.PrimePower call) {
    Term p = Goals.primes(context).get(prime);
    Affine a = exponent(context, p, call.arguments().get(0));
    Affine i = exponent(context, p, call.arguments().get(call.arguments().size() - 1));
    if (!Integers.decide(context, a.plus(-1))) {
      return Term.ONE;
    }
    Term lower = Powers.of(p, a.plus(-1).term());
    if (call.builtin() == Builtin.TOTIENT || Integers.decide(context, i.subtract(a))) {
      return lower.multiply(p.subtract(Term.ONE));
    }
    return Integers.decide(context, i.subtract(a).plus(1)) ? lower.negate() : Term.ZERO;
  }

  private static Affine exponent(Context context, Term prime, Term given) {
    Term term = context.normal(given);
    Affine exponent = Affine.from(Term.sum(List.copyOf(term.exponentsByBase().values())));
    Stuck.unless(
        exponent != null && Powers.of(prime, exponent.term()).equals(term),
        "an argument is a power of the prime");
    Integers.demand(context, Objects.requireNonNull(exponent));
    return exponent;
  }
}
