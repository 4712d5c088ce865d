package org.lemmata.kernel.analysis;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.lemmata.kernel.context.Condition;
import org.lemmata.kernel.context.Context;
import org.lemmata.kernel.context.Impossible;
import org.lemmata.kernel.context.Sign;
import org.lemmata.kernel.context.Signs;
import org.lemmata.kernel.term.Generator;
import org.lemmata.kernel.term.Poly;
import org.lemmata.kernel.term.Term;
import org.lemmata.number.Rational;

/** The facts that hold of elementary calls wherever they are defined. */
public final class Laws {
  private static final Term GRAIN = Term.of(Rational.of(1, 10_000));

  private final Context context;
  private final Set<Condition> facts = new LinkedHashSet<>();

  public Laws(Context context) {
    this.context = context;
  }

  public List<Condition> conditions() {
    return List.copyOf(facts);
  }

  /** Adds that a term has a sign, as conditions on polynomials. */
  public Laws with(Term term, Sign sign) {
    Poly poly = term.numerator();
    Sign wanted = sign;
    for (Map.Entry<Poly, Integer> factor : term.denominator().entrySet()) {
      Sign known = Signs.known(context, factor.getKey()).and(Sign.NON_ZERO).pow(factor.getValue());
      if (known != Sign.NON_ZERO) {
        wanted = wanted.times(known);
      } else if (sign != sign.negated()) {
        poly = poly.multiply(factor.getKey());
      }
    }
    if (poly.isConstant()) {
      if (!wanted.has(poly.constantPart().signum())) {
        throw new Impossible();
      }
    } else if (sign == Sign.NON_ZERO) {
      poly.factors().powers().keySet().forEach(factor -> add(factor, sign));
    } else {
      add(poly.primitive(), wanted.times(Sign.of(poly.content().signum())));
    }
    return this;
  }

  private void add(Poly primitive, Sign sign) {
    Condition.Fact fact = new Condition.Fact(primitive, sign);
    if (!context.facts().contains(fact)) {
      facts.add(fact);
    }
  }

  /** Adds the equations and bounds of all calls in some terms that are defined. */
  public Laws about(List<Term> terms) {
    Set<Generator> calls = new LinkedHashSet<>();
    terms.forEach(term -> calls.addAll(Elementary.callsIn(term)));
    for (Generator call : calls) {
      Term self = Term.of(call);
      Elementary function = Objects.requireNonNull(Elementary.of(call));
      Term inner = function == Elementary.PI ? self : Elementary.argument(call);
      switch (function) {
        case EXP, PI -> with(self, Sign.POSITIVE);
        case ROOT -> {
          with(self, Signs.known(context, inner).and(Sign.NON_NEGATIVE).or(Sign.POSITIVE));
          with(self.pow(Elementary.index(call)).subtract(inner), Sign.ZERO);
        }
        case SIN, COS -> {
          within(self, Term.ONE, Sign.NON_NEGATIVE);
          Term cos = Elementary.COS.at(inner);
          if (function == Elementary.SIN && calls.containsAll(cos.generators())) {
            with(self.pow(2).add(cos.pow(2)).subtract(Term.ONE), Sign.ZERO);
          }
        }
        case ARCTAN -> within(self, Elementary.pi().divide(Term.of(2)), Sign.POSITIVE);
        case GAMMA ->
            with(self, Signs.decide(context, inner, Sign.POSITIVE) ? Sign.POSITIVE : Sign.NON_ZERO);
        case LOG -> {}
      }
      if (function != Elementary.ROOT && Hull.covers(self)) {
        Hull grains = Hull.of(self.divide(GRAIN));
        with(self.subtract(GRAIN.multiply(Term.of(grains.floor()))), Sign.NON_NEGATIVE);
        with(self.subtract(GRAIN.multiply(Term.of(grains.ceiling()))), Sign.NON_POSITIVE);
      }
    }
    return this;
  }

  private void within(Term term, Term reach, Sign slack) {
    with(reach.subtract(term), slack).with(reach.add(term), slack);
  }
}
