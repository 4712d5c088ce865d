package org.lemmata.print.layout;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lemmata.print.layout.Box.Glyph;
import org.lemmata.print.layout.Box.Role;

/** How a name without a {@code tex} string is set: {@code alpha} as α, {@code a12} as a₁₂. */
public final class NameNotation {
  private static final Pattern INDEXED = Pattern.compile("(\\p{L}+)(?:([0-9]{1,6})|_(\\p{L}))");
  private static final Pattern NUMBERED = Pattern.compile("(\\p{L}+)_([0-9]{1,6})");

  private static final Pattern PIECE = Pattern.compile(".{1,14}");

  private NameNotation() {}

  /**
   * Sets a name.
   *
   * @param called whether arguments follow, which sets a word upright
   */
  public static Box of(String name, boolean called) {
    if (name.length() > 1 && name.endsWith("′")) {
      String stem = name.replaceFirst("′+$", "");
      Box primes =
          Box.row(Collections.<Box>nCopies(name.length() - stem.length(), Glyphs.of("prime")));
      return Box.scripts(of(stem, called), Box.empty(), primes);
    }
    for (Pattern pattern : List.of(INDEXED, NUMBERED)) {
      Matcher parts = pattern.matcher(name);
      Optional<Box> stem = parts.matches() ? letter(parts.group(1)) : Optional.empty();
      if (stem.isPresent()) {
        String index = name.substring(parts.end(1)).replace("_", "");
        Box sub = Character.isDigit(index.charAt(0)) ? number(index) : of(index, false);
        return Box.scripts(stem.get(), sub, Box.empty());
      }
    }
    return letter(name).orElseGet(() -> word(name, called));
  }

  /** A long number comes in pieces, between which a line may break. */
  public static Box number(String digits) {
    return Box.row(pieces(digits).map(piece -> (Box) Glyphs.plain(Role.NUMBER, piece)).toList());
  }

  private static Optional<Box> letter(String name) {
    if (name.length() == 1 && name.charAt(0) < 0x80 && Character.isLetter(name.charAt(0))) {
      return Optional.of(Glyphs.plain(Role.LETTER, name));
    }
    Optional<Glyph> glyph =
        name.codePointCount(0, name.length()) == 1
            ? Glyphs.showing(name.codePointAt(0))
            : Glyphs.named(name.equals("eps") ? "varepsilon" : name);
    return glyph.filter(g -> g.is(Role.LETTER) || g.is(Role.CAPITAL)).map(Box.class::cast);
  }

  private static Box word(String name, boolean called) {
    String font = called ? "\\textup{" : "\\textit{";
    Role role = called ? Role.FUNCTION : Role.LETTER;
    return Box.row(
        pieces(name).map(p -> (Box) new Glyph(role, font + TexText.escape(p) + "}", p)).toList());
  }

  private static Stream<String> pieces(String text) {
    return PIECE.matcher(text).results().map(piece -> piece.group());
  }
}
