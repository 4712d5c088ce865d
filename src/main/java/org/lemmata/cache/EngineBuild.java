package org.lemmata.cache;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import java.util.zip.ZipFile;

/** Tells this build of Lemmata from every other, so that no verdict outlives a fix. */
final class EngineBuild {
  static final String ID = identify();

  private EngineBuild() {}

  private static String identify() {
    try {
      Path code =
          Path.of(EngineBuild.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      return Digests.of(Files.isDirectory(code) ? listFolder(code) : listJar(code));
    } catch (IOException | URISyntaxException | RuntimeException e) {
      // A build that cannot be identified shares nothing with another process.
      return UUID.randomUUID().toString();
    }
  }

  /** The jar holds the pom too, and so the version of each library. */
  private static List<String> listJar(Path jar) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      return zip.stream()
          .map(entry -> entry.getName() + " " + entry.getSize() + " " + entry.getCrc())
          .sorted()
          .toList();
    }
  }

  private static List<String> listFolder(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.map(file -> file + " " + file.toFile().lastModified()).sorted().toList();
    }
  }
}
