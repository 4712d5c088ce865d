package org.lemmata.cli;

import java.util.Collection;
import java.util.Locale;
import org.lemmata.cli.process.Refusal;
import org.lemmata.text.Spelling;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Says what is wrong with a command line, and what to type instead. */
final class UsageErrors {
  private UsageErrors() {}

  static Refusal explain(ParameterException error) {
    CommandSpec command = error.getCommandLine().getCommandSpec();
    String help = "see `" + command.qualifiedName() + " --help`";
    if (!(error instanceof UnmatchedArgumentException stray) || stray.getUnmatched().isEmpty()) {
      String message = String.valueOf(error.getMessage());
      return new Refusal(
          message.substring(0, 1).toLowerCase(Locale.ROOT) + message.substring(1), help);
    }
    String word = stray.getUnmatched().get(0);
    if (command.name().equals(EvalCommand.NAME)) {
      return new Refusal(
          "`eval` takes one expression, but also got `" + word + "`",
          "put the expression in quotes: `lemmata eval \"1 + 2\"`; the only flag is `--script`");
    } else if (word.startsWith("-")) {
      return new Refusal(
          "unknown flag `" + word + "`", suggest(word, command.optionsMap().keySet(), help));
    } else if (command.parent() != null) {
      return new Refusal("unexpected argument `" + word + "`", help);
    } else if (command.optionsMap().containsKey("--" + word)) {
      return new Refusal("unknown command `" + word + "`", "did you mean `--" + word + "`?");
    }
    return new Refusal(
        "unknown command `" + word + "`",
        word.endsWith(".proof") || word.contains("/")
            ? "did you mean `lemmata check " + word + "`?"
            : suggest(word, command.subcommands().keySet(), help));
  }

  private static String suggest(String word, Collection<String> choices, String otherwise) {
    return Spelling.suggestion(word, choices).orElse(otherwise);
  }
}
