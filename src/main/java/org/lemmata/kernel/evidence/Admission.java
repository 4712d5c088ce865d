package org.lemmata.kernel.evidence;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.lemmata.kernel.context.Context;
import org.lemmata.kernel.context.Sign;
import org.lemmata.kernel.context.Signs;
import org.lemmata.kernel.term.Affine;
import org.lemmata.kernel.term.Atom;
import org.lemmata.kernel.term.Generator;
import org.lemmata.kernel.term.Poly;
import org.lemmata.kernel.term.Power;
import org.lemmata.kernel.term.Stuck;
import org.lemmata.kernel.term.Term;
import org.lemmata.kernel.term.Unknown;

/** A term from a certificate may enter a context only if it is defined throughout. */
public final class Admission {
  private final Context context;
  private final Set<Generator> defined = new HashSet<>();
  private final Set<Poly> divisors = new HashSet<>();

  /** The terms in use and the facts are defined, and so is all that they are made of. */
  public Admission(Context context, List<Term> inUse) {
    this.context = context;
    context.bindings().forEach(binding -> collect(binding.value()));
    context.facts().forEach(fact -> collect(Term.of(fact.poly())));
    inUse.forEach(this::collect);
  }

  private void collect(Term term) {
    divisors.addAll(term.denominator().keySet());
    for (Generator generator : term.generators()) {
      if (defined.add(generator)) {
        if (generator instanceof Power power) {
          collect(Term.of(power.base()));
          collect(Term.of(power.exponent()));
        } else if (generator instanceof Atom atom) {
          atom.arguments().forEach(this::collect);
        }
      }
    }
  }

  public static void requireInScope(Context context, Affine form) {
    for (Unknown variable : form.unknowns()) {
      int depth = variable.depth();
      Stuck.unless(
          depth >= 0
              && depth < context.depth()
              && context.bindings().get(depth).unknown().equals(variable),
          "a variable is in scope");
    }
  }

  public boolean has(Generator generator) {
    return defined.contains(generator);
  }

  public boolean hasDivisor(Poly divisor) {
    return divisors.contains(divisor);
  }

  public void require(Term term) {
    for (Generator generator : term.generators()) {
      if (!defined.contains(generator)) {
        Stuck.unless(
            generator instanceof Power, "a step uses only variables and calls that are in use");
        Power power = (Power) generator;
        require(Term.of(power.exponent()));
        requireDivisor(power.base());
      }
    }
    term.denominator().keySet().forEach(this::requireDivisor);
  }

  /** That a polynomial is defined and not zero. */
  public void requireDivisor(Poly divisor) {
    if (!divisors.contains(divisor)) {
      require(Term.of(divisor));
      Signs.prove(context, Term.of(divisor), Sign.NON_ZERO);
    }
  }
}
