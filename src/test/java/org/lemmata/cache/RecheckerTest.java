package org.lemmata.cache;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.lemmata.check.Options;
import org.lemmata.script.Loader;
import org.lemmata.tree.Claim;
import org.lemmata.tree.Script;
import org.lemmata.verdict.Result;

class RecheckerTest {
  @TempDir Path root;

  private List<Script> load(String text) {
    Path file = root.resolve("a.proof");
    return new Loader(Map.of(file, text)).load(List.of(file)).scripts();
  }

  private static List<String> finishing(Rechecker.Round round) {
    List<String> names = new ArrayList<>();
    round.check(result -> names.add(result.claim().name()));
    return names;
  }

  @Test
  void theEditedClaimGoesFirstEvenAfterACancelledRound() {
    Rechecker rechecker = new Rechecker(Options.DEFAULT, new CacheFolder(root));
    String text =
        "def a := 1\nclaim one: a = 1\nclaim two: a > 0\nclaim apart: 0 = 0\nclaim last: a = 1";
    assertEquals(4, finishing(rechecker.next(load(text), script -> true)).size());
    String edited = text.replace("a := 1", "a := 2").replace("last: a = 1", "last: a = 2");
    rechecker.next(load(edited), script -> true);
    Rechecker.Round round = rechecker.next(load(edited + " # more"), script -> true);
    assertEquals(List.of("last", "one", "two"), round.open().stream().map(Claim::name).toList());
    assertEquals(Set.of("one", "two", "last"), Set.copyOf(finishing(round)));
  }

  @Test
  @Timeout(120)
  void nothingOfAnOldVersionIsKept() throws InterruptedException {
    Rechecker rechecker = new Rechecker(Options.DEFAULT, new CacheFolder(root));
    List<WeakReference<Object>> old = new ArrayList<>();
    for (int edit = 0; edit < 20; edit++) {
      old.addAll(leavings(rechecker, "claim c: 1 < " + edit));
    }
    // Idle workers may still hold the last claim that they saw.
    while (old.stream().limit(20).anyMatch(reference -> reference.get() != null)) {
      System.gc();
      Thread.sleep(20);
    }
    assertEquals(1, rechecker.next(load("claim c: 1 < 19"), script -> true).known().size());
  }

  private List<WeakReference<Object>> leavings(Rechecker rechecker, String text) {
    Result result = rechecker.next(load(text), script -> true).check(r -> {}).results().get(0);
    return List.of(new WeakReference<>(result.script()), new WeakReference<>(result.outcome()));
  }
}
