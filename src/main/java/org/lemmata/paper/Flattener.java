package org.lemmata.paper;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.lemmata.text.Decoder;
import org.lemmata.text.Diagnostic;
import org.lemmata.text.Source;
import org.lemmata.text.Span;

/**
 * Joins a manuscript's files into the one text that TeX would set: no comments, verbatim text,
 * switched-off passages or definitions, and with the macros that hide structure expanded.
 */
final class Flattener {
  static final int MEGABYTES = 16;
  private static final int MOST_DEPTH = 50;
  private static final int MOST_FILES = 5_000;
  private static final Set<String> VERBATIM =
      Set.of(
          "verbatim", "Verbatim", "BVerbatim", "lstlisting", "minted", "comment", "filecontents");

  final StringBuilder text = new StringBuilder();
  final Macros macros = new Macros();
  final List<Diagnostic> warnings = new ArrayList<>();
  private final NavigableMap<Integer, Span> places = new TreeMap<>();
  private final Path main;
  private final Deque<Path> open = new ArrayDeque<>();
  private final Set<String> expanding = new HashSet<>();
  private final Set<String> verbatim = new HashSet<>(VERBATIM);
  private int charactersLeft = MEGABYTES << 20;
  private int files;
  private boolean ended;

  Flattener(Path main) throws Unreadable {
    this.main = main;
    file(main, Unreadable.whole(main));
  }

  /** Where the {@code \label} or {@code \begin} at that offset of the joined text was written. */
  Span place(int offset) {
    Map.Entry<Integer, Span> found = places.floorEntry(offset);
    return found == null ? Unreadable.whole(main) : found.getValue();
  }

  private void file(Path file, Span from) throws Unreadable {
    Source source;
    try {
      for (Path outer : open) {
        if (Files.isSameFile(outer, file)) {
          throw new Unreadable(
              from, "the inputs form a cycle: " + file + " is already being read", null);
        }
      }
      source = new Source(file.toString(), Decoder.read(file, MEGABYTES));
    } catch (IOException failure) {
      throw new Unreadable(from, "cannot read " + file + ": " + Decoder.reason(failure), null);
    }
    if (++files > MOST_FILES) {
      throw new Unreadable(
          from, "the manuscript is past the limit of " + MOST_FILES + " inputs", null);
    }
    open.push(file);
    scan(source.text(), new Span(source, 0, 0), true);
    open.pop();
  }

  /**
   * {@code origin} is the start of the file that {@code tex} is, or the macro that it comes from.
   */
  private void scan(String tex, Span origin, boolean isFile) throws Unreadable {
    charactersLeft -= tex.length() + 1;
    if (charactersLeft < 0 || open.size() + expanding.size() > MOST_DEPTH) {
      String limit =
          charactersLeft < 0 ? MEGABYTES + " MB" : MOST_DEPTH + " nested inputs and macros";
      throw new Unreadable(origin, "the manuscript is past the limit of " + limit, null);
    }
    TexCursor in = new TexCursor(tex);
    while (in.hasMore() && !ended) {
      int start = in.position();
      String token = in.next();
      if (token.equals("\\endinput")) {
        return;
      } else if (token.charAt(0) != '\\') {
        text.append(token);
      } else if (!macros.define(token, in)) {
        command(token, in, isFile ? new Span(origin.source(), start, in.position()) : origin);
      }
    }
  }

