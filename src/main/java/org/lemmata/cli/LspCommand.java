package org.lemmata.cli;

import java.util.List;
import org.lemmata.cli.flags.EngineFlags;
import org.lemmata.cli.flags.ManuscriptFlags;
import org.lemmata.cli.process.ProcessContext;
import org.lemmata.cli.process.Terminal;
import org.lemmata.cli.process.Version;
import org.lemmata.lsp.Server;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code lemmata lsp}. */
@Command(description = "Serve an editor over standard input and output.")
final class LspCommand extends Subcommand {
  @Mixin private final EngineFlags engine = new EngineFlags();
  @Mixin private final ManuscriptFlags reading = new ManuscriptFlags();

  /** Some clients add it unasked. */
  @Option(names = "--stdio", hidden = true)
  boolean stdio;

  LspCommand(ProcessContext environment, Terminal terminal) {
    super(environment, terminal);
  }

  @Override
  public Integer call() {
    Server server =
        new Server(
            engine.rechecker(List.of(), environment),
            () -> reading.reviewer(engine, List.of(), environment),
            Version.number());
    return server.serve(environment.in(), environment.out());
  }
}
