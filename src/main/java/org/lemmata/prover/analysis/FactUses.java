package org.lemmata.prover.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.lemmata.kernel.context.Condition;
import org.lemmata.kernel.context.Sign;
import org.lemmata.kernel.rule.AnalysisRule;
import org.lemmata.kernel.term.Generator;
import org.lemmata.kernel.term.Term;
import org.lemmata.kernel.term.Unknown;
import org.lemmata.prover.region.Region;

/** Ways to bring the facts of a region to bear on a term with elementary calls. */
public final class FactUses {
  private FactUses() {}

  /** The kernel puts in no value that has a call, as from a + b + c = pi. */
  public static List<AnalysisRule> solving(Region region, Term term) {
    for (Condition.Fact fact : region.facts()) {
      for (Unknown variable :
          fact.sign() == Sign.ZERO && fact.poly().degree() == 1
              ? fact.poly().unknowns()
              : Set.<Unknown>of()) {
        Term value = Soundings.zeroOf(fact.poly(), variable, variable);
        if (value != null && !variable.isInteger()) {
          return term.unknowns().contains(variable)
              ? List.of(new AnalysisRule.Solved(variable, value))
              : List.of();
        }
      }
    }
    return List.of();
  }

  /** Multiples of facts, such as induction hypotheses, once they cover all sums and recursions. */
  public static List<AnalysisRule> takingOff(Region region, Term term, Sign wanted) {
    List<Generator> folded =
        term.generators().stream().filter(each -> !Soundings.canEvaluate(Term.of(each))).toList();
    List<Condition.Fact> facts =
        region.facts().stream()
            .filter(fact -> !region.isStale(fact) && fact.sign() != Sign.NON_ZERO)
            .toList();
    Generator first = folded.get(0);
    if (wanted == Sign.NON_ZERO
        || term.numerator().degree(first) != 1
        || !folded.stream()
            .allMatch(each -> facts.stream().anyMatch(fact -> fact.poly().degree(each) == 1))) {
      return List.of();
    }
    Sign weak = wanted.or(Sign.ZERO);
    List<AnalysisRule> rules = new ArrayList<>();
    for (Condition.Fact fact : facts) {
      if (fact.poly().degree(first) == 1 && (wanted != Sign.ZERO || fact.sign() == Sign.ZERO)) {
        Term weight =
            term.withNumerator(term.numerator().coefficients(first).get(1))
                .divide(Term.of(fact.poly().coefficients(first).get(1)));
        Term part = weight.multiply(Term.of(fact.poly()));
        boolean strict = !fact.sign().has(0);
        if (!part.equals(term)
            && Soundings.of(region).signs(weight).times(fact.sign()).within(weak)) {
          Sign ofPart = fact.sign() == Sign.ZERO ? Sign.ZERO : strict ? wanted : weak;
          rules.add(new AnalysisRule.Apart(part, ofPart, strict ? weak : wanted));
        }
      }
    }
    return rules;
  }
}
