package org.lemmata.cli;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.lemmata.cache.Rechecker;
import org.lemmata.cli.flags.EngineFlags;
import org.lemmata.cli.flags.Format;
import org.lemmata.cli.flags.Selection;
import org.lemmata.cli.output.EditJson;
import org.lemmata.cli.output.EditLines;
import org.lemmata.cli.output.Printout;
import org.lemmata.cli.process.Exit;
import org.lemmata.cli.process.ProcessContext;
import org.lemmata.cli.process.Refusal;
import org.lemmata.cli.process.Terminal;
import org.lemmata.cli.process.Version;
import org.lemmata.edit.mutation.Mutation;
import org.lemmata.edit.mutation.Mutator;
import org.lemmata.report.Json;
import org.lemmata.report.Run;
import org.lemmata.script.Loader;
import org.lemmata.script.Program;
import org.lemmata.text.Diagnostic;
import org.lemmata.tree.Script;
import org.lemmata.verdict.Result;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lemmata mutate}. */
@Command(description = "Make small edits of each claim, and list those that still hold.")
final class MutateCommand extends Subcommand {
  static final class Formats implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return List.of(Format.TEXT.toString(), Format.JSON.toString()).iterator();
    }
  }

  @Parameters(paramLabel = "PATH", arity = "1..*", description = "A script, or a folder of them.")
  private List<Path> paths = new ArrayList<>();

  @Option(
      names = "--only",
      paramLabel = "NAME",
      split = ",",
      description = "Only the claims of these names.")
  private List<String> only = new ArrayList<>();

  @Option(
      names = "--format",
      paramLabel = "text|json",
      completionCandidates = Formats.class,
      description = "What to print on stdout.")
  private Format format = Format.TEXT;

  @Option(
      names = "--audit-prover",
      description = "Also give the prover each refuted mutant; it must prove none.")
  private boolean auditsProver;

  @Mixin private final EngineFlags engine = new EngineFlags();

  MutateCommand(ProcessContext environment, Terminal terminal) {
    super(environment, terminal);
  }

  @Override
  public Integer call() {
    if (format == Format.JUNIT) {
      throw new Refusal("`mutate` has no junit format", "use `--format text` or `--format json`");
    }
    Program program = new Loader().load(paths);
    terminal.warnings(program.warnings());
    List<Script> scripts = Selection.scripts(program, only);
    terminal.progress("checking the claims");
    Rechecker.Round round = engine.rechecker(only, environment).next(scripts, script -> true);
    Rechecker.Findings findings = round.check(result -> {});
    List<Mutation> mutations = mutate(findings.results(), round);
    List<Diagnostic> faults =
        Stream.concat(findings.faults().stream(), mutations.stream().flatMap(MutateCommand::faults))
            .map(Printout::fault)
            .toList();
    if (format == Format.TEXT) {
      terminal.say(EditLines.summary(mutations, auditsProver));
    } else {
      JsonObject json =
          Json.check(
              new Run(scripts, findings.results(), faults, null, Version.number(), List.of()));
      for (int i = 0; i < mutations.size(); i++) {
        JsonObject claim = json.getAsJsonArray("claims").get(i).getAsJsonObject();
        claim.add("mutation", EditJson.of(mutations.get(i)));
      }
      terminal.document(Json.text(json));
    }
    terminal.errors(faults);
    if (!faults.isEmpty()) {
      return Exit.FAULT;
    }
    boolean hold = findings.results().stream().allMatch(r -> r.outcome().verdict().holds());
    return hold ? Exit.HOLDS : Exit.FAILS;
  }

  private List<Mutation> mutate(List<Result> results, Rechecker.Round round) {
    int[] done = {0};
    terminal.progress("0 of " + results.size() + " mutated");
    try {
      return new Mutator(round.options(), round.store(), auditsProver)
          .mutate(
              results,
              mutation -> {
                terminal.progress(++done[0] + " of " + results.size() + " mutated");
                if (format == Format.TEXT) {
                  terminal.say(EditLines.of(mutation));
                }
              });
    } finally {
      terminal.progress("");
    }
  }

  private static Stream<String> faults(Mutation mutation) {
    return mutation.faults().stream().map(fault -> mutation.result().claim().name() + ": " + fault);
  }
}
