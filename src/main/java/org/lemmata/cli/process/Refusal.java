package org.lemmata.cli.process;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lemmata.text.Decoder;
import org.lemmata.text.Diagnostic;
import org.lemmata.text.Span;

/** A command cannot be carried out as it was given. The message is for the user. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient List<Diagnostic> errors;

  public Refusal(List<Diagnostic> errors) {
    super(null, null, false, false);
    this.errors = List.copyOf(errors);
  }

  public Refusal(String message, @Nullable String hint) {
    this(List.of(new Diagnostic(Span.NONE, message, hint)));
  }

  public static void throwIfAny(List<Diagnostic> errors) {
    if (!errors.isEmpty()) {
      throw new Refusal(errors);
    }
  }

  /** Makes a folder for output, before any claim runs. */
  public static void unlessWritable(Path folder) {
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      if (!Files.isWritable(folder)) {
        throw new AccessDeniedException(folder.toString());
      }
    } catch (IOException e) {
      throw ofWriting(folder, e);
    }
  }

  public static Refusal ofWriting(Path target, IOException cause) {
    return new Refusal("cannot write to " + target + ": " + Decoder.reason(cause), null);
  }

  public List<Diagnostic> errors() {
    return errors;
  }
}
