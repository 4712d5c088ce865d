package org.lemmata.prover.inequality;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lemmata.kernel.analysis.Elementary;
import org.lemmata.kernel.context.Context;
import org.lemmata.kernel.context.Sign;
import org.lemmata.kernel.context.Signs;
import org.lemmata.kernel.evidence.Positive;
import org.lemmata.kernel.term.Budget;
import org.lemmata.kernel.term.Generator;
import org.lemmata.kernel.term.Poly;
import org.lemmata.kernel.term.Term;
import org.lemmata.kernel.term.Unknown;
import org.lemmata.number.Rational;
import org.lemmata.prover.region.Region;

/** The entry to the search: reads the premises off a region, and rations the work. */
public final class Inequalities {
  /** For the searches of one proof that find nothing. */
  private static final long WORK_FOR_FAILURES = 4_000_000;

  private static final int MOST_RESERVES = 10;
  private static final List<Rational> MARGINS =
      List.of(Rational.of(1, 64), Rational.of(1, 1 << 16));

  private final Region region;
  private final InequalitySearch search;

  private static final class Ration {
    private long left = WORK_FOR_FAILURES;
  }

  public Inequalities(Region region) {
    this.region = region;
    this.search = new InequalitySearch(region::factors);
  }

  /** Whether a polynomial is in reals and roots, and is more than a question of one variable. */
  public static boolean suits(Region region, Poly poly) {
    return poly.generators().stream().allMatch(each -> isReal(region, each))
        && (poly.generators().size() > 1
            || region.facts().stream()
                .map(fact -> fact.poly().generators())
                .anyMatch(
                    others ->
                        others.size() > 1
                            && others.containsAll(poly.generators())
                            && others.stream().allMatch(each -> isReal(region, each))));
  }

  private static boolean isReal(Region region, Generator generator) {
    return generator instanceof Unknown unknown
        ? !unknown.isInteger()
        : Elementary.of(generator) != null
            || (generator.isFolded()
                && region.facts().stream()
                    .anyMatch(
                        fact ->
                            fact.poly().step(generator) == 2
                                && region.recorded(fact.poly()) == Sign.ZERO));
  }

  /** A form of the goal, which is strict if that comes at no cost. */
  public @Nullable Found nonNegative(Poly goal) {
    return rationed(() -> prove(goal, premises(goal)));
  }

  /** A strict form. If need be, a small multiple of something positive is set aside first. */
  public @Nullable Found positive(Poly goal) {
    return rationed(
        () -> {
          Premises given = premises(goal);
          Found weak = prove(goal, given);
          if (weak == null || weak.strict()) {
            return weak;
          }
          List<Supplier<@Nullable Found>> ways = new ArrayList<>();
          ways.add(
              () -> {
                Found squared = search.byRoots(goal, search.sharpened(restored(given)));
                return squared != null && squared.strict() ? squared : null;
              });
          for (Bound positive : reserves(goal, given)) {
            for (Rational margin : MARGINS) {
              Bound aside = positive.scaled(margin);
              ways.add(
                  () -> {
                    Found rest = prove(goal.subtract(aside.poly()), given);
                    return rest == null ? null : rest.plus(aside.found());
                  });
            }
          }
          return Shares.first(ways);
        });
  }

  /** Positive quantities that a positive goal may well exceed a multiple of. */
  private static List<Bound> reserves(Poly goal, Premises given) {
    List<Bound> strict = given.bounds().stream().filter(Bound::strict).toList();
    List<Bound> reserves = new ArrayList<>(List.of(Bound.ONE));
    reserves.addAll(strict);
    reserves.add(strict.stream().reduce(Bound.ONE, Bound::times));
    for (int i = 0; i < goal.size() && reserves.size() < MOST_RESERVES; i++) {
      Poly term = Poly.of(goal.monomial(i), goal.coefficient(i));
      Found found = given.termwise(term);
      if (found != null && found.strict()) {
        reserves.add(new Bound(term, found));
      }
    }
    return reserves;
  }

  private @Nullable Found rationed(Supplier<@Nullable Found> work) {
    Ration ration = region.context().proof().computed(Ration.class, Ration::new);
    long before = Budget.left();
    // The kernel has to multiply out what is found.
    Found found = Shares.within(Math.min(ration.left, before / 3 * 2), work);
    ration.left -= found == null ? before - Budget.left() : 0;
    // The account of a proof tells of sums, and passes over plain products.
    return found == null
        ? null
        : new Found(new Positive.Sum(List.of(found.form())), found.strict());
  }

  private @Nullable Found prove(Poly goal, Premises given) {
    Premises restored = restored(given);
    if (restored.names().values().stream().allMatch(value -> value.degree() <= 1)
        && given.zeros().isEmpty()) {
      return search.prove(goal, given);
    } else if (given.probe(goal).refutes(goal)) {
      return null;
    }
    List<Supplier<@Nullable Found>> ways = new ArrayList<>();
    ways.add(() -> search.plainly(goal, given));
    ways.add(
        () -> restored.names().isEmpty() ? null : search.byRoots(goal, search.sharpened(restored)));
    ways.add(() -> search.prove(goal, given));
    return Shares.first(ways);
  }

  private Premises premises(Poly goal) {
    List<Bound> bounds = new ArrayList<>();
    List<KnownZero> zeros = new ArrayList<>();
    List<Poly> polys = new ArrayList<>();
    region.facts().stream()
        .filter(fact -> !region.isStale(fact))
        .forEach(fact -> polys.add(fact.poly()));
    region.context().constraints().forms().forEach(form -> polys.add(form.term().numerator()));
    for (Poly poly : polys.stream().distinct().filter(each -> !each.alternates()).toList()) {
      Sign sign = Signs.known(region.context(), poly);
      if (sign == Sign.ZERO) {
        zeros.add(KnownZero.fact(poly));
      } else if (!Sign.NON_ZERO.within(sign)) {
        Poly side = sign.has(1) ? poly : poly.negate();
        bounds.add(new Bound(side, new Found(new Positive.Known(side), !sign.has(0))));
      }
    }
    return search.sharpened(new Premises(bounds, zeros, Map.of()).bearingOn(goal).tidied());
  }

  /**
   * With the variables that the kernel has solved for, since {@code r^2 = a + b} hides the root.
   */
  private Premises restored(Premises given) {
    Premises restored = given;
    Set<Generator> inUse = given.variables(Poly.ONE);
    for (Context.Binding binding : region.bindings()) {
      Poly variable = Poly.of(binding.unknown());
      Term value = region.normal(Term.of(variable));
      if (!binding.unknown().isInteger()
          && value.isPolynomial()
          && !value.numerator().equals(variable)
          && inUse.containsAll(value.generators())) {
        restored =
            restored
                .naming(binding.unknown(), value.numerator())
                .with(KnownZero.byDefinition(variable.subtract(value.numerator())));
        Sign sign = Signs.known(region.context(), value.numerator());
        if (sign.within(Sign.NON_NEGATIVE)) {
          restored =
              restored.with(
                  new Bound(
                      variable, new Found(new Positive.Known(value.numerator()), !sign.has(0))));
        }
      }
    }
    return restored;
  }
}
