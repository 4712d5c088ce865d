package org.lemmata.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.lemmata.cli.process.Line;
import org.lemmata.cli.process.ProcessContext;
import org.lemmata.cli.process.Refusal;
import org.lemmata.cli.process.Terminal;
import org.lemmata.paper.Manuscript;
import org.lemmata.report.Run;
import org.lemmata.report.documents.ReportFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code lemmata report}: a check that also writes its reports. */
@Command(description = "Check, and write the LaTeX, HTML and JSON reports.")
final class ReportCommand extends CheckCommand {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      required = true,
      description = "The folder for the reports.")
  private Path folder = Path.of("");

  ReportCommand(ProcessContext environment, Terminal terminal) {
    super(environment, terminal);
  }

  @Override
  void prepare() {
    Refusal.unlessWritable(folder);
  }

  @Override
  List<Line> deliver(Run run) {
    try {
      return ReportFolder.write(run, paper == null ? null : Manuscript.read(paper), folder).stream()
          .map(file -> Line.of("Wrote " + file))
          .toList();
    } catch (IOException e) {
      throw Refusal.ofWriting(folder, e);
    }
  }
}
