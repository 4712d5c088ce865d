package org.lemmata.cache;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import java.util.zip.Adler32;
import java.util.zip.CRC32;
import java.util.zip.Checksum;

/** Tells this build of Lemmata from every other, so that no verdict outlives a fix. */
final class EngineBuild {
  static final String ID = identify();

  private EngineBuild() {}

  private static String identify() {
    try {
      Path code =
          Path.of(EngineBuild.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      return Files.isDirectory(code) ? ofFolder(code) : ofJar(code);
    } catch (IOException | URISyntaxException | RuntimeException e) {
      // A build that cannot be identified shares nothing with another process.
      return UUID.randomUUID().toString();
    }
  }

  /**
   * The jar holds the pom too, and so the version of each library. These two sums are native code,
   * where a digest would first have to be compiled.
   */
  static String ofJar(Path jar) throws IOException {
    byte[] bytes = Files.readAllBytes(jar);
    return bytes.length + " " + sum(new CRC32(), bytes) + " " + sum(new Adler32(), bytes);
  }

  private static long sum(Checksum checksum, byte[] bytes) {
    checksum.update(bytes);
    return checksum.getValue();
  }

  private static String ofFolder(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      List<String> stamps =
          files.map(file -> file + " " + file.toFile().lastModified()).sorted().toList();
      return Digests.of(stamps);
    }
  }
}
