package org.lemmata.kernel.entries;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lemmata.kernel.context.Context;
import org.lemmata.kernel.context.Sign;
import org.lemmata.kernel.matrix.LinearAlgebra;
import org.lemmata.kernel.matrix.Matrices;
import org.lemmata.kernel.matrix.Products;
import org.lemmata.kernel.meaning.Matrix;
import org.lemmata.kernel.meaning.Meaning;
import org.lemmata.kernel.meaning.Scope;
import org.lemmata.kernel.meaning.Value;
import org.lemmata.kernel.term.Stuck;
import org.lemmata.kernel.term.Term;
import org.lemmata.tree.Builtin;
import org.lemmata.tree.Expr;
import org.lemmata.tree.Symbol;
import org.lemmata.tree.Trees;

/** A number whose sign follows from what a context supposes. */
public sealed interface Consequence {
  /** It is defined throughout the context. */
  Term value(Context context);

  Sign sign(Context context);

  /** One of the facts of the case. */
  record OfFact(int fact) implements Consequence {
    @Override
    public Term value(Context context) {
      return Term.of(context.facts().get(fact).poly());
    }

    @Override
    public Sign sign(Context context) {
      return context.facts().get(fact).sign();
    }
  }

  /** For a semidefinite M and any V, the trace of V' M V is a sum of values of its form. */
  record OfForm(int premise, Expr vectors) implements Consequence {
    @Override
    public Term value(Context context) {
      return between(
          context, vectors, context.premises().get(premise).semidefinite(context), vectors);
    }

    @Override
    public Sign sign(Context context) {
      return Sign.NON_NEGATIVE;
    }
  }

  /** For a matrix M that is zero, so is the trace of U' M V. */
  record OfEquation(int premise, Expr left, Expr right) implements Consequence {
    @Override
    public Term value(Context context) {
      return between(context, left, context.premises().get(premise).zero(context), right);
    }

    @Override
    public Sign sign(Context context) {
      return Sign.ZERO;
    }
  }

  private static Term between(Context context, Expr left, @Nullable Matrix middle, Expr right) {
    if (middle == null) {
      throw new Stuck(Stuck.Kind.CERTIFICATE, "a premise says what a step takes from it");
    }
    Matrix image = Products.of(context, middle, named(context, right));
    Matrix product = Products.of(context, Matrices.transpose(named(context, left)), image);
    return Meaning.scalar(context, LinearAlgebra.apply(context, Builtin.TRACE, List.of(product)));
  }

  /** A certificate knows a bound variable, or an index of the case, by its name alone. */
  static Matrix named(Context context, Expr expr) {
    Scope sight = Supposing.inSight(context);
    Scope scope = sight;
    for (Expr node : Trees.nodes(List.of(expr))) {
      if (node instanceof Expr.Variable use && scope.find(use.symbol()) == null) {
        for (Context.Binding index : context.bindings()) {
          if (index.name().equals(use.symbol().name())) {
            scope = scope.with(use.symbol(), new Value.Scalar(index.value()));
          }
        }
        for (Symbol known : sight.symbols()) {
          if (known.name().equals(use.symbol().name())) {
            scope = scope.with(use.symbol(), sight.get(known));
          }
        }
      }
    }
    return Meaning.matrix(context, expr, scope);
  }
}
