package org.lemmata.lsp;

import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/**
 * Lets messages through only between {@code initialize} and {@code shutdown}, as the protocol
 * prescribes and LSP4J leaves to each server. Only the thread that reads messages calls it.
 */
final class Lifecycle implements Endpoint {
  private enum Phase {
    STARTING,
    SERVING,
    SHUT_DOWN
  }

  private final Endpoint server;
  private Phase phase = Phase.STARTING;

  Lifecycle(Endpoint server) {
    this.server = server;
  }

  @Override
  public CompletableFuture<?> request(String method, Object parameter) {
    boolean initializes = method.equals("initialize");
    if (phase == Phase.STARTING && !initializes) {
      return refusal(ResponseErrorCode.ServerNotInitialized, "the server is not initialized yet");
    } else if (phase == Phase.SERVING && initializes) {
      return refusal(ResponseErrorCode.InvalidRequest, "the server is initialized already");
    } else if (phase == Phase.SHUT_DOWN) {
      return refusal(ResponseErrorCode.InvalidRequest, "the server has been shut down");
    }
    CompletableFuture<?> answer = server.request(method, parameter);
    if (!answer.isCompletedExceptionally()) {
      phase = method.equals("shutdown") ? Phase.SHUT_DOWN : Phase.SERVING;
    }
    return answer;
  }

  @Override
  public void notify(String method, Object parameter) {
    if (phase == Phase.SERVING || method.equals("exit")) {
      server.notify(method, parameter);
    }
  }

  private static CompletableFuture<?> refusal(ResponseErrorCode code, String message) {
    return CompletableFuture.failedFuture(
        new ResponseErrorException(new ResponseError(code, message, null)));
  }
}
