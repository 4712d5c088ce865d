package org.lemmata.kernel.rule;

import java.util.List;
import java.util.Optional;
import org.lemmata.kernel.context.Context;
import org.lemmata.kernel.context.Sign;
import org.lemmata.kernel.context.Signs;
import org.lemmata.kernel.term.Stuck;
import org.lemmata.kernel.term.Term;

/** Chooses the pivot of an elimination in a small matrix. */
public sealed interface PivotRule extends Rule {
  Optional<NonZero> apply(Context context, List<Term> entries);

  /** The entry at a place has a sign that rules 0 out. */
  record NonZero(int place, Sign sign) implements PivotRule {
    @Override
    public Optional<NonZero> apply(Context context, List<Term> entries) {
      Stuck.unless(sign.within(Sign.NON_ZERO), "a pivot is not zero");
      Signs.prove(context, entries.get(place), sign);
      return Optional.of(this);
    }
  }

  /** Every entry is 0. */
  record AllZero() implements PivotRule {
    @Override
    public Optional<NonZero> apply(Context context, List<Term> entries) {
      entries.forEach(entry -> Signs.prove(context, entry, Sign.ZERO));
      return Optional.empty();
    }
  }
}
