package org.lemmata.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lemmata.cli.process.Exit;
import org.lemmata.cli.process.Line;
import org.lemmata.cli.process.ProcessContext;
import org.lemmata.cli.process.Refusal;
import org.lemmata.cli.process.Terminal;
import org.lemmata.eval.Evaluator;
import org.lemmata.eval.value.Undefined;
import org.lemmata.number.TooLarge;
import org.lemmata.script.Loader;
import org.lemmata.script.Program;
import org.lemmata.text.Diagnostic;
import org.lemmata.text.Span;
import org.lemmata.tree.Expr;
import org.lemmata.tree.Script;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lemmata eval}. */
@Command(description = "Print the exact value of an expression.")
final class EvalCommand extends Subcommand {
  static final String NAME = "eval";

  @Option(
      names = "--script",
      paramLabel = "FILE",
      description = "A script whose definitions the expression may use.")
  private @Nullable Path script;

  @Parameters(paramLabel = "EXPR", description = "The expression, in quotes.")
  private String text = "";

  EvalCommand(ProcessContext environment, Terminal terminal) {
    super(environment, terminal);
  }

  /**
   * Puts all but the flags of an {@code eval} after {@code --}: an expression may begin with a
   * minus.
   */
  static List<String> shielded(List<String> arguments) {
    if (arguments.indexOf(NAME) != 0 || arguments.contains("--")) {
      return arguments;
    }
    List<String> flags = new ArrayList<>(List.of(NAME));
    List<String> rest = new ArrayList<>(List.of("--"));
    for (int i = 1; i < arguments.size(); i++) {
      boolean isFlag =
          arguments.get(i).matches("-h|--help|--script(=.*)?")
              || arguments.get(i - 1).equals("--script");
      (isFlag ? flags : rest).add(arguments.get(i));
    }
    flags.addAll(rest);
    return flags;
  }

  @Override
  public Integer call() {
    Loader loader = new Loader();
    Loader.Expression read = loader.expression(text, script == null ? null : load(loader, script));
    Expr expr = read.expr();
    if (expr == null || !read.errors().isEmpty()) {
      throw new Refusal(read.errors());
    }
    try {
      terminal.say(Evaluator.show(expr).lines().map(Line::of).toList());
      return Exit.HOLDS;
    } catch (Undefined e) {
      return noValue("undefined: " + e.getMessage());
    } catch (TooLarge e) {
      return noValue("not evaluated: " + e.getMessage());
    }
  }

  private int noValue(String message) {
    terminal.errors(List.of(new Diagnostic(Span.NONE, message, null)));
    return Exit.FAILS;
  }

  private static Script load(Loader loader, Path file) {
    if (Files.isDirectory(file)) {
      throw new Refusal("`" + file + "` is a folder", "--script takes one script");
    }
    Program program = loader.load(List.of(file));
    Refusal.throwIfAny(program.errors());
    // Imports come first.
    return program.scripts().get(program.scripts().size() - 1);
  }
}
