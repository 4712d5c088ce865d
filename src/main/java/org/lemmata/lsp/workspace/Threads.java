package org.lemmata.lsp.workspace;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.lemmata.eval.value.Limits;

/** Threads with room to walk the deepest tree. */
public final class Threads {

  private Threads() {}

  public static ExecutorService single(String name) {
    return Executors.newSingleThreadExecutor(work -> Limits.newThread(name, work));
  }
}
