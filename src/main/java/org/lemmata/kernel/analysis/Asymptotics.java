package org.lemmata.kernel.analysis;

import static org.lemmata.kernel.analysis.GrowthSum.BOUNDED;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.lemmata.kernel.context.Context;
import org.lemmata.kernel.context.Sign;
import org.lemmata.kernel.context.Signs;
import org.lemmata.kernel.meaning.Folds;
import org.lemmata.kernel.meaning.Primitives;
import org.lemmata.kernel.term.Generator;
import org.lemmata.kernel.term.Monomial;
import org.lemmata.kernel.term.Poly;
import org.lemmata.kernel.term.Power;
import org.lemmata.kernel.term.Powers;
import org.lemmata.kernel.term.Stuck;
import org.lemmata.kernel.term.Term;
import org.lemmata.kernel.term.Unknown;
import org.lemmata.number.Rational;

/**
 * Limits and eventual signs on one side of a place, by Taylor's theorem with a bounded remainder.
 * The variable is written as the place plus or minus 1/T, or as plus or minus T.
 */
final class Asymptotics {
  private static final int ORDER = 6;
  private static final List<Unknown> FASTEST_FIRST =
      List.of(GrowthSum.T, GrowthSum.LOG, GrowthSum.LOG_LOG);
  private static final Unknown ARGUMENT = GrowthSum.symbol("argument");

  private final Context context;
  private final Unknown variable;
  private final Map<Generator, GrowthSum> known = new HashMap<>();

  Asymptotics(Context context, Stretch.Germ germ) {
    this.context = context;
    this.variable = germ.variable();
    Locus place = germ.place();
    Term log = Term.of(GrowthSum.LOG);
    known.put(
        variable,
        place.isFinite()
            ? GrowthSum.of(place.value()).plus(GrowthSum.of(log.negate(), Term.of(germ.side())))
            : GrowthSum.of(log, Term.of(place.infinity())));
  }

  /** The terms that grow, the sum of those that stay, and those that tend to 0. */
  private record Parts(GrowthSum large, Term constant, GrowthSum small) {}

  /** A function as {@code coefficient * exp(growth) * (1 + small)}; the coefficient is not 0. */
  private record Lead(Term growth, Term coefficient, int sign, GrowthSum small) {}

  Term limit(Term term) {
    Parts parts = parts(expand(term));
    for (Term coefficient : parts.large().byGrowth().values()) {
      Signs.require(context, exact(coefficient), Sign.ZERO, "`%s` has a finite limit", term);
    }
    return exact(parts.constant());
  }

  Sign sign(Term term) {
    return Sign.of(lead(expand(term)).sign());
  }

  private static Term exact(Term coefficient) {
    if (coefficient.equals(BOUNDED)) {
      throw Stuck.unsupported("a limit that the first terms of an expansion leave open");
    }
    return coefficient;
  }

  private int signum(Term steady) {
    return Signs.decide(context, steady, Sign.ZERO)
        ? 0
        : Signs.decide(context, steady, Sign.POSITIVE) ? 1 : -1;
  }

  /** Whether a growth tends to infinity or to minus infinity, or is 0. */
  private int trend(Term growth, int level) {
    if (level == FASTEST_FIRST.size() || growth.isZero()) {
      return signum(growth);
    }
    List<Poly> coefficients = growth.numerator().coefficients(FASTEST_FIRST.get(level));
    int trend = 0;
    for (int i = coefficients.size() - 1; i >= 0 && trend == 0; i--) {
      trend = trend(growth.withNumerator(coefficients.get(i)), level + 1);
    }
    return trend;
  }

  private Parts parts(GrowthSum function) {
    Map<Term, Term> large = new LinkedHashMap<>();
    Map<Term, Term> small = new LinkedHashMap<>();
    Term constant = Term.ZERO;
    for (Map.Entry<Term, Term> term : function.byGrowth().entrySet()) {
      int trend = trend(term.getKey(), 0);
      if (trend == 0) {
        constant = GrowthSum.sum(constant, term.getValue());
      } else {
        (trend > 0 ? large : small).put(term.getKey(), term.getValue());
      }
    }
    return new Parts(new GrowthSum(large), constant, new GrowthSum(small));
  }

