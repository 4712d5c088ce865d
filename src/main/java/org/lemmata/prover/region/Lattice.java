package org.lemmata.prover.region;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
  static final Lattice ALL = new Lattice(List.of(), Map.of(), Map.of());

  private final List<Affine> constraints;
  private final Map<Unknown, Affine> solved;
  private final Map<Unknown, Long> witness;

  private Lattice(
      List<Affine> constraints, Map<Unknown, Affine> solved, Map<Unknown, Long> witness) {
    this.constraints = constraints;
    this.solved = solved;
    this.witness = witness;
  }

  public List<Affine> constraints() {
    return constraints;
  }

  public Map<Unknown, Affine> solved() {
    return solved;
  }

  public Affine normal(Affine form) {
    Affine result = form;
    for (Unknown variable : form.unknowns()) {
      Affine value = solved.get(variable);
      result = value == null ? result : result.with(variable, value);
    }
    return result;
  }

  /** A point that also satisfies further constraints, in the variables that are not solved for. */
  public @Nullable Map<Unknown, Long> point(List<Affine> further) {
    List<Affine> all = new ArrayList<>();
    boolean satisfied = true;
    for (Affine constraint : further) {
      Affine form = normal(constraint);
      if (form.isConstant() && form.constant() < 0) {
        return null;
      }
      satisfied &= form.at(witness) >= 0;
      all.add(form);
    }
    if (satisfied) {
      return witness;
    }
    Map<Unknown, Long> found = IntegerPoints.find(linked(all));
    if (found == null) {
      return null;
    }
    Map<Unknown, Long> point = new HashMap<>(witness);
    point.putAll(found);
    return point;
  }

  /**
   * Adds the constraints that share variables with these, directly or not. The witness meets the
   * others.
   */
  private List<Affine> linked(List<Affine> given) {
    List<Affine> all = new ArrayList<>(given);
    List<Affine> rest = new ArrayList<>(constraints);
    for (int i = 0; i < all.size() && !rest.isEmpty(); i++) {
      for (Unknown variable : all.get(i).unknowns()) {
        for (int j = rest.size() - 1; j >= 0; j--) {
          if (rest.get(j).coefficient(variable) != 0) {
            all.add(rest.remove(j));
          }
        }
      }
    }
    return all;
  }

  @Nullable Lattice with(Affine constraint) {
    Map<Unknown, Long> point = point(List.of(constraint));
    if (point == null) {
      return null;
    }
    List<Affine> all = new ArrayList<>(constraints);
    all.add(normal(constraint));
    return new Lattice(strongest(all), solved, point).solveEquations();
  }

  private static List<Affine> strongest(List<Affine> constraints) {
    Map<Affine, Affine> byDirection = new LinkedHashMap<>();
    for (Affine constraint : constraints) {
      Affine tight = constraint.tightened();
      if (!tight.isConstant()) {
        byDirection.merge(tight.direction(), tight, (a, b) -> a.constant() <= b.constant() ? a : b);
      }
    }
    return List.copyOf(byDirection.values());
  }

  private Lattice solveEquations() {
    if (point(constraints.stream().map(form -> form.plus(-1)).toList()) != null) {
      return this;
    }
    for (Affine form : constraints) {
      Optional<Unknown> pivot =
          form.unknowns().stream()
              .filter(v -> Math.abs(form.coefficient(v)) == 1)
              .min(Unknown.INNERMOST_FIRST);
      if (pivot.isPresent() && point(List.of(form.plus(-1))) == null) {
        Unknown variable = pivot.get();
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
}
