package org.lemmata.prover.text;

import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lemmata.kernel.context.Question;
import org.lemmata.kernel.context.Sign;
import org.lemmata.kernel.evidence.Vanishing;
import org.lemmata.kernel.rule.Attained;
import org.lemmata.kernel.rule.DivisibilityRule;
import org.lemmata.kernel.rule.EntryRule;
import org.lemmata.kernel.rule.Rewriting;
import org.lemmata.kernel.rule.Rule;
import org.lemmata.kernel.rule.Telescoped;
import org.lemmata.prover.finder.Derivation;
import org.lemmata.verdict.Step;

/** Sentences for the steps about sums and about integers. */
final class ArithmeticText {
  private ArithmeticText() {}

  /** Null for a step that goes without saying. */
  static @Nullable Step of(Derivation.Applied applied) {
    Rule rule = applied.rule();
    if (rule instanceof EntryRule step) {
      return EntryText.of(applied.region().context(), step);
    } else if (rule instanceof Rewriting.LessEquations less && !less.equations().isEmpty()) {
      return Topic.TELESCOPING.step(
          "Take off the two sides at those points, times "
              + less.equations().stream()
                  .map(each -> Wording.quote(each.weight()))
                  .collect(Collectors.joining(" and "))
              + ".");
    } else if (rule instanceof Telescoped sum) {
      return Topic.TELESCOPING.step(
          "Counted from 0, the terms at `j` from `"
              + sum.first()
              + "` to "
              + Wording.quote(sum.end().plus(-1))
              + " add up to `G(j + 1) - G(j)`, where `G(j)` is "
              + Wording.quote(sum.antidifference())
              + " and has no pole. The other terms are written out.");
    } else if (rule instanceof DivisibilityRule.AgainstMultiple multiple) {
      boolean bezout = !multiple.reasons().stream().allMatch(Vanishing.Assumed.class::isInstance);
      return Topic.DIVISIBILITY.step(
          (bezout ? "By Bezout's identity and the equations here, " : "By the equations here, ")
              + Wording.quote(multiple.value())
              + (multiple.divisor().isZero()
                  ? " is 0."
                  : " is a multiple of " + Wording.quote(multiple.divisor()) + "."));
    } else if (rule instanceof DivisibilityRule.NoResidue residues) {
      return Topic.DIVISIBILITY.step(
          "No residues modulo `"
              + residues.modulus()
              + "` make "
              + Wording.quote(residues.zero())
              + " zero.");
    } else if (rule instanceof DivisibilityRule.NoIntegers) {
      return Topic.DIVISIBILITY.step("No integers meet the bounds that the opposite would give.");
    }
    return rule instanceof Attained attained
        ? Topic.SIGN.step("The extreme term is the one at " + Wording.quote(attained.place()) + ".")
        : null;
  }

  static Step conclusion(Question.Relation relation) {
    return (relation.sign() == Sign.ZERO ? Topic.IDENTITY : Topic.SIGN)
        .step("What is left of the difference is `" + relation.sign().relation() + " 0`.");
  }
}
