package org.lemmata.prover.kernel;

import java.util.ArrayList;
import java.util.List;
import org.lemmata.prover.region.Impossible;
import org.lemmata.prover.region.Region;
import org.lemmata.prover.term.Affine;
import org.lemmata.prover.term.Budget;
import org.lemmata.prover.term.Stuck;
import org.lemmata.prover.term.Term;
import org.lemmata.tree.Builtin;
import org.lemmata.tree.Expr;

/**
 * Finds what an expression stands for throughout a region, and shows on the way that it is defined
 * there. Where the answer differs from point to point, it requests a split.
 */
final class Unfolder {
  private final Kernel kernel;

  Unfolder(Kernel kernel) {
    this.kernel = kernel;
  }

  Value of(Region region, Expr expr, Scope scope) {
    Budget.spend(2);
    if (expr instanceof Expr.Literal e) {
      return new Value.Scalar(Term.of(e.value()));
    } else if (expr instanceof Expr.Variable e) {
      Value value = scope.get(e.symbol());
      return value instanceof Value.Scalar scalar
          ? new Value.Scalar(region.normal(scalar.term()))
          : value;
    } else if (expr instanceof Expr.LetUse e) {
      return region.remember(scope.keyFor(e.let()), () -> of(region, e.let().body(), scope));
    } else if (expr instanceof Expr.Call e) {
      return kernel.calls.call(region, e.definition(), all(region, e.arguments(), scope));
    } else if (expr instanceof Expr.Apply e) {
      return apply(region, e.builtin(), all(region, e.arguments(), scope));
    } else if (expr instanceof Expr.Negate e) {
      return multiply(region, new Value.Scalar(Term.of(-1)), of(region, e.operand(), scope));
    } else if (expr instanceof Expr.Arithmetic e) {
      return region.remember(
          scope.keyFor(e),
          () -> arithmetic(region, e, of(region, e.left(), scope), of(region, e.right(), scope)));
    } else if (expr instanceof Expr.Transpose e) {
      return kernel.matrices.transpose(region, matrix(of(region, e.operand(), scope)));
    } else if (expr instanceof Expr.Index e) {
      Matrix target = matrix(of(region, e.target(), scope));
      return new Value.Scalar(
          kernel.matrices.index(
              region,
              target,
              e.indices().stream().map(index -> integer(region, index, scope)).toList()));
    } else if (expr instanceof Expr.Cases e) {
      return of(region, branch(region, e, scope), scope);
    } else if (expr instanceof Expr.Binder e) {
      return region.remember(scope.keyFor(e), () -> kernel.binders.of(region, e, scope));
    } else if (expr instanceof Expr.Column e) {
      return Matrix.column(
          e.entries().stream().map(entry -> scalar(region, entry, scope)).toList());
    } else if (expr instanceof Expr.Grid e) {
      return Matrix.of(
          e.rows().stream()
              .map(row -> row.stream().map(entry -> scalar(region, entry, scope)).toList())
              .toList());
    } else if (expr instanceof Expr.SetOf e) {
      return new Value.Finite(all(region, e.elements(), scope));
    }
    return new Value.Truth(kernel.statements.connect(region, expr, scope));
  }

  List<Value> all(Region region, List<Expr> exprs, Scope scope) {
    List<Value> values = new ArrayList<>(exprs.size());
    for (Expr expr : exprs) {
      values.add(of(region, expr, scope));
    }
    return values;
  }

  Term scalar(Region region, Expr expr, Scope scope) {
    return scalar(region, of(region, expr, scope));
  }

  Affine integer(Region region, Expr expr, Scope scope) {
    return kernel.numbers.affine(region, scalar(region, expr, scope));
  }

  Term scalar(Region region, Value value) {
    if (value instanceof Value.Scalar scalar) {
      return scalar.term();
    } else if (value instanceof Value.Loose loose) {
      return loose.term();
    } else if (value instanceof Matrix matrix && matrix.isSingle(region)) {
      return matrix.at(region, 0, 0);
    }
    throw new Stuck(Stuck.Kind.DEFINEDNESS, () -> "a value that is used as a number is one");
  }

