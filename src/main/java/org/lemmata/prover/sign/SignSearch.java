package org.lemmata.prover.sign;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lemmata.kernel.analysis.Elementary;
import org.lemmata.kernel.context.Condition;
import org.lemmata.kernel.context.Sign;
import org.lemmata.kernel.evidence.Positive;
import org.lemmata.kernel.term.Affine;
import org.lemmata.kernel.term.Factors;
import org.lemmata.kernel.term.Generator;
import org.lemmata.kernel.term.Poly;
import org.lemmata.kernel.term.Power;
import org.lemmata.kernel.term.Term;
import org.lemmata.kernel.term.Unknown;
import org.lemmata.number.Rational;
import org.lemmata.prover.analysis.Soundings;
import org.lemmata.prover.inequality.Found;
import org.lemmata.prover.inequality.Inequalities;
import org.lemmata.prover.inequality.Shares;
import org.lemmata.prover.region.Region;
import org.lemmata.prover.region.Samples;

/**
 * Looks for a form which shows that a polynomial is not negative. It factors, or it writes one
 * generator as its bound plus a slack and asks the same of each coefficient of the slack's powers.
 */
public final class SignSearch {
  private static final int MOST_EXPANSIONS = 120;
  private static final int HIGHEST_DEGREE = 24;
  private static final int MOST_TERMS_IN_REALS = 40;
  private static final long WORK_IN_REALS = 60_000;

  private final Region region;

  private final Slacks slacks;
  private final Map<List<Object>, Optional<Found>> known = new HashMap<>();
  private int expansions;

  private SignSearch(Region region) {
    this.region = region;

    this.slacks = new Slacks(region, this);
  }

  /** A form of a polynomial or of its negative, with the signs that it leaves to the polynomial. */
  public record Signed(Positive form, Sign sign) {}

  public static List<Signed> forms(Region region, Poly poly) {
    Sign seen = seen(region, poly);
    List<Signed> found = new ArrayList<>();
    for (int direction : List.of(1, -1)) {
      Found one =
          seen.has(-direction)
              ? null
              : new SignSearch(region).whole(poly.scale(Rational.of(direction)), !seen.has(0));
      if (one != null) {
        found.add(
            new Signed(one.form(), Sign.of(direction).or(one.strict() ? Sign.NONE : Sign.ZERO)));
        if (one.strict()) {
          break;
        }
      }
    }
    return found;
  }

  /** Exact samples know nothing of elementary calls. */
  private static Sign seen(Region region, Poly poly) {
    return region.rememberHere(
            Elementary.class,
            () ->
                region.facts().stream()
                    .anyMatch(fact -> !Elementary.callsIn(Term.of(fact.poly())).isEmpty()))
        ? Soundings.of(region).signs(Term.of(poly))
        : Samples.of(region).seen(poly);
  }

  /** The methods for several reals are too dear to be tried for every coefficient. */
  private @Nullable Found whole(Poly poly, boolean wantStrict) {
    if (!Inequalities.suits(region, poly)) {
      return best(poly, Set.of(), wantStrict);
    }
    Found found =
        poly.size() > MOST_TERMS_IN_REALS
            ? null
            : Shares.within(WORK_IN_REALS, () -> best(poly, Set.of(), wantStrict));
    return found != null ? found : new Inequalities(region).nonNegative(poly);
  }

  @Nullable Found nonNegative(Poly poly) {
    return best(poly, Set.of(), true);
  }

  @Nullable Found positive(Poly poly) {
    Found found = nonNegative(poly);
    return found != null && found.strict() ? found : null;
  }

  private static @Nullable Found leaf(Positive form, Sign sign) {
    return sign.within(Sign.NON_NEGATIVE) ? new Found(form, sign.within(Sign.POSITIVE)) : null;
  }

  @Nullable Found known(Poly poly) {
    return leaf(new Positive.Known(poly), region.recorded(poly));
  }

