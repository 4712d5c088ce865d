package org.lemmata.prover.analysis;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lemmata.kernel.analysis.Elementary;
import org.lemmata.kernel.context.Condition;
import org.lemmata.kernel.context.Request;
import org.lemmata.kernel.context.Sign;
import org.lemmata.kernel.context.Signs;
import org.lemmata.kernel.rule.AnalysisRule;
import org.lemmata.kernel.rule.SignRule;
import org.lemmata.kernel.term.Generator;
import org.lemmata.kernel.term.Monomial;
import org.lemmata.kernel.term.Poly;
import org.lemmata.kernel.term.Term;
import org.lemmata.kernel.term.Unknown;
import org.lemmata.number.Rational;
import org.lemmata.prover.region.Region;

/** Ways to trade the sign of a term in normal form for simpler signs, short of differentiating. */
public final class Reductions {
  private Reductions() {}

  private static boolean isStrict(Sign seen) {
    return seen == Sign.POSITIVE || seen == Sign.NEGATIVE;
  }

  private static boolean isAny(@Nullable Generator generator, Elementary... functions) {
    Elementary function = Elementary.of(generator);
    return function != null && List.of(functions).contains(function);
  }

  /** For a single sine or cosine, the half turn that its angle is seen in. */
  public static @Nullable AnalysisRule halfTurn(Region region, Term term, Sign sign) {
    Generator call = term.isPolynomial() ? term.numerator().asGenerator() : null;
    if (call == null || !isAny(call, Elementary.SIN, Elementary.COS)) {
      return null;
    }
    double shift = isAny(call, Elementary.COS) ? 0.5 : 0;
    List<Integer> turns =
        Soundings.of(region).points().stream()
            .map(
                point ->
                    (int)
                        Math.floor(
                            Soundings.value(Elementary.argument(call), point) / Math.PI + shift))
            .distinct()
            .toList();
    return turns.size() == 1 ? new AnalysisRule.HalfTurn(turns.get(0), !sign.has(0)) : null;
  }

  /**
   * The factors with calls, then the sines and cosines. Factors that change sign together ask for a
   * split.
   */
  public static List<Term> lemmas(Region region, Term term, Sign sign) {
    if (sign == Sign.ZERO) {
      return List.of();
    }
    List<Poly> factors = new ArrayList<>();
    Stream.of(region.factors(term.numerator()).powers(), term.denominator())
        .forEach(
            powers ->
                powers.forEach(
                    (factor, power) -> {
                      if (power % 2 != 0 || !sign.has(0)) {
                        factors.add(factor);
                      }
                    }));
    List<Poly> changing =
        factors.stream()
            .filter(factor -> Soundings.of(region).signs(Term.of(factor)) == Sign.NON_ZERO)
            .toList();
    for (Poly factor : changing.size() > 1 && sign != Sign.NON_ZERO ? changing : List.<Poly>of()) {
      if (factor.generators().stream()
          .allMatch(each -> each instanceof Unknown unknown && !unknown.isInteger())) {
        throw new Request.Split(new Condition.Fact(factor, Sign.NON_NEGATIVE));
      }
    }
    Set<Term> lemmas = new LinkedHashSet<>();
    // A numerator that does not factor is no simpler than the term.
    factors.remove(term.numerator().primitive());
    if (changing.isEmpty()) {
      factors.stream()
          .map(Term::of)
          .filter(factor -> !Elementary.callsIn(factor).isEmpty())
          .forEach(lemmas::add);
    }
    term.generators().stream()
        .filter(each -> isAny(each, Elementary.SIN, Elementary.COS))
        .map(Term::of)
        .forEach(lemmas::add);
    lemmas.remove(term);
    return List.copyOf(lemmas);
  }

  /** What is seen of a lemma's sign and not yet known, the stronger first. */
  public static List<Sign> signsToGrant(Region region, Term lemma, Sign wanted) {
    Sign seen = Soundings.of(region).signs(lemma);
    Sign known = Signs.known(region.context(), lemma);
    return Stream.of(seen, seen.or(Sign.ZERO))
        .filter(sign -> isStrict(seen) && !known.within(sign) && (sign.has(0) || !wanted.has(0)))
        .toList();
  }

