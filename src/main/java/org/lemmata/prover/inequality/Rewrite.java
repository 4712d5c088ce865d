package org.lemmata.prover.inequality;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lemmata.kernel.term.Generator;
import org.lemmata.kernel.term.Poly;
import org.lemmata.prover.exact.Polys;

/**
 * An equation {@code lead * variable^n + ... = 0} with a positive lead, which lowers that power.
 */
record Rewrite(KnownZero zero, Generator variable, Bound lead) {
  /** Null unless the lead, or its negative, is shown positive by the given means. */
  static @Nullable Rewrite of(
      KnownZero zero, Generator variable, Function<Poly, @Nullable Found> sign) {
    for (KnownZero side : List.of(zero, zero.negated())) {
      Poly lead = Polys.lead(side.poly(), variable);
      Found found = sign.apply(lead);
      if (found != null && found.strict()) {
        return new Rewrite(side, variable, new Bound(lead, found));
      }
    }
    return null;
  }

  /** {@code lead^power * dividend = quotient * zero + remainder}. */
  private record Division(int power, Poly quotient, Poly remainder) {}

  private Division divide(Poly poly) {
    int degree = zero.poly().degree(variable);
    int power = 0;
    Poly quotient = Poly.ZERO;
    Poly rest = poly;
    for (int top; (top = rest.degree(variable)) >= degree; ) {
      Poly first = Polys.lead(rest, variable);
      Poly ratio = first.divide(lead.poly());
      if (ratio == null) {
        ratio = first;
        power++;
        rest = rest.multiply(lead.poly());
        quotient = quotient.multiply(lead.poly());
      }
      Poly step = ratio.multiply(Poly.of(variable).pow(top - degree));
      quotient = quotient.add(step);
      rest = rest.subtract(step.multiply(zero.poly()));
    }
    return new Division(power, quotient, rest);
  }

  /** Proves a goal by way of its remainder. */
  @Nullable Found through(Poly goal, Premises given, Function<Poly, @Nullable Found> search) {
    Division division = divide(goal);
    Found found = search.apply(division.remainder);
    return found == null
        ? null
        : found
            .plus(given.multiple(zero, division.quotient))
            .over(lead.found().pow(division.power));
  }

  Bound apply(Bound bound, Premises given) {
    Division division = divide(bound.poly());
    return new Bound(
        division.remainder,
        bound
            .found()
            .times(lead.found().pow(division.power))
            .plus(given.multiple(zero, division.quotient.negate())));
  }

  private KnownZero apply(KnownZero other, Premises given) {
    Division division = divide(other.poly());
    if (division.quotient.isZero()) {
      return other;
    }
    Poly scale = given.image(lead.poly().pow(division.power));
    Poly taken = given.image(division.quotient.negate());
    return new KnownZero(
        division.remainder,
        factor ->
            other
                .multiple()
                .apply(factor.multiply(scale))
                .plus(zero.multiple().apply(factor.multiply(taken))));
  }

  /** The premises, rewritten. This equation itself goes. */
  Premises apply(Premises given) {
    return new Premises(
            given.bounds().stream().map(bound -> apply(bound, given)).toList(),
            given.zeros().stream().map(other -> apply(other, given)).toList(),
            given.names())
        .tidied();
  }
}