  Found square(Poly root) {
    return new Found(new Positive.Square(root), region.recorded(root).within(Sign.NON_ZERO));
  }

  /** For a form that is at least 0. */
  Found wall(Affine form) {
    boolean strict = region.entails(form.plus(-1));
    return new Found(new Positive.Wall(form, strict), strict);
  }

  private @Nullable Found byRoots(Poly poly) {
    return RootFinder.of(region, poly)
        .map(roots -> leaf(new Positive.Roots(roots), roots.signs(region.context())))
        .orElse(null);
  }

  /** {@code spent} holds the generators and facts that have been used up on the way here. */
  private @Nullable Found best(Poly poly, Set<Poly> spent, boolean wantStrict) {
    if (poly.isConstant()) {
      return poly.constantPart().signum() < 0 ? null : Found.constant(poly.constantPart());
    }
    List<Object> key = List.of(poly, spent, wantStrict);
    if (!known.containsKey(key)) {
      known.put(key, Optional.empty());
      Sign seen = seen(region, poly);
      known.put(
          key,
          seen.has(-1)
              ? Optional.empty()
              : Optional.ofNullable(search(poly, spent, wantStrict && !seen.has(0))));
    }
    return Objects.requireNonNull(known.get(key)).orElse(null);
  }

  private @Nullable Found search(Poly poly, Set<Poly> spent, boolean wantStrict) {
    Affine form = Affine.from(Term.of(poly));
    List<Supplier<@Nullable Found>> ways = new ArrayList<>();
    ways.add(() -> form == null ? known(poly) : region.entails(form) ? wall(form) : null);
    boolean inOneVariable =
        poly.generators().size() == 1 && poly.generators().iterator().next() instanceof Unknown;
    ways.add(() -> byFactors(poly, spent, wantStrict));
    if (inOneVariable) {
      ways.add(() -> byRoots(poly));
    }
    List<Generator> order =
        poly.generators().stream()
            .sorted(
                Comparator.comparing(SignSearch::rank)
                    .thenComparing(this::ceilings)
                    .thenComparing(SignSearch::depth))
            .toList();
    order.forEach(generator -> ways.add(() -> bySlacks(poly, generator, spent, wantStrict)));
    order.forEach(generator -> ways.add(() -> bySquare(poly, generator, spent, wantStrict)));
    ways.add(() -> byMultiple(poly, spent, wantStrict));
    return firstGood(ways, wantStrict);
  }

  private @Nullable Found firstGood(List<Supplier<@Nullable Found>> ways, boolean wantStrict) {
    Found weak = null;
    for (Supplier<@Nullable Found> way : ways) {
      Found found = way.get();
      if (found != null && (found.strict() || !wantStrict)) {
        return found;
      }
      weak = weak == null ? found : weak;
      if (expansions > MOST_EXPANSIONS) {
        break;
      }
    }
    return weak;
  }

  private static int rank(Generator generator) {
    return generator instanceof Unknown unknown
        ? (unknown.isInteger() ? 2 : 3)
        : generator instanceof Power ? 1 : 0;
  }

  /**
   * A variable with nothing above it goes first: its bounds speak of the others, and lose nothing.
   */
  private long ceilings(Generator generator) {
    Set<Unknown> variables =
        generator instanceof Power power ? power.exponent().unknowns() : generator.unknowns();
    return region.lattice().constraints().stream()
            .filter(wall -> variables.stream().anyMatch(variable -> wall.coefficient(variable) < 0))
            .count()
        + region.facts().stream()
            .filter(
                fact ->
                    fact.poly().degree(generator) == 1
                        && fact.sign() != Sign.NON_ZERO
                        && fact.sign()
                            .has(-fact.poly().coefficients(generator).get(1).content().signum()))
            .count();
  }

