package org.lemmata.kernel.rule;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lemmata.kernel.context.Condition;
import org.lemmata.kernel.context.Constraints;
import org.lemmata.kernel.context.Context;
import org.lemmata.kernel.evidence.Refutation;
import org.lemmata.kernel.term.Affine;

/** Enters the part of a context where a condition holds. */
public sealed interface PartRule extends Rule {
  Optional<Context> apply(Context context, Condition condition);

  /** No integer point meets a linear condition. */
  record NoPoint(Refutation refutation) implements PartRule {
    @Override
    public Optional<Context> apply(Context context, Condition condition) {
      refutation.excludes(context, List.of(((Condition.Linear) condition).form()));
      return Optional.empty();
    }
  }

  /** The constraint at a place is 0, since no point makes it 1 or more; it fixes a variable. */
  record Tight(int place, Refutation slack, int variable) {
    public Constraints solve(Constraints constraints) {
      Affine form = constraints.forms().get(place);
      List<Affine> forms = new ArrayList<>(constraints.forms());
      forms.add(form.plus(-1));
      slack.check(forms);
      return constraints.solving(form, form.variable(variable));
    }
  }

  /** The condition is added to what is known, and some equations that follow are solved. */
  record Enter(List<Tight> equations) implements PartRule {
    @Override
    public Optional<Context> apply(Context context, Condition condition) {
      Constraints constraints = context.constraints();
      if (condition instanceof Condition.Linear linear) {
        constraints = constraints.with(linear.form());
        for (Tight equation : equations) {
          constraints = equation.solve(constraints);
        }
      }
      return context.where(condition, constraints);
    }
  }
}
