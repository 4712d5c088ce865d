package org.lemmata.paper;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.lemmata.text.Decoder;
import org.lemmata.text.Diagnostic;
import org.lemmata.text.DiagnosticText;
import org.lemmata.text.Span;

/** The first script for a manuscript: its sections, and a commented place for each label. */
public final class StarterScript {
  private static final int MOST_LINES = 40;
  private static final int LONGEST_FORMULA = 4_000;
  private static final Set<String> KINDS =
      Set.of("claim", "lemma", "proposition", "theorem", "corollary", "remark");

  private final StringBuilder script = new StringBuilder();
  private final Set<String> names = new HashSet<>();

  private StarterScript() {}

  /** {@code paper.proof} beside {@code paper.tex}. */
  public static Path defaultFile(Path manuscript) {
    String name = String.valueOf(manuscript.getFileName());
    return manuscript.resolveSibling(name.replaceFirst("(?i)\\.(tex|ltx)$", "") + ".proof");
  }

  /** Writes a new file and never replaces one. The result is empty, or says why it could not. */
  public static List<Diagnostic> write(Manuscript manuscript, Path file) {
    if (!manuscript.errors().isEmpty()) {
      return manuscript.errors();
    }
    try {
      Path folder = file.getParent();
      if (folder != null && Files.notExists(folder)) {
        Files.createDirectories(folder);
      }
      Files.writeString(file, text(manuscript), StandardOpenOption.CREATE_NEW);
      return List.of();
    } catch (FileAlreadyExistsException exists) {
      String message = file + " already exists, and is left as it is";
      return List.of(
          new Diagnostic(Unreadable.whole(file), message, "move it away, or name another file"));
    } catch (IOException failure) {
      String message = "cannot write " + file + ": " + Decoder.reason(failure);
      return List.of(new Diagnostic(Unreadable.whole(file), message, null));
    }
  }

  public static String text(Manuscript manuscript) {
    return new StarterScript().compose(manuscript);
  }

  private String compose(Manuscript manuscript) {
    String file = DiagnosticText.visible(String.valueOf(manuscript.file().getFileName()));
    String title = manuscript.title().isEmpty() ? file.replace('"', '\'') : manuscript.title();
    script.append("title \"" + title + "\"\n\n");
    script.append(
        """
        # A place for each labelled equation and theorem of %s.
        # Turn a place into a claim, or into a `def` with the same `ref` where the paper defines something.
        # Declare the variables of the claims first, for example:
        # int k, n
        # real x
        """
            .formatted(file));
    Deque<Label> labels =
        new ArrayDeque<>(manuscript.labels().stream().filter(Label::needsCover).toList());
    places(labels, "");
    for (String section : manuscript.sections()) {
      script.append("\nsection \"" + section + "\"\n");
      places(labels, section);
    }
    labels.forEach(this::place);
    return script.toString();
  }

  private void places(Deque<Label> labels, String section) {
    while (!labels.isEmpty() && labels.element().section().equals(section)) {
      place(labels.remove());
    }
  }

  private void place(Label label) {
    Span span = label.span();
    String file = String.valueOf(Path.of(span.source().name()).getFileName());
    script.append('\n');
    comment(label.name() + " (" + label.environment() + ", " + file + ":" + span.line() + ")");
    String formula =
        label.formula().substring(0, Math.min(label.formula().length(), LONGEST_FORMULA));
    List<String> lines =
        formula
            .replaceAll("\\\\label\\s*\\{[^{}]*}", "")
            .lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty())
            .toList();
    lines.stream().limit(MOST_LINES).forEach(line -> comment("  " + line));
    if (lines.size() > MOST_LINES || formula.length() < label.formula().length()) {
      comment("  ...");
    }
    String environment = label.environment().toLowerCase(Locale.ROOT);
    String kind =
        KINDS.stream()
            .filter(environment::startsWith)
            .findFirst()
            .orElse(label.kind() == Label.Kind.THEOREM ? "theorem" : "claim");
    comment(
        kind + " " + nameFor(label) + " ref \"" + label.name() + "\" for HYPOTHESES: STATEMENT");
  }

  private void comment(String line) {
    script.append("# ").append(DiagnosticText.visible(line)).append('\n');
  }

  /** With an underscore in it, a name is never a reserved word. */
  private String nameFor(Label label) {
    String words =
        Normalizer.normalize(label.name(), Normalizer.Form.NFD)
            .replaceAll("\\p{M}", "")
            .replaceAll("[^A-Za-z0-9]+", "_");
    String base = words.matches("[A-Za-z].*_.*") ? words : "label_" + words;
    String name = base;
    for (int n = 2; !names.add(name); n++) {
      name = base + "_" + n;
    }
    return name;
  }
}