  static Matrix matrix(Value value) {
    if (value instanceof Matrix matrix) {
      return matrix;
    }
    throw new Stuck(Stuck.Kind.DEFINEDNESS, () -> "a value that is used as a matrix is one");
  }

  Expr branch(Region region, Expr.Cases cases, Scope scope) {
    for (Expr.Branch branch : cases.branches()) {
      if (kernel.statements.holds(region, branch.condition(), scope)) {
        return branch.value();
      }
    }
    Expr otherwise = cases.otherwise();
    if (otherwise == null) {
      kernel.obligations.refute(
          region,
          new Stuck(
              Stuck.Kind.DEFINEDNESS, () -> "some branch of " + Syntax.quote(cases) + " applies"));
      throw new Impossible();
    }
    return otherwise;
  }

  private Value apply(Region region, Builtin builtin, List<Value> arguments) {
    return region.remember(
        List.of(builtin, arguments),
        () ->
            switch (builtin) {
              case SYMMETRIC,
                  POSDEF,
                  PSD,
                  CONGRUENT,
                  IDENTITY,
                  TRANSPOSE,
                  INVERSE,
                  DET,
                  TRACE,
                  RANK,
                  KRON,
                  VEC,
                  NORM1,
                  SUBMATRIX,
                  INERTIA,
                  BLOCKS,
                  BLOCKDIAG ->
                  kernel.linear.apply(region, builtin, arguments);
              case SIZE ->
                  new Value.Scalar(
                      Term.of(kernel.statements.distinct(region, arguments.get(0)).size()));
              case DIVISORS,
                  KERNEL,
                  SPAN,
                  SUBSETS,
                  MATRICES,
                  ICG_ENERGY,
                  ICG_MAXIMISERS,
                  ICG_ADJACENCY ->
                  throw Stuck.unsupported("`" + builtin.spelling() + "`");
              default ->
                  kernel.numbers.apply(
                      region,
                      builtin,
                      arguments.stream().map(argument -> scalar(region, argument)).toList());
            });
  }

  private Value arithmetic(Region region, Expr.Arithmetic expr, Value left, Value right) {
    return switch (expr.operator()) {
      case ADD -> add(region, left, right);
      case SUBTRACT -> add(region, left, multiply(region, new Value.Scalar(Term.of(-1)), right));
      case MULTIPLY -> multiply(region, left, right);
      case DIVIDE ->
          multiply(
              region,
              Value.like(
                  kernel.numbers.reciprocal(
                      region, scalar(region, right), () -> Syntax.quote(expr.right())),
                  right),
              left);
      case POWER ->
          left instanceof Matrix base && !base.isSingle(region)
              ? kernel.linear.power(
                  region, base, kernel.numbers.affine(region, scalar(region, right)))
              : Value.like(
                  kernel.numbers.power(region, scalar(region, left), scalar(region, right)), left);
    };
  }

  Value add(Region region, Value left, Value right) {
    return left instanceof Matrix a && right instanceof Matrix b
        ? kernel.matrices.add(region, a, b)
        : Value.like(
            scalar(region, left).add(scalar(region, right)),
            right instanceof Value.Scalar ? right : left);
  }

  private Value multiply(Region region, Value left, Value right) {
    if (left instanceof Matrix a && right instanceof Matrix b) {
      boolean sizesMatch = a.columns().size(region).equals(b.rows().size(region));
      if (sizesMatch || !(a.isSingle(region) || b.isSingle(region))) {
        return kernel.matrices.multiply(region, a, b);
      }
      return a.isSingle(region) ? scale(region, a, b) : scale(region, b, a);
    } else if (right instanceof Matrix b) {
      return scale(region, left, b);
    } else if (left instanceof Matrix a) {
      return scale(region, right, a);
    }
    return Value.like(scalar(region, left).multiply(scalar(region, right)), left, right);
  }

  /**
   * Where sizes happen to match, a 1x1 factor makes a product, with other indices; so none is kept.
   */
  private Matrix scale(Region region, Value factor, Matrix matrix) {
    Matrix scaled = kernel.matrices.scale(region, scalar(region, factor), matrix);
    return factor instanceof Value.Scalar ? scaled : scaled.indexedFrom(null);
  }
}
