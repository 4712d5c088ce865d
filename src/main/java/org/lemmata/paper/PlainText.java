package org.lemmata.paper;

import java.text.Normalizer;
import org.lemmata.text.DiagnosticText;

/** A heading of the manuscript as a script's string can hold it. */
final class PlainText {
  private static final String ACCENTS = "`'^~=u.\"Hvc";
  private static final String MARKS =
      "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030B\u030C\u0327";
  private static final int LONGEST = 300;

  private PlainText() {}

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
        case "\\label", "\\thanks", "\\footnote", "\\texorpdfstring" -> in.argument();
        case "{", "}", "$", "\\(", "\\)", "\\protect", "\\boldmath", "\\emph" -> {}
        case "~", "\\\\", "\\ ", "\\,", "\\quad" -> plain.append(' ');
        default -> {
          if (!token.startsWith("\\text") && !token.startsWith("\\math")) {
            plain.append(token.replace("\\", ""));
          }
        }
      }
    }
    String line =
        plain.toString().replaceAll("\\s+", " ").replace('"', '\'').replace("--", "–").strip();
    return DiagnosticText.visible(Normalizer.normalize(line, Normalizer.Form.NFC));
  }

  private static String cut(String text) {
    return text.substring(0, Math.min(text.length(), LONGEST));
  }
}
