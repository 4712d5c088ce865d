package org.lemmata.cli.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.lemmata.cache.Rechecker;
import org.lemmata.cli.process.Colour;
import org.lemmata.cli.process.Line;
import org.lemmata.cli.process.Terminal;
import org.lemmata.edit.repair.Repairer;
import org.lemmata.edit.repair.Repairs;
import org.lemmata.report.Evidence;
import org.lemmata.verdict.Result;
import org.lemmata.verdict.VerdictKind;
import picocli.CommandLine.Option;

/** Looks for repairs once the verdicts are out, unless the user declines. */
public final class RepairFlag {
  /** A refuted claim, with nothing found if earlier ones had spent the run's work. */
  public record Found(Result result, Optional<Repairs> repairs) {}

  @Option(names = "--no-repairs", description = "Do not look for repairs of refuted claims.")
  private boolean declined;

  public List<Found> find(
      List<Result> results, Rechecker.Round round, Terminal terminal, Consumer<Found> asEachEnds) {
    List<Result> refuted =
        results.stream()
            .filter(result -> result.outcome().verdict() == VerdictKind.REFUTED)
            .toList();
    if (declined || refuted.isEmpty()) {
      return List.of();
    }
    Repairer repairer = new Repairer(round.options(), round.store());
    List<Found> all = new ArrayList<>();
    try {
      for (Result result : refuted) {
        terminal.progress("looking for repairs of " + result.claim().name());
        Found found = new Found(result, repairer.repair(result));
        all.add(found);
        asEachEnds.accept(found);
      }
    } finally {
      terminal.progress("");
    }
    return all;
  }

  /** Prints each claim's repairs as they are found. */
  public List<Found> tell(List<Result> results, Rechecker.Round round, Terminal terminal) {
    List<Found> all = find(results, round, terminal, found -> terminal.say(EditLines.of(found)));
    long skipped = all.stream().filter(found -> found.repairs().isEmpty()).count();
    if (skipped > 0) {
      String note =
          "No repairs were sought for %s; ask for one with --only NAME."
              .formatted(Evidence.count(skipped, "more refuted claim"));
      terminal.say(List.of(new Line(), Line.of(Colour.DIM, note)));
    }
    return all;
  }
}
