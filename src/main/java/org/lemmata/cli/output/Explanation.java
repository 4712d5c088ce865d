package org.lemmata.cli.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lemmata.cli.process.Colour;
import org.lemmata.cli.process.Line;
import org.lemmata.print.Printer;
import org.lemmata.report.Evidence;
import org.lemmata.report.proof.Abridgement;
import org.lemmata.report.proof.ProofIdea;
import org.lemmata.report.proof.Retelling;
import org.lemmata.tree.Claim;
import org.lemmata.verdict.Counterexample;
import org.lemmata.verdict.EquationCheck;
import org.lemmata.verdict.Obstacle;
import org.lemmata.verdict.Outcome;
import org.lemmata.verdict.Proof;
import org.lemmata.verdict.Result;
import org.lemmata.verdict.Step;
import org.lemmata.verdict.VerdictKind;

/** One claim with all that is known of it: the proof, the obstacle or the counterexample. */
public final class Explanation {
  private static final int WIDTH = 100;
  private static final int WIDEST = 120;
  private static final int MOST_LINES = 45;
  private static final int DEEPEST_INDENT = 40;

  /** A word, or a formula between backticks with whatever touches it. */
  private static final Pattern UNBREAKABLE = Pattern.compile("(?:`[^`]*+`|[^\\s`]++|`)++");

  private final List<Line> lines = new ArrayList<>();

  private Explanation() {}

  /** A proof that would pass {@value #MOST_LINES} lines is abridged as little as will do. */
  public static List<Line> of(Result result) {
    List<Line> lines = full(result);
    Proof proof = result.outcome().proof();
    if (proof == null || height(lines) <= MOST_LINES) {
      return lines;
    }
    Step root = Retelling.of(result.claim(), proof.root());
    List<String> idea = new ArrayList<>(ProofIdea.of(result.claim(), proof, formula -> true));
    ProofIdea.knownFacts(proof)
        .distinct()
        .forEach(fact -> idea.add("A known fact is used: " + fact));
    for (Abridgement abridgement : Abridgement.LADDER) {
      lines = abridged(result, proof, String.join(" ", idea), abridgement.of(root));
      if (height(lines) <= MOST_LINES) {
        break;
      }
    }
    return lines;
  }

  public static List<Line> full(Result result) {
    Explanation explanation = new Explanation();
    explanation.claim(result);
    explanation.verdict(result.outcome());
    Proof proof = result.outcome().proof();
    Obstacle obstacle = result.outcome().obstacle();
    Counterexample counterexample = result.outcome().counterexample();
    if (counterexample != null) {
      explanation.counterexample(counterexample);
    } else if (proof != null) {
      explanation.proof(proof, Retelling.of(result.claim(), proof.root()));
    } else if (obstacle != null) {
      explanation.obstacle(obstacle);
    }
    explanation.equations(result.outcome().equations());
    return explanation.lines;
  }

  private static List<Line> abridged(Result result, Proof proof, String idea, Step root) {
    Explanation explanation = new Explanation();
    explanation.claim(result);
    explanation.verdict(result.outcome());
    if (!idea.isEmpty()) {
      explanation.heading("Idea");
      explanation.paragraph("  ", idea, "");
    }
    explanation.proof(proof, root);
    explanation.lines.add(new Line());
    String more =
        result.outcome().equations().isEmpty() ? "" : ", and what Symja and the sample primes say";
    explanation.lines.add(Line.of(Colour.DIM, "Abridged; --full prints every step" + more + "."));
    return explanation.lines;
  }

  /** A formula is never broken, but a terminal wraps it. */
  private static int height(List<Line> lines) {
    return lines.stream().mapToInt(line -> 1 + line.text(false).length() / WIDEST).sum();
  }

  private void claim(Result result) {
    Claim claim = result.claim();
    lines.add(
        Line.of(Colour.BOLD, claim.kind().name().toLowerCase(Locale.ROOT) + " " + claim.name())
            .add(claim.title() == null ? "" : " \"" + claim.title() + "\"")
            .add(Colour.DIM, "  (" + ResultLines.place(result) + ")"));
    lines.add(Line.of("  " + Printer.statement(claim)));
    lines.add(new Line());
  }

