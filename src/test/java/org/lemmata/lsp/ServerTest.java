package org.lemmata.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.lemmata.cli.Invocation;
import org.lemmata.lsp.workspace.Positions;
import org.lemmata.script.resolve.Functions;
import org.lemmata.text.Source;
import org.lemmata.text.Span;

@Timeout(120)
class ServerTest {
  private static final String SCRIPT =
      """
      import "base.proof"
      real x
      section "Doubling"
      lemma twice "𝔸": double(x) = x + x
      claim more for let y := x + 1: double(y) = 2abs(1) * y using twice
      """;

  @TempDir Path folder;
  private Editor editor;
  private String uri;
  private String base;
  private TextDocumentIdentifier file;

  @BeforeEach
  void start() throws IOException {
    folder = folder.toRealPath();
    base =
        Files.writeString(folder.resolve("base.proof"), "\ndef double(t) := 2t").toUri().toString();
    uri = folder.resolve("not saved.proof").toUri().toString();
    file = new TextDocumentIdentifier(uri);
    editor = new Editor(folder.resolve("cache"));
    editor.initialize();
  }

  @AfterEach
  void stop() throws IOException {
    editor.vanish();
  }

  private static Position place(String text, String part) {
    return Positions.of(new Source("", text), text.indexOf(part));
  }

  private String hover(String part) {
    Hover hover = editor.documents().hover(new HoverParams(file, place(SCRIPT, part))).join();
    return hover == null ? "" : hover.getContents().getRight().getValue();
  }

  private String origin(String part) {
    Location at =
        editor
            .documents()
            .definition(new DefinitionParams(file, place(SCRIPT, part)))
            .join()
            .getLeft()
            .get(0);
    Position start = at.getRange().getStart();
    return at.getUri() + ":" + start.getLine() + ":" + start.getCharacter();
  }

  private List<String> completions(String text) {
    editor.type(uri, text);
    Position end = Positions.of(new Source("", text), text.length());
    return editor.documents().completion(new CompletionParams(file, end)).join().getLeft().stream()
        .map(CompletionItem::getLabel)
        .toList();
  }

  private List<String> fixed(String text) {
    editor.type(uri, text);
    return afterEachFix(text);
  }

  private List<String> afterEachFix(String text) {
    Source source = new Source("", text);
    Range all = Positions.of(new Span(source, 0, text.length()));
    return editor
        .documents()
        .codeAction(new CodeActionParams(file, all, new CodeActionContext(List.of())))
        .join()
        .stream()
        .map(action -> action.getRight().getEdit().getChanges().get(uri).get(0))
        .map(
            edit ->
                text.substring(0, Positions.offset(source, edit.getRange().getStart()))
                    + edit.getNewText()
                    + text.substring(Positions.offset(source, edit.getRange().getEnd())))
        .toList();
  }

  @Test
  void aRepairIsAQuickFix() throws InterruptedException {
    String right = "real x\nclaim square \"𝔸\": (x+1)^2 = x^2 + 2x + 1\n";
    String wrong = right.replace("2x", "31x");
    editor.open(uri, wrong);
    editor.await(uri, "refuted");
    assertEquals(List.of(right), afterEachFix(wrong));
    editor.type(uri, right);
    editor.await(uri, "proved");
    assertEquals(List.of(), afterEachFix(right));
  }

  @Test
  void errorsAndVerdictsFollowTheTyping() throws InterruptedException {
    editor.open(uri, SCRIPT);
    editor.await(uri, "proved", "proved");
    editor.type(uri, SCRIPT.replace("x + x", "x - x"));
    Diagnostic refuted = editor.await(uri, "refuted", "proved").get(0);
    assertEquals(DiagnosticSeverity.Error, refuted.getSeverity());
    assertTrue(refuted.getMessage().startsWith("refuted at x = "), refuted.getMessage());
    editor.type(uri, SCRIPT.replace("x + x", "x + z"));
    Diagnostic error = editor.await(uri, "error").get(0);
    // The title's letter takes two units.
    assertEquals(new Range(new Position(3, 34), new Position(3, 35)), error.getRange());
    editor.documents().didClose(new DidCloseTextDocumentParams(file));
    editor.await(uri);
  }

  @Test
  void anImportCountsAsItStandsInTheEditorOrOnDisk() throws Exception {
    editor.open(uri, SCRIPT);
    editor.await(uri, "proved", "proved");
    editor.open(base, "def double(t) := 3t");
    editor.await(uri, "refuted", "refuted");
    editor.documents().didClose(new DidCloseTextDocumentParams(new TextDocumentIdentifier(base)));
    editor.await(uri, "proved", "proved");
    Files.writeString(folder.resolve("base.proof"), "def double(t) :=");
    editor
        .server
        .getWorkspaceService()
        .didChangeWatchedFiles(new DidChangeWatchedFilesParams(List.of()));
    assertTrue(editor.await(uri, "error").get(0).getMessage().startsWith("an import has an error"));
    editor.await(base, "error");
  }