  private Lead lead(GrowthSum function) {
    Term growth =
        function.byGrowth().keySet().stream()
            .reduce((g, h) -> trend(g.subtract(h), 0) >= 0 ? g : h)
            .orElseThrow(() -> Stuck.unsupported("a function that vanishes near a limit"));
    Parts parts = parts(function.times(GrowthSum.of(growth.negate(), Term.ONE)));
    Term coefficient = exact(parts.constant());
    int sign = signum(coefficient);
    return sign == 0
        ? lead(parts.small().times(GrowthSum.of(growth, Term.ONE)))
        : new Lead(growth, coefficient, sign, parts.small().times(coefficient.inverse()));
  }

  private Lead positive(GrowthSum function) {
    Lead lead = lead(function);
    if (lead.sign() < 0) {
      throw Stuck.undefined("what is under a root or a logarithm is positive near the limit");
    }
    return lead;
  }

  private GrowthSum expand(Term term) {
    GrowthSum product = expand(term.numerator());
    for (Map.Entry<Poly, Integer> factor : term.denominator().entrySet()) {
      Poly divisor = factor.getKey();
      product =
          product.times(
              divisor.unknowns().contains(variable)
                  ? raised(
                      lead(expand(divisor)),
                      base -> base.pow(-factor.getValue()),
                      Term.of(-factor.getValue()))
                  : GrowthSum.of(Term.of(divisor).pow(-factor.getValue())));
    }
    return product;
  }

  private GrowthSum expand(Poly poly) {
    GrowthSum sum = GrowthSum.ZERO;
    for (int i = 0; i < poly.size(); i++) {
      Monomial moving = poly.monomial(i).only(each -> each.unknowns().contains(variable));
      GrowthSum product =
          GrowthSum.of(Term.of(Poly.of(poly.monomial(i).divide(moving), poly.coefficient(i))));
      for (Generator generator : moving.generators()) {
        if (!known.containsKey(generator)) {
          known.put(generator, expand(generator));
        }
        product =
            product.times(
                Objects.requireNonNull(known.get(generator)).pow(moving.degree(generator)));
      }
      sum = sum.plus(product);
    }
    return sum;
  }

  private GrowthSum expand(Generator generator) {
    Elementary function = Elementary.of(generator);
    if (generator instanceof Power power) {
      GrowthSum base = expand(power.base());
      Term exponent = Term.of(power.exponent());
      Lead lead = lead(base);
      return exponent.unknowns().contains(variable)
          ? exp(expand(exponent).times(log(base.times(Term.of(lead.sign())))))
              .times(lead.sign() > 0 ? Term.ONE : BOUNDED)
          : raised(lead, each -> Powers.of(each, exponent), exponent);
    } else if (Primitives.isFactorial(generator)) {
      return stirling(expand(Elementary.argument(generator)));
    } else if (function == null || function == Elementary.GAMMA) {
      throw Stuck.unsupported("the limit of `%s`", Term.of(generator));
    }
    GrowthSum inner = expand(Elementary.argument(generator));
    return switch (function) {
      case EXP -> exp(inner);
      case LOG -> log(inner);
      case ROOT ->
          raised(
              positive(inner),
              base -> Elementary.root(base, Elementary.index(generator)),
              Term.of(Rational.of(1, Elementary.index(generator))));
      default -> bounded(function, inner);
    };
  }

  /** Taylor's theorem, for a function that is analytic at the centre. */
  private GrowthSum taylor(UnaryOperator<Term> function, Term centre, GrowthSum small) {
    Term derivative = function.apply(Term.of(ARGUMENT));
    GrowthSum sum = GrowthSum.ZERO;
    GrowthSum power = GrowthSum.ONE;
    for (int k = 1; k <= ORDER; k++) {
      sum = sum.plus(power.times(Folds.resolve(context, derivative.with(ARGUMENT, centre))));
      derivative = Differentiation.of(derivative, ARGUMENT).divide(Term.of(k));
      power = power.times(small);
    }
    return sum.plus(power.times(BOUNDED));
  }

