package org.lemmata.kernel.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lemmata.kernel.context.Context;
import org.lemmata.kernel.meaning.Folds;
import org.lemmata.kernel.meaning.Numbers;
import org.lemmata.kernel.term.Atom;
import org.lemmata.kernel.term.Generator;
import org.lemmata.kernel.term.Poly;
import org.lemmata.kernel.term.Power;
import org.lemmata.kernel.term.Powers;
import org.lemmata.kernel.term.Series;
import org.lemmata.kernel.term.Stuck;
import org.lemmata.kernel.term.Term;
import org.lemmata.number.Rational;
import org.lemmata.tree.Builtin;

/**
 * Rewrites terms by the laws of powers, logarithms and angles, until few of their calls are
 * related. Each value stays as it is. Multiples of one thing are written in their common unit,
 * which is only a matter of choice: x/2 for the angles x and 3x/2.
 */
public final class NormalForm {
  private static final Rational HALF = Rational.of(1, 2);

  private final Context context;
  private final boolean powers;
  private final Map<List<Object>, Rational> units = new HashMap<>();
  private final Map<Term, Rational> leastShifts =
      new HashMap<>(Map.of(Term.of(HALF), Rational.ZERO));
  private final Map<Generator, Term> images = new HashMap<>();
  private boolean refined;

  private NormalForm(Context context, boolean powers) {
    this.context = context;
    this.powers = powers;
  }

  /** With {@code powers}, an integer power becomes an exponential too. The terms are defined. */
  public static List<Term> of(Context context, List<Term> terms, boolean powers) {
    NormalForm form = new NormalForm(context, powers);
    while (true) {
      form.refined = false;
      form.images.clear();
      List<Term> results = terms.stream().map(form::rewritten).toList();
      if (!form.refined) {
        return results;
      }
    }
  }

  private Term rewritten(Term term) {
    return reduced(
        term.map(
            generator -> {
              Term image = images.get(generator);
              if (image == null) {
                image = image(generator);
                images.put(generator, image);
              }
              return image;
            }));
  }

  /** Lowers the powers in the numerator, by r^q = x for a root and by sin^2 = 1 - cos^2. */
  public static Term reduced(Term term) {
    for (Generator generator : term.numerator().generators()) {
      Elementary function = Elementary.of(generator);
      int period = function == Elementary.ROOT ? Elementary.index(generator) : 2;
      if ((function == Elementary.ROOT || function == Elementary.SIN)
          && term.numerator().degree(generator) >= period) {
        Term inner = Elementary.argument(generator);
        Term value =
            function == Elementary.ROOT
                ? inner
                : Term.ONE.subtract(Elementary.COS.at(inner).pow(2));
        List<Term> parts = new ArrayList<>();
        for (Poly coefficient : term.numerator().coefficients(generator)) {
          int degree = parts.size();
          parts.add(
              Term.of(coefficient)
                  .multiply(Term.of(generator).pow(degree % period))
                  .multiply(value.pow(degree / period)));
        }
        return reduced(Term.sum(parts).multiply(term.withNumerator(Poly.ONE)));
      }
    }
    return term;
  }

  private Term image(Generator generator) {
    Elementary function = Elementary.of(generator);
    if (generator instanceof Power power && !power.alternates()) {
      Term base = rewritten(Term.of(power.base()));
      Term exponent = Term.of(power.exponent());
      return powers
          ? Powers.of(Term.of(Numbers.isAtMost(context, Term.ZERO, base) ? 1 : -1), exponent)
              .multiply(exponential(exponent.multiply(logarithm(base))))
          : Powers.of(base, exponent);
    } else if (function == null || function == Elementary.PI) {
      return Term.of(generator);
    }
    Term inner = rewritten(Folds.resolve(context, Elementary.argument(generator)));
    return switch (function) {
      case EXP -> exponential(inner);
      case ROOT -> raised(inner, Rational.of(1, Elementary.index(generator)));
      case LOG -> logarithm(inner);
      case SIN -> turn(inner).sin();
      case COS -> turn(inner).cos();
      case ARCTAN ->
          inner.numerator().content().signum() < 0
              ? arctangent(inner.negate()).negate()
              : arctangent(inner);
      default -> gamma(inner);
    };
  }