  @Test
  void hoverDefinitionOutlineAndHints() throws InterruptedException {
    editor.open(uri, SCRIPT);
    editor.await(uri, "proved", "proved");
    assertTrue(hover("double(x)").contains("def double(t) := 2"));
    assertTrue(hover("twice\n").contains("proved"));
    assertTrue(hover("x + x").contains("real x"));
    assertTrue(hover("abs").contains("built in"));
    assertTrue(hover("abs").contains("`abs(z)` is the absolute value."));
    assertEquals("", hover("Doubling"));
    assertEquals(base + ":1:4", origin("double(y)"));
    assertEquals(base + ":0:0", origin("base.proof"));
    assertEquals(uri + ":1:5", origin("x + x"));
    assertEquals(uri + ":3:6", origin("twice\n"));
    assertTrue(origin("y)").startsWith(uri + ":4:1"));
    DocumentSymbol section =
        editor.documents().documentSymbol(new DocumentSymbolParams(file)).join().get(0).getRight();
    assertEquals("Doubling", section.getName());
    assertEquals(
        List.of("twice proved", "more proved"),
        section.getChildren().stream().map(s -> s.getName() + " " + s.getDetail()).toList());
    Range all = new Range(new Position(0, 0), new Position(99, 0));
    List<InlayHint> hints = editor.documents().inlayHint(new InlayHintParams(file, all)).join();
    assertEquals(new Position(3, 11), hints.get(0).getPosition());
  }

  @Test
  void aFunctionOfTheLibraryIsShownLikeAPrimitive() throws InterruptedException {
    String text = "claim c: harmonic(2) = 3/2\n";
    editor.open(uri, text);
    editor.await(uri, "proved");
    Position name = place(text, "harmonic");
    Hover hover = editor.documents().hover(new HoverParams(file, name)).join();
    assertTrue(hover.getContents().getRight().getValue().contains("Example: harmonic(3) = 11/6"));
    assertEquals(
        List.of(),
        editor.documents().definition(new DefinitionParams(file, name)).join().getLeft());
    assertTrue(completions(text + "claim d: ").containsAll(Functions.builtInNames()));
  }

  @Test
  void completionWorksInAHalfTypedItem() {
    editor.open(uri, "");
    assertTrue(
        completions(SCRIPT + "claim next: do")
            .containsAll(List.of("double", "x", "det", "sum", "for")));
    assertEquals(List.of("twice", "more"), completions(SCRIPT + "claim next: 1 = 1 using "));
    assertEquals(List.of(), completions(SCRIPT + "# do"));
  }

  @Test
  void quickFixesMendWhatTheHintsName() {
    editor.open(uri, "");
    assertEquals(List.of(SCRIPT), fixed(SCRIPT.replace("double(x)", "duoble(x)")));
    assertEquals(List.of(SCRIPT), fixed(SCRIPT.replace("base.proof", "bsae.proof")));
    assertTrue(fixed("claim c:\n  k = k").contains("int k\nclaim c:\n  k = k"));
    assertEquals(2, fixed("real x\nclaim c: 1/2x = x").size());
    assertEquals(List.of(), fixed("claim c: 1 ="));
  }

  @Test
  void anEditCancelsStaleWork() throws InterruptedException {
    String slow = Invocation.SLOW_CLAIM;
    editor.open("untitled:Untitled-1", "claim quick: 1 = 1\n" + slow);
    editor.await("untitled:Untitled-1", "proved");
    editor.type("untitled:Untitled-1", slow + "claim quick: 1 = 2");
    editor.await("untitled:Untitled-1", "refuted");
    editor.type("untitled:Untitled-1", "claim quick: 2 = 2");
    editor.await("untitled:Untitled-1", "proved");
  }

  @Test
  void aLooselyWrittenUriStillFindsTheImportsBesideItsFile() throws Exception {
    Path drafts = Files.createDirectory(folder.resolve("drafts [2]"));
    Files.writeString(drafts.resolve("base.proof"), "def double(t) := 2t");
    String loose = "file://localhost" + drafts.toUri().getPath() + "main.proof";
    editor.open(loose, SCRIPT);
    assertEquals(2, editor.await(loose, "proved", "proved").size());
  }

  @Test
  void itEndsCleanlyAfterShutdown() {
    editor.server.shutdown().join();
    editor.server.exit();
    assertEquals(0, editor.status.join());
  }

  @Test
  void aManuscriptHasItsVerdictsAtItsFormulas() throws InterruptedException {
    String paper = folder.resolve("paper.tex").toUri().toString();
    editor.open(paper, "\\[ 1 + 1 = 2 \\]\n\\[ \\odd + 1 = 2 \\]");
    editor.await(paper, "proved", "unread");
    editor.type(paper, "\n\\[ 1 + 1 = 3 \\]");
    assertEquals(new Position(1, 9), editor.await(paper, "refuted").get(0).getRange().getStart());
  }
}