  /** Ties go by the order of the script, so that renaming a variable changes nothing. */
  private static int depth(Generator generator) {
    return generator.unknowns().stream().mapToInt(Unknown::depth).max().orElse(0);
  }

  private @Nullable Found byFactors(Poly poly, Set<Poly> spent, boolean wantStrict) {
    if (poly.asGenerator() instanceof Power power) {
      Found base = positive(power.base());
      return base == null ? null : base.raised(Term.of(power.exponent()));
    }
    Factors factors = region.factors(poly);
    if (factors.unit().abs().equals(Rational.ONE)
        && factors.powers().size() == 1
        && factors.powers().containsValue(1)) {
      return null;
    }
    Found product = Found.constant(factors.unit().abs());
    int sign = factors.unit().signum();
    for (Map.Entry<Poly, Integer> part : factors.powers().entrySet()) {
      Poly factor = part.getKey();
      int power = part.getValue();
      Found square = square(factor);
      if (power % 2 == 0 && (square.strict() || !wantStrict)) {
        product = product.times(square.pow(power / 2));
        continue;
      }
      Found plus = best(factor, spent, wantStrict);
      Found found = plus != null ? plus : best(factor.negate(), spent, wantStrict);
      if (found == null && power % 2 != 0) {
        return null;
      }
      sign *= plus == null && power % 2 != 0 ? -1 : 1;
      product = product.times(found != null ? found.pow(power) : square.pow(power / 2));
    }
    return sign > 0 ? product : null;
  }

  private static Set<Poly> with(Set<Poly> spent, Poly more) {
    Set<Poly> all = new HashSet<>(spent);
    all.add(more);
    return all;
  }

  private @Nullable Found bySlacks(
      Poly poly, Generator generator, Set<Poly> spent, boolean wantStrict) {
    if (poly.degree(generator) / poly.step(generator) > HIGHEST_DEGREE) {
      return null;
    }
    Set<Poly> further = with(spent, Poly.of(generator));
    List<Slacks.Slack> usable =
        slacks.of(generator, poly).stream()
            .filter(
                slack -> slack.others().stream().noneMatch(other -> spent.contains(Poly.of(other))))
            .toList();
    List<Supplier<@Nullable Found>> ways = new ArrayList<>();
    usable.forEach(
        slack ->
            ways.add(
                () ->
                    fromOneSide(
                        Expansions.coefficients(poly, generator, slack.step()),
                        slack,
                        further,
                        wantStrict)));
    for (Slacks.Slack lower : usable) {
      for (Slacks.Slack upper : usable) {
        if (lower.step() == upper.step()
            && lower.lead().content().signum() > 0
            && upper.lead().content().signum() < 0) {
          ways.add(
              () ->
                  fromBothSides(
                      Expansions.coefficients(poly, generator, lower.step()),
                      lower,
                      upper,
                      further,
                      wantStrict));
        }
      }
    }
    return firstGood(ways, wantStrict);
  }

  /** With u = a g + b, the generator is (u - b) / a. */
  private @Nullable Found fromOneSide(
      List<Poly> parts, Slacks.Slack slack, Set<Poly> spent, boolean wantStrict) {
    Found rising = positive(slack.lead());
    Found lead = rising != null ? rising : positive(slack.lead().negate());
    if (lead == null) {
      return null;
    }
    Rational sign = rising != null ? Rational.ONE : Rational.MINUS_ONE;
    List<Poly> expanded =
        Expansions.substitute(
            parts,
            List.of(slack.rest().scale(sign.negate()), Poly.constant(sign)),
            List.of(slack.lead().scale(sign), Poly.ZERO));
    Found sum = combine(expanded, Found.ONE, slack.found(), spent, wantStrict);
    return sum == null ? null : sum.over(lead.pow(parts.size() - 1));
  }

