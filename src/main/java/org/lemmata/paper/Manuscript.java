package org.lemmata.paper;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.lemmata.text.Diagnostic;
import org.lemmata.text.Excerpts;

/** A LaTeX manuscript, as far as scripts refer to it. Nothing in it is run. */
public final class Manuscript {
  /** Commands that move or number a formula and do not change what it says. */
  private static final Set<String> LAYOUT =
      Set.of(
          "~",
          "\\,",
          "\\;",
          "\\:",
          "\\!",
          "\\quad",
          "\\qquad",
          "\\notag",
          "\\nonumber",
          "\\displaystyle");

  private static final int DIGEST_BYTES = 12;

  private final Path file;
  private final String title;
  private final List<String> sections;
  private final Map<String, List<Label>> labels = new LinkedHashMap<>();
  private final Macros macros;
  private final List<Diagnostic> errors;
  private final List<Diagnostic> warnings = new ArrayList<>();

  private Manuscript(Path file, Flattener joined, LabelReader read) {
    this.file = file;
    this.title = read.title;
    this.sections = List.copyOf(read.sections);
    this.macros = joined.macros;
    this.errors = List.of();
    warnings.addAll(joined.warnings);
    for (Label label : read.labels()) {
      List<Label> namesakes = labels.computeIfAbsent(label.name(), name -> new ArrayList<>());
      if (namesakes.size() == 1) {
        String first = Excerpts.place(namesakes.get(0).span(), label.span());
        warnings.add(
            new Diagnostic(
                label.span(), "the label `" + label.name() + "` is also at " + first, null));
      }
      namesakes.add(label);
    }
  }

  private Manuscript(Path file, Diagnostic error) {
    this.file = file;
    this.title = "";
    this.sections = List.of();
    this.macros = new Macros();
    this.errors = List.of(error);
  }

  /** Reads the file and its inputs. If that fails, the result has {@link #errors} and no labels. */
  public static Manuscript read(Path file) {
    try {
      Flattener joined = new Flattener(file);
      return new Manuscript(file, joined, new LabelReader(joined));
    } catch (Unreadable failure) {
      return new Manuscript(file, failure.diagnostic);
    }
  }

  public Path file() {
    return file;
  }

  /** Empty if it has none. */
  public String title() {
    return title;
  }

  public List<String> sections() {
    return sections;
  }

  /** Each name once, in the manuscript's order. */
  public List<Label> labels() {
    return labels.values().stream().map(namesakes -> namesakes.get(0)).toList();
  }

  public Optional<Label> label(String name) {
    return Optional.ofNullable(labels.get(name)).map(namesakes -> namesakes.get(0));
  }

  public List<Diagnostic> errors() {
    return errors;
  }

  /** What may hide labels, such as an input that was not found. */
  public List<Diagnostic> warnings() {
    return List.copyOf(warnings);
  }

  /** Changes when the label's formula does, or a macro in it, but not with layout or comments. */
  String digest(String label) {
    MessageDigest digest;
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
    for (String formula :
        labels.getOrDefault(label, List.of()).stream().map(Label::formula).distinct().toList()) {
      digest.update(essence(formula));
      macros
          .reachedFrom(formula)
          .forEach((name, body) -> digest.update(essence(name + "{" + body + "}")));
    }
    return HexFormat.of().formatHex(digest.digest(), 0, DIGEST_BYTES);
  }

  private static byte[] essence(String tex) {
    StringBuilder kept = new StringBuilder();
    TexCursor in = new TexCursor(Normalizer.normalize(tex, Normalizer.Form.NFC));
    while (in.hasMore()) {
      String token = in.next();
      char last = token.charAt(token.length() - 1);
      if (token.equals("\\label")) {
        in.option();
        in.argument();
      } else if (!LAYOUT.contains(token)
          && !Character.isWhitespace(last)
          && !Character.isSpaceChar(last)) {
        // The space keeps a command apart from the letters after it.
        kept.append(token).append(token.length() > 1 ? " " : "");
      }
    }
    return kept.append('\n').toString().getBytes(UTF_8);
  }
}
