package org.lemmata.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.lemmata.cache.Rechecker;
import org.lemmata.check.Options;

@Timeout(120)
class RepairFixesTest {
  private static final String URI = "untitled:square";

  @Test
  void anEditDoesNotInterruptTheWritingOfAReply() {
    Snapshot snapshot = checked("real x\nclaim square: (x+1)^2 = x^2 + 31x + 1\n");
    RepairFixes fixes = new RepairFixes();
    Range all = new Range(new Position(0, 0), new Position(2, 0));
    CompletableFuture<List<CodeAction>> reply =
        fixes.within(snapshot.script(URI).orElseThrow(), all, snapshot);
    CompletableFuture<Boolean> writerInterrupted =
        reply.thenApply(
            actions -> {
              fixes.cancel();
              return Thread.interrupted();
            });
    assertFalse(writerInterrupted.join());
    assertEquals(1, reply.join().size());
    fixes.stop();
  }

  private static Snapshot checked(String text) {
    Workspace workspace = new Workspace();
    workspace.put(URI, 1, text);
    Snapshot snapshot = workspace.snapshot();
    Rechecker.Round round =
        new Rechecker(Options.DEFAULT, null).next(snapshot.program().scripts(), script -> true);
    snapshot.checkedBy(round);
    round.check(snapshot::add);
    return snapshot;
  }
}