  /** With u = a g + b and v = -c g + d, the generator is (d u - b v) / (c u + a v). */
  private @Nullable Found fromBothSides(
      List<Poly> parts,
      Slacks.Slack lower,
      Slacks.Slack upper,
      Set<Poly> spent,
      boolean wantStrict) {
    Poly c = upper.lead().negate();
    Found width = positive(c.multiply(lower.rest()).add(lower.lead().multiply(upper.rest())));
    if (width == null) {
      return null;
    }
    List<Poly> expanded =
        Expansions.substitute(
            parts, List.of(lower.rest().negate(), upper.rest()), List.of(lower.lead(), c));
    Found sum = combine(expanded, upper.found(), lower.found(), spent, wantStrict);
    return sum == null ? null : sum.over(width.pow(parts.size() - 1));
  }

  /** The sum of {@code coefficients[j] * u^j * v^(d-j)}. */
  private @Nullable Found combine(
      List<Poly> coefficients, Found v, Found u, Set<Poly> spent, boolean wantStrict) {
    if (coefficients.stream().anyMatch(coefficient -> seen(region, coefficient).has(-1))
        || ++expansions > MOST_EXPANSIONS) {
      return null;
    }
    List<Found> parts = new ArrayList<>();
    for (int j = 0; j < coefficients.size(); j++) {
      Found weight = u.pow(j).times(v.pow(coefficients.size() - 1 - j));
      if (!coefficients.get(j).isZero()) {
        Found found =
            best(
                coefficients.get(j),
                spent,
                wantStrict && weight.strict() && parts.stream().noneMatch(Found::strict));
        if (found == null) {
          return null;
        }
        parts.add(found.times(weight));
      }
    }
    return Found.sum(parts);
  }

  /** 4a (a g^2 + b g + c) = (2a g + b)^2 + 4ac - b^2. */
  private @Nullable Found bySquare(
      Poly poly, Generator generator, Set<Poly> spent, boolean wantStrict) {
    int step = poly.step(generator);
    List<Poly> parts = Expansions.coefficients(poly, generator, step);
    Set<Poly> further = with(spent, Poly.of(generator));
    Found lead =
        parts.size() == 3 && ++expansions <= MOST_EXPANSIONS
            ? best(parts.get(2).scale(Rational.of(4)), further, true)
            : null;
    if (lead == null || !lead.strict()) {
      return null;
    }
    Found rest =
        best(
            parts.get(0).multiply(parts.get(2)).scale(Rational.of(4)).subtract(parts.get(1).pow(2)),
            further,
            wantStrict);
    Poly root =
        parts.get(2).multiply(Poly.of(generator).pow(step)).scale(Rational.of(2)).add(parts.get(1));
    return rest == null ? null : square(root).plus(rest).over(lead);
  }

  /** Takes off the multiple of a hypothesis that cancels a term. */
  private @Nullable Found byMultiple(Poly poly, Set<Poly> spent, boolean wantStrict) {
    List<Supplier<@Nullable Found>> ways = new ArrayList<>();
    for (Condition.Fact fact : region.facts()) {
      Poly side = fact.sign().has(1) ? fact.poly() : fact.poly().negate();
      Found found =
          side.generators().size() < 2
                  || spent.contains(side)
                  || Collections.disjoint(side.generators(), poly.generators())
              ? null
              : known(side);
      if (found != null) {
        side.terms().entrySet().stream()
            .map(term -> poly.coefficient(term.getKey()).divide(term.getValue()))
            .filter(ratio -> ratio.signum() > 0)
            .distinct()
            .forEach(
                ratio ->
                    ways.add(
                        () -> {
                          Found rest =
                              ++expansions > MOST_EXPANSIONS
                                  ? null
                                  : best(
                                      poly.subtract(side.scale(ratio)),
                                      with(spent, side),
                                      wantStrict && !found.strict());
                          return rest == null
                              ? null
                              : Found.constant(ratio).times(found).plus(rest);
                        }));
      }
    }
    return firstGood(ways, wantStrict);
  }
}
