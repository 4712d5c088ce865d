package org.lemmata.prover.region;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lemmata.prover.term.Affine;
import org.lemmata.prover.term.Budget;
import org.lemmata.prover.term.Generator;
import org.lemmata.prover.term.Poly;
import org.lemmata.prover.term.Series;
import org.lemmata.prover.term.Stuck;
import org.lemmata.prover.term.Substitution;
import org.lemmata.prover.term.Term;
import org.lemmata.prover.term.Unknown;

/**
 * A set of points: values for the variables in scope that satisfy every condition on the way from
 * the root. What is known of a region holds in all regions below it.
 */
public final class Region {
  /** A variable of the script or a running index, as it is written in unknowns here. */
  public record Binding(String name, Unknown unknown, Term value) {}

  private final @Nullable Region parent;
  private final Map<Object, Optional<Region>> children = new HashMap<>();
  private final Memory memory;
  private final List<Told> notes = new ArrayList<>();

  // Set only while the region is being made.
  private @Nullable Condition entry;
  private List<Binding> bindings = List.of();
  private Lattice lattice;
  private List<Condition.Fact> facts = List.of();
  private Map<Unknown, Term> solvedReals = Map.of();
  private Substitution substitution = new Substitution(Map.of());
  private Set<Generator> unfolded = Set.of();
  private int speculations;

  private Region(@Nullable Region parent) {
    this.parent = parent;
    memory = new Memory(parent == null ? null : parent.memory);
    lattice = parent == null ? Lattice.all() : parent.lattice;
    if (parent != null) {
      Budget.spend(20);
      bindings = parent.bindings;
      facts = parent.facts;
      solvedReals = parent.solvedReals;
      substitution = parent.substitution;
      unfolded = parent.unfolded;
      speculations = parent.speculations;
    }
  }

  public static Region root() {
    return new Region(null);
  }

  public int depth() {
    return bindings.size();
  }

  public List<Binding> bindings() {
    return bindings;
  }

  public Lattice lattice() {
    return lattice;
  }

  public List<Condition.Fact> facts() {
    return facts;
  }

  public Set<Generator> unfolded() {
    return unfolded;
  }

  public boolean unfolds(Generator generator) {
    return !unfolded.isEmpty()
        && (unfolded.contains(generator)
            || (generator instanceof Series series && unfolded.contains(series.front())));
  }

  /** Whether a fact is about a call that has since been unfolded. */
  public boolean isStale(Condition.Fact fact) {
    return fact.poly().generators().stream().anyMatch(this::unfolds);
  }

  public int speculations() {
    return speculations;
  }

  /** The same value, written without the variables that equations of the region determine. */
  public Term normal(Term term) {
    return substitution.apply(term);
  }

  public Affine normal(Affine form) {
    return lattice.normal(form);
  }

  public List<Affine> normal(List<Affine> forms) {
    return lattice.normal(forms);
  }

  public boolean allows(List<Affine> constraints) {
    return lattice.allows(constraints);
  }

  public boolean entails(Affine constraint) {
    Affine form = normal(constraint);
    return form.isConstant() ? form.constant() >= 0 : lattice.entails(form);
  }

  /** Whether a constraint holds throughout; if it holds only in part, the region is split. */
  public boolean decide(Affine constraint) {
    if (entails(constraint)) {
      return true;
    }
    if (entails(constraint.opposite())) {
      return false;
    }
    throw new Request.Split(new Condition.Linear(normal(constraint).tightened()), false);
  }

  public boolean decideEqual(Affine left, Affine right) {
    Affine gap = left.subtract(right);
    return !entails(gap.plus(-1))
        && !entails(gap.opposite())
        && decide(gap)
        && decide(gap.times(-1));
  }

  /** The floor of a quotient by a positive number, after a split into residues where needed. */
  public Affine floorDivide(Affine dividend, long divisor) {
    Affine form = normal(dividend);
    for (Unknown variable : form.unknowns()) {
      if (form.coefficient(variable) % divisor != 0) {
        throw new Request.Residues(
            variable, divisor / Affine.gcd(form.coefficient(variable), divisor));
      }
    }
    return form.floorDivided(divisor);
  }

  /** A value that is computed once and is right here and below. The key determines its type. */
  public <T> T remember(Object key, Supplier<T> computation) {
    return memory.inherited(key, computation);
  }

  /** Like {@link #remember}, for a value that a smaller region may improve on. */
  public <T> T rememberHere(Object key, Supplier<T> computation) {
    return memory.own(key, computation);
  }

  /** What the nearest region from here up remembers under a key. */
  public @Nullable Object recall(Object key) {
    return memory.find(key);
  }

  /** Records a step for the account of the proof. */
  public void note(Told step) {
    notes.add(step);
  }

