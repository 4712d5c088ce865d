package org.lemmata.paper;

import java.text.Normalizer;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lemmata.text.DiagnosticText;

/** A heading of the manuscript as a script's string can hold it. */
final class PlainText {
  private static final String ACCENTS = "`'^~=u.\"Hvc";
  private static final String MARKS =
      "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030B\u030C\u0327";
  private static final Pattern LOOK =
      Pattern.compile(
          "\\\\(text.*|math.*|[lL]arge|LARGE|[hH]uge|small|normalsize|bf|it|sc|rm|em|sf|tt|.*series|.*shape|.*family|centering|left|right|ensuremath|operatorname|boldsymbol|xspace|mbox|[-/!])");
  private static final Map<String, String> SIGNS =
      signs(
          "alpha α beta β gamma γ delta δ epsilon ε varepsilon ε zeta ζ theta θ lambda λ mu μ pi π rho ρ sigma σ tau τ phi φ varphi φ omega ω Gamma Γ Delta Δ le ≤ leq ≤ ge ≥ geq ≥ ne ≠ neq ≠ times × pm ± infty ∞ to → ldots … dots … ss ß o ø l ł ae æ");
  private static final int LONGEST = 300;

  private PlainText() {}

  private static Map<String, String> signs(String pairs) {
    String[] words = pairs.split(" ", -1);
    return IntStream.range(0, words.length / 2)
        .boxed()
        .collect(Collectors.toMap(i -> "\\" + words[2 * i], i -> words[2 * i + 1]));
  }

  static String of(String tex) {
    StringBuilder plain = new StringBuilder();
    TexCursor in = new TexCursor(tex);
    while (in.hasMore() && plain.length() < LONGEST) {
      String token = in.next();
      int accent = token.length() == 2 ? ACCENTS.indexOf(token.charAt(1)) : -1;
      if (accent >= 0) {
        plain
            .append(in.argument().replace("\\", "").transform(PlainText::cut))
            .append(MARKS.charAt(accent));
        continue;
      }
      switch (token) {
        case "\\label",
            "\\thanks",
            "\\footnote",
            "\\texorpdfstring",
            "\\vspace",
            "\\hspace",
            "\\index",
            "\\color",
            "\\tnoteref" ->
            in.argument();
        case "{", "}", "$", "\\(", "\\)", "\\protect", "\\boldmath", "\\emph" -> {}
        case "\\\\" -> {
          in.option();
          plain.append(' ');
        }
        case "~", "\\ ", "\\,", "\\;", "\\quad", "\\qquad", "\\newline" -> plain.append(' ');
        default -> {
          if (!LOOK.matcher(token).matches()) {
            // A command keeps its name, apart from any word before it.
            boolean joins =
                token.length() > 2
                    && !SIGNS.containsKey(token)
                    && !plain.isEmpty()
                    && Character.isLetter(plain.charAt(plain.length() - 1));
            plain
                .append(joins ? " " : "")
                .append(SIGNS.getOrDefault(token, token.replace("\\", "")));
          }
        }
      }
    }
    String line =
        plain
            .toString()
            .replaceAll("\\s+", " ")
            .replace('"', '\'')
            .replace("---", "—")
            .replace("--", "–")
            .replace("``", "'")
            .replace("''", "'")
            .strip();
    return DiagnosticText.visible(Normalizer.normalize(line, Normalizer.Form.NFC));
  }

  private static String cut(String text) {
    return text.substring(0, Math.min(text.length(), LONGEST));
  }
}