  public static List<AnalysisRule> rules(Region region, Term term, Sign sign, Sign seen) {
    List<AnalysisRule> rules = new ArrayList<>();
    Set<Generator> calls = Elementary.callsIn(term);
    if (sign == Sign.ZERO && calls.stream().allMatch(call -> isAny(call, Elementary.ROOT))) {
      rules.add(new AnalysisRule.Squeezed(Sign.NON_NEGATIVE, Sign.NON_POSITIVE));
    } else if (sign != Sign.ZERO
        && seen == Sign.ZERO
        && !calls.stream().allMatch(call -> isAny(call, Elementary.ROOT))) {
      rules.add(new AnalysisRule.Squeezed(Sign.ZERO, Sign.ZERO));
    }
    if (isCombination(term, Elementary.LOG, Elementary.LOG)) {
      rules.add(new AnalysisRule.Exponentiated());
    } else if (isCombination(term, Elementary.ARCTAN, Elementary.PI)
        && (sign == Sign.ZERO || term.numerator().size() <= 2)) {
      Rational unit =
          term.numerator().terms().entrySet().stream()
              .filter(each -> !isAny(each.getKey().generator(0), Elementary.PI))
              .map(Map.Entry::getValue)
              .reduce(Rational.ZERO, Rational::gcd);
      rules.add(
          unit.isZero() || unit.equals(Rational.ONE)
              ? new AnalysisRule.SmallAngle()
              : new AnalysisRule.Scaled(Term.of(Rational.ONE.divide(unit))));
    }
    Term minuend = minuend(region, term);
    if (minuend != null) {
      rules.add(new AnalysisRule.Logarithms(minuend));
    }
    Term factor = sign == Sign.ZERO && !term.unknowns().isEmpty() ? Term.ONE : simplifying(term);
    Sign ofFactor = factor.asConstant() == null ? Soundings.of(region).signs(factor) : Sign.NONE;
    if (isStrict(ofFactor)) {
      rules.add(new AnalysisRule.Scaled(ofFactor == Sign.POSITIVE ? factor : factor.negate()));
    }
    return rules;
  }

  /** Whether a term is a sum of fixed multiples of calls of two functions. */
  private static boolean isCombination(Term term, Elementary one, Elementary other) {
    return term.isPolynomial()
        && term.numerator().terms().keySet().stream()
            .allMatch(each -> each.degree() == 1 && isAny(each.generator(0), one, other));
  }

  /** The positive side of a difference in which taking logarithms undoes a real power. */
  private static @Nullable Term minuend(Region region, Term term) {
    Map<Monomial, Poly> byPowers = new TreeMap<>();
    term.numerator()
        .terms()
        .forEach(
            (monomial, coefficient) ->
                byPowers.merge(
                    monomial.only(each -> isAny(each, Elementary.EXP)),
                    Poly.of(monomial, coefficient),
                    Poly::add));
    boolean undoes =
        term.numerator().size() == 2
            || term.generators().stream()
                .anyMatch(
                    each ->
                        isAny(each, Elementary.EXP)
                            && !Elementary.callsIn(Elementary.argument(each)).isEmpty());
    if (!term.isPolynomial() || byPowers.size() != 2 || !undoes) {
      return null;
    }
    Term power = Term.of(byPowers.values().iterator().next());
    Term minuend =
        Soundings.of(region).signs(power) == Sign.POSITIVE ? power : term.subtract(power);
    return Stream.of(minuend, minuend.subtract(term))
            .allMatch(side -> Soundings.of(region).signs(side) == Sign.POSITIVE)
        ? minuend
        : null;
  }

  /**
   * A factor after which differentiating removes the one logarithm or arctangent, or else stays
   * polynomial.
   */
  private static Term simplifying(Term term) {
    List<Generator> inverses =
        term.generators().stream()
            .filter(
                each ->
                    isAny(each, Elementary.LOG, Elementary.ARCTAN)
                        && each.unknowns().isEmpty() == term.unknowns().isEmpty())
            .toList();
    Term divisor = Term.of(term.expandedDenominator());
    if (inverses.isEmpty()) {
      return divisor;
    }
    Set<Poly> leads = new HashSet<>();
    inverses.forEach(
        each -> leads.add(SignRule.ByEquations.lead(term.numerator(), each).primitive()));
    return leads.size() == 1
            && !leads.iterator().next().generators().stream().anyMatch(inverses::contains)
        ? divisor.divide(Term.of(leads.iterator().next()))
        : Term.ONE;
  }
}
