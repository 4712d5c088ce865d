package org.lemmata.prover.inequality;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lemmata.kernel.evidence.Positive;
import org.lemmata.kernel.term.Generator;
import org.lemmata.kernel.term.Monomial;
import org.lemmata.kernel.term.Poly;
import org.lemmata.kernel.term.Unknown;
import org.lemmata.number.Rational;
import org.lemmata.prover.exact.Polys;
import org.lemmata.prover.numeric.Probe;

/**
 * What an inequality may be proved from. The search may give names to polynomials and treat them as
 * variables. Forms never mention a name: each multiplies out to the {@link #image} of its
 * polynomial.
 */
record Premises(List<Bound> bounds, List<KnownZero> zeros, Map<Generator, Poly> names) {
  private static final int DEPTH_OF_NAMES = 1000;

  Poly image(Poly poly) {
    return Polys.at(poly, names);
  }

  Generator freshName() {
    return new Unknown("name", DEPTH_OF_NAMES + names.size(), false);
  }

  Premises naming(Generator name, Poly value) {
    Map<Generator, Poly> more = new HashMap<>(names);
    more.put(name, image(value));
    return new Premises(bounds, zeros, more);
  }

  Premises with(Bound bound) {
    return withBounds(Stream.concat(bounds.stream(), Stream.of(bound)).toList());
  }

  Premises with(KnownZero zero) {
    return withZeros(Stream.concat(zeros.stream(), Stream.of(zero)).toList());
  }

  Premises withBounds(List<Bound> others) {
    return new Premises(others, zeros, names);
  }

  Premises withZeros(List<KnownZero> others) {
    return new Premises(bounds, others, names);
  }

  List<Poly> polys() {
    return Stream.concat(bounds.stream().map(Bound::poly), zeros.stream().map(KnownZero::poly))
        .toList();
  }

  Set<Generator> variables(Poly goal) {
    Set<Generator> all = new TreeSet<>(goal.generators());
    polys().forEach(poly -> all.addAll(poly.generators()));
    return all;
  }

  /** Those that are linked to a goal by shared variables. */
  Premises bearingOn(Poly goal) {
    Set<Generator> linked = new TreeSet<>(goal.generators());
    for (int before = 0; before < linked.size(); ) {
      before = linked.size();
      for (Poly poly : polys()) {
        if (!Collections.disjoint(poly.generators(), linked)) {
          linked.addAll(poly.generators());
        }
      }
    }
    return within(linked);
  }

  /** Those that speak of some variables alone. */
  Premises within(Set<Generator> variables) {
    return new Premises(
        bounds.stream().filter(bound -> variables.containsAll(bound.poly().generators())).toList(),
        zeros.stream().filter(zero -> variables.containsAll(zero.poly().generators())).toList(),
        names);
  }

  Probe probe(Poly goal) {
    return new Probe(
        goal.generators(),
        bounds.stream().map(Bound::poly).toList(),
        zeros.stream().map(KnownZero::poly).toList());
  }

  Bound square(Poly root) {
    return new Bound(
        root.pow(2),
        root.isConstant()
            ? Found.constant(root.constantPart().pow(2))
            : new Found(new Positive.Square(image(root)), false));
  }

  Found multiple(KnownZero zero, Poly factor) {
    return factor.isZero() ? Found.ZERO : zero.multiple().apply(image(factor));
  }

  /** The premise that a variable is not negative; a strict one if there is one. */
  @Nullable Bound signOf(Generator variable) {
    return bounds.stream()
        .filter(bound -> variable.equals(bound.poly().asGenerator()))
        .reduce((one, other) -> one.strict() ? one : other)
        .orElse(null);
  }

  /** The form of a polynomial each of whose terms is plainly not negative. */
  @Nullable Found termwise(Poly poly) {
    if (!Polys.hasNoNegativeTerm(poly)) {
      return null;
    }
    List<Found> terms = new ArrayList<>();
    for (int i = 0; i < poly.size(); i++) {
      Found term = Found.constant(poly.coefficient(i));
      for (Generator variable : poly.monomial(i).generators()) {
        int power = poly.monomial(i).degree(variable);
        Bound sign = signOf(variable);
        if (sign == null && power % 2 != 0) {
          return null;
        }
        term =
            term.times(
                sign != null
                    ? sign.found().pow(power)
                    : square(Poly.of(variable).pow(power / 2)).found());
      }
      terms.add(term);
    }
    return Found.sum(terms);
  }

  /** Splits into the cases {@code pivot >= 0} and {@code -pivot > 0}, which get that premise. */
  @Nullable Found either(
      Poly pivot, Function<Bound, @Nullable Found> above, Function<Bound, @Nullable Found> below) {
    Poly image = image(pivot);
    Found first = above.apply(new Bound(pivot, new Found(new Positive.Known(image), false)));
    Found second =
        first == null
            ? null
            : below.apply(
                new Bound(pivot.negate(), new Found(new Positive.Known(image.negate()), true)));
    return first == null || second == null
        ? null
        : new Found(
            new Positive.Least(List.of(Poly.ZERO, image), List.of(first.form(), second.form())),
            first.strict() && second.strict());
  }

  /** With positive factors taken out of the bounds, and without those that say nothing new. */
  Premises tidied() {
    Map<Poly, Bound> kept = new LinkedHashMap<>();
    for (Bound given : bounds) {
      if (!given.poly().isConstant()) {
        Bound bound = cancelled(given);
        Found plain = bound.poly().asGenerator() == null ? termwise(bound.poly()) : null;
        if (plain == null || (bound.strict() && !plain.strict())) {
          kept.merge(bound.poly(), bound, (old, same) -> old.strict() ? old : same);
        }
      }
    }
    return new Premises(
        List.copyOf(kept.values()),
        zeros.stream().filter(zero -> !zero.poly().isZero()).toList(),
        names);
  }

  private Bound cancelled(Bound given) {
    Bound bound = given.scaled(Rational.ONE.divide(given.poly().content().abs()));
    Poly poly = bound.poly();
    Monomial first = poly.monomial(0);
    if (poly.size() == 1 && first.size() == 1) {
      Bound sign = signOf(first.generator(0));
      return sign != null && bound.strict() && first.degree() == 2 && Polys.hasNoNegativeTerm(poly)
          ? positiveRoot(sign, bound.found())
          : bound;
    }
    for (Generator variable : first.generators()) {
      Bound sign = signOf(variable);
      int power =
          IntStream.range(0, poly.size())
              .map(i -> poly.monomial(i).degree(variable))
              .min()
              .orElse(0);
      if (sign != null && sign.strict() && power > 0 && poly.size() > 1) {
        bound =
            new Bound(
                Polys.withMonomials(
                    bound.poly(), term -> term.divide(Monomial.of(variable, power))),
                bound.found().over(sign.found().pow(power)));
      }
    }
    return bound;
  }

  /** With a positive square, {@code r = (r + r^2) / (1 + r)} is positive. */
  static Bound positiveRoot(Bound root, Found square) {
    return new Bound(root.poly(), root.found().plus(square).over(Found.ONE.plus(root.found())));
  }
}
