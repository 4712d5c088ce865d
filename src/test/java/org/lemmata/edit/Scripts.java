package org.lemmata.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.lemmata.check.Checker;
import org.lemmata.check.Options;
import org.lemmata.check.Store;
import org.lemmata.script.Loader;
import org.lemmata.script.Program;
import org.lemmata.text.Diagnostic;
import org.lemmata.tree.Script;
import org.lemmata.verdict.Result;

/** Loads and checks texts that no file holds. */
final class Scripts {
  static final String VARIABLES = "int i, j, k, m, n real x, y prime p, q\n";
  private static final Path FILE = Path.of("sample.proof");

  private Scripts() {}

  static Script load(String text) {
    Program program = new Loader(Map.of(FILE, text)).load(List.of(FILE));
    assertEquals(List.of(), program.errors().stream().map(Diagnostic::message).toList(), text);
    return program.scripts().get(0);
  }

  static List<Result> check(String text) {
    return new Checker().check(List.of(load(text)), Options.DEFAULT, Store.NONE, result -> {});
  }

  /** The result of the last claim of a script that starts with {@link #VARIABLES}. */
  static Result last(String text) {
    List<Result> results = check(VARIABLES + text);
    return results.get(results.size() - 1);
  }
}
