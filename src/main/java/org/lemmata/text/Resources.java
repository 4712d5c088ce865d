package org.lemmata.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** The texts that come in the jar. */
public final class Resources {
  private Resources() {}

  /** A file under {@code org/lemmata}, with plain line feeds whatever a checkout made of them. */
  public static String text(String name) {
    try (InputStream in = Resources.class.getResourceAsStream("/org/lemmata/" + name)) {
      byte[] bytes = Objects.requireNonNull(in, name).readAllBytes();
      return new String(bytes, StandardCharsets.UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
