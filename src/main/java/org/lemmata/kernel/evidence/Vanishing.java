package org.lemmata.kernel.evidence;

import java.util.ArrayList;
import java.util.List;
import org.lemmata.kernel.context.Context;
import org.lemmata.kernel.context.Sign;
import org.lemmata.kernel.context.Signs;
import org.lemmata.kernel.meaning.Divisors;
import org.lemmata.kernel.meaning.Folds;
import org.lemmata.kernel.meaning.Goals;
import org.lemmata.kernel.meaning.Numbers;
import org.lemmata.kernel.term.Atom;
import org.lemmata.kernel.term.Generator;
import org.lemmata.kernel.term.Poly;
import org.lemmata.kernel.term.Stuck;
import org.lemmata.kernel.term.Term;
import org.lemmata.tree.Builtin;

/** A reason that some terms are defined and 0 throughout a context. */
public sealed interface Vanishing {
  List<Term> zeros(Context context, Admission admission);

  /** A polynomial that the case says is 0. */
  record Assumed(Poly poly) implements Vanishing {
    @Override
    public List<Term> zeros(Context context, Admission admission) {
      admission.require(Term.of(poly));
      Stuck.unless(Signs.known(context, poly) == Sign.ZERO, "an equation is among the facts");
      return List.of(Folds.resolve(context, Term.of(poly)));
    }
  }

  /**
   * For g = gcd(a, b) there are integers with a = g A, b = g B and A u + B v = 1, so that g = a u +
   * b v; where g = 0, take A = u = 1 and B = 0. The lcm is |a B|.
   */
  record Bezout(Generator common) implements Vanishing {
    @Override
    public List<Term> zeros(Context context, Admission admission) {
      Atom atom = (Atom) common;
      Stuck.unless(
          admission.has(atom) && (atom.is(Builtin.GCD) || atom.is(Builtin.LCM)),
          "a step is about a gcd or an lcm in use");
      Term a = atom.arguments().get(0);
      Term b = atom.arguments().get(1);
      Term gcd = Atom.of(Builtin.GCD, atom.arguments());
      Term first = Atom.witness("first_cofactor", a, b);
      Term second = Atom.witness("second_cofactor", a, b);
      Term u = Atom.witness("first_bezout", a, b);
      Term v = Atom.witness("second_bezout", a, b);
      List<Term> zeros =
          new ArrayList<>(
              List.of(
                  a.subtract(gcd.multiply(first)),
                  b.subtract(gcd.multiply(second)),
                  a.multiply(u).add(b.multiply(v)).subtract(gcd),
                  first.multiply(u).add(second.multiply(v)).subtract(Term.ONE)));
      if (atom.is(Builtin.LCM)) {
        Term lcm =
            Numbers.isAtMost(context, Term.ZERO, a.multiply(b))
                ? Term.of(atom)
                : Term.of(atom).negate();
        zeros.addAll(List.of(lcm.subtract(a.multiply(second)), lcm.subtract(b.multiply(first))));
      }
      return zeros.stream().map(zero -> Folds.resolve(context, zero)).toList();
    }
  }

  /** An integer that a prime does not divide has an inverse modulo the prime. */
  record Invertible(Term number, Term prime) implements Vanishing {
    @Override
    public List<Term> zeros(Context context, Admission admission) {
      admission.require(number);
      admission.require(prime);
      Stuck.unless(
          Goals.isPrime(context, prime)
              && !Divisors.divides(context, prime, Numbers.integer(context, number)),
          "a prime does not divide a number");
      Term u = Atom.witness("first_bezout", number, prime);
      Term v = Atom.witness("second_bezout", number, prime);
      return List.of(
          Folds.resolve(context, number.multiply(u).add(prime.multiply(v)).subtract(Term.ONE)));
    }
  }
}
