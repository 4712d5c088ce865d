package org.lemmata.prover.finder;
import org.lemmata.kernel.entries.Supposed;
import org.lemmata.kernel.term.Stuck;
import org.lemmata.prover.entries.Steps;
import org.lemmata.kernel.term.Atom;
import org.lemmata.kernel.term.Poly;
import java.util.Map;
import org.lemmata.prover.entries.Combination;
import org.lemmata.kernel.context.Sign;
import org.lemmata.prover.entries.Occurrences;
import org.lemmata.kernel.term.RunningSums;
import org.lemmata.kernel.entries.Piecewise;
import org.lemmata.kernel.term.Term;
import org.jspecify.annotations.Nullable;
import java.util.function.Supplier;
import org.lemmata.kernel.rule.EntryRule;
import java.util.List;
import org.lemmata.kernel.context.Question;
import org.lemmata.prover.region.Region;
import java.util.function.BiPredicate;

/**
 * Finds the steps for a relation between unknown entries. It takes off what the premises give,
 * collects the sums, and takes them apart step by step until single entries are left.
 */
final class EntryFinder {
  private static final int MOST_FAILURES = 40;
  private static final int LONGEST_DIRECT = 8;

  private final Draft draft;
  private final PremiseFinder premises;
  private final BiPredicate<Region, Question.Relation> isPlain;
  private int failures;

  /** What is left to take off of the fit in hand; null outside a fit. */
  private @Nullable List<EntryRule.Less> planned;

  private boolean equationUsed;

  EntryFinder(Draft draft, BiPredicate<Region, Question.Relation> isPlain) {
    this.draft = draft;
    this.premises = new PremiseFinder(draft);
    this.isPlain = isPlain;
  }

  /** False where the search for relations between numbers should go on. */
  boolean show(Region region, Question.Relation relation) {
    Term gap = relation.gap();
    if (region.context().premises().isEmpty() || !Piecewise.hasEntries(gap)) {
      return false;
    }
    Term collected = draft.read(() -> RunningSums.collected(gap));
    boolean hasSums = gap.generators().stream().anyMatch(Occurrences::isSum);
    if (planned != null && !planned.isEmpty()) {
      return following(planned, region, relation);
    } else if (!collected.equals(gap) && !Piecewise.hasEntries(collected)) {
      return by(region, relation, new EntryRule.Collected());
    }
    premises.bring(region, gap);
    boolean supposes = region.facts().stream().anyMatch(each -> Piecewise.hasEntries(Term.of(each.poly())));
    if ((!hasSums || (supposes && gap.numerator().size() <= LONGEST_DIRECT)) && isPlain.test(region, relation)) {
      return false;
    } else if (hasSums && relation.sign() == Sign.NON_ZERO) {
      return false;
    }
    if (planned == null && (hasSums || !region.context().premises().stream().allMatch(Supposed::introduces))) {
      List<EntryRule.Less> fit = new Combination(region, draft::peek, gap, relation.sign()).find();
      if (!fit.isEmpty() && draft.tried(() -> following(fit, region, relation)) != null) {
        return true;
      }
    }
    for (Map.Entry<Poly, Integer> divisor : gap.denominator().entrySet()) {
      if (relation.sign() != Sign.ZERO && divisor.getValue() % 2 != 0 && divisor.getKey().generators().stream().anyMatch(Occurrences::isSum)) {
        return first(region, relation, List.of(new EntryRule.Cleared(divisor.getKey(), false), new EntryRule.Cleared(divisor.getKey(), true)));
      }
    }
    return collected.equals(gap) ? apart(region, relation) : by(region, relation, new EntryRule.Collected());
  }

  private boolean following(List<EntryRule.Less> steps, Region region, Question.Relation relation) {
    return planning(steps.subList(1, steps.size()), () -> by(region, relation, steps.get(0)));
  }

  private boolean planning(List<EntryRule.Less> steps, Supplier<Boolean> work) {
    List<EntryRule.Less> before = planned;
    planned = steps;
    try {
      return work.get();
    } finally {
      planned = before;
    }
  }

  private boolean apart(Region region, Question.Relation relation) {
    Term gap = relation.gap();
    boolean running = gap.numerator().generators().stream().anyMatch(RunningSums::isOne);
    List<Atom> atoms = gap.generators().stream().filter(Atom.class::isInstance).map(Atom.class::cast).toList();
    for (Atom atom : atoms) {
      if (atom.head() instanceof Atom.Reciprocal
          || (atom.head() instanceof Atom.Signum && (!running || relation.sign() != Sign.ZERO))) {
        return by(region, relation, new EntryRule.Opened(atom));
      }
    }
    if (running) {
      return (!equationUsed && byEquation(region, relation)) || stepwise(region, relation);
    }
    for (Atom atom : atoms) {
      if (!atom.values().isEmpty()) {
        return by(region, relation, new EntryRule.Opened(atom));
      }
    }
    return false;
  }

  private boolean byEquation(Region region, Question.Relation relation) {
    List<EntryRule.Less> steps = draft.read(() -> Steps.byEquations(region, relation.gap()));
    equationUsed = true;
    try {
      return draft.first(region, steps, rule -> shows(region, relation, rule)) != null;
    } finally {
      equationUsed = false;
    }
  }

  private boolean stepwise(Region region, Question.Relation relation) {
    List<EntryRule.Stepwise> ways = draft.read(() -> Steps.of(region, relation.gap(), relation.sign()));
    return planning(List.of(), () -> first(region, relation, ways));
  }

  /** If none goes through, the first one's failure is the reason. */
  private boolean first(Region region, Question.Relation relation, List<? extends EntryRule> rules) {
    Stuck reason = null;
    for (EntryRule rule : rules) {
      Draft.Mark mark = draft.mark();
      try {
        return by(region, relation, rule);
      } catch (Stuck stuck) {
        draft.undo(mark);
        reason = reason == null ? stuck : reason;
        if (failures++ > MOST_FAILURES) {
          break;
        }
      }
    }
    if (reason != null) {
      throw reason;
    }
    return false;
  }

  private boolean by(Region region, Question.Relation relation, EntryRule rule) {
    return draft.apply(region, rule, chosen -> shows(region, relation, chosen));
  }

  private static boolean shows(Region region, Question.Relation relation, EntryRule rule) {
    rule.show(region.context(), relation);
    return true;
  }
}
