package org.lemmata.lsp;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Function;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.lemmata.cli.Main;
import org.lemmata.cli.process.ProcessContext;

/** A real client, joined to {@code lemmata lsp} by two of the system's pipes. */
final class Editor implements LanguageClient {
  final LanguageServer server;
  final CompletableFuture<Integer> status;
  private final BlockingQueue<PublishDiagnosticsParams> published = new LinkedBlockingQueue<>();
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final Pipe requests = Pipe.open();
  private final Pipe answers = Pipe.open();
  private int version;

  Editor(Path cache) throws IOException {
    ProcessContext environment =
        new ProcessContext(
            Channels.newInputStream(requests.source()),
            Channels.newOutputStream(answers.sink()),
            System.err,
            Map.of("XDG_CACHE_HOME", cache.toString()),
            false,
            false);
    status = CompletableFuture.supplyAsync(() -> Main.run(List.of("lsp"), environment), threads);
    Launcher<LanguageServer> launcher =
        LSPLauncher.createClientLauncher(
            this,
            Channels.newInputStream(answers.source()),
            Channels.newOutputStream(requests.sink()),
            threads,
            Function.identity());
    var unused = launcher.startListening();
    server = launcher.getRemoteProxy();
  }

  void initialize() {
    DocumentSymbolCapabilities outline = new DocumentSymbolCapabilities();
    outline.setHierarchicalDocumentSymbolSupport(true);
    ClientCapabilities capabilities = new ClientCapabilities();
    capabilities.setTextDocument(new TextDocumentClientCapabilities());
    capabilities.getTextDocument().setDocumentSymbol(outline);
    InitializeParams params = new InitializeParams();
    params.setCapabilities(capabilities);
    server.initialize(params).join();
    server.initialized(new InitializedParams());
  }

  TextDocumentService documents() {
    return server.getTextDocumentService();
  }

  void open(String uri, String text) {
    documents()
        .didOpen(
            new DidOpenTextDocumentParams(new TextDocumentItem(uri, "lemmata", ++version, text)));
  }

  void type(String uri, String text) {
    documents()
        .didChange(
            new DidChangeTextDocumentParams(
                new VersionedTextDocumentIdentifier(uri, ++version),
                List.of(new TextDocumentContentChangeEvent(text))));
  }

  /** Waits until a file's marks are these: each a verdict, or {@code error}. */
  List<Diagnostic> await(String uri, String... marks) throws InterruptedException {
    while (true) {
      PublishDiagnosticsParams file = published.take();
      List<String> shown =
          file.getDiagnostics().stream()
              .map(mark -> mark.getCode() == null ? "error" : mark.getCode().getLeft())
              .toList();
      if (file.getUri().equals(uri) && shown.equals(List.of(marks))) {
        return file.getDiagnostics();
      }
    }
  }

  /** Goes away without a word. */
  void vanish() throws IOException {
    requests.sink().close();
    status.join();
    answers.sink().close();
    threads.shutdown();
  }

  @Override
  public void publishDiagnostics(PublishDiagnosticsParams params) {
    published.add(params);
  }

  @Override
  public void telemetryEvent(Object event) {}

  @Override
  public void showMessage(MessageParams message) {
    System.err.println(message);
  }

  @Override
  public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams params) {
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void logMessage(MessageParams message) {}
}
