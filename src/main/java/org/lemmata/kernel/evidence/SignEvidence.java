package org.lemmata.kernel.evidence;

import java.util.List;
import org.lemmata.kernel.context.Context;
import org.lemmata.kernel.context.Integers;
import org.lemmata.kernel.context.Sign;
import org.lemmata.kernel.context.Signs;
import org.lemmata.kernel.term.Affine;
import org.lemmata.kernel.term.Stuck;
import org.lemmata.kernel.term.Term;

/** Narrows the signs that one polynomial can have in a context. */
public sealed interface SignEvidence {
  void addTo(Context context);

  /** A form is at least 0, since no point makes it negative. */
  record AtLeastZero(Affine form, Refutation otherwise) implements SignEvidence {
    @Override
    public void addTo(Context context) {
      Admission.requireInScope(context, form);
      otherwise.excludes(context, List.of(form.opposite()));
      Integers.learn(context, form);
    }
  }

  /** No point makes a form zero. */
  record NeverZero(Affine form, Refutation otherwise) implements SignEvidence {
    @Override
    public void addTo(Context context) {
      Admission.requireInScope(context, form);
      otherwise.excludes(context, List.of(form, form.times(-1)));
      Signs.learn(context, form.term().numerator(), Sign.NON_ZERO);
    }
  }

  /** A polynomial is written as something that cannot be negative. */
  record Written(Positive form) implements SignEvidence {
    @Override
    public void addTo(Context context) {
      Sign sign = form.isStrict(context) ? Sign.POSITIVE : Sign.NON_NEGATIVE;
      Term value = form.value();
      Stuck.unless(value.isPolynomial(), "a sum of products multiplies out to a polynomial");
      Signs.learn(context, value.numerator(), sign);
    }
  }

  /** A polynomial in one generator is judged by its real roots. */
  record ByRoots(RootSeparation roots) implements SignEvidence {
    @Override
    public void addTo(Context context) {
      Signs.learn(context, roots.poly(), roots.signs(context));
    }
  }
}