  /** A term as a sum of multiples of its monomials, each over the denominator. */
  private static Map<Term, Rational> summands(Term term) {
    Map<Term, Rational> parts = new LinkedHashMap<>();
    term.numerator()
        .terms()
        .forEach(
            (monomial, coefficient) ->
                parts.put(term.withNumerator(Poly.of(monomial, Rational.ONE)), coefficient));
    return parts;
  }

  /**
   * The absolute value of a term that is not 0, as a product of powers of primes and of factors.
   */
  private Map<Term, Term> factors(Term term) {
    Map<Term, Term> exponents = new LinkedHashMap<>();
    Powers.of(term, Term.of(Series.PLACE))
        .exponentsByBase()
        .forEach(
            (base, exponent) ->
                exponents.merge(
                    Numbers.abs(context, Term.of(base)),
                    exponent.with(Series.PLACE, Term.ONE),
                    Term::add));
    return exponents;
  }

  /** A fraction that divides all the multiples of a thing that have been met. */
  private Rational unit(Elementary function, Term thing, Rational multiple) {
    Rational old = units.get(List.of(function, thing));
    Rational unit = old == null ? multiple.abs() : old.gcd(multiple).abs();
    refined |= old != null && !unit.equals(old);
    units.put(List.of(function, thing), unit);
    return unit;
  }

  private static int whole(Rational value) {
    Stuck.unless(value.isInteger(), "a multiple is one of its unit");
    return value.numerator().intValueExact();
  }

  private static @Nullable Generator callOf(Elementary function, Term term) {
    Generator only = term.isPolynomial() ? term.numerator().asGenerator() : null;
    return Elementary.of(only) == function ? only : null;
  }

  private Term exponential(Term exponent) {
    Term product = Term.ONE;
    for (Map.Entry<Term, Rational> part : summands(exponent).entrySet()) {
      Generator log = callOf(Elementary.LOG, part.getKey());
      Rational unit = unit(Elementary.EXP, part.getKey(), part.getValue());
      product =
          product.multiply(
              log != null
                  ? raised(Elementary.argument(log), part.getValue())
                  : Elementary.EXP
                      .at(part.getKey().multiply(Term.of(unit)))
                      .pow(whole(part.getValue().divide(unit))));
    }
    return product;
  }

  /** A power of a base that is not negative, and is positive if the exponent is negative. */
  private Term raised(Term base, Rational exponent) {
    if (base.isZero() || exponent.isInteger()) {
      return base.pow(exponent.numerator().intValueExact());
    }
    Term product = Term.ONE;
    for (Map.Entry<Term, Term> factor : factors(base).entrySet()) {
      product =
          product.multiply(
              raisedFactor(factor.getKey(), factor.getValue().multiply(Term.of(exponent))));
    }
    return product;
  }

  private Term raisedFactor(Term factor, Term exponent) {
    Rational fixed = exponent.asConstant();
    Generator root = callOf(Elementary.ROOT, factor);
    if (fixed == null || callOf(Elementary.EXP, factor) != null) {
      // An exponent varies only on the base of an integer power, which is not 0.
      return exponential(exponent.multiply(logarithm(factor)));
    } else if (root != null) {
      return raised(Elementary.argument(root), fixed.divide(Rational.of(Elementary.index(root))));
    }
    Rational unit = unit(Elementary.ROOT, factor, fixed.gcd(Rational.ONE));
    return Elementary.root(factor, whole(Rational.ONE.divide(unit))).pow(whole(fixed.divide(unit)));
  }

