package org.lemmata.script;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lemmata.script.errors.Problems;
import org.lemmata.script.resolve.Resolver;
import org.lemmata.syntax.Parser;
import org.lemmata.syntax.ReadingLimits;
import org.lemmata.text.Decoder;
import org.lemmata.text.Diagnostic;
import org.lemmata.text.Source;
import org.lemmata.tree.Expr;
import org.lemmata.tree.Script;

/** Reads scripts and all that they import. One that is kept does not parse a text twice. */
public final class Loader {
  /** An expression on its own: either {@code expr} or at least one error. */
  public record Expression(@Nullable Expr expr, List<Diagnostic> errors) {}

  private static final int FILES_REMEMBERED = 256;

  /** Room for the deepest script within the reading limits; it is reserved, not used. */
  private static final long STACK_BYTES = 256L << 20;

  private final Map<Path, String> unsavedTexts;
  private final Map<Path, Parser.Parsed> remembered = new LinkedHashMap<>();

  public Loader() {
    this(Map.of());
  }

  /** The texts stand in for their files. The map is read afresh at each load, not copied. */
  public Loader(Map<Path, String> unsavedTexts) {
    this.unsavedTexts = unsavedTexts;
  }

  public synchronized Program load(List<Path> filesOrFolders) {
    Map<Path, String> unsaved = new HashMap<>();
    unsavedTexts.forEach((path, text) -> unsaved.put(ScriptFiles.identity(path), text));
    Loading loading = new Loading((name, file) -> parse(name, file, unsaved.get(file)));
    return onLargeStack(() -> loading.load(filesOrFolders));
  }

  private Parser.Parsed parse(String name, Path file, @Nullable String unsaved) throws IOException {
    String text = unsaved != null ? unsaved : Decoder.read(file, ReadingLimits.FILE_MEGABYTES);
    if (text.length() > ReadingLimits.FILE_MEGABYTES << 20) {
      throw new IOException(
          "it is larger than the limit of " + ReadingLimits.FILE_MEGABYTES + " MB");
    }
    Parser.Parsed parsed = remembered.remove(file);
    if (parsed == null
        || !parsed.source().name().equals(name)
        || !parsed.source().text().equals(text)) {
      parsed = Parser.script(new Source(name, text, file));
    }
    remembered.put(file, parsed);
    if (remembered.size() > FILES_REMEMBERED) {
      remembered.remove(remembered.keySet().iterator().next());
    }
    return parsed;
  }

  /** An expression or a statement without variables, which sees the context's definitions. */
  public Expression expression(String text, @Nullable Script context) {
    return onLargeStack(() -> resolve(new Source("expression", text), context));
  }

  private static Expression resolve(Source source, @Nullable Script context) {
    Problems problems = new Problems();
    List<Diagnostic> ofSyntax = new ArrayList<>();
    Optional<Expr> expr =
        Parser.expression(source, ofSyntax)
            .map(node -> Resolver.expression(node, context, problems));
    List<Diagnostic> errors = Loading.inOrder(ofSyntax, problems.errors);
    return new Expression(errors.isEmpty() ? expr.orElseThrow() : null, errors);
  }

  private static <T> T onLargeStack(Supplier<T> work) {
    try {
      return CompletableFuture.supplyAsync(
              work, task -> new Thread(null, task, "loader", STACK_BYTES).start())
          .join();
    } catch (CompletionException failure) {
      if (failure.getCause() instanceof Error error) {
        throw error;
      }
      throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
    }
  }
}