  List<Told> notes() {
    return notes;
  }

  /** The regions below an ancestor down to this one; all of them for null. */
  List<Region> pathFrom(@Nullable Region ancestor) {
    List<Region> path = new ArrayList<>();
    for (Region region = this; region != ancestor && region != null; region = region.parent) {
      path.add(0, region);
    }
    return path;
  }

  /** The conditions that cut this region out of an ancestor. */
  public List<Condition> conditionsSince(@Nullable Region ancestor) {
    List<Condition> conditions = new ArrayList<>();
    for (Region region : pathFrom(ancestor)) {
      if (region.entry != null) {
        conditions.add(region.entry);
      }
    }
    return conditions;
  }

  Region binding(Binding binding) {
    return children
        .computeIfAbsent(
            binding,
            unused -> {
              Region child = new Region(this);
              child.bindings = Stream.concat(bindings.stream(), Stream.of(binding)).toList();
              return Optional.of(child);
            })
        .orElseThrow();
  }

  Region unfolding(Generator folded) {
    Region child = new Region(this);
    child.unfolded = new TreeSet<>(unfolded);
    if (!child.unfolded.add(folded)) {
      throw Stuck.unsupported("unfolding this call further");
    }
    return child;
  }

  /** The part where a condition holds, or null if that is seen to be empty. */
  @Nullable Region child(Condition condition, boolean speculative) {
    return children
        .computeIfAbsent(
            List.of(condition, speculative),
            unused -> {
              Region child = new Region(this);
              child.entry = condition;
              child.speculations += speculative ? 1 : 0;
              boolean inhabited =
                  condition instanceof Condition.Linear linear
                      ? child.constrain(linear.form())
                      : child.learn((Condition.Fact) condition);
              return inhabited ? Optional.of(child) : Optional.empty();
            })
        .orElse(null);
  }

  private boolean constrain(Affine constraint) {
    Lattice smaller = lattice.with(constraint);
    if (smaller == null) {
      return false;
    }
    boolean solvedMore = smaller.solved().size() > lattice.solved().size();
    lattice = smaller;
    return !solvedMore || substitute();
  }

  private boolean learn(Condition.Fact fact) {
    facts = Stream.concat(facts.stream(), Stream.of(fact)).toList();
    Sign known =
        facts.stream()
            .filter(other -> other.poly().equals(fact.poly()))
            .map(Condition.Fact::sign)
            .reduce(Sign.ANY, Sign::and);
    if (known == Sign.ZERO
        && fact.poly().generators().stream().allMatch(Unknown.class::isInstance)) {
      for (Unknown variable :
          fact.poly().unknowns().stream().sorted(Unknown.INNERMOST_FIRST).toList()) {
        List<Poly> parts = fact.poly().coefficients(variable);
        if (!variable.isInteger() && parts.size() == 2 && parts.get(1).isConstant()) {
          Term value = Term.of(parts.get(0).negate()).divide(Term.of(parts.get(1)));
          solvedReals = new HashMap<>(solvedReals);
          solvedReals.replaceAll((other, old) -> old.with(variable, value));
          solvedReals.put(variable, value);
          return substitute();
        }
      }
    }
    return known != Sign.NONE;
  }

  /** A call may have been marked for a part of the region only, and be undefined on this one. */
  private Set<Generator> normalIfDefined(Generator folded) {
    try {
      return normal(Term.of(folded)).generators();
    } catch (Stuck undefined) {
      return Set.of();
    }
  }

  /** Applies the equations to all that is known. False if a fact turns into a false one. */
  private boolean substitute() {
    Map<Unknown, Term> values = new HashMap<>();
    lattice.solved().forEach((variable, value) -> values.put(variable, value.term()));
    Substitution integers = new Substitution(Map.copyOf(values));
    solvedReals.forEach((variable, value) -> values.put(variable, integers.apply(value)));
    substitution = new Substitution(values);
    List<Condition.Fact> kept = new ArrayList<>();
    for (Condition.Fact fact : facts) {
      Term term = normal(Term.of(fact.poly()));
      // Multiplying by the square of the denominator keeps the sign.
      Poly poly = term.numerator().multiply(term.expandedDenominator());
      if (!poly.isConstant()) {
        kept.add(
            new Condition.Fact(
                poly.primitive(), fact.sign().times(Sign.of(poly.content().signum()))));
      } else if (!fact.sign().has(poly.constantPart().signum())) {
        return false;
      }
    }
    facts = kept;
    unfolded =
        unfolded.stream()
            .flatMap(folded -> normalIfDefined(folded).stream())
            .collect(Collectors.toCollection(TreeSet::new));
    return true;
  }
}
