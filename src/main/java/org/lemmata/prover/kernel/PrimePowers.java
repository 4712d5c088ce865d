package org.lemmata.prover.kernel;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lemmata.prover.region.Region;
import org.lemmata.prover.term.Affine;
import org.lemmata.prover.term.Powers;
import org.lemmata.prover.term.Term;
import org.lemmata.tree.Builtin;

/** The totient and the Ramanujan sum at powers of one prime variable. */
final class PrimePowers {
  private final Kernel kernel;

  PrimePowers(Kernel kernel) {
    this.kernel = kernel;
  }

  /** The value, or null if the arguments are not such powers. */
  @Nullable Term apply(Region region, Builtin builtin, List<Term> arguments) {
    for (Term prime : kernel.lemmas.primes(region)) {
      Affine a = exponent(region, prime, arguments.get(0));
      Affine i = exponent(region, prime, arguments.get(arguments.size() - 1));
      if (a != null && i != null && region.entails(a) && region.entails(i)) {
        if (!region.decide(a.plus(-1))) {
          return Term.ONE;
        }
        // The roots of unity of order dividing p^a, less those of order dividing p^(a-1).
        Term lower = Powers.of(prime, a.plus(-1).term());
        if (builtin == Builtin.TOTIENT || region.decide(i.subtract(a))) {
          return lower.multiply(prime.subtract(Term.ONE));
        }
        return region.decide(i.subtract(a).plus(1)) ? lower.negate() : Term.ZERO;
      }
    }
    return null;
  }

  private static @Nullable Affine exponent(Region region, Term prime, Term given) {
    Term term = region.normal(given);
    Term exponent = Term.sum(List.copyOf(term.exponentsByBase().values()));
    return Powers.of(prime, exponent).equals(term) ? Affine.from(exponent) : null;
  }
}
