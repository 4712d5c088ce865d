package org.lemmata.kernel.analysis;

import java.util.List;
import org.lemmata.kernel.context.Context;
import org.lemmata.kernel.context.Integers;
import org.lemmata.kernel.context.Sign;
import org.lemmata.kernel.context.Signs;
import org.lemmata.kernel.evidence.Admission;
import org.lemmata.kernel.meaning.Folds;
import org.lemmata.kernel.meaning.Numbers;
import org.lemmata.kernel.meaning.Primitives;
import org.lemmata.kernel.term.Generator;
import org.lemmata.kernel.term.Poly;
import org.lemmata.kernel.term.Power;
import org.lemmata.kernel.term.Stuck;
import org.lemmata.kernel.term.Term;
import org.lemmata.kernel.term.Unknown;
import org.lemmata.number.Rational;
import org.lemmata.tree.Builtin;

/** Shows that terms with elementary functions are defined, from the innermost call outwards. */
public final class Domains {
  private Domains() {}

  /** A term from a certificate. What is part of the terms in use is defined already. */
  public static Term admit(Context context, Term term, List<Term> inUse) {
    admit(context, term, new Admission(context, inUse));
    return term;
  }

  private static void admit(Context context, Term term, Admission known) {
    for (Generator generator : term.generators()) {
      Elementary function = Elementary.of(generator);
      if (known.has(generator) || function == Elementary.PI) {
        continue;
      }
      if (function != null) {
        admit(context, Elementary.argument(generator), known);
        require(context, generator, Elementary.argument(generator), Sign.NON_NEGATIVE);
      } else if (Primitives.isFactorial(generator)) {
        Term natural = Elementary.argument(generator);
        admit(context, natural, known);
        Integers.demand(context, Numbers.affine(context, natural));
      } else {
        known.require(Term.of(generator));
      }
    }
    for (Poly divisor : term.denominator().keySet()) {
      if (!known.hasDivisor(divisor)) {
        requireDivisor(context, Term.of(divisor));
      }
    }
  }

  /**
   * Shows that a term, as a function of one variable, is analytic at a value, and gives it there.
   * Its parts without that variable have to be defined.
   */
  public static Term analyticAt(Context context, Term term, Unknown variable, Term value) {
    for (Generator generator : term.generators()) {
      if (generator.equals(variable) || !generator.unknowns().contains(variable)) {
        continue;
      }
      if (generator instanceof Power power && !power.exponent().unknowns().contains(variable)) {
        requireDivisor(context, analyticAt(context, Term.of(power.base()), variable, value));
      } else if (Elementary.of(generator) != null) {
        Term argument = analyticAt(context, Elementary.argument(generator), variable, value);
        require(context, generator, argument, Sign.POSITIVE);
      } else {
        throw Stuck.unsupported("the derivative of `%s`", Term.of(generator));
      }
    }
    for (Poly divisor : term.denominator().keySet()) {
      if (divisor.unknowns().contains(variable)) {
        requireDivisor(context, Term.of(divisor).with(variable, value));
      }
    }
    return Folds.resolve(context, term.with(variable, value));
  }

  private static void requireDivisor(Context context, Term divisor) {
    Signs.require(context, divisor, Sign.NON_ZERO, "the divisor `%s` is not zero", divisor);
  }

  private static void require(Context context, Generator call, Term argument, Sign underRoot) {
    Elementary function = Elementary.of(call);
    if (function == Elementary.ROOT) {
      Signs.require(
          context,
          argument,
          underRoot,
          "`%s %s 0`, under a root of index %s",
          argument,
          underRoot.relation(),
          Elementary.index(call));
    } else if (function == Elementary.LOG || function == Elementary.GAMMA) {
      Signs.require(context, argument, Sign.POSITIVE, "`%s` is positive", argument);
    }
  }

  /** The reading of a built-in of one argument. */
  public static Term call(Context context, Builtin builtin, Term argument) {
    Elementary function = Elementary.valueOf(builtin.name());
    if (function == Elementary.LOG) {
      Signs.require(context, argument, Sign.POSITIVE, "`%s > 0`, as `log` needs", argument);
    } else if (function == Elementary.GAMMA && !Signs.decide(context, argument, Sign.POSITIVE)) {
      Term fraction = argument.subtract(Numbers.floor(context, argument));
      Signs.require(context, fraction, Sign.NON_ZERO, "`%s` is no pole of `gamma`", argument);
    }
    return function.at(argument);
  }

  /** The reading of a power whose exponent need not be an integer. */
  public static Term power(Context context, Term base, Term exponent) {
    Rational fixed = exponent.asConstant();
    String needs = "`%s` is an integer, or the base `%s` is in the domain of a real power";
    if (fixed != null) {
      Signs.require(
          context,
          base,
          fixed.signum() > 0 ? Sign.NON_NEGATIVE : Sign.POSITIVE,
          needs,
          exponent,
          base);
      return Elementary.root(base, fixed.denominator().intValueExact())
          .pow(fixed.numerator().intValueExact());
    }
    Signs.require(context, base, Sign.NON_NEGATIVE, needs, exponent, base);
    if (Signs.decide(context, base, Sign.POSITIVE)) {
      return Elementary.EXP.at(exponent.multiply(Elementary.LOG.at(base)));
    }
    Signs.require(context, exponent, Sign.NON_NEGATIVE, "no negative power of zero is taken");
    return Signs.decide(context, exponent, Sign.ZERO) ? Term.ONE : Term.ZERO;
  }
}
