package org.lemmata.eval;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.lemmata.eval.real.Complex;
import org.lemmata.eval.value.Exact;
import org.lemmata.eval.value.Field;
import org.lemmata.eval.value.RuntimeValue;
import org.lemmata.eval.value.Scalar;
import org.lemmata.eval.value.Truth;
import org.lemmata.tree.Builtin;
import org.lemmata.tree.Calculus;
import org.lemmata.tree.Expr;

/** Membership in the sets that cannot be listed. */
final class InfiniteSets {
  private static final Set<Builtin> NAMED =
      EnumSet.of(Builtin.REALS, Builtin.INTEGERS, Builtin.PRIMES);

  private final Evaluator evaluator;
  private final Field field;

  InfiniteSets(Evaluator evaluator) {
    this.evaluator = evaluator;
    this.field = evaluator.field;
  }

  static boolean isOne(Expr set) {
    return set instanceof Expr.Apply named
        ? NAMED.contains(named.builtin())
        : Calculus.isEndless(set);
  }

  boolean contains(Expr set, RuntimeValue value, Environment environment) {
    Scalar z = Field.number(value);
    Scalar x = Complex.re(z);
    if (!field.isZero(Complex.im(z))) {
      return false;
    } else if (set instanceof Expr.Range range) {
      return isWithin(x, range.from(), 1, environment)
          && isWithin(x, range.to(), -1, environment)
          && isInteger(x);
    }
    return switch (((Expr.Apply) set).builtin()) {
      case REALS -> true;
      case PRIMES ->
          isInteger(x) && evaluator.apply(Builtin.IS_PRIME, List.of(field.floor(x))) == Truth.TRUE;
      default -> isInteger(x);
    };
  }

  private boolean isWithin(Scalar x, Expr end, int side, Environment environment) {
    int infinity = Calculus.infinity(end);
    return (infinity != 0
                ? -infinity
                : field.compare(x, Exact.of(evaluator.bound(end, environment))))
            * side
        >= 0;
  }

  private boolean isInteger(Scalar x) {
    return field.equal(x, field.floor(x));
  }
}
