package org.lemmata.script;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lemmata.text.Diagnostic;
import org.lemmata.tree.Expr;
import org.lemmata.tree.Script;

/** Reads scripts and all that they import. */
public final class Loader {
  /** An expression on its own: either {@code expr} or at least one error. */
  public record Expression(@Nullable Expr expr, List<Diagnostic> errors) {}

  public Loader() {}

  public Loader(Map<Path, String> unsavedTexts) {}

  public Program load(List<Path> filesOrFolders) {
    throw new UnsupportedOperationException();
  }

  public Expression expression(String text, @Nullable Script context) {
    throw new UnsupportedOperationException();
  }
}
