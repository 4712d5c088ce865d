package org.lemmata.differential;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs PARI/GP. */
final class Gp {
  private Gp() {}

  /** The lines that a program prints. */
  static List<String> run(String program, Path folder) throws IOException, InterruptedException {
    Path input = folder.resolve("values.gp");
    Path output = folder.resolve("values.txt");
    Files.writeString(input, program);
    Process gp =
        start(
            new ProcessBuilder("gp", "-q", "-f", "-s", "200M")
                .redirectInput(input.toFile())
                .redirectOutput(output.toFile())
                .redirectErrorStream(true));
    try {
      assertTrue(gp.waitFor(10, TimeUnit.MINUTES), "gp hangs");
    } finally {
      gp.destroyForcibly();
    }
    return Files.readAllLines(output);
  }

  /** Without gp the test is skipped, except in CI. */
  private static Process start(ProcessBuilder gp) throws IOException {
    try {
      return gp.start();
    } catch (IOException missing) {
      if (!"true".equals(System.getenv("CI"))) {
        System.err.println("SKIPPED the comparison with PARI/GP: gp is not on the PATH");
        assumeTrue(false, "gp is not on the PATH");
      }
      throw missing;
    }
  }
}
