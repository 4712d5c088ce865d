package org.lemmata.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;

/** A folder of scripts and a cache, both empty at first. */
abstract class CommandTestBase {
  @TempDir Path folder;
  @TempDir Path cache;

  Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  Invocation run(Object... words) {
    return Invocation.of(cache, words);
  }

  static void assertHas(String part, String text) {
    assertTrue(text.contains(part), () -> "no `" + part + "` in:\n" + text);
  }
}
