package org.lemmata.prover.lemma;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lemmata.kernel.context.Context;
import org.lemmata.kernel.term.Affine;
import org.lemmata.kernel.term.Generator;
import org.lemmata.kernel.term.Poly;
import org.lemmata.kernel.term.Power;
import org.lemmata.kernel.term.Stuck;
import org.lemmata.kernel.term.Term;
import org.lemmata.kernel.term.Unknown;
import org.lemmata.number.Rational;
import org.lemmata.text.Span;
import org.lemmata.tree.Builtin;
import org.lemmata.tree.Claim;
import org.lemmata.tree.Expr;

/** Writes the terms of one context back as expressions in a claim's variables. */
final class Expressions {
  private final Claim claim;
  private final Context context;

  Expressions(Claim claim, Context context) {
    this.claim = claim;
    this.context = context;
  }

  static Expr number(Rational value) {
    Expr above =
        new Expr.Literal(
            Rational.of(value.numerator().abs()), value.numerator().abs().toString(), Span.NONE);
    Expr size =
        value.isInteger()
            ? above
            : join(Expr.Operator.DIVIDE, above, number(Rational.of(value.denominator())));
    return value.signum() < 0 ? new Expr.Negate(size, Span.NONE) : size;
  }

  static Expr number(long value) {
    return number(Rational.of(value));
  }

  static Expr join(Expr.Operator operator, Expr left, Expr right) {
    return new Expr.Arithmetic(operator, left, right, Span.NONE);
  }

  static Expr equation(Expr left, Expr right) {
    return new Expr.Chain(List.of(left, right), List.of(Expr.Relation.EQUAL), Span.NONE);
  }

  private Expr variable(int place) {
    return new Expr.Variable(claim.variables().get(place), Span.NONE);
  }

  /**
   * The residues and fixed values of the integer variables in the context; nothing if it has none.
   */
  Optional<Expr> condition() {
    List<Expr> parts = new ArrayList<>();
    for (int i = 0; i < claim.variables().size(); i++) {
      Affine value = Affine.from(context.normal(context.bindings().get(i).value()));
      if (value != null && value.stride() != 1) {
        parts.add(
            value.isConstant()
                ? equation(variable(i), number(value.constant()))
                : equation(
                    new Expr.Apply(
                        Builtin.MOD, List.of(variable(i), number(value.stride())), Span.NONE),
                    number(Math.floorMod(value.constant(), value.stride()))));
      }
    }
    return parts.stream()
        .reduce((left, right) -> new Expr.Logic(Expr.Connective.AND, left, right, Span.NONE));
  }

  Expr of(Term term) {
    Expr result = of(term.numerator());
    for (Map.Entry<Poly, Integer> factor : term.denominator().entrySet()) {
      result = join(Expr.Operator.DIVIDE, result, raised(of(factor.getKey()), factor.getValue()));
    }
    return result;
  }

  private static Expr raised(Expr base, int exponent) {
    return exponent == 1 ? base : join(Expr.Operator.POWER, base, number(exponent));
  }

  private Expr of(Poly poly) {
    return poly.terms().entrySet().stream()
        .map(
            term ->
                term.getKey().generators().stream()
                    .map(generator -> raised(of(generator), term.getKey().degree(generator)))
                    .reduce(
                        number(term.getValue()),
                        (left, right) -> join(Expr.Operator.MULTIPLY, left, right)))
        .reduce((left, right) -> join(Expr.Operator.ADD, left, right))
        .orElse(number(0));
  }

  private Expr of(Generator generator) {
    if (generator instanceof Power power) {
      return join(Expr.Operator.POWER, of(power.base()), of(power.exponent()));
    } else if (generator instanceof Unknown unknown) {
      Affine value = Affine.from(context.bindings().get(unknown.depth()).value());
      return (value == null || value.stride() == 1)
          ? variable(unknown.depth())
          : new Expr.Apply(
              Builtin.FLOOR,
              List.of(
                  join(Expr.Operator.DIVIDE, variable(unknown.depth()), number(value.stride()))),
              Span.NONE);
    }
    throw Stuck.unsupported("a closed form with a folded call in it");
  }
}
