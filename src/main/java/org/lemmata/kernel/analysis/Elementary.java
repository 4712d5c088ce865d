package org.lemmata.kernel.analysis;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lemmata.kernel.context.Sign;
import org.lemmata.kernel.term.Atom;
import org.lemmata.kernel.term.Generator;
import org.lemmata.kernel.term.Power;
import org.lemmata.kernel.term.Stuck;
import org.lemmata.kernel.term.Term;
import org.lemmata.number.Rational;
import org.lemmata.tree.Builtin;

/** The real functions that stay folded in a term. Each is continuous on its domain. */
public enum Elementary {
  PI(Builtin.PI, 0),
  EXP(Builtin.EXP, 1),
  /** The exponential to a base that is not negative, at 1/q for an integer q >= 2. */
  ROOT(Builtin.EXP, 2),
  LOG(Builtin.LOG, 1),
  SIN(Builtin.SIN, 1),
  COS(Builtin.COS, 1),
  ARCTAN(Builtin.ARCTAN, 1),
  GAMMA(Builtin.GAMMA, 1);

  private static final List<Elementary> ALL = List.of(values());

  private final Builtin builtin;
  private final int arity;

  Elementary(Builtin builtin, int arity) {
    this.builtin = builtin;
    this.arity = arity;
  }

  /** The function that a generator calls, if it is one of these. */
  public static @Nullable Elementary of(@Nullable Generator generator) {
    if (generator instanceof Atom atom && atom.head() instanceof Atom.Native called) {
      for (Elementary function : ALL) {
        if (function.builtin == called.builtin() && function.arity == atom.arguments().size()) {
          return function;
        }
      }
    }
    return null;
  }

  public static Term argument(Generator call) {
    return ((Atom) call).arguments().get(0);
  }

  /** The q of a q-th root. */
  public static int index(Generator root) {
    Rational exponent = ((Atom) root).arguments().get(1).asConstant();
    Rational index = exponent == null ? Rational.ZERO : Rational.ONE.divide(exponent);
    Stuck.unless(index.isInteger() && index.compareTo(Rational.ONE) > 0, "a root has an index");
    return index.numerator().intValueExact();
  }

  public static Term pi() {
    return Atom.of(Builtin.PI, List.of());
  }

  /** For a base that is not negative. */
  public static Term root(Term base, int index) {
    return index == 1 || base.isZero() || base.equals(Term.ONE)
        ? base
        : Atom.of(Builtin.EXP, List.of(base, Term.of(Rational.of(1, index))));
  }

  /** A function of one argument, at a point of its domain. */
  public Term at(Term argument) {
    Generator inner = argument.isPolynomial() ? argument.numerator().asGenerator() : null;
    if (this == LOG && inner != null && of(inner) == EXP) {
      return argument(inner);
    } else if (this != GAMMA && argument.equals(this == LOG ? Term.ONE : Term.ZERO)) {
      return this == EXP || this == COS ? Term.ONE : Term.ZERO;
    }
    return Atom.of(builtin, List.of(argument));
  }

  /** A call again, or its value if a substitution has made that plain. */
  public static Term simplified(Generator call) {
    Elementary function = Objects.requireNonNull(of(call));
    return switch (function) {
      case PI -> pi();
      case ROOT -> root(argument(call), index(call));
      default -> function.at(argument(call));
    };
  }

  /** The calls in a term, also inside arguments and bases, each after those that it contains. */
  public static Set<Generator> callsIn(Term term) {
    Set<Generator> calls = new LinkedHashSet<>();
    for (Generator generator : term.generators()) {
      if (generator instanceof Power power) {
        calls.addAll(callsIn(Term.of(power.base())));
      } else if (of(generator) != null) {
        ((Atom) generator).arguments().forEach(argument -> calls.addAll(callsIn(argument)));
        calls.add(generator);
      }
    }
    return calls;
  }

  /** The signs that a generator has wherever it is defined. */
  public static Sign signOf(@Nullable Generator generator) {
    Elementary function = of(generator);
    if (function == PI || function == EXP) {
      return Sign.POSITIVE;
    }
    return function == ROOT ? Sign.NON_NEGATIVE : function == GAMMA ? Sign.NON_ZERO : Sign.ANY;
  }
}
