package org.lemmata.kernel.matrix;

import java.util.List;
import java.util.function.BiConsumer;
import org.lemmata.kernel.context.Context;
import org.lemmata.kernel.context.Cover;
import org.lemmata.kernel.context.Integers;
import org.lemmata.kernel.context.Range;
import org.lemmata.kernel.meaning.Goals;
import org.lemmata.kernel.meaning.Meaning;
import org.lemmata.kernel.meaning.Scope;
import org.lemmata.kernel.term.Affine;
import org.lemmata.kernel.term.Stuck;
import org.lemmata.kernel.term.Term;
import org.lemmata.tree.Expr;
import org.lemmata.tree.Symbol;

/**
 * A function of some indices that a certificate supplies. It is read like a part of the claim, so
 * it is shown to be defined wherever it is used.
 */
public record Ansatz(List<Symbol> indices, Expr body) {
  public Term at(Context context, Affine... places) {
    Stuck.unless(places.length == indices.size(), "a formula has a variable for each index");
    Scope scope = Goals.scope(context);
    for (int i = 0; i < places.length; i++) {
      scope = scope.with(indices.get(i), context.normal(places[i]));
    }
    return Meaning.scalar(context, body, scope);
  }

  /** As a leading minor, which is 1 at size 0. */
  Term minor(Context context, Affine size) {
    return Integers.decide(context, size.plus(-1)) ? at(context, size) : Term.ONE;
  }

  /** Goes through a reading for each index of a range. {@code about} stands for both. */
  void forEach(
      Context context,
      List<Object> about,
      String name,
      Range range,
      BiConsumer<Context, Affine> reading) {
    context.answer(
        Cover.each(
            Cover.Purpose.FOR_ALL,
            List.of(this, about, name),
            name,
            range,
            (part, index) -> {
              reading.accept(part, index);
              return true;
            }));
  }
}
