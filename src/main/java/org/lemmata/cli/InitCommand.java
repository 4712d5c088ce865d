package org.lemmata.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.lemmata.cli.output.PaperLines;
import org.lemmata.cli.process.Exit;
import org.lemmata.cli.process.Line;
import org.lemmata.cli.process.ProcessContext;
import org.lemmata.cli.process.Refusal;
import org.lemmata.cli.process.Terminal;
import org.lemmata.paper.Label;
import org.lemmata.paper.Manuscript;
import org.lemmata.paper.StarterScript;
import org.lemmata.report.Evidence;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lemmata init}. */
@Command(description = "Start a script for a manuscript.")
final class InitCommand extends Subcommand {
  @Parameters(paramLabel = "FILE.tex", description = "The manuscript.")
  Path paper = Path.of("");

  @Option(
      names = "--out",
      paramLabel = "FILE.proof",
      description = "The new script; by default it goes beside the manuscript.")
  @Nullable Path out;

  InitCommand(ProcessContext environment, Terminal terminal) {
    super(environment, terminal);
  }

  @Override
  public Integer call() {
    Manuscript manuscript = PaperLines.read(paper, terminal);
    Path file = out != null ? out : StarterScript.defaultFile(paper);
    Refusal.throwIfAny(StarterScript.write(manuscript, file));
    long places = manuscript.labels().stream().filter(Label::needsCover).count();
    terminal.say(
        Line.of("Wrote " + file + ", with a place for " + Evidence.count(places, "label")));
    return Exit.HOLDS;
  }
}
