package org.lemmata.prover.kernel;

import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.lemmata.number.NumberTheory;
import org.lemmata.number.Rational;
import org.lemmata.prover.region.Region;
import org.lemmata.prover.region.Sign;
import org.lemmata.prover.term.Affine;
import org.lemmata.prover.term.Atom;
import org.lemmata.prover.term.Poly;
import org.lemmata.prover.term.Power;
import org.lemmata.prover.term.Powers;
import org.lemmata.prover.term.Stuck;
import org.lemmata.prover.term.Term;
import org.lemmata.tree.Builtin;

/** Powers, reciprocals and the built-ins on numbers, each with its domain as an obligation. */
final class Numbers {
  private static final int LONGEST_BINOMIAL = 40;

  private final Kernel kernel;

  Numbers(Kernel kernel) {
    this.kernel = kernel;
  }

  Term reciprocal(Region region, Term divisor, Supplier<String> name) {
    kernel.obligations.require(
        region, divisor, Sign.NON_ZERO, () -> "the divisor " + name.get() + " is not zero");
    return kernel.folds.resolve(region, divisor).inverse();
  }

  Term power(Region region, Term givenBase, Term givenExponent) {
    Term exponent = integer(region, givenExponent);
    Signs.splitByParity(exponent.numerator());
    Term base = kernel.folds.resolve(region, givenBase);
    Rational fixed = exponent.asConstant();
    if (fixed != null) {
      int times = fixed.numerator().intValueExact();
      return times >= 0
          ? base.pow(times)
          : reciprocal(region, base, () -> "`" + base + "`").pow(Math.negateExact(times));
    }
    if (!kernel.signs.holds(region, base, Sign.ZERO)) {
      Term power = Powers.of(base, exponent);
      // A sign such as (-1)^(n(n+1)/2) has a linear exponent on each residue class.
      power.generators().stream()
          .filter(
              generator ->
                  generator instanceof Power sign
                      && sign.alternates()
                      && sign.exponent().asGenerator() == null)
          .forEach(sign -> Signs.splitByParity(Poly.of(sign)));
      return power;
    }
    kernel.obligations.require(
        region, exponent, Sign.NON_NEGATIVE, () -> "no negative power of zero is taken");
    return kernel.signs.holds(region, exponent, Sign.ZERO) ? Term.ONE : Term.ZERO;
  }

  /** The term, shown to be an integer throughout. */
  Term integer(Region region, Term given) {
    Term term = kernel.folds.resolve(region, given);
    Rational offset = Integrality.offset(region, term);
    if (offset == null || !offset.isInteger()) {
      throw new Stuck(Stuck.Kind.DEFINEDNESS, () -> "`" + term + "` is an integer");
    }
    return term;
  }

  Affine affine(Region region, Term given) {
    Term term = integer(region, given);
    Affine form = Affine.from(term);
    if (form == null) {
      Signs.splitByParity(term.numerator());
      throw Stuck.unsupported(
          "the bound, size or index `" + given + "`, which is not linear in the integer variables");
    }
    return form;
  }

  private Term floor(Region region, Term given) {
    Term term = kernel.folds.resolve(region, given);

    Rational offset = Integrality.offset(region, term);
    if (offset != null) {
      return term.subtract(Term.of(offset.subtract(Rational.of(offset.floor()))));
    }
    Term whole =
        term.isPolynomial()
            ? Term.of(Rational.of(term.numerator().constantPart().floor()))
            : Term.ZERO;
    return whole.add(Atom.of(Builtin.FLOOR, List.of(term.subtract(whole))));
  }

  private Term mod(Region region, Term value, Term modulus) {
    if (modulus.asConstant() == null && kernel.signs.holds(region, value, Sign.NON_NEGATIVE)) {
      // A cyclic index is rarely more than one turn out.
      for (Term rest : List.of(value, value.subtract(modulus))) {
        if (kernel.signs.holds(region, rest.subtract(modulus), Sign.NEGATIVE)) {
          return rest;
        }
      }
    } else if (modulus.asConstant() == null
        && kernel.signs.holds(region, value.add(modulus), Sign.NON_NEGATIVE)) {
      return value.add(modulus);
    }
    return value.subtract(modulus.multiply(floor(region, value.divide(modulus))));
  }

  private Term atLeast(Region region, Builtin builtin, Term given, int least) {
    Term term = integer(region, given);
    kernel.obligations.require(
        region,
        term.subtract(Term.of(least)),
        Sign.NON_NEGATIVE,
        () -> "`" + term + " >= " + least + "`, as `" + builtin.spelling() + "` needs");
    return term;
  }

