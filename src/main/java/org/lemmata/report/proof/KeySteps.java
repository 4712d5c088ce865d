package org.lemmata.report.proof;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lemmata.kernel.meaning.Syntax;
import org.lemmata.print.Printer;
import org.lemmata.tree.Claim;
import org.lemmata.tree.Expr;
import org.lemmata.tree.Trees;
import org.lemmata.verdict.Step;

/**
 * Chooses the steps that hold the objects of a proof: an antidifference, pivots, squares, or else
 * the value of both sides. Each is taken from a typical case, and told with that case's conditions.
 */
final class KeySteps {
  /** In characters of script text. A routine step is only worth a line. */
  private static final int LONGEST_ROUTINE = 200;

  private static final int LONGEST_DIFFERENCE = 280;
  private static final int LONGEST_OBJECT = 420;
  private static final int LONGEST_GOAL = 48;
  private static final int MOST_OBJECTS = 3;

  private static final Set<String> ROUTINE =
      Set.of("cases", "identity", "sign", "logic", "induction", "lemma", "prime powers");
  private static final Pattern CERTIFICATE = Pattern.compile("`[^`]*`, (since it|by where) .*");

  /** A square of a sum, in a certificate whose exponents are all numbers. */
  private static final Pattern SQUARES = Pattern.compile("(?!.*\\^[(\\p{L}]).*since it.*\\)\\^2.*");

  /** With these, a reader could not tell whose sides are meant. */
  private static final Pattern COMPOUND = Pattern.compile("\\b(iff|implies|or|not)\\b");

  private static final Pattern INDEX = Pattern.compile("\\b(row|col)\\b");
  private static final Pattern KRONECKER_INDEX = Pattern.compile("\\b(row|col)\\d");
  private static final List<List<String>> INDEX_NAMES =
      List.of(List.of("i", "j"), List.of("u", "v"), List.of("mu", "nu"), List.of("row", "col"));

  private final List<PlacedStep> steps;
  private final Predicate<String> legible;
  private final Set<String> hypotheses;
  private final List<String> indices;
  private final String statement;

  /** Those of the statement, unlike the hypotheses of a lemma, which are goals too. */
  private final Set<String> relations = new HashSet<>();

  KeySteps(Claim claim, List<PlacedStep> steps, Predicate<String> legible) {
    this.steps = steps;
    this.legible = legible;
    for (Expr node : Trees.nodes(List.of(claim.statement()))) {
      for (int i = 0; node instanceof Expr.Chain chain && i < chain.relations().size(); i++) {
        relations.add(Printer.text(Syntax.link(chain, i)));
      }
    }
    this.statement = Printer.text(claim.statement());
    this.hypotheses = claim.hypotheses().stream().map(Printer::text).collect(Collectors.toSet());
    List<String> taken = List.of(Printer.statement(claim).split("[^\\p{L}\\p{N}_]+"));
    this.indices =
        INDEX_NAMES.stream()
            .filter(names -> Collections.disjoint(names, taken))
            .findFirst()
            .orElse(List.of("row", "col"));
  }

  List<String> sentences() {
    List<String> objects = objects();
    return objects.isEmpty() ? example().stream().toList() : objects;
  }

  /** One step of each kind that is not routine. */
  private List<String> objects() {
    Map<String, PlacedStep> typical = new LinkedHashMap<>();
    for (PlacedStep placed : steps) {
      if (isObject(placed.step()) && !isBookkeeping(placed)) {
        typical.merge(
            Retelling.shape(placed.step()),
            placed,
            (first, next) -> next.speciality() < first.speciality() ? next : first);
      }
    }
    List<String> sentences = new ArrayList<>();
    String lastSetting = "";
    for (PlacedStep placed : typical.values().stream().limit(MOST_OBJECTS).toList()) {
      String text = premises(placed) + placed.step().text().replaceFirst(":$", ".");
      String setting = setting(placed, text, true);
      boolean same = setting.isEmpty() || setting.equals(lastSetting);
      sentences.add(Retelling.plain(same ? text : setting + lowered(text), LONGEST_OBJECT));
      lastSetting = setting;
    }
    return sentences;
  }

  /** A recurrence is told as the uses of the hypothesis, and then their weights. */
  private static String premises(PlacedStep placed) {
    return !placed.step().text().contains(" at those points")
        ? ""
        : placed.siblings().stream()
            .takeWhile(step -> !step.equals(placed.step()))
            .filter(step -> step.text().startsWith("Use "))
            .map(step -> step.text() + " ")
            .collect(Collectors.joining());
  }

  /** Taking off what is known is worth telling only where it is short. */
  private boolean isBookkeeping(PlacedStep placed) {
    String text = placed.step().text();
    return placed.step().rule().equals("sign")
        && text.startsWith("Take off ")
        && (placed.inEntry() || (setting(placed, text, true) + text).length() > LONGEST_ROUTINE);
  }

  static boolean isObject(Step step) {
    if (step.rule().equals("summation")) {
      return !Retelling.isClosedForm(step);
    }
    return ROUTINE.contains(step.rule())
        ? SQUARES.matcher(step.text()).matches() || step.text().startsWith("Take off ")
        : !step.text().startsWith("To show");
  }

