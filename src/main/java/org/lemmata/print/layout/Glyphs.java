package org.lemmata.print.layout;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.lemmata.print.layout.Box.Glyph;
import org.lemmata.print.layout.Box.Role;
import org.lemmata.text.Resources;

/** The symbols that plain pdflatex can set, by TeX command and by character. */
public final class Glyphs {
  public static final Glyph COMMA = plain(Role.PUNCTUATION, ",");
  static final Glyph SEMICOLON = plain(Role.PUNCTUATION, ";");
  public static final Glyph MINUS = new Glyph(Role.BINARY, "-", "−");
  public static final Glyph NEGATIVE = new Glyph(Role.ORDINARY, "-", "−");
  public static final Glyph EQUALS = plain(Role.RELATION, "=");
  public static final Glyph SLASH = plain(Role.ORDINARY, "/");
  static final Glyph ONE = plain(Role.NUMBER, "1");
  public static final Glyph NO_FENCE = new Glyph(Role.CLOSE, ".", "");

  private static final Map<String, Glyph> BY_COMMAND = new HashMap<>();
  private static final Map<String, Glyph> BY_CHARACTER = new HashMap<>();

  static {
    String table = Resources.text("print/symbols.txt");
    table.lines().filter(line -> !line.startsWith("#")).forEach(Glyphs::addLine);
    // Characters that look like one of the table's, or like a Latin letter.
    alias("·⋅µμ∆Δ⨯×‣•");
    for (String pair : "ΑA ΒB ΕE ΖZ ΗH ΙI ΚK ΜM ΝN ΟO ΡP ΤT ΧX οo".split(" ", -1)) {
      String latin = "\\mathrm{" + pair.charAt(1) + "}";
      BY_CHARACTER.put(pair.substring(0, 1), new Glyph(Role.CAPITAL, latin, pair.substring(0, 1)));
    }
    for (String pair : "ℂC ℍH ℕN ℙP ℚQ ℝR ℤZ".split(" ", -1)) {
      String board = "\\mathbb{" + pair.charAt(1) + "}";
      BY_CHARACTER.put(pair.substring(0, 1), new Glyph(Role.CAPITAL, board, pair.substring(0, 1)));
    }
    BY_CHARACTER.put("−", MINUS);
  }

  private Glyphs() {}

  public static Glyph plain(Role role, String text) {
    return new Glyph(role, text, text);
  }

  static Optional<Glyph> named(String command) {
    return Optional.ofNullable(BY_COMMAND.get(command));
  }

  static Set<String> commands() {
    return BY_COMMAND.keySet();
  }

  public static Glyph of(String command) {
    return named(command).orElseThrow();
  }

  static Optional<Glyph> showing(int codePoint) {
    return Optional.ofNullable(BY_CHARACTER.get(Character.toString(codePoint)));
  }

  /** An upright name of ASCII letters. */
  public static Glyph function(String name) {
    return new Glyph(Role.FUNCTION, "\\operatorname{" + name + "}", name);
  }

  public static Box fence(String open, Box body, String close) {
    return new Box.Fence(delimiter(Role.OPEN, open), body, delimiter(Role.CLOSE, close));
  }

  public static Box round(Box body) {
    return fence("(", body, ")");
  }

  private static Glyph delimiter(Role role, String name) {
    return name.isEmpty() ? NO_FENCE : named(name).orElse(plain(role, name));
  }

  private static void addLine(String line) {
    String[] words = line.split(" ", -1);
    Role role = Role.valueOf(words[0]);
    for (int i = 1; i + 1 < words.length; i += 2) {
      Glyph glyph = new Glyph(role, "\\" + words[i], words[i + 1]);
      BY_COMMAND.put(words[i], glyph);
      if (role != Role.SPACE) {
        BY_CHARACTER.putIfAbsent(words[i + 1], glyph);
      }
    }
  }

  private static void alias(String pairs) {
    for (int i = 0; i < pairs.length(); i += 2) {
      BY_CHARACTER.put(pairs.substring(i, i + 1), showing(pairs.charAt(i + 1)).orElseThrow());
    }
  }
}
