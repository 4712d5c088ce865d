package org.lemmata.prover.kernel;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lemmata.prover.region.Account;
import org.lemmata.prover.region.Condition;
import org.lemmata.prover.region.Impossible;
import org.lemmata.prover.region.Region;
import org.lemmata.prover.region.Rule;
import org.lemmata.prover.region.Sign;
import org.lemmata.prover.region.Told;
import org.lemmata.prover.term.Affine;
import org.lemmata.prover.term.Atom;
import org.lemmata.prover.term.Generator;
import org.lemmata.prover.term.Poly;
import org.lemmata.prover.term.Stuck;
import org.lemmata.prover.term.Term;
import org.lemmata.tree.Builtin;

/** Shows that one term stands in a relation to another throughout a region, or gets stuck. */
final class Obligations {
  private final Kernel kernel;

  Obligations(Kernel kernel) {
    this.kernel = kernel;
  }

  /** A side condition, such as that a divisor is not zero. */
  void require(Region region, Term term, Sign sign, Supplier<String> what) {
    boolean inhabited =
        region.remember(
            List.of(term, sign),
            () ->
                showsPlainly(region, term, sign)
                    || !kernel
                        .cases
                        .of(
                            region,
                            part ->
                                establish(
                                    part,
                                    term,
                                    Term.ZERO,
                                    sign,
                                    new Stuck(Stuck.Kind.DEFINEDNESS, what)))
                        .isEmpty());
    // The cases cover the region, so with none left it has no point, and nothing has a value there.
    if (!inhabited) {
      throw new Impossible();
    }
  }

  void require(Region region, Affine constraint, Supplier<String> what) {
    if (!region.entails(constraint)) {
      require(region, constraint.term(), Sign.NON_NEGATIVE, what);
    }
  }

  boolean showsPlainly(Region region, Term term, Sign sign) {
    return sign == Sign.ZERO
        ? region.normal(term).isZero()
        : kernel.signs.possible(region, term, sign).within(sign);
  }

  boolean shows(Region region, Term term, Sign sign) {
    return Kernel.tried(
            () -> {
              require(region, term, sign, () -> "");
              return term;
            })
        != null;
  }

  /** A relation that the claim states: {@code left - right} has the sign. */
  Told prove(Region region, Term left, Term right, Sign sign) {
    return Account.ofCases(
        region, kernel.cases.of(region, part -> establish(part, left, right, sign, null)), "");
  }

  /** For a statement that came out false: the region has to be empty. */
  Told refute(Region region, Stuck failure) {
    return Account.ofCases(
        region,
        kernel.cases.of(region, part -> establish(part, Term.ONE, Term.ZERO, Sign.ZERO, failure)),
        "");
  }

  private Told establish(
      Region region, Term givenLeft, Term givenRight, Sign sign, @Nullable Stuck failure) {
    Term left = kernel.folds.resolve(region, givenLeft);
    Term right = kernel.folds.resolve(region, givenRight);
    Term gap = left.subtract(right);
    Told shown =
        sign == Sign.ZERO ? identity(region, left, right, gap) : inequality(region, gap, sign);
    if (shown != null) {
      return shown;
    }
    kernel.advisor.unfoldRelated(region, gap);
    kernel.folds.bringFacts(region, gap, sign);
    kernel.lemmas.bringFacts(region, gap, sign);
    if (sign == Sign.ZERO
        ? !region.facts().isEmpty() && kernel.signs.possible(region, gap, sign) == sign
        : Affine.from(gap) != null && kernel.signs.holds(region, gap, sign)) {
      return Told.of(Rule.SIGN, () -> "Here `" + gap + " " + sign.relation() + " 0`.");
    }
    for (Condition.Fact fact : region.facts()) {
      if (Signs.byRoots(region, fact.poly()) == Sign.NONE
          || (fact.poly().generators().size() > 1
              && kernel.signs.certified(region, fact.poly()).and(fact.sign()) == Sign.NONE)) {
        throw new Impossible();
      }
    }
    kernel.advisor.splitFurther(region, gap, sign);
    throw failure != null ? failure : open(region.normal(givenLeft.subtract(givenRight)), sign);
  }

  private static Stuck open(Term gap, Sign sign) {
    for (Generator generator : gap.generators()) {
      if (generator instanceof Atom atom
          && atom.head() instanceof Atom.Native
          && !atom.is(Builtin.FACTORIAL)
          && !atom.is(Builtin.FLOOR)) {
        return Stuck.unsupported("`" + Term.of(atom) + "`");
      }
    }
    return new Stuck(
        sign == Sign.ZERO ? Stuck.Kind.IDENTITY : Stuck.Kind.SIGN,
        () -> "`" + gap + " " + sign.relation() + " 0`");
  }

  private @Nullable Told identity(Region region, Term left, Term right, Term gap) {
    if (gap.isZero()) {
      return Told.of(Rule.IDENTITY, () -> "Both sides equal `" + left + "`.");
    }
    Equations equations = new Equations(kernel, region, left, right);
    if (equations.isEmpty()) {
      return null;
    }
    Term crossedLeft =
        equations.reduce(Term.of(left.numerator().multiply(right.expandedDenominator())));
    Term crossedRight =
        equations.reduce(Term.of(right.numerator().multiply(left.expandedDenominator())));
    if (!crossedLeft.subtract(crossedRight).isZero()) {
      return null;
    }
    return Told.of(
        Rule.IDENTITY,
        () -> "The sides differ by `" + gap + "`, which is 0 by the equations that hold here.");
  }

  private @Nullable Told inequality(Region region, Term gap, Sign sign) {
    if (!hasSign(region, gap, sign)) {
      Term reduced = new Equations(kernel, region, gap).reduce(gap);
      if (reduced.equals(gap) || !hasSign(region, reduced, sign)) {
        return null;
      }
    }
    return Told.of(
        Rule.SIGN,
        () ->
            gap.isZero()
                ? "The two sides are equal."
                : "The difference is `"
                    + gap
                    + "`, which is `"
                    + sign.relation()
                    + " 0`"
                    + (gap.asConstant() == null ? " by the signs of its factors." : "."));
  }

  private boolean hasSign(Region region, Term term, Sign sign) {
    if (kernel.signs.possible(region, term, sign).within(sign)) {
      return true;
    }
    // Factors can change sign together, so the product may have a certificate where they have none.
    Poly whole = term.numerator();
    return whole.factors().powers().size() > 1
        && kernel
            .signs
            .certified(region, whole)
            .times(kernel.signs.possible(region, term.withNumerator(Poly.ONE), sign))
            .within(sign);
  }

  /** Adds a truth to what the region knows: the side of the split that denies it is empty. */
  void learn(Region region, Term term, Sign sign) {
    if (!kernel.signs.holds(region, term, sign)) {
      throw new Impossible();
    }
  }
}
