package org.lemmata.cli.output;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.lemmata.cache.Change;
import org.lemmata.cli.flags.Selection;
import org.lemmata.cli.process.Colour;
import org.lemmata.cli.process.Line;
import org.lemmata.report.Evidence;
import org.lemmata.verdict.Outcome;
import org.lemmata.verdict.Result;
import org.lemmata.verdict.VerdictKind;

/** The lines that close a run. */
final class Summary {
  private Summary() {}

  static List<Line> of(List<Result> results, Selection selection, Duration time) {
    Line counts = Line.of(Colour.BOLD, Evidence.count(results.size(), "claim") + ":");
    String separator = " ";
    for (VerdictKind verdict : VerdictKind.values()) {
      long count =
          results.stream()
              .filter(r -> r.outcome().verdict() == verdict && !r.outcome().isSuspect())
              .count();
      if (count > 0) {
        counts.add(separator).add(Colour.of(verdict), count + " " + verdict.word());
        separator = ", ";
      }
    }
    long suspects = results.stream().filter(r -> r.outcome().isSuspect()).count();
    if (suspects > 0) {
      counts.add(separator).add(Colour.RED, suspects + " suspect");
    }
    long cached = results.stream().filter(Result::cached).count();
    counts.add(
        Colour.DIM,
        "  (" + (cached > 0 ? cached + " cached, " : "") + ResultLines.seconds(time) + ")");
    List<Line> lines = new ArrayList<>(List.of(counts));
    List<String> assuming =
        names(results, o -> o.verdict() == VerdictKind.PROVED && !o.assumes().isEmpty());
    if (!assuming.isEmpty()) {
      lines.add(Line.of(Colour.YELLOW, "Proved from assumptions: ").add(list(assuming)));
    }
    List<String> failed =
        results.stream()
            .filter(result -> !selection.accepts(result))
            .map(
                r ->
                    r.claim().name()
                        + (selection.isFromManuscript(r) ? " (" + ResultLines.place(r) + ")" : ""))
            .toList();
    if (!failed.isEmpty()) {
      lines.add(Line.of(Colour.RED, "Failed: ").add(list(failed)));
    }
    return lines;
  }

  static List<Line> ofChanges(List<Change> changes) {
    List<Line> lines = new ArrayList<>();
    if (!changes.isEmpty()) {
      lines.add(Line.of(Colour.BOLD, "Since the last run:"));
    }
    for (Change change : changes) {
      Result now = change.now();
      String own = "claim " + now.claim().name();
      List<String> causes =
          change.edited().stream()
              .map(part -> part.equals(own) ? "the claim itself" : part)
              .toList();
      lines.add(
          Line.of("  " + now.claim().name() + " ")
              .add(change.rose() ? Colour.GREEN : Colour.RED, change.rose() ? "rose" : "fell")
              .add(" from " + change.before().word() + " to " + now.outcome().verdict().word())
              .add(causes.isEmpty() ? "" : "; changed: " + list(causes)));
    }
    return lines;
  }

  private static List<String> names(List<Result> results, Predicate<Outcome> test) {
    return results.stream().filter(r -> test.test(r.outcome())).map(r -> r.claim().name()).toList();
  }

  private static String list(List<String> names) {
    return String.join(", ", names);
  }
}
