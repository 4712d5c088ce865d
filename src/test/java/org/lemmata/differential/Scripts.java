package org.lemmata.differential;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lemmata.script.Loader;
import org.lemmata.script.Program;
import org.lemmata.text.Diagnostic;
import org.lemmata.text.DiagnosticText;
import org.lemmata.tree.Expr;
import org.lemmata.tree.Script;

/** Loads generated and stored scripts, which must have no errors. */
public final class Scripts {
  private static final Path FILE = Path.of("generated.proof");

  private Scripts() {}

  public static Script of(String text) {
    return last(new Loader(Map.of(FILE, text)).load(List.of(FILE)));
  }

  public static Script in(Path file) {
    return last(new Loader().load(List.of(file)));
  }

  static Expr expression(String text, @Nullable Script context) {
    Loader.Expression read = new Loader().expression(text, context);
    requireNone(read.errors());
    return Objects.requireNonNull(read.expr());
  }

  private static Script last(Program program) {
    requireNone(program.errors());
    return program.scripts().get(program.scripts().size() - 1);
  }

  private static void requireNone(List<Diagnostic> errors) {
    assertTrue(
        errors.isEmpty(),
        () -> errors.stream().map(DiagnosticText::render).collect(Collectors.joining()));
  }
}
