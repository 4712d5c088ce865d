package org.lemmata.report.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lemmata.verdict.Step;

/**
 * A step with what a reader must know to understand it apart from its proof.
 *
 * @param conditions of the cases around it, without those that hold throughout
 * @param substitutions the conditions that hold throughout and introduce a variable
 * @param goal the part of the statement that it serves; empty if there is only one
 * @param siblings the steps of its case, with itself
 */
record PlacedStep(
    Step step,
    List<String> conditions,
    List<String> substitutions,
    String goal,
    boolean inEntry,
    List<Step> siblings) {

  private static final Pattern BOUND = Pattern.compile("(.* >=.*?)((?: [+-] |(?<=>=) )\\d{1,9})?");

  /** Every step in reading order, but for the checks that matrices are symmetric. */
  static List<PlacedStep> all(Step root) {
    List<PlacedStep> found = new ArrayList<>();
    new PlacedStep(root, List.of(), List.of(), "", false, List.of(root)).collect(found);
    return found;
  }

  private void collect(List<PlacedStep> found) {
    if (CaseHeadings.isSymmetry(step)) {
      return;
    }
    found.add(this);
    List<String> inner = new ArrayList<>(conditions);
    List<String> introduced = new ArrayList<>(substitutions);
    if (CaseHeadings.isCase(step)) {
      inner.addAll(CaseHeadings.distinguishing(step, siblings));
      Retelling.formulas(step.text()).stream()
          .filter(condition -> condition.matches("\\S+ = .*′.*") && !inner.contains(condition))
          .forEach(introduced::add);
    }
    String aim = CaseHeadings.isGoal(step) ? Retelling.formulas(step.text()).get(0) : goal;
    boolean entry = inEntry || CaseHeadings.isByEntry(step);
    for (Step part : step.steps()) {
      new PlacedStep(part, inner, introduced, aim, entry, step.steps()).collect(found);
    }
  }

  /** The conditions under which a text about this step holds and can be read. */
  List<String> conditionsFor(String text, Set<String> hypotheses) {
    String all = text + conditions;
    return Stream.concat(
            substitutions.stream().filter(each -> all.contains(each.split(" ", -1)[0] + "′")),
            conditions.stream().filter(each -> !hypotheses.contains(each) && !isImplied(each)))
        .distinct()
        .toList();
  }

  /** Whether an inner case has sharpened the bound, as {@code k >= h + 2} does {@code k >= h}. */
  private boolean isImplied(String condition) {
    Matcher bound = BOUND.matcher(condition);
    return bound.matches()
        && conditions.stream()
            .map(BOUND::matcher)
            .anyMatch(
                other ->
                    other.matches()
                        && other.group(1).equals(bound.group(1))
                        && offset(other) > offset(bound));
  }

  private static int offset(Matcher bound) {
    return bound.group(2) == null ? 0 : Integer.parseInt(bound.group(2).replace(" ", ""));
  }

  int speciality() {
    return CaseHeadings.equations(conditions);
  }
}