  /** A power of a product is the product of the powers. */
  private GrowthSum raised(Lead base, UnaryOperator<Term> power, Term exponent) {
    return taylor(power, Term.ONE, base.small())
        .times(GrowthSum.of(base.growth().multiply(exponent), power.apply(base.coefficient())));
  }

  /** The function T^a (log T)^b, which has the growth a log T + b log log T. */
  private static Term growthOf(int a, int b) {
    return Term.of(GrowthSum.LOG)
        .multiply(Term.of(a))
        .add(Term.of(GrowthSum.LOG_LOG).multiply(Term.of(b)));
  }

  private GrowthSum exp(GrowthSum exponent) {
    Parts parts = parts(exponent);
    Term growth = Term.ZERO;
    for (Map.Entry<Term, Term> term : parts.large().byGrowth().entrySet()) {
      Poly scale = term.getKey().numerator();
      int a = scale.coefficient(Monomial.of(GrowthSum.LOG, 1)).floor().intValueExact();
      int b = scale.coefficient(Monomial.of(GrowthSum.LOG_LOG, 1)).floor().intValueExact();
      if (a < 0 || b < 0 || !growthOf(a, b).equals(term.getKey())) {
        throw Stuck.unsupported("an exponent that grows like no polynomial");
      }
      growth =
          growth.add(
              exact(term.getValue())
                  .multiply(Term.of(GrowthSum.T).pow(a))
                  .multiply(Term.of(GrowthSum.LOG).pow(b)));
    }
    return taylor(Elementary.EXP::at, Term.ZERO, parts.small())
        .times(GrowthSum.of(growth, Elementary.EXP.at(exact(parts.constant()))));
  }

  private GrowthSum log(GrowthSum function) {
    Lead lead = positive(function);
    Poly growth = lead.growth().numerator();
    if (growth.degree(GrowthSum.LOG_LOG) > 0) {
      throw Stuck.unsupported("the logarithm of a logarithm in a limit");
    }
    GrowthSum sum =
        taylor(Elementary.LOG::at, Term.ONE, lead.small())
            .plus(GrowthSum.of(Elementary.LOG.at(lead.coefficient())));
    for (int i = 0; i < growth.size(); i++) {
      Monomial monomial = growth.monomial(i);
      Poly steady =
          Poly.of(monomial.only(each -> !FASTEST_FIRST.contains(each)), growth.coefficient(i));
      sum =
          sum.plus(
              GrowthSum.of(
                  growthOf(monomial.degree(GrowthSum.T), monomial.degree(GrowthSum.LOG)),
                  lead.growth().withNumerator(steady)));
    }
    return sum;
  }

  /** The sine, cosine or arctangent. For large u, arctan u is pi/2 or -pi/2, less arctan(1/u). */
  private GrowthSum bounded(Elementary function, GrowthSum inner) {
    Parts parts = parts(inner);
    if (parts.large().byGrowth().isEmpty() && !parts.constant().equals(BOUNDED)) {
      return taylor(function::at, parts.constant(), parts.small());
    }
    Lead lead = function == Elementary.ARCTAN ? lead(inner) : null;
    if (lead == null || trend(lead.growth(), 0) <= 0) {
      return GrowthSum.of(BOUNDED);
    }
    return taylor(function::at, Term.ZERO, raised(lead, Term::inverse, Term.of(-1)))
        .times(Term.of(-1))
        .plus(GrowthSum.of(Elementary.pi().multiply(Term.of(Rational.of(lead.sign(), 2)))));
  }

  /** Stirling's formula: log n! = (n + 1/2) log n - n + log(2 pi)/2 + O(1/n). */
  private GrowthSum stirling(GrowthSum n) {
    Lead lead = positive(n);
    Stuck.unless(trend(lead.growth(), 0) > 0, "the argument of a factorial grows");
    GrowthSum error = GrowthSum.of(lead.growth().negate(), BOUNDED);
    return exp(n.plus(GrowthSum.of(Term.of(Rational.of(1, 2))))
            .times(log(n))
            .plus(n.times(Term.of(-1)))
            .plus(error))
        .times(Elementary.root(Elementary.pi().multiply(Term.of(2)), 2));
  }
}
