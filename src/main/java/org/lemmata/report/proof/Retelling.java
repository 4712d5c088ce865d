package org.lemmata.report.proof;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lemmata.print.Printer;
import org.lemmata.tree.Claim;
import org.lemmata.tree.Definition;
import org.lemmata.tree.Expr;
import org.lemmata.tree.Symbol;
import org.lemmata.tree.Trees;
import org.lemmata.verdict.Step;

/** The steps of a proof in the script's own notation, and without the prover's shorthand. */
public final class Retelling {
  private static final Pattern QUOTE = Pattern.compile("`([^`]*)`");
  private static final Pattern SUM = Pattern.compile("`([^`]*)`(?:, with (.*),)? is `([^`]*)`\\.");
  private static final Pattern VALUE = Pattern.compile("`([^`]*)` for `([^`]*)`");
  private static final Pattern SIGN = Pattern.compile("(?s)(.*?) ?([<>!]?=|[<>]) 0");
  private static final Map<String, String> SIGNS =
      Map.of(
          ">", "positive",
          "<", "negative",
          ">=", "not negative",
          "<=", "not positive",
          "!=", "not zero",
          "=", "zero");

  /** What the prover writes for a polynomial that is too long to show. */
  private static final String LEFT_OUT = "<a polynomial of ";

  /** By the text of each sum, the definitions that hold no other. */
  private final Map<String, List<Definition>> owners = new HashMap<>();

  private Retelling(Claim claim) {
    List<Expr> roots = new ArrayList<>(claim.hypotheses());
    roots.add(claim.statement());
    Set<String> shared = new HashSet<>(sums(roots));
    for (Definition definition : Trees.definitionsReached(roots)) {
      List<String> sums = sums(List.of(definition.body()));
      if (sums.size() == 1) {
        owners.computeIfAbsent(sums.get(0), unused -> new ArrayList<>()).add(definition);
      } else {
        shared.addAll(sums);
      }
    }
    owners.keySet().removeAll(shared);
  }

  public static Step of(Claim claim, Step root) {
    return new Retelling(claim).retold(root);
  }

  private static List<String> sums(List<Expr> roots) {
    return Trees.nodes(roots).stream()
        .filter(node -> node instanceof Expr.Binder sum && sum.kind() == Expr.BinderKind.SUM)
        .map(Printer::text)
        .toList();
  }

  private Step retold(Step step) {
    String text = step.rule().equals("summation") ? named(step.text()) : step.text();
    return new Step(
        step.rule(),
        plain(text, Integer.MAX_VALUE),
        step.steps().stream().map(this::retold).toList());
  }

  /** A sum goes by the name of its definition, if it has just one and all arguments are known. */
  private String named(String text) {
    Matcher sum = SUM.matcher(text);
    List<Definition> found = sum.matches() ? owners.get(sum.group(1)) : null;
    if (found == null || found.size() != 1) {
      return text;
    }
    Definition owner = found.get(0);
    Map<String, String> values = new HashMap<>();
    VALUE
        .matcher(Objects.toString(sum.group(2), ""))
        .results()
        .forEach(value -> values.put(value.group(2), value.group(1)));
    List<String> names = owner.parameters().stream().map(Symbol::name).toList();
    List<String> words = List.of(sum.group(1).split("[^\\p{L}\\p{N}_]+"));
    if (names.isEmpty() || !names.containsAll(values.keySet()) || !words.containsAll(names)) {
      return text;
    }
    String call =
        names.stream()
            .map(name -> values.getOrDefault(name, name))
            .collect(Collectors.joining(", ", owner.spelling() + "(", ")"));
    return Printer.text(owner.body()).equals(sum.group(1))
        ? "`%s = %s`.".formatted(call, sum.group(3))
        : "The sum in `%s` is `%s`.".formatted(call, sum.group(3));
  }

  /** With words for a bare sign, and for each formula that is incomplete or longer than that. */
  public static String plain(String text, int longest) {
    return QUOTE
        .matcher(text)
        .replaceAll(
            quote -> Matcher.quoteReplacement(plain(quote.group(1), longest, quote.start() == 0)))
        .replace("`0` negative eigenvalues", "no negative eigenvalue")
        .replace("Both sides equal a long expression", "Both sides have the same long expansion");
  }

  private static String plain(String formula, int longest, boolean opens) {
    Matcher sign = SIGN.matcher(formula);
    boolean signed = sign.matches();
    if (signed && sign.group(1).isEmpty()) {
      return SIGNS.getOrDefault(sign.group(2), formula);
    } else if (formula.length() <= longest && !formula.contains(LEFT_OUT)) {
      return "`" + formula + "`";
    }
    return (opens ? "A" : "a")
        + " long expression"
        + (signed ? " is " + SIGNS.get(sign.group(2)) : "");
  }

  /** Whether a step, retold or not, gives the value of a sum. */
  static boolean isClosedForm(Step step) {
    return step.rule().equals("summation") && step.text().matches("(The sum in )?`.*");
  }

  /** Whether {@link #plain} left out a formula. */
  static boolean isIncomplete(String text) {
    return text.contains(" long exp");
  }

  /** The formulas of a text, without their backticks. */
  static List<String> formulas(String text) {
    return QUOTE.matcher(text).results().map(quote -> quote.group(1)).toList();
  }

  /** What steps of one kind have in common. */
  static String shape(Step step) {
    return QUOTE.matcher(step.text()).replaceAll("");
  }

  /** The step and all below it, in reading order. */
  public static Stream<Step> all(Step step) {
    return Stream.concat(Stream.of(step), step.steps().stream().flatMap(Retelling::all));
  }
}
