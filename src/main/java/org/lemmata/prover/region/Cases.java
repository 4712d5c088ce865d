package org.lemmata.prover.region;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lemmata.prover.term.Affine;
import org.lemmata.prover.term.Budget;
import org.lemmata.prover.term.Powers;
import org.lemmata.prover.term.Stuck;
import org.lemmata.prover.term.Term;
import org.lemmata.prover.term.Unknown;

/**
 * Runs a computation on parts of a region until it needs no further split. The parts are disjoint,
 * and a point that none of them holds was ruled out by an {@link Impossible}.
 */
public final class Cases {
  public static final long LARGEST_MODULUS = 1024;
  private static final int MOST_SPLITS_DEEP = 400;

  /** The innermost region in which the last obligation failed, for the message and the suspects. */
  private @Nullable Region stuckIn;

  private @Nullable Stuck lastStuck;

  /** A computation for each value of some variables. */
  public interface Body<T> {
    T at(Region region, List<Term> values);
  }

  /** A variable to run over all integers or all reals; a sign runs over the powers of -1. */
  public record Variable(String name, boolean integer, boolean sign) {
    public Variable(String name, boolean integer) {
      this(name, integer, false);
    }
  }

  public @Nullable Region regionOf(Stuck stuck) {
    return Objects.equals(stuck, lastStuck) ? stuckIn : null;
  }

  public <T> List<Case<T>> of(Region region, Function<Region, T> body) {
    return run(region, Integer.MAX_VALUE, false, body, 0);
  }

  /** For all values of new variables. */
  public <T> List<Case<T>> forAll(Region region, List<Variable> variables, Body<T> body) {
    return bind(
        region,
        variables,
        List.of(),
        (inner, values) -> run(inner, region.depth(), false, part -> body.at(part, values), 0));
  }

  /** For each integer from {@code first} to {@code last}. */
  public <T> List<Case<T>> forEach(
      Region region, String name, Affine first, Affine last, BiFunction<Region, Affine, T> body) {
    return range(region, name, first, last, false, body);
  }

  /**
   * Like {@link #forEach}, but the linear conditions of each part say exactly which points it has.
   */
  public <T> List<Case<T>> pieces(
      Region region, String name, Affine first, Affine last, BiFunction<Region, Affine, T> body) {
    return range(region, name, first, last, true, body);
  }

  private <T> List<Case<T>> range(
      Region region,
      String name,
      Affine first,
      Affine last,
      boolean linearOnly,
      BiFunction<Region, Affine, T> body) {
    return bind(
        region,
        List.of(new Variable(name, true)),
        List.of(),
        (inner, values) -> {
          Affine index = Objects.requireNonNull(Affine.from(values.get(0)));
          Region above = inner.child(new Condition.Linear(index.subtract(first)), false);
          Region within =
              above == null ? null : above.child(new Condition.Linear(last.subtract(index)), false);
          return within == null
              ? List.of()
              : run(
                  within,
                  region.depth(),
                  linearOnly,
                  part -> body.apply(part, part.normal(index)),
                  0);
        });
  }

  private <T> List<Case<T>> bind(
      Region region, List<Variable> variables, List<Term> values, Body<List<Case<T>>> body) {
    return values.size() == variables.size()
        ? body.at(region, values)
        : bindResidue(region, variables, values, 1, 0, body);
  }

  /** Binds the next variable to the numbers {@code modulus * v + residue}. */
  private <T> List<Case<T>> bindResidue(
      Region region,
      List<Variable> variables,
      List<Term> values,
      long modulus,
      long residue,
      Body<List<Case<T>>> body) {
    Variable variable = variables.get(values.size());
    Unknown unknown =
        new Unknown(
            variable.name() + ((modulus == 1 && !variable.sign()) ? "" : "′"),
            region.depth(),
            variable.integer());
    Term number = Term.of(unknown).multiply(Term.of(modulus)).add(Term.of(residue));
    Term value = variable.sign() ? Powers.of(Term.of(-1), number) : number;
    try {
      return bind(
          region.binding(new Region.Binding(variable.name(), unknown, value)),
          variables,
          Stream.concat(values.stream(), Stream.of(value)).toList(),
          body);
    } catch (Request.Residues request) {
      if (!request.variable.equals(unknown)) {
        throw request;
      }
      if (!unknown.isInteger()
          || request.modulus < 2
          || request.modulus > LARGEST_MODULUS / modulus) {
        throw Stuck.unsupported("a split of `" + variable.name() + "` into this many residues");
      }
      List<Case<T>> all = new ArrayList<>();
      for (long step = 0; step < request.modulus; step++) {
        all.addAll(
            bindResidue(
                region,
                variables,
                values,
                modulus * request.modulus,
                residue + step * modulus,
                body));
      }
      return all;
    }
  }

  /** Variables from {@code ownDepth} on were introduced for this run. */
  private <T> List<Case<T>> run(
      Region region, int ownDepth, boolean linearOnly, Function<Region, T> body, int splits) {
    Budget.spend(50);
    Budget.within(splits < MOST_SPLITS_DEEP);
    try {
      return List.of(new Case<>(region, body.apply(region)));
    } catch (Impossible empty) {
      return List.of();
    } catch (Stuck stuck) {
      if (!stuck.equals(lastStuck)) {
        lastStuck = stuck;
        stuckIn = region;
      }
      throw stuck;
    } catch (Request.Unfold request) {
      if (ownDepth > 0 && !mentions(request.folded.unknowns(), ownDepth)) {
        throw request;
      }
      return run(region.unfolding(request.folded), ownDepth, linearOnly, body, splits + 1);
    } catch (Request.Split request) {
      if (linearOnly
          && request.condition instanceof Condition.Fact fact
          && !mentions(fact.poly().unknowns(), ownDepth)
          && fact.poly().generators().stream().allMatch(Unknown.class::isInstance)) {
        throw request;
      }
      Region holds = region.child(request.condition, request.speculative);
      Region fails = region.child(request.condition.opposite(), request.speculative);
      // The more general side goes first: it is the likelier to fail.
      boolean swap =
          holds != null
              && fails != null
              && holds.lattice().solved().size() > fails.lattice().solved().size();
      List<List<Case<T>>> sides = new ArrayList<>();
      for (Region side : swap ? Arrays.asList(fails, holds) : Arrays.asList(holds, fails)) {
        sides.add(0, side == null ? List.of() : run(side, ownDepth, linearOnly, body, splits + 1));
      }
      // A piece is known by its linear conditions alone, so a fact must hold on all of it.
      if (linearOnly
          && request.condition instanceof Condition.Fact fact
          && sides.stream().noneMatch(List::isEmpty)) {
        throw new Stuck(
            Stuck.Kind.SIGN, () -> "`" + Term.of(fact.poly()) + "` keeps one sign over the range");
      }
      return sides.stream().flatMap(List::stream).toList();
    }
  }

  private static boolean mentions(Set<Unknown> variables, int ownDepth) {
    return variables.stream().anyMatch(variable -> variable.depth() >= ownDepth);
  }
}
