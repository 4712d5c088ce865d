package org.lemmata.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.lemmata.cache.Change;
import org.lemmata.cache.Rechecker;
import org.lemmata.cli.flags.EngineFlags;
import org.lemmata.cli.flags.Format;
import org.lemmata.cli.flags.Selection;
import org.lemmata.cli.output.CertificatesFlag;
import org.lemmata.cli.output.PaperLines;
import org.lemmata.cli.output.Printout;
import org.lemmata.cli.output.RepairFlag;
import org.lemmata.cli.process.Exit;
import org.lemmata.cli.process.Line;
import org.lemmata.cli.process.ProcessContext;
import org.lemmata.cli.process.Terminal;
import org.lemmata.cli.process.Version;
import org.lemmata.paper.Comparison;
import org.lemmata.paper.Coverage;
import org.lemmata.report.Run;
import org.lemmata.script.Loader;
import org.lemmata.script.Program;
import org.lemmata.text.Diagnostic;
import org.lemmata.tree.Script;
import org.lemmata.verdict.Result;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code lemmata check}. */
@Command(description = "Prove, check or refute each claim.")
class CheckCommand extends Subcommand {
  @Mixin private final Selection selection = new Selection();
  @Mixin private final EngineFlags engine = new EngineFlags();
  @Mixin private final RepairFlag repairs = new RepairFlag();
  @Mixin private final CertificatesFlag certificates = new CertificatesFlag();

  @Option(
      names = "--format",
      paramLabel = "text|json|junit",
      description = "What to print on stdout.")
  Format format = Format.TEXT;

  @Option(
      names = "--paper",
      paramLabel = "FILE.tex",
      description = "Hold the refs against this manuscript's labels.")
  @Nullable Path paper;

  CheckCommand(ProcessContext environment, Terminal terminal) {
    super(environment, terminal);
  }

  @Override
  public Integer call() {
    long start = System.nanoTime();
    Rechecker rechecker = certificates.rechecker(engine, selection.only, environment);
    Program program = new Loader().load(selection.paths);
    terminal.warnings(program.warnings());
    List<Script> scripts = Selection.scripts(program, selection.only);
    Comparison comparison = paper == null ? null : PaperLines.compare(paper, scripts, terminal);
    Coverage coverage = comparison == null ? null : comparison.coverage();
    certificates.prepare();
    prepare();
    Rechecker.Round round = rechecker.next(scripts, script -> true);
    Printout printout = new Printout(terminal, format);
    Rechecker.Findings findings = printout.follow(round, selection);
    List<Diagnostic> faults = findings.faults().stream().map(Printout::fault).toList();
    Run run = new Run(scripts, findings.results(), faults, coverage, Version.number(), flags());
    List<Line> closing =
        new ArrayList<>(comparison == null ? List.of() : PaperLines.of(comparison));
    if (faults.isEmpty()) {
      closing.addAll(certificates.deliver(run));
      closing.addAll(deliver(run));
    }
    List<Change> changes = faults.isEmpty() ? round.changes(run.results()) : List.of();
    List<RepairFlag.Found> repaired =
        switch (format) {
          case TEXT -> repairs.tell(run.results(), round, terminal);
          case JSON -> repairs.find(run.results(), round, terminal, found -> {});
          case JUNIT -> List.of();
        };
    printout.finish(run, changes, repaired, selection, Duration.ofNanos(System.nanoTime() - start));
    if (format == Format.TEXT) {
      terminal.say(closing);
    }
    terminal.errors(comparison == null ? List.of() : comparison.findings());
    return faults.isEmpty() ? status(run) : Exit.FAULT;
  }

  /** Refuses, before any claim runs, what {@link #deliver} could not do. */
  void prepare() {}

  /** Does what else the command does with a complete run, and says so. */
  List<Line> deliver(Run run) {
    return List.of();
  }

  private List<String> flags() {
    List<String> flags = new ArrayList<>(engine.words());
    new TreeSet<>(selection.only).forEach(name -> flags.addAll(List.of("--only", name)));
    return flags;
  }

  private int status(Run run) {
    Coverage coverage = run.coverage();
    boolean refsHold = coverage == null || !coverage.fails();
    boolean claimsHold = run.results().stream().map(Result::outcome).allMatch(selection::accepts);
    return refsHold && claimsHold ? Exit.HOLDS : Exit.FAILS;
  }
}
