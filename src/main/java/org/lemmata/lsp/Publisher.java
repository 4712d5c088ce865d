package org.lemmata.lsp;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;
import org.lemmata.lsp.feature.Diagnostics;
import org.lemmata.lsp.workspace.Snapshot;
import org.lemmata.lsp.workspace.Threads;

/**
 * Sends diagnostics from a thread of its own, so that cancelling a check cannot tear a message and
 * a slow editor gets only the latest state.
 */
final class Publisher {
  private final LanguageClient client;
  private final boolean refreshesHints;
  private final ExecutorService thread = Threads.single("publisher");
  private final AtomicReference<@Nullable Snapshot> waiting = new AtomicReference<>();
  private Map<String, PublishDiagnosticsParams> sent = Map.of();
  private CompletableFuture<?> refresh = CompletableFuture.completedFuture(null);
  private boolean refreshAgain;

  Publisher(LanguageClient client, boolean refreshesHints) {
    this.client = client;
    this.refreshesHints = refreshesHints;
  }

  void show(Snapshot snapshot) {
    if (waiting.getAndSet(snapshot) == null) {
      later(this::sendLatest);
    }
  }

  void fault(String message) {
    String text = "Lemmata met an internal fault; please report it with the script: " + message;
    later(() -> client.showMessage(new MessageParams(MessageType.Error, text)));
  }

  synchronized void stop() {
    thread.shutdown();
  }

  private synchronized void later(Runnable work) {
    if (!thread.isShutdown()) {
      thread.execute(work);
    }
  }

  private void sendLatest() {
    Snapshot snapshot = waiting.getAndSet(null);
    if (snapshot == null) {
      return;
    }
    Map<String, PublishDiagnosticsParams> now = Diagnostics.of(snapshot);
    for (String uri : sent.keySet()) {
      if (!now.containsKey(uri)) {
        client.publishDiagnostics(new PublishDiagnosticsParams(uri, List.of()));
      }
    }
    now.values().stream()
        .filter(file -> !file.equals(sent.get(file.getUri())))
        .forEach(client::publishDiagnostics);
    sent = now;
    if (refreshesHints) {
      refreshHints();
    }
  }

  /** At most one request is under way, so that unanswered ones cannot pile up. */
  private void refreshHints() {
    if (refresh.isDone()) {
      refreshAgain = false;
      refresh = client.refreshInlayHints();
    } else if (!refreshAgain) {
      refreshAgain = true;
      var unused = refresh.whenComplete((answer, failure) -> later(this::refreshHints));
    }
  }
}
