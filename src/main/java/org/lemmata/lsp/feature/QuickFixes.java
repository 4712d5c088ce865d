package org.lemmata.lsp.feature;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.lemmata.lsp.workspace.Document;
import org.lemmata.lsp.workspace.Positions;
import org.lemmata.lsp.workspace.Snapshot;
import org.lemmata.script.Loader;
import org.lemmata.text.Diagnostic;
import org.lemmata.text.Source;
import org.lemmata.text.Span;
import org.lemmata.tree.Script;

/**
 * Edits that an error's own words suggest. Each is tried, and offered only if it mends an error.
 */
public final class QuickFixes {
  private static final Pattern QUOTED = Pattern.compile("`([^`]+)`");
  private static final Pattern DECLARATION = Pattern.compile("(int|real|prime) \\S+");
  private static final Pattern DECLARING_LINE = Pattern.compile("\\s*(int|real|prime)\\b");
  private static final Pattern CLAIMING_LINE =
      Pattern.compile("\\s*(claim|lemma|proposition|theorem|corollary|remark|assume)\\b");
  private static final int MOST_ERRORS = 3;

  private record Edit(String title, Span span, String text) {}

  private QuickFixes() {}

  public static List<CodeAction> within(Script script, Range range, Snapshot snapshot) {
    Source source = script.source();
    int from = source.lineStart(source.line(Positions.offset(source, range.getStart())));
    int toLine = source.line(Positions.offset(source, range.getEnd()));
    List<Diagnostic> errors =
        snapshot.program().errors().stream()
            .filter(error -> error.span().source().equals(source))
            .filter(error -> error.span().end() >= from && error.span().line() <= toLine)
            .limit(MOST_ERRORS)
            .toList();
    Map<Path, String> texts = new HashMap<>();
    snapshot.documents().forEach(document -> texts.put(document.path(), document.text()));
    List<Path> open = snapshot.documents().stream().map(Document::path).toList();
    Loader loader = new Loader(texts);
    List<CodeAction> actions = new ArrayList<>();
    for (Diagnostic error : errors) {
      for (Edit edit : suggestions(error)) {
        texts.put(
            source.path().orElseThrow(),
            new org.lemmata.edit.change.TextEdit(edit.span(), edit.text()).applied());
        if (loader.load(open).errors().size() < snapshot.program().errors().size()) {
          actions.add(action(edit, error, snapshot.uri(source)));
        }
      }
    }
    return actions;
  }

  private static List<Edit> suggestions(Diagnostic error) {
    return QUOTED
        .matcher(error.message() + " " + Objects.requireNonNullElse(error.hint(), ""))
        .results()
        .map(quoted -> quoted.group(1))
        .distinct()
        .filter(text -> !text.equals(error.span().text()))
        .map(text -> edit(error.span(), text))
        .toList();
  }

  private static Edit edit(Span span, String text) {
    if (DECLARATION.matcher(text).matches()) {
      Source source = span.source();
      int line = lineAbove(span, DECLARING_LINE).orElse(lineAbove(span, CLAIMING_LINE).orElse(1));
      int at = source.lineStart(line);
      String lineBreak = source.text().contains("\r\n") ? "\r\n" : "\n";
      return new Edit("Declare " + text, new Span(source, at, at), text + lineBreak);
    } else if (span.text().startsWith("\"")) {
      // The suggestion for an import is a file's name, without its folder.
      int name = span.start() + Math.max(0, span.text().lastIndexOf('/')) + 1;
      return new Edit("Import " + text, new Span(span.source(), name, span.end()), text + "\"");
    }
    return new Edit("Write " + text, span, text);
  }

  private static OptionalInt lineAbove(Span span, Pattern start) {
    return IntStream.iterate(span.line(), line -> line >= 1, line -> line - 1)
        .filter(line -> start.matcher(span.source().lineText(line)).lookingAt())
        .findFirst();
  }

  private static CodeAction action(Edit edit, Diagnostic error, String uri) {
    CodeAction action = new CodeAction(edit.title());
    action.setKind(CodeActionKind.QuickFix);
    action.setDiagnostics(List.of(Diagnostics.of(error, DiagnosticSeverity.Error)));
    action.setEdit(
        new WorkspaceEdit(
            Map.of(uri, List.of(new TextEdit(Positions.of(edit.span()), edit.text())))));
    return action;
  }
}
