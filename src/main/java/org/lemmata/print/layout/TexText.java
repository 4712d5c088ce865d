package org.lemmata.print.layout;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Plain text as ASCII LaTeX that prints it. It uses only fonts that every TeX has as outlines, and
 * shows a character that they lack by its code.
 */
public final class TexText {
  /** The longest run of characters without a place to break the line. */
  private static final int LONGEST_RUN = 14;

  /** The roman font lacks these or has another glyph in their place; the typewriter has them. */
  private static final String FROM_TYPEWRITER = "\"$<>\\^_{|}~";

  private static final Map<Integer, String> ACCENTS =
      pairs(
          "\u0300 ` \u0301 ' \u0302 ^ \u0303 ~ \u0304 = \u0306 u \u0307 . \u0308 \" \u030A r"
              + " \u030B H \u030C v \u0323 d \u0326 c \u0327 c \u0331 b");

  private static final Map<Integer, String> SPECIALS =
      pairs(
          "# \\# % \\% & \\& ß \\ss{} æ \\ae{} Æ \\AE{} œ \\oe{} Œ \\OE{} ø \\o{} Ø \\O{} ł \\l{}"
              + " Ł \\L{} ı \\i{} ¡ \\textexclamdown{} ¿ \\textquestiondown{} – \\textendash{}"
              + " — \\textemdash{} ‐ -{} ‑ -{} ‘ `{} ’ '{} “ \\textquotedblleft{}"
              + " ” \\textquotedblright{} „ ,\\kern-.1em, « $\\ll$ » $\\gg$ § $\\mathsection$"
              + " ¶ $\\mathparagraph$ £ $\\mathsterling$ ′ $'$ ° $^\\circ$ \u00A0 ~ - -{} ' '{}"
              + " ` {\\lemmataTypewriter\\char18}");

  private TexText() {}

  /** For running text. */
  public static String escape(String text) {
    return convert(text, "");
  }

  /** For script text and names, which may also break after an operator or inside a list. */
  public static String code(String text) {
    return "{\\lemmataTypewriter " + convert(text, "_,*+/:") + "}";
  }

  private static String convert(String text, String breakAfter) {
    StringBuilder tex = new StringBuilder();
    int[] characters = Normalizer.normalize(text, Normalizer.Form.NFC).codePoints().toArray();
    int run = 0;
    for (int i = 0; i < characters.length; i++) {
      int c = characters[i];
      if (c == ' ' || c == '\t' || c == '\n' || c == '\r') {
        tex.append(' ');
        run = 0;
        continue;
      }
      Optional<String> known = character(c);
      tex.append(known.orElseGet(() -> "{\\lemmataTypewriter " + Markup.code(c) + "}"));
      run += known.isPresent() ? 1 : LONGEST_RUN;
      boolean last = i + 1 == characters.length || characters[i + 1] == ' ';
      if (!last && breakAfter.indexOf(c) >= 0) {
        tex.append("\\penalty200 ");
        run = 0;
      } else if (!last && run >= LONGEST_RUN) {
        tex.append("\\penalty1500 ");
        run = 0;
      }
    }
    return tex.toString();
  }

  private static Optional<String> character(int c) {
    if (SPECIALS.containsKey(c)) {
      return Optional.of(SPECIALS.get(c));
    } else if (FROM_TYPEWRITER.indexOf(c) >= 0) {
      return Optional.of("{\\lemmataTypewriter\\char" + c + "}");
    } else if (c > ' ' && c < 0x7f) {
      return Optional.of(Character.toString(c));
    } else if (Character.getType(c) == Character.SPACE_SEPARATOR) {
      return Optional.of("\\,");
    }
    return Glyphs.showing(c)
        .map(glyph -> "$" + glyph.tex() + "$")
        .or(() -> accented(c))
        .or(() -> raisedOrLowered(c));
  }

  private static Optional<String> accented(int c) {
    String parts = Normalizer.normalize(Character.toString(c), Normalizer.Form.NFD);
    String accent = parts.length() == 2 ? ACCENTS.get((int) parts.charAt(1)) : null;
    if (accent == null || !parts.substring(0, 1).matches("[A-Za-z]")) {
      return Optional.empty();
    }
    boolean dotless = "ij".indexOf(parts.charAt(0)) >= 0 && !"bcd".contains(accent);
    return Optional.of("\\" + accent + "{" + (dotless ? "\\" : "") + parts.charAt(0) + "}");
  }

  private static Optional<String> raisedOrLowered(int c) {
    int raised = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿⁱᵏ".indexOf(c);
    int lowered = "₀₁₂₃₄₅₆₇₈₉₊₋ₙᵢₖ".indexOf(c);
    int at = Math.max(raised, lowered);
    return at < 0
        ? Optional.empty()
        : Optional.of((raised >= 0 ? "$^" : "$_") + "0123456789+-nik".charAt(at) + "$");
  }

  private static Map<Integer, String> pairs(String table) {
    Map<Integer, String> map = new HashMap<>();
    String[] words = table.split(" ", -1);
    for (int i = 0; i < words.length; i += 2) {
      map.put(words[i].codePointAt(0), words[i + 1]);
    }
    return map;
  }
}
