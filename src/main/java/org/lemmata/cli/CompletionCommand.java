package org.lemmata.cli;

import org.lemmata.cli.process.Exit;
import org.lemmata.cli.process.ProcessContext;
import org.lemmata.cli.process.Terminal;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

/** {@code lemmata completion}. */
@Command(description = "Print a completion script for bash and zsh.")
final class CompletionCommand extends Subcommand {
  CompletionCommand(ProcessContext environment, Terminal terminal) {
    super(environment, terminal);
  }

  @Override
  public Integer call() {
    terminal.document(AutoComplete.bash("lemmata", Commands.parser("", environment, terminal)));
    return Exit.HOLDS;
  }
}
