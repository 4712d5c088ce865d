package org.lemmata.prover.matrix;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lemmata.kernel.context.Context;
import org.lemmata.kernel.matrix.Ansatz;
import org.lemmata.kernel.term.Affine;
import org.lemmata.kernel.term.Atom;
import org.lemmata.kernel.term.Generator;
import org.lemmata.kernel.term.Monomial;
import org.lemmata.kernel.term.Poly;
import org.lemmata.kernel.term.Power;
import org.lemmata.kernel.term.Stuck;
import org.lemmata.kernel.term.Term;
import org.lemmata.kernel.term.Unknown;
import org.lemmata.number.Rational;
import org.lemmata.text.Span;
import org.lemmata.tree.Builtin;
import org.lemmata.tree.Clause;
import org.lemmata.tree.Expr;
import org.lemmata.tree.Symbol;

/** Writes terms as formulas in the claim's variables and three indices. */
final class AnsatzWriter {
  /* No context is this deep, so these stand for nothing else. */
  static final Unknown STEP = new Unknown("k", 1 << 18, true);
  static final Unknown ROW = new Unknown("i", (1 << 18) + 1, true);
  static final Unknown COLUMN = new Unknown("j", (1 << 18) + 2, true);

  private static final Map<Unknown, Symbol> INDICES =
      Stream.of(STEP, ROW, COLUMN)
          .collect(
              Collectors.toUnmodifiableMap(
                  index -> index, index -> new Symbol(index.name(), Symbol.Role.BOUND, Span.NONE)));

  private final Context context;

  AnsatzWriter(Context context) {
    this.context = context;
  }

  static Ansatz over(Expr body, Unknown... indices) {
    return new Ansatz(Stream.of(indices).map(AnsatzWriter::symbol).toList(), body);
  }

  private static Symbol symbol(Unknown index) {
    return Objects.requireNonNull(INDICES.get(index));
  }

  static Expr join(Expr.Operator operator, Expr left, Expr right) {
    return new Expr.Arithmetic(operator, left, right, Span.NONE);
  }

  static Expr number(long value) {
    return number(BigInteger.valueOf(value));
  }

  private static Expr number(BigInteger value) {
    Expr size = new Expr.Literal(Rational.of(value.abs()), value.abs().toString(), Span.NONE);
    return value.signum() < 0 ? new Expr.Negate(size, Span.NONE) : size;
  }

  static Expr.Branch where(Expr left, long right, Expr value) {
    return new Expr.Branch(
        new Expr.Chain(List.of(left, number(right)), List.of(Expr.Relation.EQUAL), Span.NONE),
        value);
  }

  static Expr product(Unknown index, Expr from, Expr to, Expr body) {
    Clause over = new Clause.Over(symbol(index), new Expr.Range(from, to, Span.NONE));
    return new Expr.Binder(Expr.BinderKind.PROD, List.of(over), body, Span.NONE);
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
    Expr sum = null;
    for (int i = 0; i < poly.size(); i++) {
      Rational coefficient = poly.coefficient(i);
      Expr part = of(sum == null ? coefficient : coefficient.abs(), poly.monomial(i));
      Expr.Operator sign = coefficient.signum() < 0 ? Expr.Operator.SUBTRACT : Expr.Operator.ADD;
      sum = sum == null ? part : join(sign, sum, part);
    }
    return sum == null ? number(0) : sum;
  }

  private Expr of(Rational coefficient, Monomial monomial) {
    Expr above =
        Stream.concat(
                Stream.of(coefficient.numerator())
                    .filter(factor -> !factor.equals(BigInteger.ONE))
                    .map(AnsatzWriter::number),
                monomial.generators().stream().map(each -> raised(of(each), monomial.degree(each))))
            .reduce((left, right) -> join(Expr.Operator.MULTIPLY, left, right))
            .orElse(number(1));
    return coefficient.isInteger()
        ? above
        : join(Expr.Operator.DIVIDE, above, number(coefficient.denominator()));
  }

  private Expr of(Generator generator) {
    if (generator instanceof Power power) {
      return join(Expr.Operator.POWER, of(power.base()), of(power.exponent()));
    } else if (generator instanceof Atom atom && atom.head() instanceof Atom.Native called) {
      return new Expr.Apply(called.builtin(), of(atom.arguments()), Span.NONE);
    } else if (generator instanceof Atom atom && atom.head() instanceof Atom.Defined called) {
      return new Expr.Call(called.definition(), of(atom.arguments()), Span.NONE);
    } else if (generator instanceof Unknown unknown) {
      return variable(unknown);
    }
    throw Stuck.unsupported("a guess with a sum or a product in it");
  }

  private List<Expr> of(List<Term> terms) {
    return terms.stream().map(this::of).toList();
  }

  private Expr variable(Unknown unknown) {
    List<Symbol> variables = context.proof().claim().variables();
    if (INDICES.containsKey(unknown)) {
      return new Expr.Variable(symbol(unknown), Span.NONE);
    } else if (unknown.depth() < 0 || unknown.depth() >= variables.size()) {
      throw Stuck.unsupported("a guess that depends on a bound variable");
    }
    Expr named = new Expr.Variable(variables.get(unknown.depth()), Span.NONE);
    Affine value = Affine.from(context.bindings().get(unknown.depth()).value());
    return value == null || value.stride() == 1
        ? named
        : new Expr.Apply(
            Builtin.FLOOR,
            List.of(join(Expr.Operator.DIVIDE, named, number(value.stride()))),
            Span.NONE);
  }
}
