package org.lemmata.cli.output;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.lemmata.cli.flags.Selection;
import org.lemmata.cli.process.Colour;
import org.lemmata.cli.process.Line;
import org.lemmata.print.Printer;
import org.lemmata.report.Evidence;
import org.lemmata.tree.Claim;
import org.lemmata.verdict.Counterexample;
import org.lemmata.verdict.Outcome;
import org.lemmata.verdict.Result;

/** The lines that tell one claim's result. */
final class ResultLines {
  private static final int VERDICT_WIDTH = 10;
  private static final int WIDEST_NAME = 32;

  /** The width where the claims are not known in advance. */
  private static final int USUAL_NAME = 12;

  private static final String INDENT = " ".repeat(VERDICT_WIDTH);

  private final int nameWidth;
  private final Selection selection;

  ResultLines(List<Claim> claims, Selection selection) {
    int longest = claims.stream().mapToInt(claim -> claim.name().length()).max().orElse(USUAL_NAME);
    this.nameWidth = Math.min(longest, WIDEST_NAME);
    this.selection = selection;
  }

  List<Line> of(Result result) {
    Outcome outcome = result.outcome();
    String evidence = Evidence.line(outcome);
    List<Line> lines = new ArrayList<>();
    lines.add(
        Line.of(
                Colour.of(outcome.verdict()),
                pad(outcome.isSuspect() ? "suspect" : outcome.verdict().word(), VERDICT_WIDTH))
            .add(pad(result.claim().name(), nameWidth) + "  ")
            .add(evidence.isEmpty() ? "" : evidence + "  ")
            .add(Colour.DIM, "(" + (result.cached() ? "cached" : seconds(result.time())) + ")"));
    List<String> details = new ArrayList<>();
    Counterexample counterexample = outcome.counterexample();
    if (counterexample != null) {
      details.add(counterexample.reason());
    }
    if (outcome.verdict().holds() && !selection.accepts(result)) {
      details.add("this does not meet --require " + selection.requirement);
    }
    if (selection.isFromManuscript(result)) {
      details.add(
          (selection.accepts(result) ? place(result) + ": " : "")
              + "read as "
              + Printer.statement(result.claim()));
    }
    details.addAll(outcome.notes());
    if (selection.accepts(result)) {
      details.stream()
          .flatMap(String::lines)
          .forEach(text -> lines.add(Line.of(INDENT).add(Colour.DIM, text)));
    } else {
      String reason = details.isEmpty() ? Evidence.meaning(outcome.verdict()) : details.remove(0);
      details.add(0, place(result) + ": " + reason);
      details.stream().flatMap(String::lines).forEach(text -> lines.add(Line.of(INDENT + text)));
    }
    return lines;
  }

  static String place(Result result) {
    return result.script().source().name() + ":" + result.claim().span().line();
  }

  static String seconds(Duration time) {
    return String.format(Locale.ROOT, "%.2f s", time.toNanos() / 1e9);
  }

  private static String pad(String text, int width) {
    return text + " ".repeat(Math.max(0, width - text.length()));
  }
}
