package org.lemmata.check;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.lemmata.script.Loader;
import org.lemmata.script.Program;
import org.lemmata.text.Diagnostic;
import org.lemmata.tree.Script;
import org.lemmata.verdict.Outcome;
import org.lemmata.verdict.Result;

/** Loads and checks the scripts of the tests. */
public final class Scripts {
  private Scripts() {}

  public static Path resource(String name) {
    try {
      return Path.of(Objects.requireNonNull(Scripts.class.getResource("/" + name), name).toURI());
    } catch (URISyntaxException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  public static String read(String resource) {
    try {
      return Files.readString(resource(resource));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** The scripts of a file or folder, imports first. */
  public static List<Script> load(String resource) {
    return withoutErrors(new Loader().load(List.of(resource(resource))));
  }

  /** A script that is not on disk. It may import the files of the cases. */
  public static List<Script> of(String text) {
    Path file = resource("cases").resolve("unsaved.proof");
    return withoutErrors(new Loader(Map.of(file, text)).load(List.of(file)));
  }

  private static List<Script> withoutErrors(Program program) {
    assertEquals(List.of(), program.errors().stream().map(Diagnostic::message).toList());
    return program.scripts();
  }

  static List<Result> check(List<Script> scripts, Options options) {
    return new Checker().check(scripts, options, Store.NONE, result -> {});
  }

  /** The outcome of the last claim. */
  static Outcome outcome(String text, Options options) {
    List<Result> results = check(of(text), options);
    return results.get(results.size() - 1).outcome();
  }
}
