package org.lemmata.manuscript.reading;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lemmata.manuscript.meaning.Unclear;
import org.lemmata.script.Loader;
import org.lemmata.script.Program;
import org.lemmata.text.Diagnostic;
import org.lemmata.text.Source;
import org.lemmata.text.Span;
import org.lemmata.tree.Claim;
import org.lemmata.tree.Definition;
import org.lemmata.tree.Script;

/** Has the script loader resolve a reading, in a script of its own beside the manuscript. */
public final class Scripting {
  /** A reading that is resolved. */
  public record Loaded(Script script, Claim claim) {}

  /** A comment of the author's holds an error. */
  public static final class BadComment extends RuntimeException {
    private static final long serialVersionUID = 1;
    public final transient Diagnostic diagnostic;

    BadComment(Diagnostic diagnostic) {
      super(diagnostic.message(), null, false, false);
      this.diagnostic = diagnostic;
    }
  }

  /** The same for every claim, so that the cache finds one that has moved. */
  private static final String NAME = "formula_of_the_manuscript";

  private final Map<Path, String> texts = new HashMap<>();
  private final Loader loader = new Loader(texts);
  private final Path file;
  private final List<Comments.Entry> items;
  private final String header;
  private final Program given;
  private final int imported;

  public Scripting(Path manuscript, List<Path> scripts, List<Comments.Entry> items) {
    this.file = manuscript.resolveSibling(".read from " + manuscript.getFileName() + ".proof");
    this.items = items;
    this.imported = scripts.size();
    this.header =
        Stream.concat(
                scripts.stream().map(script -> "import \"" + script.toAbsolutePath() + "\"\n"),
                items.stream().map(item -> item.word() + " " + item.text() + "\n"))
            .collect(Collectors.joining());
    Program named = loader.load(scripts);
    this.given = named.errors().isEmpty() ? load(header) : named;
  }

  private synchronized Program load(String text) {
    texts.put(file, text);
    return loader.load(List.of(file));
  }

  private boolean isOurs(Source source) {
    return source.name().equals(file.toString());
  }

  /** What is wrong with the scripts, and with the items in comments. */
  public List<Diagnostic> errors() {
    return given.errors().stream()
        .map(
            error ->
                isOurs(error.span().source())
                    ? new Diagnostic(
                        item(error.span()).map(Comments.Entry::span).orElse(Span.NONE),
                        error.message(),
                        error.hint())
                    : error)
        .toList();
  }

  private Optional<Comments.Entry> item(Span span) {
    return items.stream()
        .skip(Math.max(0, Math.min(span.line() - 1 - imported, items.size() - 1)))
        .findFirst();
  }

  /** The scripts that are imported, directly or not. */
  public List<Script> imports() {
    return given.scripts().stream().filter(script -> !isOurs(script.source())).toList();
  }

  /** Each definition in sight, with the offset of the manuscript from which it is. */
  public Map<Definition, Integer> definitions() {
    Map<Definition, Integer> all = new LinkedHashMap<>();
    for (Script script : given.scripts()) {
      script
          .definitions()
          .forEach(
              definition ->
                  all.put(
                      definition,
                      isOurs(script.source())
                          ? item(definition.span()).map(Comments.Entry::offset).orElse(-1)
                          : -1));
    }
    return all;
  }

  /** All that a reading's verdict may depend on beside its own text. */
  public String background() {
    return header
        + imports().stream()
            .map(script -> script.source().text())
            .collect(Collectors.joining("\n"));
  }

  /** The reading as a script, with each comment on a line of its own. */
  public static String text(Reading reading, Comments.Guidance guidance) {
    List<String> givens = new ArrayList<>(reading.givens());
    reading.stated().forEach(stated -> givens.add("\n" + stated + "\n"));
    Comments.Entry hints = guidance.hints();
    return reading.preamble()
        + "claim "
        + NAME
        + (givens.isEmpty() ? "" : " for " + String.join(", ", givens))
        + ": "
        + reading.statement()
        + (hints == null ? "" : "\n" + hints.word() + " " + hints.text())
        + "\n";
  }

  public Loaded resolve(String text, Comments.Guidance guidance) {
    Program program = load(header + text);
    for (Diagnostic error : program.errors()) {
      // A comment that stops short has its error at the start of the next line.
      String line =
          error
              .span()
              .source()
              .lineText(
                  Math.max(
                      1,
                      error.span().line()
                          - (error.span().text().matches("[:,]") && error.span().column() == 1
                              ? 1
                              : 0)));
      Stream.concat(guidance.givens().stream(), Stream.ofNullable(guidance.hints()))
          .filter(
              entry -> line.equals(entry.text()) || line.equals(entry.word() + " " + entry.text()))
          .findFirst()
          .ifPresent(
              entry -> {
                throw new BadComment(new Diagnostic(entry.span(), error.message(), error.hint()));
              });
    }
    if (!program.errors().isEmpty()) {
      throw new Unclear("as a script, " + program.errors().get(0).message());
    }
    Script script = program.scripts().get(program.scripts().size() - 1);
    return new Loaded(script, script.claims().get(0));
  }
}
