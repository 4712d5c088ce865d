package org.lemmata.print.layout;

import java.util.Map;
import java.util.Optional;

/** The fonts and accents of TeX, and their Unicode equivalents. */
public final class Marks {
  /** Where an alphabet starts in Unicode, and the letters that were encoded before it was. */
  private record Alphabet(int capitals, int digits, String exceptions) {}

  private static final Alphabet SCRIPT = new Alphabet(0x1D49C, '0', "BℬEℰFℱHℋIℐLℒMℳRℛeℯgℊoℴ");
  private static final Alphabet BOLD_ITALIC = new Alphabet(0x1D468, 0x1D7CE, "");
  private static final Map<String, Alphabet> ALPHABETS =
      Map.of(
          "mathbf", new Alphabet(0x1D400, 0x1D7CE, ""),
          "boldsymbol", BOLD_ITALIC,
          "mathit", new Alphabet(0x1D434, '0', "hℎ"),
          "mathcal", SCRIPT,
          "mathfrak", new Alphabet(0x1D504, '0', "CℭHℌIℑRℜZℨ"),
          "mathbb", new Alphabet(0x1D538, 0x1D7D8, "CℂHℍNℕPℙQℚRℝZℤ"),
          "mathsf", new Alphabet(0x1D5A0, 0x1D7E2, ""),
          "mathtt", new Alphabet(0x1D670, 0x1D7F6, ""));

  private static final Map<String, String> ACCENTS =
      Map.ofEntries(
          Map.entry("hat", "^"),
          Map.entry("widehat", "^"),
          Map.entry("tilde", "~"),
          Map.entry("widetilde", "~"),
          Map.entry("bar", "¯"),
          Map.entry("overline", "‾"),
          Map.entry("underline", "_"),
          Map.entry("vec", "→"),
          Map.entry("overrightarrow", "→"),
          Map.entry("overleftarrow", "←"),
          Map.entry("dot", "˙"),
          Map.entry("ddot", "¨"),
          Map.entry("check", "ˇ"),
          Map.entry("breve", "˘"),
          Map.entry("acute", "´"),
          Map.entry("grave", "`"),
          Map.entry("mathring", "˚"));

  private Marks() {}

  static boolean knows(String command) {
    return isFont(command) || ACCENTS.containsKey(command);
  }

  public static boolean isFont(String command) {
    return ALPHABETS.containsKey(command)
        || command.equals("mathrm")
        || command.equals("mathnormal");
  }

  static Optional<String> accent(String command) {
    return Optional.ofNullable(ACCENTS.get(command));
  }

  /** Browsers take no font from an attribute, so a letter in another font is another character. */
  static String inFont(String command, String text) {
    Alphabet alphabet = ALPHABETS.get(command);
    StringBuilder styled = new StringBuilder();
    text.codePoints().forEach(c -> styled.appendCodePoint(alphabet == null ? c : in(alphabet, c)));
    return styled.toString();
  }

  private static int in(Alphabet alphabet, int c) {
    int exception = c < 0x80 ? alphabet.exceptions().indexOf(c) : -1;
    if (exception >= 0) {
      return alphabet.exceptions().charAt(exception + 1);
    } else if (c >= 'A' && c <= 'Z') {
      return alphabet.capitals() + c - 'A';
    } else if (c >= 'a' && c <= 'z') {
      return alphabet.capitals() + 26 + c - 'a';
    }
    return c >= '0' && c <= '9' ? alphabet.digits() + c - '0' : c;
  }
}
