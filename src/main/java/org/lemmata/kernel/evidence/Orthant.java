package org.lemmata.kernel.evidence;

import java.util.List;
import java.util.stream.IntStream;
import org.lemmata.kernel.context.Condition;
import org.lemmata.kernel.context.ProofState;
import org.lemmata.kernel.term.Poly;
import org.lemmata.kernel.term.Stuck;
import org.lemmata.kernel.term.Term;
import org.lemmata.kernel.term.Unknown;

/**
 * A polynomial in variables of its own is not negative where none of them is. The form is checked
 * with nothing else known, so the result holds in every case, and symmetric cases share it.
 *
 * @param positive for each variable, whether it is also taken not to be 0
 */
public record Orthant(Poly poly, List<Boolean> positive, Positive form) {
  public static Unknown variable(int place) {
    return new Unknown("u" + (place + 1), place, false);
  }

  boolean isStrict(ProofState proof) {
    return proof.computed(List.of(Orthant.class, poly, positive), () -> check(proof));
  }

  private boolean check(ProofState proof) {
    List<Unknown> variables =
        IntStream.range(0, positive.size()).mapToObj(Orthant::variable).toList();
    List<Condition.Fact> facts =
        variables.stream().map(u -> Supposition.of(Poly.of(u), positive.get(u.depth()))).toList();
    boolean strict = Supposition.isStrict(proof.root(), facts, form);
    Stuck.unless(
        variables.containsAll(poly.generators()) && form.value().equals(Term.of(poly)),
        "a form multiplies out to its polynomial");
    return strict;
  }

  /** Puts values for the first variables, all at once, by Horner's rule. */
  public static Term at(Poly poly, List<Term> values) {
    if (values.isEmpty() || poly.isConstant()) {
      return Term.of(poly);
    }
    int last = values.size() - 1;
    List<Poly> parts = poly.coefficients(variable(last));
    Term total = Term.ZERO;
    for (int i = parts.size() - 1; i >= 0; i--) {
      total = total.multiply(values.get(last)).add(at(parts.get(i), values.subList(0, last)));
    }
    return total;
  }
}