  Value apply(Region region, Builtin builtin, List<Term> arguments) {
    Term first = arguments.get(0);
    Term last = arguments.get(arguments.size() - 1);
    return switch (builtin) {
      case EVEN, ODD ->
          new Value.Truth(
              kernel.signs.holds(
                  region,
                  mod(region, integer(region, first), Term.of(2)),
                  builtin == Builtin.EVEN ? Sign.ZERO : Sign.NON_ZERO));
      case DIVIDES ->
          new Value.Truth(divides(region, integer(region, first), integer(region, last)));
      case IS_PRIME ->
          new Value.Truth(
              kernel.lemmas.isPrime(region, first)
                  || kernel.signs.holds(
                      region, Atom.of(builtin, List.of(integer(region, first))), Sign.NON_ZERO));
      default ->
          new Value.Scalar(kernel.folds.resolve(region, function(region, builtin, arguments)));
    };
  }

  private Term function(Region region, Builtin builtin, List<Term> arguments) {
    Term first = arguments.get(0);
    Term last = arguments.get(arguments.size() - 1);
    return switch (builtin) {
      case MIN, MAX ->
          arguments.stream()
              .reduce((a, b) -> isAtMost(region, a, b) == (builtin == Builtin.MIN) ? a : b)
              .orElseThrow();
      case ABS -> abs(region, first);
      case FLOOR -> floor(region, first);
      case CEIL -> floor(region, first.negate()).negate();
      case MOD -> mod(region, integer(region, first), atLeast(region, builtin, last, 1));
      case FACTORIAL -> Atom.of(builtin, List.of(atLeast(region, builtin, first, 0)));
      case BINOMIAL -> binomial(region, atLeast(region, builtin, first, 0), integer(region, last));
      case GCD ->
          Atom.of(builtin, arguments.stream().map(argument -> integer(region, argument)).toList());
      case TOTIENT, RAMANUJAN -> {
        Term known = new PrimePowers(kernel).apply(region, builtin, arguments);
        yield known != null
            ? known
            : Atom.of(
                builtin,
                builtin == Builtin.TOTIENT
                    ? List.of(atLeast(region, builtin, first, 1))
                    : List.of(atLeast(region, builtin, first, 1), integer(region, last)));
      }
      case ICG_MAX_ENERGY -> Atom.of(builtin, List.of(atLeast(region, builtin, first, 2)));
      default -> throw Stuck.unsupported("`" + builtin.spelling() + "`");
    };
  }

  Term abs(Region region, Term term) {
    return isAtMost(region, Term.ZERO, term) ? term : term.negate();
  }

  /** Either answer is right where the two are equal, which spares a split. */
  private boolean isAtMost(Region region, Term a, Term b) {
    Term gap = b.subtract(a);
    return !kernel.obligations.showsPlainly(region, gap, Sign.NON_POSITIVE)
        && kernel.signs.holds(region, gap, Sign.NON_NEGATIVE);
  }

  private boolean divides(Region region, Term divisor, Term value) {
    kernel.obligations.require(
        region, divisor, Sign.NON_ZERO, () -> "the first argument of `divides` is not zero");
    Term quotient = value.divide(divisor);
    return kernel.signs.holds(region, quotient.subtract(floor(region, quotient)), Sign.ZERO);
  }

  private Term binomial(Region region, Term upper, Term lower) {
    Term other = upper.subtract(lower);
    Rational fixed = lower.asConstant();
    if (kernel.signs.holds(region, lower, Sign.NEGATIVE)) {
      return Term.ZERO;
    } else if (fixed != null && fixed.compareTo(Rational.of(LONGEST_BINOMIAL)) <= 0) {
      return Powers.choose(upper, fixed.numerator().intValueExact());
    } else if (kernel.signs.holds(region, other, Sign.NEGATIVE)) {
      return Term.ZERO;
    }
    return Atom.of(Builtin.FACTORIAL, List.of(upper))
        .divide(Atom.of(Builtin.FACTORIAL, List.of(lower)))
        .divide(Atom.of(Builtin.FACTORIAL, List.of(other)));
  }

  static boolean isComputable(Builtin builtin, List<Term> arguments) {
    return builtin != Builtin.ICG_MAX_ENERGY
        && arguments.stream().allMatch(argument -> argument.asConstant() != null);
  }

  /** A folded built-in whose arguments have become numbers. */
  static Term compute(Builtin builtin, List<Term> arguments) {
    List<BigInteger> numbers =
        arguments.stream()
            .map(argument -> Objects.requireNonNull(argument.asConstant()).floor())
            .toList();
    BigInteger first = numbers.get(0);
    // The domain was also shown where false facts leave the region without a point.
    if (first.signum() <= 0 && (builtin == Builtin.TOTIENT || builtin == Builtin.RAMANUJAN)) {
      throw new Stuck(Stuck.Kind.DEFINEDNESS, () -> "`" + builtin.spelling() + "` is defined");
    }
    return Term.of(
        Rational.of(
            switch (builtin) {
              case FLOOR -> first;
              case GCD -> numbers.stream().reduce(BigInteger.ZERO, BigInteger::gcd);
              case IS_PRIME -> NumberTheory.isPrime(first) ? BigInteger.ONE : BigInteger.ZERO;
              case TOTIENT -> NumberTheory.totient(first);
              case RAMANUJAN -> NumberTheory.ramanujan(first, numbers.get(1));
              default -> throw Stuck.unsupported("`" + builtin.spelling() + "`");
            }));
  }
}