  /** The logarithm of the absolute value of a term that is not 0. */
  private Term logarithm(Term term) {
    List<Term> parts = new ArrayList<>();
    factors(term)
        .forEach(
            (factor, exponent) -> {
              Generator root = callOf(Elementary.ROOT, factor);
              parts.add(
                  exponent.multiply(
                      root == null
                          ? Elementary.LOG.at(factor)
                          : logarithm(Elementary.argument(root))
                              .divide(Term.of(Elementary.index(root)))));
            });
    return Term.sum(parts);
  }

  private static Term arctangent(Term slope) {
    return slope.equals(Term.ONE)
        ? Elementary.pi().divide(Term.of(4))
        : Elementary.ARCTAN.at(slope);
  }

  /** The cosine and sine of an angle, with the addition laws. */
  private record Turn(Term cos, Term sin) {
    static final Turn NONE = new Turn(Term.ONE, Term.ZERO);

    Turn plus(Turn other) {
      return new Turn(
          reduced(cos.multiply(other.cos).subtract(sin.multiply(other.sin))),
          reduced(sin.multiply(other.cos).add(cos.multiply(other.sin))));
    }

    Turn times(int count) {
      if (count <= 0) {
        return count == 0 ? NONE : new Turn(cos, sin.negate()).times(Math.negateExact(count));
      }
      Turn half = times(count / 2);
      return half.plus(half).plus(count % 2 == 0 ? NONE : this);
    }
  }

  private Turn turn(Term angle) {
    Turn total = Turn.NONE;
    for (Map.Entry<Term, Rational> part : summands(angle).entrySet()) {
      total = total.plus(turn(part.getKey(), part.getValue()));
    }
    return total;
  }

  private Turn turn(Term thing, Rational multiple) {
    Generator arctan = callOf(Elementary.ARCTAN, thing);
    Term halfTurns = thing.multiply(Term.of(multiple)).divide(Elementary.pi());
    Rational twelfths = multiple.multiply(Rational.of(12));
    if (Powers.isIntegerValued(halfTurns)) {
      return new Turn(Powers.of(Term.of(-1), halfTurns), Term.ZERO);
    } else if (thing.equals(Elementary.pi()) && twelfths.isInteger()) {
      Term quarter = raised(Term.of(2), HALF).divide(Term.of(4));
      Term three = raised(Term.of(3), HALF);
      return new Turn(
              quarter.multiply(three.add(Term.ONE)), quarter.multiply(three.subtract(Term.ONE)))
          .times(whole(twelfths));
    } else if (arctan != null && multiple.isInteger()) {
      Term slope = Elementary.argument(arctan);
      Term cos = raised(reduced(slope.pow(2).add(Term.ONE)), HALF.negate());
      return new Turn(cos, cos.multiply(slope)).times(whole(multiple));
    }
    Rational unit = unit(Elementary.SIN, thing, multiple);
    Term angle = thing.multiply(Term.of(unit));
    return new Turn(Elementary.COS.at(angle), Elementary.SIN.at(angle))
        .times(whole(multiple.divide(unit)));
  }

  /** gamma(x + 1) = x gamma(x), upwards from the least argument that is in use, and so no pole. */
  private Term gamma(Term argument) {
    if (Powers.isIntegerValued(argument)) {
      return Atom.of(Builtin.FACTORIAL, List.of(argument.subtract(Term.ONE)));
    }
    Rational shift =
        argument.isPolynomial()
            ? Rational.of(argument.numerator().constantPart().floor())
            : Rational.ZERO;
    Term origin = argument.subtract(Term.of(shift));
    Rational least = leastShifts.computeIfAbsent(origin, unused -> shift);
    if (shift.compareTo(least) < 0) {
      leastShifts.put(origin, shift);
      refined = true;
      least = shift;
    }
    Term lowest = origin.add(Term.of(least));
    Term product =
        lowest.equals(Term.of(HALF)) ? raised(Elementary.pi(), HALF) : Elementary.GAMMA.at(lowest);
    for (int i = 0; i < whole(shift.subtract(least)); i++) {
      product = product.multiply(lowest.add(Term.of(i)));
    }
    return product;
  }
}
