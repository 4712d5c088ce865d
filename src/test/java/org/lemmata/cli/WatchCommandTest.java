package org.lemmata.cli;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.lemmata.cli.process.ProcessContext;

@Timeout(120)
class WatchCommandTest extends CommandTestBase {
  private final ByteArrayOutputStream output = new ByteArrayOutputStream();
  private Thread watcher;
  private int read;

  private void watch(Path path) {
    ProcessContext environment =
        new ProcessContext(
            InputStream.nullInputStream(),
            output,
            output,
            Map.of("XDG_CACHE_HOME", cache.toString()),
            false,
            false);
    watcher = new Thread(() -> Main.run(List.of("watch", path.toString()), environment));
    watcher.start();
  }

  /** What was printed from the last awaited text up to this one. */
  private String await(String text) throws InterruptedException {
    while (true) {
      String all = output.toString(StandardCharsets.UTF_8);
      int at = all.indexOf(text, read);
      if (at >= 0) {
        String between = all.substring(read, at);
        read = at + text.length();
        return between;
      }
      Thread.sleep(10);
    }
  }

  @AfterEach
  void stop() throws InterruptedException {
    watcher.interrupt();
    watcher.join();
  }

  @Test
  void itSurvivesHalfTypedFilesRenamesAndMissingImports() throws Exception {
    write("lib/base.proof", "def two := 2");
    Path script = write("a.proof", "import \"lib/base.proof\"\nclaim a: two = 2\nclaim b: 1 = 1");
    watch(script);
    await("2 claims: 2 proved");

    Files.move(
        write("draft", "def two := 3"),
        folder.resolve("lib/base.proof"),
        StandardCopyOption.ATOMIC_MOVE);
    assertFalse(
        await("a fell from proved to refuted; changed: definition two").contains("proved    b"));

    write("a.proof", "claim a: two =");
    await("error");
    write("a.proof", "import \"late.proof\"\nclaim a: two = 22");
    await("cannot import");
    write("late.proof", "def two := 22");
    await("a rose from refuted to proved");
  }

  @Test
  void aNewScriptIsFoundAndStaleWorkIsDropped() throws Exception {
    write("a.proof", "claim quick: 1 = 1\n" + Invocation.SLOW_CLAIM);
    watch(folder);
    await("proved    quick");
    write("a.proof", "claim quick: 1 = 1");
    await("1 claim: 1 proved");
    write("deep/er/b.proof", "claim fresh: 2 = 2");
    await("2 claims: 2 proved");
    assertFalse(output.toString(StandardCharsets.UTF_8).contains("slow"));
  }

  @Test
  void aManuscriptIsFollowedIntoItsInputs() throws Exception {
    write("part.tex", "\\[ 2 + 2 = 4 \\]");
    watch(write("paper.tex", "\\[ 1 + 1 = 2 \\] \\input{part}"));
    await("2 claims: 2 proved");
    write("part.tex", "\\[ 2 + 2 = 50 \\]");
    assertFalse(await("2 claims: 1 proved, 1 refuted").contains("1 + 1"));
  }
}
