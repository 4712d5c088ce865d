package org.lemmata.script;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lemmata.script.errors.Problems;
import org.lemmata.script.resolve.Resolver;
import org.lemmata.script.resolve.Resolver.Resolved;
import org.lemmata.syntax.Declaration;
import org.lemmata.syntax.Parser;
import org.lemmata.syntax.ReadingLimits;
import org.lemmata.text.Decoder;
import org.lemmata.text.Diagnostic;
import org.lemmata.text.Source;
import org.lemmata.text.Span;
import org.lemmata.text.Spelling;
import org.lemmata.tree.Script;

/** One run of the loader: it reads each file once, and a file's imports before the file. */
final class Loading {
  /** Parses a file, given its name for messages and its identity. */
  interface Reader {
    Parser.Parsed read(String name, Path identity) throws IOException;
  }

  private final Reader reader;
  private final Map<Path, Resolved> finished = new LinkedHashMap<>();
  private final Map<Path, Path> open = new LinkedHashMap<>();
  private final List<Diagnostic> errors = new ArrayList<>();
  private final List<Diagnostic> warnings = new ArrayList<>();

  Loading(Reader reader) {
    this.reader = reader;
  }

  Program load(List<Path> paths) {
    for (Path path : new LinkedHashSet<>(paths)) {
      for (Path file : Files.isDirectory(path) ? scriptsUnder(path) : List.of(path)) {
        try {
          file(file, ScriptFiles.identity(file));
        } catch (IOException failure) {
          fault(file, "cannot read " + file + ": " + Decoder.reason(failure), similar(file));
        }
      }
    }
    List<Script> scripts = finished.values().stream().map(Resolved::script).toList();
    return new Program(scripts, List.copyOf(errors), List.copyOf(warnings));
  }

  private List<Path> scriptsUnder(Path folder) {
    try {
      List<Path> files = ScriptFiles.under(folder);
      if (files.isEmpty()) {
        fault(
            folder,
            "the folder " + folder + " holds no scripts",
            "a script's name ends in `.proof`");
      }
      return files;
    } catch (IOException failure) {
      fault(folder, "cannot read all of " + folder + ": " + Decoder.reason(failure), null);
      return List.of();
    }
  }

  private void fault(Path path, String message, @Nullable String hint) {
    errors.add(new Diagnostic(new Span(new Source(path.toString(), ""), 0, 0), message, hint));
  }

  private Resolved file(Path name, Path identity) throws IOException {
    Resolved resolved = finished.get(identity);
    if (resolved != null) {
      return resolved;
    }
    Parser.Parsed parsed = reader.read(name.toString(), identity);
    if (!parsed.errors().isEmpty() && name.toString().toLowerCase(Locale.ROOT).endsWith(".tex")) {
      throw new IOException(
          "it is a manuscript, not a script; `lemmata init` starts a script for it, and `--paper`"
              + " compares the two");
    }
    Problems problems = new Problems();
    open.put(identity, name);
    resolved =
        new Resolver(problems, text -> imported(text, name, identity, problems), "")
            .resolve(parsed);
    open.remove(identity);
    finished.put(identity, resolved);
    errors.addAll(inOrder(parsed.errors(), problems.errors));
    warnings.addAll(problems.warnings);
    return resolved;
  }

  /** The errors of one text from top to bottom, and no more than anyone would read. */
  static List<Diagnostic> inOrder(List<Diagnostic> ofSyntax, List<Diagnostic> ofNames) {
    List<Diagnostic> all =
        Stream.concat(ofSyntax.stream(), ofNames.stream())
            .distinct()
            .sorted(Comparator.comparingInt(error -> error.span().start()))
            .toList();
    if (all.size() <= ReadingLimits.ERRORS) {
      return all;
    }
    List<Diagnostic> shown = new ArrayList<>(all.subList(0, ReadingLimits.ERRORS));
    String message = "errors past the limit of " + ReadingLimits.ERRORS + " are not shown";
    shown.add(new Diagnostic(all.get(ReadingLimits.ERRORS).span(), message, null));
    return shown;
  }

  private Optional<Resolved> imported(
      Declaration.Text text, Path fromName, Path from, Problems problems) {
    String refusal = "cannot import \"" + text.value() + "\": ";
    Path identity;
    Path name;
    try {
      identity = ScriptFiles.identity(from.resolveSibling(text.value()));
      name = fromName.resolveSibling(text.value()).normalize();
    } catch (InvalidPathException failure) {
      problems.error(text.span(), refusal + "that is not a file name on this system", null);
      return Optional.empty();
    }
    if (!ScriptFiles.identity(name).equals(identity)) {
      // The importer was reached through a link, so the joined name leads elsewhere.
      name = identity;
    }
    try {
      if (open.containsKey(identity)) {
        problems.error(
            text.span(), cycle(identity, name), "move what they share to a file of its own");
      } else if (open.size() >= ReadingLimits.IMPORT_DEPTH) {
        String limit = "imports are nested past the limit of " + ReadingLimits.IMPORT_DEPTH;
        problems.error(text.span(), refusal + limit, null);
      } else if (Files.exists(identity) && !Files.isRegularFile(identity)) {
        problems.error(text.span(), refusal + "it is not an ordinary file", "name one script");
      } else {
        return Optional.of(file(name, identity));
      }
    } catch (IOException failure) {
      String hint = similar(identity);
      problems.error(
          text.span(),
          refusal + Decoder.reason(failure),
          hint != null ? hint : "an import is relative to its own file, so this is " + name);
    }
    return Optional.empty();
  }

  private String cycle(Path identity, Path name) {
    String files =
        open.entrySet().stream()
            .dropWhile(file -> !file.getKey().equals(identity))
            .map(file -> file.getValue() + " imports ")
            .collect(Collectors.joining());
    return "the imports form a cycle: " + files + name;
  }

  private static @Nullable String similar(Path missing) {
    Path folder = missing.toAbsolutePath().getParent();
    if (folder == null || Files.exists(missing)) {
      return null;
    }
    try (Stream<Path> beside = Files.list(folder)) {
      List<String> names =
          beside.limit(1_000).map(file -> String.valueOf(file.getFileName())).toList();
      String typed = String.valueOf(missing.getFileName());
      return names.contains(typed + ".proof")
          ? "did you mean `" + typed + ".proof`?"
          : Spelling.suggestion(typed, names).orElse(null);
    } catch (IOException | UncheckedIOException unreadable) {
      return null;
    }
  }
}
