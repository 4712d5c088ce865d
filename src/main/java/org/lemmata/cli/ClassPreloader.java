package org.lemmata.cli;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.lemmata.cli.process.ProcessContext;

/**
 * Runs the common commands on a small script, so that the classes they need are loaded. The
 * launcher makes its class-data archive from them.
 */
public final class ClassPreloader {
  private ClassPreloader() {}

  public static void main(String[] arguments) throws IOException {
    Path folder = Files.createTempDirectory("lemmata");
    try (InputStream script =
        Objects.requireNonNull(ClassPreloader.class.getResourceAsStream("preload.proof"))) {
      Files.copy(script, folder.resolve("preload.proof"));
      runCommands(folder);
    } finally {
      try (Stream<Path> files = Files.walk(folder)) {
        files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
      }
    }
    Main.main(new String[] {"check", "--help"});
  }

  private static void runCommands(Path folder) {
    OutputStream nowhere = OutputStream.nullOutputStream();
    Map<String, String> variables = Map.of("XDG_CACHE_HOME", folder.toString());
    ProcessContext quiet =
        new ProcessContext(
            InputStream.nullInputStream(), nowhere, nowhere, variables, false, false);
    String path = folder.toString();
    Stream.of(
            List.of("check", path, "--up-to", "3"),
            List.of("check", path, "--up-to", "3", "--format", "json"),
            List.of("report", path, "--up-to", "3", "--out", path),
            List.of("explain", path, "geometric", "--up-to", "3"),
            List.of("eval", "det([[1, 2], [3, 4]]) + icg_max_energy(12)"),
            List.of("eval", "1 +"),
            List.of("--help"))
        .forEach(command -> Main.run(command, quiet));
  }
}
