package org.lemmata.kernel.matrix;

import java.util.List;
import org.lemmata.kernel.context.Context;
import org.lemmata.kernel.context.Integers;
import org.lemmata.kernel.context.Range;
import org.lemmata.kernel.context.Sign;
import org.lemmata.kernel.context.Signs;
import org.lemmata.kernel.meaning.Matrix;
import org.lemmata.kernel.meaning.Sums;
import org.lemmata.kernel.term.Affine;
import org.lemmata.kernel.term.Term;

/**
 * The leading minors of a tridiagonal matrix. Expanding along the last row gives d(k) = a(k, k)
 * d(k-1) - a(k, k-1) a(k-1, k) d(k-2). Nothing is divided, so a minor may vanish.
 */
public record Continuants(Matrix a, Ansatz minors) {
  /** The formula has to give each minor of size 1 to n - 1, and does by induction. */
  public Term determinant(Context context) {
    Entries.proveBanded(context, a, 1);
    Affine size = a.rows().length(context);
    minors.forEach(
        context,
        List.of(a),
        "size",
        new Range(Affine.ONE, size.plus(-1)),
        (part, k) -> Signs.prove(part, minors.at(part, k), expanded(part, k), Sign.ZERO, null));
    return Integers.decide(context, size.plus(-1)) ? expanded(context, size) : Term.ONE;
  }

  /**
   * For a symmetric matrix. Each pivot is a quotient of neighbouring minors. A zero between two
   * minors that are not marks a 2x2 pivot with one eigenvalue of each sign.
   */
  public Inertia inertia(Context context) {
    Term determinant = determinant(context);
    Affine size = a.rows().length(context);
    Term negative =
        Sums.over(
            context,
            false,
            List.of(this),
            "size",
            new Range(Affine.ONE, size),
            (part, k) -> {
              Term before = minors.minor(part, k.plus(-1));
              Term minor =
                  Integers.decide(part, k.subtract(size)) ? determinant : minors.minor(part, k);
              if (Signs.decide(part, before, Sign.ZERO)) {
                Signs.prove(part, minor, Sign.NON_ZERO);
                return Term.ONE;
              }
              return Signs.decide(part, before.multiply(minor), Sign.NEGATIVE)
                  ? Term.ONE
                  : Term.ZERO;
            });
    return new Inertia(
        negative, Signs.decide(context, determinant, Sign.ZERO) ? Term.ONE : Term.ZERO);
  }

  private Term expanded(Context context, Affine size) {
    Affine last = size.plus(-1);
    if (!Integers.decide(context, size.plus(-2))) {
      return a.at(context, last, last);
    }
    Affine before = size.plus(-2);
    return a.at(context, last, last)
        .multiply(minors.at(context, last))
        .subtract(
            a.at(context, last, before)
                .multiply(a.at(context, before, last))
                .multiply(minors.minor(context, before)));
  }
}
