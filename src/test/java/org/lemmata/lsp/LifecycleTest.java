package org.lemmata.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class LifecycleTest {
  private static final int NOT_INITIALIZED = -32002;
  private static final int INVALID_REQUEST = -32600;
  private static final String URI = "untitled:one";
  private static final String SCRIPT = "claim one: 1 = 1";

  private Editor editor;

  @BeforeEach
  void start(@TempDir Path cache) throws IOException {
    editor = new Editor(cache);
  }

  @AfterEach
  void stop() throws IOException {
    editor.vanish();
  }

  private CompletableFuture<? extends List<?>> outline() {
    return editor
        .documents()
        .documentSymbol(new DocumentSymbolParams(new TextDocumentIdentifier(URI)));
  }

  private static int errorCode(CompletableFuture<?> reply) {
    Throwable error = assertThrows(CompletionException.class, reply::join).getCause();
    return assertInstanceOf(ResponseErrorException.class, error).getResponseError().getCode();
  }

  @Test
  void beforeInitializeRequestsAreRefusedAndNotificationsDropped() {
    editor.open(URI, SCRIPT);
    assertEquals(NOT_INITIALIZED, errorCode(outline()));
    assertEquals(NOT_INITIALIZED, errorCode(editor.server.shutdown()));
    editor.initialize();
    assertEquals(List.of(), outline().join());
  }

  @Test
  void exitNeedsNoInitialize() {
    editor.server.exit();
    assertEquals(1, editor.status.join());
  }

  @Test
  void aSecondInitializeIsRefusedAndTheServerGoesOn() {
    editor.initialize();
    assertEquals(INVALID_REQUEST, errorCode(editor.server.initialize(new InitializeParams())));
    editor.open(URI, SCRIPT);
    assertEquals(1, outline().join().size());
  }

  @Test
  void afterShutdownEveryRequestIsInvalid() {
    editor.initialize();
    editor.server.shutdown().join();
    assertEquals(INVALID_REQUEST, errorCode(outline()));
    assertEquals(INVALID_REQUEST, errorCode(editor.server.shutdown()));
    assertEquals(INVALID_REQUEST, errorCode(editor.server.initialize(new InitializeParams())));
    editor.server.exit();
    assertEquals(0, editor.status.join());
  }
}
