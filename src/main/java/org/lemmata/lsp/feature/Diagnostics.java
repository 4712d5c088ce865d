package org.lemmata.lsp.feature;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.lemmata.lsp.workspace.Document;
import org.lemmata.lsp.workspace.Positions;
import org.lemmata.lsp.workspace.Snapshot;
import org.lemmata.manuscript.DisplayAccount;
import org.lemmata.manuscript.Review;
import org.lemmata.print.Printer;
import org.lemmata.report.Evidence;
import org.lemmata.script.Program;
import org.lemmata.text.Source;
import org.lemmata.text.Span;
import org.lemmata.tree.Claim;
import org.lemmata.tree.Script;
import org.lemmata.verdict.Counterexample;
import org.lemmata.verdict.Outcome;
import org.lemmata.verdict.Result;
import org.lemmata.verdict.VerdictKind;

/** Errors and verdicts as the editor marks them. */
public final class Diagnostics {
  private static final String SOURCE = "lemmata";

  private Diagnostics() {}

  /** For each open file, and each other that has an error, by URI. */
  public static Map<String, PublishDiagnosticsParams> of(Snapshot snapshot) {
    Map<String, PublishDiagnosticsParams> files = new LinkedHashMap<>();
    for (Document open : snapshot.documents()) {
      files.put(
          open.uri(), new PublishDiagnosticsParams(open.uri(), new ArrayList<>(), open.version()));
    }
    BiConsumer<Source, Diagnostic> add =
        (source, mark) ->
            files
                .computeIfAbsent(
                    snapshot.uri(source),
                    uri -> new PublishDiagnosticsParams(uri, new ArrayList<>()))
                .getDiagnostics()
                .add(mark);
    Program program = snapshot.program();
    program.errors().forEach(e -> add.accept(e.span().source(), of(e, DiagnosticSeverity.Error)));
    program
        .warnings()
        .forEach(w -> add.accept(w.span().source(), of(w, DiagnosticSeverity.Warning)));
    for (Script script : program.scripts()) {
      if (snapshot.document(script.source()).isPresent()) {
        brokenImport(script, program).ifPresent(mark -> add.accept(script.source(), mark));
        for (Claim claim : script.claims()) {
          snapshot.result(claim).ifPresent(result -> add.accept(script.source(), of(result)));
        }
      }
    }
    snapshot.reviews().forEach(review -> mark(review, add));
    return files;
  }

  private static void mark(Review review, BiConsumer<Source, Diagnostic> add) {
    review.errors().forEach(e -> add.accept(e.span().source(), of(e, DiagnosticSeverity.Error)));
    review
        .manuscript()
        .warnings()
        .forEach(w -> add.accept(w.span().source(), of(w, DiagnosticSeverity.Warning)));
    for (Result result : review.results()) {
      Diagnostic mark = of(result);
      Outcome outcome = result.outcome();
      mark.setMessage(account(outcome) + "\nread as " + Printer.statement(result.claim()));
      if (!outcome.verdict().holds() && !Review.isAlarm(outcome)) {
        mark.setSeverity(DiagnosticSeverity.Information);
      }
      add.accept(result.script().source(), mark);
    }
    for (DisplayAccount display : review.displays()) {
      if (!display.reason().isEmpty()) {
        Span start =
            new Span(
                display.span().source(),
                display.span().start(),
                Math.min(display.span().end(), display.span().start() + 2));
        add.accept(
            start.source(),
            new Diagnostic(
                Positions.of(start),
                "unread: " + display.reason(),
                DiagnosticSeverity.Hint,
                SOURCE,
                "unread"));
      }
    }
  }

  public static Diagnostic of(org.lemmata.text.Diagnostic error, DiagnosticSeverity severity) {
    String message = error.message() + (error.hint() == null ? "" : "\n" + error.hint());
    return new Diagnostic(Positions.of(error.span()), message, severity, SOURCE);
  }

  /** Claims that need a broken definition have no verdict, and its file may not be open. */
  private static Optional<Diagnostic> brokenImport(Script script, Program program) {
    List<Source> imported =
        script.imports().stream()
            .flatMap(s -> s.withImports().stream())
            .map(Script::source)
            .toList();
    return program.errors().stream()
        .filter(error -> imported.contains(error.span().source()))
        .findFirst()
        .map(
            error -> {
              Source source = script.source();
              Span line = new Span(source, 0, source.lineText(1).length());
              String message =
                  "an import has an error, at %s:%d: %s"
                      .formatted(
                          error.span().source().name(), error.span().line(), error.message());
              return new Diagnostic(Positions.of(line), message, DiagnosticSeverity.Error, SOURCE);
            });
  }

  public static Diagnostic of(Result result) {
    VerdictKind verdict = result.outcome().verdict();
    DiagnosticSeverity severity =
        switch (verdict) {
          case PROVED -> DiagnosticSeverity.Hint;
          case CHECKED, SAMPLED, ASSUMED -> DiagnosticSeverity.Information;
          case UNDECIDED -> DiagnosticSeverity.Warning;
          case REFUTED, VACUOUS -> DiagnosticSeverity.Error;
        };
    Range name = Positions.of(result.claim().nameSpan());
    return new Diagnostic(name, account(result.outcome()), severity, SOURCE, verdict.word());
  }

  /** The verdict and its extent in one line. */
  static String headline(Outcome outcome) {
    String evidence = Evidence.line(outcome);
    boolean ranged =
        outcome.verdict() == VerdictKind.CHECKED || outcome.verdict() == VerdictKind.SAMPLED;
    return (outcome.isSuspect() ? "suspect" : outcome.verdict().word())
        + (evidence.isEmpty() ? "" : (ranged ? " for " : " ") + evidence);
  }

  static String account(Outcome outcome) {
    Counterexample counterexample = outcome.counterexample();
    String head =
        headline(outcome) + (counterexample == null ? "" : ": " + counterexample.reason());
    return Stream.concat(Stream.of(head), outcome.notes().stream())
        .collect(Collectors.joining("\n"));
  }
}
