package org.lemmata.report.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.lemmata.verdict.Step;

/** Reads the steps that give a proof its outline: cases, goals and side conditions. */
final class CaseHeadings {
  /** {@code k = 2k′ + 1}, with the variable and the modulus. */
  static final Pattern RESIDUE = Pattern.compile("(\\S+) = (\\d+)\\1′(?: \\+ \\d+)?");

  private static final Pattern CASE = Pattern.compile("Where `.*:");
  private static final Pattern FURTHER = Pattern.compile("Further cases, .*: (\\d+)\\.");

  private CaseHeadings() {}

  static boolean isCase(Step step) {
    return CASE.matcher(step.text()).matches();
  }

  /** How many cases the step says that the account leaves out. */
  static int further(Step step) {
    Matcher further = FURTHER.matcher(step.text());
    return further.matches() ? Integer.parseInt(further.group(1)) : 0;
  }

  static boolean isGoal(Step step) {
    return step.text().startsWith("To show `");
  }

  static boolean isByEntry(Step step) {
    return step.text().startsWith("Entry by entry.");
  }

  /** That a matrix is symmetric is needed often, and is never the point. */
  static boolean isSymmetry(Step step) {
    return step.text().equals("It is built from matrices that are symmetric.");
  }

  /** The conditions of a case, without those that every case beside it has too. */
  static List<String> distinguishing(Step step, List<Step> siblings) {
    List<String> conditions = new ArrayList<>(Retelling.formulas(step.text()));
    if (siblings.stream().allMatch(sibling -> further(sibling) == 0)) {
      List<List<String>> cases =
          siblings.stream()
              .filter(CaseHeadings::isCase)
              .map(each -> Retelling.formulas(each.text()))
              .toList();
      conditions.removeIf(condition -> cases.stream().allMatch(each -> each.contains(condition)));
    }
    return conditions;
  }

  /** How many of the conditions fix a value. A typical case has the fewest. */
  static int equations(List<String> conditions) {
    return (int)
        conditions.stream()
            .filter(condition -> condition.contains(" = ") && !RESIDUE.matcher(condition).matches())
            .count();
  }

  static String quoted(List<String> conditions) {
    return conditions.stream().map(text -> "`" + text + "`").collect(Collectors.joining(", "));
  }
}
