package org.lemmata.kernel.analysis;

import java.util.ArrayList;
import java.util.List;
import org.lemmata.kernel.term.Generator;
import org.lemmata.kernel.term.Monomial;
import org.lemmata.kernel.term.Poly;
import org.lemmata.kernel.term.Power;
import org.lemmata.kernel.term.Stuck;
import org.lemmata.kernel.term.Term;
import org.lemmata.kernel.term.Unknown;
import org.lemmata.number.Rational;

/** The derivative of a term. It is right, and defined, where {@link Domains#analyticAt} holds. */
public final class Differentiation {
  private Differentiation() {}

  public static Term of(Term term, Unknown variable) {
    List<Term> parts = new ArrayList<>();
    parts.add(of(term.numerator(), variable).multiply(term.withNumerator(Poly.ONE)));
    term.denominator()
        .forEach(
            (factor, power) ->
                parts.add(
                    of(factor, variable)
                        .multiply(Term.of(-power))
                        .multiply(term)
                        .divide(Term.of(factor))));
    return Term.sum(parts);
  }

  /** The chain rule, over the generators. */
  private static Term of(Poly poly, Unknown variable) {
    List<Term> parts = new ArrayList<>();
    for (Generator generator : poly.generators()) {
      if (generator.unknowns().contains(variable)) {
        List<Poly> partial = new ArrayList<>();
        for (int i = 0; i < poly.size(); i++) {
          int degree = poly.monomial(i).degree(generator);
          if (degree > 0) {
            partial.add(
                Poly.of(
                    poly.monomial(i).divide(Monomial.of(generator, 1)),
                    poly.coefficient(i).multiply(Rational.of(degree))));
          }
        }
        parts.add(Term.of(Poly.sum(partial)).multiply(of(generator, variable)));
      }
    }
    return Term.sum(parts);
  }

  private static Term of(Generator generator, Unknown variable) {
    Term self = Term.of(generator);
    Elementary function = Elementary.of(generator);
    if (generator.equals(variable)) {
      return Term.ONE;
    } else if (generator instanceof Power power
        && !power.exponent().unknowns().contains(variable)) {
      return self.multiply(Term.of(power.exponent()))
          .multiply(of(power.base(), variable))
          .divide(Term.of(power.base()));
    } else if (function == null) {
      throw Stuck.unsupported("the derivative of `%s`", self);
    }
    Term inner = Elementary.argument(generator);
    Term outer =
        switch (function) {
          case EXP -> self;
          case ROOT -> self.divide(inner.multiply(Term.of(Elementary.index(generator))));
          case LOG -> inner.inverse();
          case SIN -> Elementary.COS.at(inner);
          case COS -> Elementary.SIN.at(inner).negate();
          case ARCTAN -> NormalForm.reduced(inner.pow(2).add(Term.ONE)).inverse();
          case PI, GAMMA -> throw Stuck.unsupported("the derivative of `%s`", self);
        };
    return outer.multiply(of(inner, variable));
  }
}