  /** "Where k = 2k′, ", with the goal if it is wanted and short; empty if nothing need be said. */
  private String setting(PlacedStep placed, String text, boolean withGoal) {
    List<String> conditions = placed.conditionsFor(text, hypotheses);
    String where = conditions.isEmpty() ? "" : "here " + CaseHeadings.quoted(conditions) + ", ";
    if (!withGoal || placed.goal().isEmpty()) {
      return where.isEmpty() ? "" : "W" + where;
    }
    String goal =
        placed.goal().length() <= LONGEST_GOAL
            ? "`" + placed.goal() + "`"
            : "one part of the claim";
    return "For " + goal + (where.isEmpty() ? ", " : " w" + where);
  }

  /**
   * The end of a case that is as typical as any: a degenerate one would show nothing. An inequality
   * says more than an equation beside it.
   */
  private Optional<String> example() {
    List<PlacedStep> ends = steps.stream().filter(placed -> isEnding(placed.step())).toList();
    int typical = ends.stream().mapToInt(PlacedStep::speciality).min().orElse(0);
    return Stream.concat(
            ends.stream()
                .filter(placed -> placed.speciality() == typical && isInformative(placed))
                .filter(this::isOfTheStatement)
                .sorted(Comparator.comparing(placed -> !placed.step().rule().equals("sign")))
                .flatMap(placed -> ending(placed).stream()),
            steps.stream()
                .filter(placed -> placed.conditions().isEmpty())
                .flatMap(placed -> closedForm(placed).stream()))
        .filter(text -> !Retelling.isIncomplete(text))
        .filter(text -> !KRONECKER_INDEX.matcher(text).find())
        .filter(text -> Retelling.formulas(text).stream().allMatch(legible))
        .findFirst();
  }

  /** Whether the step serves the statement, and not the hypothesis of a lemma. */
  boolean isOfTheStatement(PlacedStep placed) {
    return relations.contains(placed.goal()) || statement.contains(placed.goal());
  }

  private static boolean isEnding(Step step) {
    return step.text().startsWith("The difference is `")
        || step.text().startsWith("Both sides equal ");
  }

  /** A number, or a side that the claim shows already, helps no one to check it. */
  private boolean isInformative(PlacedStep placed) {
    return Retelling.formulas(placed.step().text()).stream()
        .anyMatch(value -> value.matches(".*\\p{L}.*") && !statement.contains(value));
  }

  private Optional<String> ending(PlacedStep placed) {
    String text = placed.step().text();
    if (COMPOUND.matcher(placed.goal().isEmpty() ? statement : placed.goal()).find()) {
      return Optional.empty();
    } else if (text.startsWith("The difference is `")) {
      return told(placed, text.replace(" by the signs of its factors", ""), true)
          .map(sentence -> sentence + certificate(placed));
    }
    String value = "`" + Retelling.formulas(text).get(0) + "`";
    if (!placed.inEntry()) {
      return told(placed, text, true);
    }
    String conditions = placed.conditions().toString();
    if (!INDEX.matcher(conditions).find()) {
      return Optional.empty();
    }
    String place = conditions.contains("col") ? " in row `row`, column `col`." : " in row `row`.";
    return told(placed, "Both sides have " + value + place, true).map(this::withIndices);
  }

  private String withIndices(String text) {
    return Pattern.compile("`[^`]*`")
        .matcher(text)
        .replaceAll(
            formula ->
                Matcher.quoteReplacement(
                    INDEX
                        .matcher(formula.group())
                        .replaceAll(index -> indices.get(index.group().equals("row") ? 0 : 1))));
  }

  /** Why the least obvious factor of a difference has its sign, if that is short. */
  private String certificate(PlacedStep placed) {
    return placed.siblings().stream()
        .map(Step::text)
        .filter(text -> CERTIFICATE.matcher(text).matches())
        .filter(text -> Retelling.formulas(text).get(0).contains(" - "))
        .max(Comparator.comparingInt(String::length))
        .filter(text -> text.length() <= LONGEST_ROUTINE)
        .map(text -> " Here " + text)
        .orElse("");
  }

  private Optional<String> closedForm(PlacedStep placed) {
    return Retelling.isClosedForm(placed.step())
        ? told(placed, placed.step().text().replaceFirst("^`", "Here `"), false)
        : Optional.empty();
  }

  private Optional<String> told(PlacedStep placed, String text, boolean withGoal) {
    if (withGoal && placed.goal().length() > LONGEST_GOAL) {
      return Optional.empty();
    }
    String setting = setting(placed, text, withGoal);
    String sentence = setting.isEmpty() ? text : setting + lowered(text);
    int longest = placed.step().rule().equals("sign") ? LONGEST_DIFFERENCE : LONGEST_ROUTINE;
    return Optional.of(sentence).filter(all -> all.length() <= longest);
  }

  private static String lowered(String text) {
    return Character.toLowerCase(text.charAt(0)) + text.substring(1);
  }
}
