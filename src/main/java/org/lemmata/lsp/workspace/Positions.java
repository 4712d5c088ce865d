package org.lemmata.lsp.workspace;

import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.lemmata.text.Source;
import org.lemmata.text.Span;

/** Between spans and the protocol's places, which count lines from 0 and UTF-16 units. */
public final class Positions {
  private Positions() {}

  public static Position of(Source source, int offset) {
    int line = source.line(offset);
    return new Position(line - 1, offset - source.lineStart(line));
  }

  public static Range of(Span span) {
    return new Range(of(span.source(), span.start()), of(span.source(), span.end()));
  }

  /** A place past the end of its line is the end of that line. */
  public static int offset(Source source, Position position) {
    int line = Math.max(0, Math.min(position.getLine(), source.text().length() + 1)) + 1;
    int column = Math.max(0, Math.min(position.getCharacter(), source.lineText(line).length()));
    return source.lineStart(line) + column;
  }

  /** The end counts: a cursor after a name is still on it. */
  public static boolean touches(Span span, int offset) {
    return span.start() <= offset && offset <= span.end();
  }
}
