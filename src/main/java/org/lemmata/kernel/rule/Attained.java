package org.lemmata.kernel.rule;

import java.util.List;
import org.lemmata.kernel.context.Context;
import org.lemmata.kernel.context.Cover;
import org.lemmata.kernel.context.Integers;
import org.lemmata.kernel.context.Question;
import org.lemmata.kernel.context.Range;
import org.lemmata.kernel.context.Sign;
import org.lemmata.kernel.context.Signs;
import org.lemmata.kernel.evidence.Admission;
import org.lemmata.kernel.meaning.Meaning;
import org.lemmata.kernel.meaning.Scope;
import org.lemmata.kernel.term.Affine;
import org.lemmata.kernel.term.Term;
import org.lemmata.tree.Expr;
import org.lemmata.tree.Symbol;

/** The term at one place of a range is the least, or the greatest, if no other lies beyond it. */
public record Attained(Affine place) implements Rule {
  public Term apply(Context context, Question.Extreme question) {
    Expr.Binder binder = question.binder();
    Scope scope = question.scope();
    Symbol index = question.index().variable();
    Range range = question.range(context);
    Admission.requireInScope(context, place);
    Integers.demand(context, place.subtract(range.first()));
    Integers.demand(context, range.last().subtract(place));
    Term value = Meaning.scalar(context, binder.body(), scope.with(index, place));
    Sign sign = binder.kind() == Expr.BinderKind.MIN ? Sign.NON_NEGATIVE : Sign.NON_POSITIVE;
    context.answer(
        Cover.each(
            Cover.Purpose.FOR_ALL,
            List.of(this, question.key()),
            index.name(),
            range,
            (part, i) ->
                Signs.prove(
                    part,
                    Meaning.scalar(part, binder.body(), scope.with(index, i)),
                    value,
                    sign,
                    null)));
    return value;
  }
}
