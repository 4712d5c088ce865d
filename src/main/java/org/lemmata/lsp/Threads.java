package org.lemmata.lsp;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Threads with room to walk the deepest tree. */
final class Threads {
  private static final long STACK_BYTES = 256L << 20;

  private Threads() {}

  static ExecutorService single(String name) {
    return Executors.newSingleThreadExecutor(
        work -> {
          Thread thread = new Thread(null, work, name, STACK_BYTES);
          thread.setDaemon(true);
          return thread;
        });
  }
}
