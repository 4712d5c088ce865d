package org.lemmata.cli.output;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.lemmata.cache.Change;
import org.lemmata.cache.Rechecker;
import org.lemmata.cli.flags.Format;
import org.lemmata.cli.flags.Selection;
import org.lemmata.cli.process.Line;
import org.lemmata.cli.process.Terminal;
import org.lemmata.cli.process.Version;
import org.lemmata.report.Json;
import org.lemmata.report.Junit;
import org.lemmata.report.Run;
import org.lemmata.text.Diagnostic;
import org.lemmata.text.Span;
import org.lemmata.tree.Claim;
import org.lemmata.verdict.Result;

/** Writes a run to the terminal in one format. */
public final class Printout {
  private final Terminal terminal;
  private final Format format;

  public Printout(Terminal terminal, Format format) {
    this.terminal = terminal;
    this.format = format;
  }

  /** Checks the open claims, with progress and, in text, a line for each as it finishes. */
  public Rechecker.Findings follow(Rechecker.Round round, Selection selection) {
    List<Claim> open = round.open();
    List<Claim> shown =
        Stream.concat(round.recalled().stream().map(Result::claim), open.stream()).toList();
    ResultLines lines = new ResultLines(shown, selection);
    if (format == Format.TEXT) {
      terminal.say(round.recalled().stream().flatMap(result -> lines.of(result).stream()).toList());
    }
    int[] done = {0};
    terminal.progress("0 of " + open.size() + " done");
    try {
      return round.check(
          result -> {
            terminal.progress(++done[0] + " of " + open.size() + " done");
            if (format == Format.TEXT) {
              terminal.say(lines.of(result));
            }
          });
    } finally {
      terminal.progress("");
    }
  }

  public void finish(
      Run run,
      List<Change> changes,
      List<RepairFlag.Found> repairs,
      Selection selection,
      Duration time) {
    if (format != Format.TEXT) {
      terminal.errors(run.errors());
      terminal.document(document(run, changes, repairs, selection::accepts));
      return;
    }
    List<Line> lines = new ArrayList<>(List.of(new Line()));
    lines.addAll(Summary.ofChanges(changes));
    run.reviews().forEach(review -> lines.add(ReviewLines.counts(review)));
    lines.addAll(Summary.of(run.results(), selection, time));
    terminal.say(lines);
    terminal.errors(run.errors());
  }

  /** A run that never began. A program that reads stdout still gets its document. */
  public void refuse(List<Diagnostic> errors) {
    terminal.errors(errors);
    if (format != Format.TEXT) {
      Run run = new Run(List.of(), List.of(), errors, null, Version.number(), List.of());
      terminal.document(document(run, List.of(), List.of(), result -> false));
    }
  }

  public static Diagnostic fault(String message) {
    return new Diagnostic(
        Span.NONE,
        "internal fault: " + message,
        "this is a bug in Lemmata, not in the script; please report it with the script");
  }

  private String document(
      Run run, List<Change> changes, List<RepairFlag.Found> repairs, Predicate<Result> accepted) {
    if (format == Format.JUNIT) {
      return Junit.text(run, accepted);
    }
    JsonObject json = Json.check(run);
    JsonArray listed = new JsonArray();
    changes.forEach(change -> listed.add(json(change)));
    json.add("changes", listed);
    json.add("repairs", EditJson.repairs(repairs));
    return Json.text(json);
  }

  private static JsonObject json(Change change) {
    JsonObject json = new JsonObject();
    json.addProperty("name", change.now().claim().name());
    json.addProperty("file", change.now().script().source().name());
    json.addProperty("from", change.before().word());
    json.addProperty("to", change.now().outcome().verdict().word());
    json.addProperty("direction", change.rose() ? "rose" : "fell");
    JsonArray causes = new JsonArray();
    change.edited().forEach(causes::add);
    json.add("causes", causes);
    return json;
  }
}
