package org.lemmata.text;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The decoded text of one file, under the name that messages and reports show. */
public final class Source {
  private final String name;
  private final String text;
  private final @Nullable Path path;
  private final int[] lineStarts;

  public Source(String name, String text) {
    this(name, text, null);
  }

  public Source(String name, String text, @Nullable Path path) {
    this.path = path;
    this.name = name;
    this.text = text;
    this.lineStarts = lineStarts(text.toCharArray());
  }

  private static int[] lineStarts(char[] text) {
    IntStream.Builder starts = IntStream.builder().add(0);
    for (int at = 1; at <= text.length; at++) {
      char last = text[at - 1];
      if (last == '\n' || (last == '\r' && (at == text.length || text[at] != '\n'))) {
        starts.add(at);
      }
    }
    return starts.build().toArray();
  }

  public String name() {
    return name;
  }

  public String text() {
    return text;
  }

  /** The file's absolute path with links followed, if the text is a file's. */
  public Optional<Path> path() {
    return Optional.ofNullable(path);
  }

  /** The line of a UTF-16 offset, from 1. */
  public int line(int offset) {
    int found = Arrays.binarySearch(lineStarts, offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** The column of a UTF-16 offset in code points, from 1. */
  public int column(int offset) {
    return text.codePointCount(lineStart(line(offset)), offset) + 1;
  }

  /** The offset at which a line starts, or the end of the text past the last line. */
  public int lineStart(int line) {
    return line <= lineStarts.length ? lineStarts[line - 1] : text.length();
  }

  /** A line without its line break. */
  public String lineText(int line) {
    return text.substring(lineStart(line), lineStart(line + 1)).lines().findFirst().orElse("");
  }
}
