package org.lemmata.kernel.context;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.lemmata.kernel.term.Affine;
import org.lemmata.kernel.term.Stuck;
import org.lemmata.kernel.term.Unknown;

/**
 * Linear conditions on the integer variables.
 *
 * @param forms each is at least 0, and none has a variable that is solved for
 * @param solved the variables that equations determine, in terms of the others
 */
public record Constraints(List<Affine> forms, Map<Unknown, Affine> solved) {
  static final Constraints NONE = new Constraints(List.of(), Map.of());

  public Affine normal(Affine form) {
    Affine result = form;
    for (int i = 0; i < form.size() && !solved.isEmpty(); i++) {
      Affine value = solved.get(form.variable(i));
      result = value == null ? result : result.with(form.variable(i), value);
    }
    return result;
  }

  /** Whether a form in normal shape is one of the forms, or one of them plus a positive number. */
  public boolean lists(Affine form) {
    for (Affine listed : forms) {
      if (listed.constant() <= form.constant() && listed.isParallelTo(form)) {
        return true;
      }
    }
    return false;
  }

  public Constraints with(Affine form) {
    List<Affine> all = new ArrayList<>(forms);
    all.add(normal(form));
    return new Constraints(strongest(all), solved);
  }

  /** With a form that the caller has shown to be 0 solved for a variable. */
  public Constraints solving(Affine zero, Unknown variable) {
    Stuck.unless(Math.abs(zero.coefficient(variable)) == 1, "a solved variable has the factor ±1");
    Affine value = Affine.of(variable).addMultiple(zero, -zero.coefficient(variable));
    Map<Unknown, Affine> more = new TreeMap<>(solved);
    more.replaceAll((other, old) -> old.with(variable, value));
    more.put(variable, value);
    return new Constraints(
        strongest(forms.stream().map(form -> form.with(variable, value)).toList()), more);
  }

  /** Dropping a constraint is always sound; of parallel ones the strongest stays. */
  private static List<Affine> strongest(List<Affine> forms) {
    List<Affine> kept = new ArrayList<>();
    for (Affine form : forms) {
      Affine tight = form.tightened();
      int place = 0;
      while (place < kept.size() && !kept.get(place).isParallelTo(tight)) {
        place++;
      }
      if (place < kept.size()) {
        kept.set(place, kept.get(place).constant() <= tight.constant() ? kept.get(place) : tight);
      } else if (!tight.isConstant()) {
        kept.add(tight);
      }
    }
    return List.copyOf(kept);
  }
}
