package org.lemmata.prover.kernel;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.lemmata.algebra.SymjaJudge;
import org.lemmata.number.Rational;
import org.lemmata.prover.term.Factors;
import org.lemmata.prover.term.Generator;
import org.lemmata.prover.term.Poly;
import org.lemmata.prover.term.Term;

/** Has Symja confirm that two terms are one rational function. */
final class Identities {
  private Identities() {}

  /** The caller has found the difference to be zero, so a refusal is a fault in one of the two. */
  static void confirm(Term left, Term right) {
    Set<Generator> generators = new TreeSet<>(left.generators());
    generators.addAll(right.generators());
    if (generators.isEmpty()) {
      return;
    }
    List<Generator> order = List.copyOf(generators);
    BigInteger scale =
        left.numerator()
            .content()
            .denominator()
            .multiply(right.numerator().content().denominator());
    if (!SymjaJudge.sameProduct(
        crossed(left, right, scale, order), crossed(right, left, scale, order))) {
      throw new IllegalStateException("Symja denies that " + left + " equals " + right);
    }
  }

  /** One numerator, and the factors of the other denominator that this one lacks. */
  private static List<Map<List<Integer>, BigInteger>> crossed(
      Term term, Term other, BigInteger scale, List<Generator> order) {
    List<Poly> factors = new ArrayList<>(List.of(term.numerator().scale(Rational.of(scale))));
    other
        .denominator()
        .forEach(
            (factor, power) ->
                factors.addAll(
                    Collections.nCopies(
                        Math.max(0, power - term.denominator().getOrDefault(factor, 0)), factor)));
    // Symja does not know that a power of -1 squares to 1.
    if (factors.stream().filter(Poly::alternates).count() > 1) {
      return List.of(
          Factors.exponentForm(factors.stream().reduce(Poly.ONE, Poly::multiply), order));
    }
    return factors.stream().map(factor -> Factors.exponentForm(factor, order)).toList();
  }
}
