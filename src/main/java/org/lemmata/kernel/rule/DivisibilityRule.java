package org.lemmata.kernel.rule;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.lemmata.kernel.context.Context;
import org.lemmata.kernel.context.Impossible;
import org.lemmata.kernel.context.Integers;
import org.lemmata.kernel.context.Sign;
import org.lemmata.kernel.context.Signs;
import org.lemmata.kernel.evidence.Admission;
import org.lemmata.kernel.evidence.Linearisation;
import org.lemmata.kernel.evidence.Positive;
import org.lemmata.kernel.evidence.Refutation;
import org.lemmata.kernel.evidence.Vanishing;
import org.lemmata.kernel.meaning.Numbers;
import org.lemmata.kernel.term.Atom;
import org.lemmata.kernel.term.Budget;
import org.lemmata.kernel.term.Generator;
import org.lemmata.kernel.term.Poly;
import org.lemmata.kernel.term.Power;
import org.lemmata.kernel.term.Stuck;
import org.lemmata.kernel.term.Term;
import org.lemmata.number.Rational;
import org.lemmata.tree.Builtin;

/** Shows a case empty by reasoning that holds for integers only. */
public sealed interface DivisibilityRule extends CaseRule {
  /**
   * A multiple of a number is 0, or is at least as large as that number, which is then not 0.
   *
   * @param weights for each zero of the reasons, in order
   * @param quotient integers whose sum, times the divisor, is the value less the weighted zeros
   */
  record AgainstMultiple(
      Term divisor, Term value, List<Vanishing> reasons, List<Term> weights, List<Term> quotient)
      implements DivisibilityRule {
    @Override
    public Impossible request(Context context, List<Term> inUse) {
      Admission given = new Admission(context, inUse);
      List<Term> zeros = new ArrayList<>();
      reasons.forEach(reason -> zeros.addAll(reason.zeros(context, given)));
      Admission admission =
          new Admission(context, Stream.concat(inUse.stream(), zeros.stream()).toList());
      Stream.of(List.of(divisor, value), weights, quotient)
          .flatMap(List::stream)
          .forEach(admission::require);
      quotient.forEach(part -> Numbers.integer(context, part));
      List<Term> parts =
          new ArrayList<>(List.of(divisor.multiply(Term.sum(quotient)), value.negate()));
      for (int i = 0; i < weights.size(); i++) {
        parts.add(weights.get(i).multiply(zeros.get(i)));
      }
      Stuck.unless(Term.sum(parts).isZero(), "a multiple multiplies out");
      boolean consistent =
          Signs.decide(context, value, Sign.ZERO)
              || (!Signs.decide(context, divisor, Sign.ZERO)
                  && Signs.decide(
                      context,
                      Numbers.abs(context, value).subtract(Numbers.abs(context, divisor)),
                      Sign.NON_NEGATIVE));
      Stuck.unless(!consistent, "a step leads to a contradiction");
      return new Impossible();
    }
  }

  /** Of two integers whose product is prime, one is 1 or -1. */
  record AgainstFactor(Generator primality, Term factor) implements DivisibilityRule {
    @Override
    public Impossible request(Context context, List<Term> inUse) {
      Atom atom = (Atom) primality;
      Admission admission = new Admission(context, inUse);
      Stuck.unless(
          atom.is(Builtin.IS_PRIME) && admission.has(atom), "a step is about a primality in use");
      admission.require(factor);
      Term other = atom.arguments().get(0).divide(factor);
      Stuck.unless(
          other.isPolynomial() && !Signs.decide(context, Term.of(atom), Sign.ZERO),
          "a prime has a factor");
      for (Term each : List.of(factor, other)) {
        Stuck.unless(
            !Signs.decide(
                context, Numbers.integer(context, each).pow(2).subtract(Term.ONE), Sign.ZERO),
            "a step leads to a contradiction");
      }
      return new Impossible();
    }
  }

  /**
   * Each premise is a polynomial that is not negative and whose monomials are integers. With a new
   * variable for each monomial they are linear, and a positive one is at least 1.
   */
  record NoIntegers(List<Positive> premises, Refutation refutation) implements DivisibilityRule {
    @Override
    public Impossible request(Context context, List<Term> inUse) {
      Admission admission = new Admission(context, inUse);
      Linearisation linear = new Linearisation();
      for (Positive premise : premises) {
        boolean strict = premise.isStrict(context);
        Term value = premise.value();
        admission.require(value);
        Stuck.unless(value.isPolynomial(), "a premise is a polynomial");
        value.generators().forEach(generator -> Numbers.integer(context, Term.of(generator)));
        linear.add(value.numerator(), strict);
      }
      refutation.excludes(context, linear.forms());
      return new Impossible();
    }
  }

  /**
   * A polynomial in integers that is 0 is a multiple of every modulus.
   *
   * @param least for each generator in turn, a lower bound on its exponent if it is a power
   */
  record NoResidue(Poly zero, int modulus, List<Integer> least) implements DivisibilityRule {
    @Override
    public Impossible request(Context context, List<Term> inUse) {
      new Admission(context, inUse).require(Term.of(zero));
      Stuck.unless(Signs.known(context, zero) == Sign.ZERO, "an equation is among the facts");
      Iterator<Integer> bounds = least.iterator();
      for (Generator generator : zero.generators()) {
        int bound = bounds.next();
        Numbers.integer(context, Term.of(generator));
        if (generator instanceof Power power && power.base().isConstant() && !power.alternates()) {
          Integers.demand(context, Numbers.affine(context, Term.of(power.exponent())).plus(-bound));
        }
      }
      Stuck.unless(modulus > 1 && !hasRoot(), "no residues solve the equation");
      return new Impossible();
    }

    public boolean hasRoot() {
      return hasRoot(zero.primitive(), List.copyOf(zero.generators()), 0);
    }

    private boolean hasRoot(Poly poly, List<Generator> generators, int next) {
      BigInteger m = BigInteger.valueOf(modulus);
      if (next == generators.size()) {
        return poly.constantPart().numerator().mod(m).signum() == 0;
      }
      Generator generator = generators.get(next);
      List<Poly> parts = poly.coefficients(generator);
      boolean matters =
          parts.stream()
              .skip(1)
              .anyMatch(part -> !part.isZero() && part.content().numerator().mod(m).signum() != 0);
      Set<BigInteger> seen = new HashSet<>();
      // The powers of a number have taken all their residues once one of them recurs.
      for (int i = 0; i < (matters ? modulus : 1); i++) {
        Budget.spend(1);
        BigInteger residue =
            generator instanceof Power power && power.base().isConstant()
                ? power
                    .base()
                    .constantPart()
                    .numerator()
                    .modPow(BigInteger.valueOf(Math.max(0L, least.get(next)) + i), m)
                : BigInteger.valueOf(i);
        if (!seen.add(residue)) {
          break;
        }
        Poly value = Poly.ZERO;
        for (int power = parts.size() - 1; power >= 0; power--) {
          value = value.scale(Rational.of(residue)).add(parts.get(power));
        }
        if (hasRoot(value, generators, next + 1)) {
          return true;
        }
      }
      return false;
    }
  }
}
