package org.lemmata.lsp.feature;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.lemmata.edit.change.Variant;
import org.lemmata.lsp.workspace.Positions;
import org.lemmata.lsp.workspace.Snapshot;
import org.lemmata.lsp.workspace.Threads;
import org.lemmata.text.Source;
import org.lemmata.text.Span;
import org.lemmata.tree.Script;
import org.lemmata.verdict.Result;
import org.lemmata.verdict.VerdictKind;

/** Repairs of refuted claims as quick fixes. They are sought only when the editor asks. */
public final class RepairFixes {
  private static final int MOST_CLAIMS = 3;

  private record Request(Future<?> work, CompletableFuture<List<CodeAction>> answer) {}

  private final BiFunction<Snapshot, Result, List<Variant>> search;
  private final ExecutorService thread = Threads.single("repairs");
  private final ExecutorService replies = Threads.single("replies");
  private final List<Request> open = new ArrayList<>();

  public RepairFixes(BiFunction<Snapshot, Result, List<Variant>> search) {
    this.search = search;
  }

  /**
   * The reply to a request. Cancelling it stops the search, which cancelling a future derived from
   * it would not: so the caller says here how the reply is made from the fixes.
   */
  public synchronized <T> CompletableFuture<T> within(
      Script script, Range range, Snapshot snapshot, Function<List<CodeAction>, T> asReply) {
    Source source = script.source();
    int from = source.line(Positions.offset(source, range.getStart()));
    int to = source.line(Positions.offset(source, range.getEnd()));
    List<Result> refuted =
        script.claims().stream()
            .filter(claim -> claim.span().line() <= to && from <= source.line(claim.span().end()))
            .flatMap(claim -> snapshot.result(claim).stream())
            .filter(result -> result.outcome().verdict() == VerdictKind.REFUTED)
            .limit(MOST_CLAIMS)
            .toList();
    if (refuted.isEmpty() || thread.isShutdown()) {
      return CompletableFuture.completedFuture(asReply.apply(List.of()));
    }
    CompletableFuture<List<CodeAction>> answer = new CompletableFuture<>();
    open.removeIf(request -> request.answer().isDone());
    Future<?> work = thread.submit(() -> answer(refuted, snapshot, answer));
    open.add(new Request(work, answer));
    // The thread that completes a reply also writes it, and an interrupt would close the channel.
    CompletableFuture<T> reply =
        answer.whenCompleteAsync((actions, fault) -> {}, replies).thenApply(asReply);
    var unused =
        reply.whenComplete(
            (sent, fault) -> {
              if (reply.isCancelled()) {
                work.cancel(true);
                answer.cancel(false);
              }
            });
    return reply;
  }

  /** After an edit, the places in the answers would be wrong. */
  public synchronized void cancel() {
    for (Request request : open) {
      request.answer().complete(List.of());
      request.work().cancel(true);
    }
    open.clear();
  }

  public synchronized void stop() {
    cancel();
    thread.shutdown();
    replies.shutdown();
  }

  private void answer(
      List<Result> refuted, Snapshot snapshot, CompletableFuture<List<CodeAction>> answer) {
    try {
      List<CodeAction> actions = new ArrayList<>();
      for (Result result : refuted) {
        search
            .apply(snapshot, result)
            .forEach(offer -> actions.add(action(offer, result, snapshot)));
      }
      answer.complete(actions);
    } catch (RuntimeException | VirtualMachineError fault) {
      answer.completeExceptionally(fault);
    }
  }

  private static CodeAction action(Variant offer, Result result, Snapshot snapshot) {
    String description = offer.description();
    CodeAction action =
        new CodeAction(
            Character.toUpperCase(description.charAt(0))
                + description.substring(1)
                + " ("
                + Diagnostics.headline(offer.outcome())
                + ")");
    action.setKind(CodeActionKind.QuickFix);
    action.setDiagnostics(List.of(Diagnostics.of(result)));
    Span span = offer.edit().span();
    TextEdit edit = new TextEdit(Positions.of(span), offer.edit().text());
    action.setEdit(new WorkspaceEdit(Map.of(snapshot.uri(span.source()), List.of(edit))));
    return action;
  }
}
