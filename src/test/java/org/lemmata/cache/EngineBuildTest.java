package org.lemmata.cache;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EngineBuildTest {
  @Test
  void aJarIsKnownByItsBytesAndNotByItsPlace(@TempDir Path folder) throws IOException {
    String build = EngineBuild.ofJar(Files.writeString(folder.resolve("a.jar"), "one build"));
    assertEquals(build, EngineBuild.ofJar(Files.writeString(folder.resolve("b.jar"), "one build")));
    assertNotEquals(
        build, EngineBuild.ofJar(Files.writeString(folder.resolve("a.jar"), "one biuld")));
  }
}
