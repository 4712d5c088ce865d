package org.lemmata.prover.region;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lemmata.kernel.context.Constraints;
import org.lemmata.kernel.evidence.Refutation;
import org.lemmata.kernel.rule.PartRule;
import org.lemmata.kernel.term.Affine;
import org.lemmata.kernel.term.Unknown;

/** The integer points that satisfy some constraints; there is always one, the witness. */
public final class Lattice {
  private final Constraints constraints;
  private final Map<Unknown, Long> witness;
  private final Map<List<Affine>, IntegerPoints.Answer> answers = new HashMap<>();

  private Lattice(Constraints constraints, Map<Unknown, Long> witness) {
    this.constraints = constraints;
    this.witness = witness;
  }

  public static Lattice all() {
    return new Lattice(new Constraints(List.of(), Map.of()), Map.of());
  }

  public Constraints asConstraints() {
    return constraints;
  }

  public List<Affine> constraints() {
    return constraints.forms();
  }

  public Map<Unknown, Affine> solved() {
    return constraints.solved();
  }

  public Affine normal(Affine form) {
    return constraints.normal(form);
  }

  public boolean entails(Affine constraint) {
    Affine form = normal(constraint);
    return form.at(witness) >= 0
        && (form.isConstant() || constraints.lists(form) || !allows(List.of(form.opposite())));
  }

  public boolean allows(List<Affine> further) {
    return solve(further).point() != null;
  }

  /** For further constraints that no point meets. */
  public Refutation refutation(List<Affine> further) {
    return Objects.requireNonNull(solve(further).refutation());
  }

  /** A point that also satisfies further constraints, in the variables that are not solved for. */
  public @Nullable Map<Unknown, Long> point(List<Affine> further) {
    Map<Unknown, Long> changes = solve(further).point();
    if (changes == null || changes.isEmpty()) {
      return changes == null ? null : witness;
    }
    Map<Unknown, Long> point = new HashMap<>(witness);
    point.putAll(changes);
    return point;
  }

  /** A point has only the values in which it may differ from the witness. */
  private IntegerPoints.Answer solve(List<Affine> further) {
    List<Affine> forms = new ArrayList<>(further.size());
    boolean satisfied = true;
    for (Affine given : further) {
      Affine form = normal(given).tightened();
      forms.add(form);
      satisfied &= form.at(witness) >= 0;
    }
    return satisfied
        ? new IntegerPoints.Answer(Map.of(), null)
        : answers.computeIfAbsent(forms, unused -> IntegerPoints.solve(linked(forms)));
  }

  /**
   * The constraints and then the given ones. One that no chain of variables links to those is null.
   */
  private List<@Nullable Affine> linked(List<Affine> given) {
    List<Affine> own = constraints();
    List<@Nullable Affine> all = new ArrayList<>(Collections.nCopies(own.size(), null));
    all.addAll(given);
    List<Affine> reached = new ArrayList<>(given);
    for (int i = 0; i < reached.size(); i++) {
      Affine form = reached.get(i);
      for (int place = 0; place < form.size(); place++) {
        for (int j = 0; j < own.size(); j++) {
          if (all.get(j) == null && own.get(j).coefficient(form.variable(place)) != 0) {
            all.set(j, own.get(j));
            reached.add(own.get(j));
          }
        }
      }
    }
    return all;
  }

  /** A smaller lattice, with the equations that were solved on the way to it. */
  public record Narrowed(Lattice lattice, List<PartRule.Tight> equations) {}

  /** The points that also satisfy a constraint, or null if there are none. */
  public @Nullable Narrowed with(Affine constraint) {
    Map<Unknown, Long> point = point(List.of(constraint));
    if (point == null) {
      return null;
    }
    Lattice lattice = new Lattice(constraints.with(constraint), point);
    List<PartRule.Tight> equations = new ArrayList<>();
    // Up to rounding, a new constraint brings equations only if it is one itself.
    Affine slack = normal(constraint).tightened().plus(-1);
    PartRule.Tight next = null;
    if (!slack.isConstant() && !allows(List.of(slack))) {
      next = lattice.equation(slack);
      next = next != null ? next : lattice.equation();
    }
    for (; next != null; next = lattice.equation()) {
      equations.add(next);
      lattice = new Lattice(next.solve(lattice.constraints), point);
    }
    return new Narrowed(lattice, equations);
  }

  /** A constraint that is 0 at every point. */
  private PartRule.@Nullable Tight equation() {
    // Only a constraint that the witness meets exactly can be an equation.
    List<Affine> strict = new ArrayList<>();
    for (Affine form : constraints()) {
      if (form.at(witness) == 0) {
        strict.add(form.plus(-1));
      }
    }
    for (Affine slack : allows(strict) ? List.<Affine>of() : strict) {
      PartRule.Tight found = equation(slack);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  /** For a constraint less 1. It is solved for the innermost variable that has the factor ±1. */
  private PartRule.@Nullable Tight equation(Affine slack) {
    int variable = slack.size() - 1;
    while (variable >= 0 && Math.abs(slack.coefficient(slack.variable(variable))) != 1) {
      variable--;
    }
    int place = constraints().indexOf(slack.plus(1));
    return variable < 0 || place < 0 || allows(List.of(slack))
        ? null
        : new PartRule.Tight(place, refutation(List.of(slack)), variable);
  }
}