  private void verdict(Outcome outcome) {
    String evidence = outcome.counterexample() == null ? Evidence.line(outcome) : "";
    lines.add(
        Line.of(
                Colour.of(outcome.verdict()),
                outcome.verdict().word() + (outcome.isSuspect() ? ", and suspect" : ""))
            .add(evidence.isEmpty() ? "" : ": " + evidence));
    boolean conditional = outcome.verdict() == VerdictKind.PROVED && !outcome.assumes().isEmpty();
    paragraph(
        "  ",
        conditional
            ? "True for every allowed value of every variable, if the assumptions are."
            : Evidence.meaning(outcome.verdict()),
        "");
    outcome.notes().forEach(note -> paragraph("  - ", note, ""));
  }

  private void counterexample(Counterexample counterexample) {
    heading("Counterexample");
    if (!counterexample.at().isEmpty()) {
      lines.add(Line.of("  " + Evidence.point(counterexample)));
    }
    counterexample.reason().lines().forEach(text -> lines.add(Line.of("  " + text)));
  }

  private void proof(Proof proof, Step root) {
    heading("Proof");
    paragraph("  ", root.text(), root.rule());
    steps(root, "", 2);
    if (!proof.lemmas().isEmpty()) {
      lines.add(new Line());
      paragraph("  ", "It uses " + String.join(", ", proof.lemmas()) + ".", "");
    }
  }

  /**
   * Steps with parts of their own are numbered as sections are, and plain ones listed. A lone step
   * follows its parent as the next sentence would, and a rule is named where it takes over.
   */
  private void steps(Step parent, String section, int indent) {
    List<Step> steps = parent.steps();
    int numbered = 0;
    for (Step step : steps) {
      boolean lone = steps.size() == 1;
      String own = lone || step.steps().isEmpty() ? section : section + ++numbered + ".";
      String marker = lone ? "" : step.steps().isEmpty() ? "- " : own + " ";
      String rule = step.rule().equals(parent.rule()) ? "" : step.rule();
      paragraph(" ".repeat(indent) + marker, step.text(), rule);
      steps(step, own, Math.min(indent + (lone ? 0 : 3), DEEPEST_INDENT));
    }
  }

  private void obstacle(Obstacle obstacle) {
    heading("What stopped the prover");
    paragraph("  ", Retelling.plain(obstacle.obligation(), Integer.MAX_VALUE), "");
    if (!obstacle.region().isEmpty()) {
      paragraph("  ", "where " + obstacle.region(), "");
    }
    if (!obstacle.advice().isEmpty()) {
      heading("What may help");
      obstacle.advice().forEach(advice -> paragraph("  - ", advice, ""));
    }
  }

  private void equations(List<EquationCheck> equations) {
    if (!equations.isEmpty()) {
      heading("Symja and sample primes");
    }
    for (EquationCheck check : equations) {
      lines.add(Line.of("  " + check.equation()));
      paragraph("    ", Evidence.comparisons(check, "it"), "");
    }
  }

  private void heading(String title) {
    lines.add(new Line());
    lines.add(Line.of(Colour.BOLD, title));
  }

  /** Breaks lines between words, never inside a formula. */
  private void paragraph(String prefix, String text, String rule) {
    StringBuilder line = new StringBuilder(prefix);
    Matcher words = UNBREAKABLE.matcher(text);
    while (words.find()) {
      if (line.length() > prefix.length() && line.length() + words.group().length() > WIDTH) {
        lines.add(Line.of(line.toString()));
        line = new StringBuilder(" ".repeat(prefix.length()));
      }
      line.append(words.group()).append(' ');
    }
    lines.add(Line.of(line.toString()).add(Colour.DIM, rule.isEmpty() ? "" : " [" + rule + "]"));
  }
}
