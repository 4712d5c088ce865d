package org.lemmata.report;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lemmata.text.Source;
import org.lemmata.tree.Script;

/** What a reader needs to repeat a run, with no trace of where it ran. */
public final class Provenance {
  private final Run run;
  private final @Nullable Path folder;

  public Provenance(Run run) {
    this.run = run;
    this.folder = commonFolder(run.scripts());
  }

  /** The script's path from the innermost folder that holds all scripts. */
  public String name(Script script) {
    return name(script.source());
  }

  public String name(Source source) {
    Path name = folder == null ? path(source) : folder.relativize(path(source));
    return name.toString().replace(name.getFileSystem().getSeparator(), "/");
  }

  /** A command that repeats the run in that folder. */
  public String command() {
    List<String> words = new ArrayList<>(List.of("lemmata", "report"));
    for (Script script : roots()) {
      words.add((name(script).startsWith("-") ? "./" : "") + name(script));
    }
    run.reviews()
        .forEach(
            review -> review.scripts().stream().skip(1).map(this::name).forEach(words::remove));
    run.reviews().stream()
        .limit(1)
        .flatMap(review -> review.imports().stream())
        .forEach(script -> words.addAll(List.of("--script", name(script))));
    words.addAll(run.options());
    if (run.coverage() != null && !words.contains("--paper")) {
      words.addAll(List.of("--paper", "MANUSCRIPT.tex"));
    }
    words.addAll(List.of("--out", "DIR"));
    return words.stream().map(Provenance::shellWord).collect(Collectors.joining(" "));
  }

  /** The SHA-256 of the script's text in UTF-8. */
  public static String digest(Script script) {
    try {
      byte[] text = script.source().text().getBytes(StandardCharsets.UTF_8);
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(text));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java runtime has SHA-256", e);
    }
  }

  /** The scripts that no other imports, if naming them gives the same order; otherwise all. */
  private List<Script> roots() {
    List<Script> roots = new ArrayList<>(run.scripts());
    run.scripts().forEach(script -> roots.removeAll(script.imports()));
    List<Script> read = roots.stream().flatMap(s -> s.withImports().stream()).distinct().toList();
    return read.equals(run.scripts()) ? roots : run.scripts();
  }

  private static String shellWord(String word) {
    return word.matches("[\\p{L}\\p{N}_./=+-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }

  private static Path path(Source source) {
    return Path.of(source.name()).toAbsolutePath().normalize();
  }

  private static @Nullable Path commonFolder(List<Script> scripts) {
    Path folder = scripts.isEmpty() ? null : path(scripts.get(0).source()).getParent();
    for (Script script : scripts) {
      while (folder != null && !path(script.source()).startsWith(folder)) {
        folder = folder.getParent();
      }
    }
    return folder;
  }
}
