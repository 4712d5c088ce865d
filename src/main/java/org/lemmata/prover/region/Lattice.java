package org.lemmata.prover.region;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.lemmata.prover.term.Affine;
import org.lemmata.prover.term.Unknown;

/**
 * The integer points that satisfy some constraints; there is always one. Equations among them are
 * solved for a variable where a coefficient is 1 or -1, and that variable is then gone from the
 * rest.
 */
public final class Lattice {

  private final List<Affine> constraints;
  private final Map<Unknown, Affine> solved;
  private final Map<Unknown, Long> witness;
  private final Map<Affine, Boolean> entailed = new HashMap<>();

  private Lattice(
      List<Affine> constraints, Map<Unknown, Affine> solved, Map<Unknown, Long> witness) {
    this.constraints = constraints;
    this.solved = solved;
    this.witness = witness;
  }

  static Lattice all() {
    return new Lattice(List.of(), Map.of(), Map.of());
  }

  public List<Affine> constraints() {
    return constraints;
  }

  public Map<Unknown, Affine> solved() {
    return solved;
  }

  public Affine normal(Affine form) {
    Affine result = form;
    for (int i = 0; i < form.size() && !solved.isEmpty(); i++) {
      Affine value = solved.get(form.variable(i));
      result = value == null ? result : result.with(form.variable(i), value);
    }
    return result;
  }

  List<Affine> normal(List<Affine> forms) {
    List<Affine> results = new ArrayList<>(forms.size());
    for (Affine form : forms) {
      results.add(normal(form));
    }
    return results;
  }

  /** Whether a constraint in normal form holds at every point. */
  boolean entails(Affine form) {
    Boolean known = entailed.get(form);
    if (known == null) {
      known = form.at(witness) >= 0 && (isListed(form) || !allows(List.of(form.opposite())));
      entailed.put(form, known);
    }
    return known;
  }

  private boolean isListed(Affine form) {
    for (Affine constraint : constraints) {
      if (constraint.constant() <= form.constant() && constraint.isParallelTo(form)) {
        return true;
      }
    }
    return false;
  }

  boolean allows(List<Affine> further) {
    return changes(further) != null;
  }

  /** A point that also satisfies further constraints, in the variables that are not solved for. */
  public @Nullable Map<Unknown, Long> point(List<Affine> further) {
    Map<Unknown, Long> changes = changes(further);
    if (changes == null || changes.isEmpty()) {
      return changes == null ? null : witness;
    }
    Map<Unknown, Long> point = new HashMap<>(witness);
    point.putAll(changes);
    return point;
  }

  /** The values in which such a point differs from the witness, or null if there is none. */
  private @Nullable Map<Unknown, Long> changes(List<Affine> further) {
    List<Affine> forms = normal(further);
    boolean satisfied = true;
    for (Affine form : forms) {
      if (form.isConstant() && form.constant() < 0) {
        return null;
      }
      satisfied &= form.at(witness) >= 0;
    }
    return satisfied ? Map.of() : IntegerPoints.find(linked(forms));
  }

  /**
   * Adds the constraints that share variables with these, directly or not. The witness meets the
   * others.
   */
  private List<Affine> linked(List<Affine> given) {
    List<Affine> all = new ArrayList<>(given);
    List<Affine> rest = new ArrayList<>(constraints);
    for (int i = 0; i < all.size() && !rest.isEmpty(); i++) {
      Affine form = all.get(i);
      for (int place = 0; place < form.size(); place++) {
        for (int j = rest.size() - 1; j >= 0; j--) {
          if (rest.get(j).coefficient(form.variable(place)) != 0) {
            all.add(rest.remove(j));
          }
        }
      }
    }
    return all;
  }

  /** The points that also satisfy a constraint, or null if there are none. */
  public @Nullable Lattice with(Affine constraint) {
    Map<Unknown, Long> point = point(List.of(constraint));
    if (point == null) {
      return null;
    }
    List<Affine> all = new ArrayList<>(constraints);
    all.add(normal(constraint));
    return new Lattice(strongest(all), solved, point).solveEquations();
  }

  private static List<Affine> strongest(List<Affine> constraints) {
    List<Affine> kept = new ArrayList<>();
    for (Affine constraint : constraints) {
      Affine tight = constraint.tightened();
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

  private Lattice solveEquations() {
    // Only a constraint that the witness meets exactly can be an equation.
    List<Affine> exact = new ArrayList<>();
    List<Affine> strict = new ArrayList<>();
    for (Affine form : constraints) {
      if (form.at(witness) == 0) {
        exact.add(form);
        strict.add(form.plus(-1));
      }
    }
    if (allows(strict)) {
      return this;
    }
    for (Affine form : exact) {
      Unknown variable = pivot(form);
      if (variable != null && entails(form.times(-1))) {
        Affine value = Affine.of(variable).addMultiple(form, -form.coefficient(variable));
        Map<Unknown, Affine> more = new TreeMap<>(solved);
        more.replaceAll((other, old) -> old.with(variable, value));
        more.put(variable, value);
        List<Affine> rest = constraints.stream().map(other -> other.with(variable, value)).toList();
        return new Lattice(strongest(rest), more, witness).solveEquations();
      }
    }
    return this;
  }

  /** The innermost variable with a coefficient of 1 or -1. */
  private static @Nullable Unknown pivot(Affine form) {
    for (int i = form.size() - 1; i >= 0; i--) {
      if (Math.abs(form.coefficient(form.variable(i))) == 1) {
        return form.variable(i);
      }
    }
    return null;
  }
}