  private void command(String command, TexCursor in, Span span) throws Unreadable {
    switch (command) {
      case "\\InputIfFileExists" -> {
        String name = in.argument();
        if (find(name).isPresent()) {
          input(name, span);
        }
      }
      case "\\input", "\\include", "\\subfile" -> {
        boolean braced = in.sees('{');
        input(braced ? in.argument() : in.takeWhile(c -> c > ' ' && "\\%}".indexOf(c) < 0), span);
      }
      case "\\import", "\\subimport", "\\inputfrom", "\\subinputfrom", "\\includefrom" -> {
        in.take("*");
        String folder = in.argument().strip();
        input((folder.isEmpty() ? "" : folder + "/") + in.argument(), span);
      }
      case "\\verb", "\\lstinline", "\\url", "\\href", "\\path" -> literal(command, in);
      case "\\iffalse" -> skipBranch(in, span);
      case "\\excludecomment" -> verbatim.add(in.argument().strip());
      case "\\begin" -> begin(in.argument().strip(), in, span);
      case "\\end" -> end(in.argument().strip(), in, span);
      default -> {
        if (command.equals("\\label")) {
          places.put(text.length(), span);
        }
        if (!expand(command, in, span)) {
          text.append(command);
        }
      }
    }
  }

  private boolean expand(String name, TexCursor in, Span span) throws Unreadable {
    Macros.Macro macro = macros.structural(name);
    if (macro == null || !expanding.add(name)) {
      return false;
    }
    scan(Macros.expand(macro, in, charactersLeft), span, false);
    expanding.remove(name);
    return true;
  }

  private void begin(String name, TexCursor in, Span span) throws Unreadable {
    if (!verbatim.contains(name.replace("*", ""))) {
      places.put(text.length(), span);
      text.append("\\begin{").append(name).append('}');
      expand("begin " + name, in, span);
    } else if (!in.skipPast("\\end{" + name + "}")) {
      warnings.add(
          new Diagnostic(
              span, "this `" + name + "` never ends, so it hides the rest of its file", null));
    }
  }

  private void end(String name, TexCursor in, Span span) throws Unreadable {
    expand("end " + name, in, span);
    text.append("\\end{").append(name).append('}');
    // A subfile has a document of its own.
    ended = name.equals("document") && open.size() == 1;
  }

  /** Text in which {@code %} and commands mean nothing. */
  private void literal(String command, TexCursor in) {
    in.take("*");
    if (command.equals("\\lstinline")) {
      in.option();
    }
    int start = in.position();
    boolean braced = !command.equals("\\verb") && in.take("{");
    if (braced || command.equals("\\verb") || command.equals("\\lstinline")) {
      int[] count = {0};
      String opening = braced ? "}" : in.takeWhile(c -> count[0]++ == 0);
      in.takeWhile(c -> c != '\n' && c != '\r' && opening.indexOf(c) < 0);
      in.take(opening);
    }
    text.append(' ').append(in.since(start).replaceAll("[\\\\%{}$]", "?"));
  }

  /** Passes what {@code \iffalse} switches off: all before its own {@code \else} or {@code \fi}. */
  private void skipBranch(TexCursor in, Span span) {
    int depth = 0;
    while (in.hasMore()) {
      String token = in.next();
      if (token.startsWith("\\if") && !token.equals("\\iff") && !token.equals("\\ifthenelse")) {
        depth++;
      } else if ((token.equals("\\fi") && depth-- == 0) || (token.equals("\\else") && depth == 0)) {
        text.append(' ');
        return;
      }
    }
    warnings.add(
        new Diagnostic(
            span, "this `\\iffalse` has no `\\fi`, so it hides the rest of its file", null));
  }

  private Optional<Path> find(String written) {
    String name = written.strip().replace("\"", "");
    try {
      return Stream.of(main, open.element())
          .flatMap(base -> Stream.of(base.resolveSibling(name + ".tex"), base.resolveSibling(name)))
          .filter(Files::isRegularFile)
          .findFirst();
    } catch (InvalidPathException notAName) {
      return Optional.empty();
    }
  }

  /** A file that is not found may be TeX's own, or an appendix that is not written yet. */
  private void input(String name, Span span) throws Unreadable {
    Optional<Path> found = find(name);
    text.append('\n');
    if (found.isPresent()) {
      file(found.get(), span);
      text.append('\n');
    } else if (++files <= MOST_FILES && !name.isBlank()) {
      String message = "the input `" + name.strip() + "` is not found, so its labels are not read";
      warnings.add(new Diagnostic(span, message, null));
    }
  }
}
