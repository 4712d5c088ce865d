package org.lemmata.prover.region;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lemmata.prover.term.Affine;
import org.lemmata.prover.term.Monomial;
import org.lemmata.prover.term.Poly;
import org.lemmata.prover.term.Term;
import org.lemmata.prover.term.TermText;
import org.lemmata.verdict.Step;

/** Puts regions and case splits into words. Nothing rests on it. */
public final class Account {
  private static final int MOST_CASES = 8;
  private static final int MOST_NOTES = 4;
  private static final String THERE_ARE = "There are ";
  private static final String UNFOLDING = "Unfolding the definitions:";

  /** How the text of a step for one case begins. */
  public static final String WHERE = "Where ";

  public static final String BY_ENTRY = "Entry by entry.";

  private Account() {}

  /** One step for the cases of a split of {@code start}, each with the notes made on its way. */
  public static Told ofCases(Region start, List<Case<Told>> cases, String heading) {
    return () -> tell(start, cases, heading);
  }

  private static Step tell(Region start, List<Case<Told>> cases, String heading) {
    List<Step> told = new ArrayList<>();
    Set<Step> seen = new HashSet<>();
    for (Case<Told> each : cases.subList(0, Math.min(cases.size(), MOST_CASES))) {
      List<Step> steps = new ArrayList<>();
      List<Told> notes =
          each.region().pathFrom(start).stream()
              .flatMap(region -> region.notes().stream())
              .toList();
      // Of the routine steps, which a proof has by the hundred, the first few stand for all.
      notes.stream()
          .filter(Told::isRoutine)
          .limit(MOST_NOTES)
          .map(Told::step)
          .filter(seen::add)
          .forEach(steps::add);
      notes.stream()
          .filter(note -> !note.isRoutine())
          .map(Told::step)
          .filter(seen::add)
          .forEach(steps::add);
      steps.add(each.value().step());
      String where = describe(each.region(), start);
      told.add(oneCase(where, steps));
    }
    if (cases.size() > MOST_CASES) {
      told.add(
          new Step(
              "cases",
              "Further cases, proved and not shown: " + (cases.size() - MOST_CASES) + ".",
              List.of()));
    }
    if (told.size() == 1 && heading.isEmpty()) {
      return told.get(0);
    }
    String count =
        cases.isEmpty()
            ? "There is no case to consider."
            : cases.size() == 1 ? "" : THERE_ARE + cases.size() + " cases.";
    return new Step("cases", (heading + " " + count).strip(), told);
  }

  /** A case that only holds one further case, or a list of them, is told as one step. */
  private static Step oneCase(String where, List<Step> steps) {
    Step only = steps.size() == 1 ? steps.get(0) : null;
    if (only != null && where.isEmpty()) {
      return only;
    } else if (only != null && only.text().startsWith(WHERE)) {
      return new Step(
          only.rule(), WHERE + where + ", " + only.text().substring(WHERE.length()), only.steps());
    }
    Step last = steps.get(steps.size() - 1);
    boolean list = last.text().startsWith(THERE_ARE) || last.text().equals(UNFOLDING);
    return new Step(
        Rule.CASES.word(),
        where.isEmpty() ? UNFOLDING : WHERE + where + ":",
        list
            ? Stream.concat(steps.stream().limit(steps.size() - 1L), last.steps().stream()).toList()
            : steps);
  }

  /** What cuts a region out of an ancestor, or out of everything. */
  public static String describe(Region region, @Nullable Region ancestor) {
    List<String> parts = new ArrayList<>();
    Lattice outer = ancestor == null ? Lattice.all() : ancestor.lattice();
    for (Region.Binding binding : region.bindings()) {
      Term value = region.normal(binding.value());
      Term before =
          (ancestor == null || binding.unknown().depth() >= ancestor.depth())
              ? Term.of(binding.unknown())
              : ancestor.normal(binding.value());
      if (!value.equals(before)) {
        parts.add(binding.name() + " = " + value);
      }
    }
    List<Affine> constraints = new ArrayList<>(region.lattice().constraints());
    for (Affine constraint : region.lattice().constraints()) {
      constraints.remove(constraint);
      if (IntegerPoints.find(
              Stream.concat(constraints.stream(), Stream.of(constraint.opposite())).toList())
          != null) {
        constraints.add(constraint);
      }
    }
    constraints.stream()
        .filter(constraint -> outer.point(List.of(constraint.opposite())) != null)
        .forEach(
            constraint -> parts.add(relation(constraint.term().numerator(), Sign.NON_NEGATIVE)));
    Map<Poly, Sign> facts = new LinkedHashMap<>();
    region.facts().stream()
        .filter(fact -> ancestor == null || !ancestor.facts().contains(fact))
        .filter(fact -> !region.isStale(fact))
        .forEach(fact -> facts.merge(fact.poly(), fact.sign(), Sign::and));
    facts.forEach((poly, sign) -> parts.add(relation(poly, sign)));
    return parts.stream().map(part -> "`" + part + "`").collect(Collectors.joining(", "));
  }

  /** A sign condition with the negative terms moved across. */
  public static String relation(Poly poly, Sign sign) {
    Poly left =
        Poly.sum(
            poly.terms().entrySet().stream()
                .filter(term -> term.getValue().signum() > 0 && !term.getKey().equals(Monomial.ONE))
                .map(term -> Poly.of(term.getKey(), term.getValue()))
                .toList());
    if (left.isZero() && !poly.isConstant()) {
      return relation(poly.negate(), sign.times(Sign.NEGATIVE));
    }
    return TermText.expanded(left)
        + " "
        + sign.relation()
        + " "
        + TermText.expanded(left.subtract(poly));
  }
}
