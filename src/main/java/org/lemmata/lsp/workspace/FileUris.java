package org.lemmata.lsp.workspace;

import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads file URIs as editors write them, which is more loosely than {@link URI} accepts. */
final class FileUris {
  /** The host {@code localhost} is this machine, as an empty one is (RFC 8089). */
  private static final Pattern START = Pattern.compile("(?i)file:(//localhost(?=/))?");

  /** A document has no query or fragment, so a raw {@code ?} or {@code #} is part of its name. */
  private static final Pattern UNESCAPED = Pattern.compile("[^\\w/:.%-]+|%(?!\\p{XDigit}{2})");

  private static final HexFormat ESCAPES = HexFormat.of().withPrefix("%");

  private FileUris() {}

  /** Nothing if the URI names no file that this machine can reach. */
  static Optional<Path> path(String uri) {
    Matcher start = START.matcher(uri);
    if (!start.lookingAt()) {
      return Optional.empty();
    }
    String escaped =
        UNESCAPED
            .matcher(uri.substring(start.end()))
            .replaceAll(raw -> ESCAPES.formatHex(raw.group().getBytes(StandardCharsets.UTF_8)));
    // Only after three slashes does the JDK keep the escaped bytes whatever the locale.
    String scheme = escaped.startsWith("/") && !escaped.startsWith("//") ? "file://" : "file:";
    try {
      return Optional.of(Path.of(URI.create(scheme + escaped)));
    } catch (IllegalArgumentException noFile) {
      return Optional.empty();
    }
  }
}
