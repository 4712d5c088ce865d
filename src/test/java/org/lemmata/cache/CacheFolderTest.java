package org.lemmata.cache;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CacheFolderTest {
  @TempDir Path root;

  private static String key(int number) {
    return Digests.of(List.of("" + number));
  }

  private List<Path> files() throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      return files.filter(Files::isRegularFile).toList();
    }
  }

  @Test
  void aCutOrAlteredEntryNeverReadsAsAnotherText() throws IOException {
    CacheFolder folder = new CacheFolder(root);
    folder.write(key(1), "proved α");
    assertEquals(Optional.of("proved α"), folder.read(key(1)));
    Path file = files().get(0);
    byte[] whole = Files.readAllBytes(file);
    for (int at = 0; at < whole.length; at++) {
      Files.write(file, Arrays.copyOf(whole, at));
      assertEquals(Optional.empty(), folder.read(key(1)));
      byte[] altered = whole.clone();
      altered[at] ^= 4;
      Files.write(file, altered);
      assertEquals("proved α", folder.read(key(1)).orElse("proved α"));
    }
  }

  @Test
  void anEntryUnderAnotherNameIsAbsent() throws IOException {
    CacheFolder folder = new CacheFolder(root);
    folder.write(key(1), "one");
    folder.write(key(2), "two");
    List<Path> files = files();
    Files.write(files.get(0), Files.readAllBytes(files.get(1)));
    assertEquals(1, Stream.of(1, 2).flatMap(n -> folder.read(key(n)).stream()).count());
  }

  @Test
  void theFolderStaysWithinItsCapacity() throws IOException {
    CacheFolder folder = new CacheFolder(root, 64 * 4096);
    IntStream.range(0, 500).forEach(n -> folder.write(key(n), "entry " + n));
    assertTrue(files().size() <= 64);
    assertEquals(Optional.of("entry 499"), folder.read(key(499)));
  }

  @Test
  void aRelativeFolderIsNeverUsed() throws IOException {
    assertEquals(Optional.empty(), CacheFolder.ofUser(Map.of("XDG_CACHE_HOME", "here")));
    CacheFolder.ofUser(Map.of("XDG_CACHE_HOME", "here", "HOME", root.toString()))
        .orElseThrow()
        .write(key(1), "one");
    assertTrue(files().get(0).startsWith(root.resolve(".cache/lemmata")));
  }
}
