package org.lemmata.manuscript.formula;

import static org.lemmata.syntax.generated.Mathematics.CLOSE;
import static org.lemmata.syntax.generated.Mathematics.LETTER;
import static org.lemmata.syntax.generated.Mathematics.NUMBER;
import static org.lemmata.syntax.generated.Mathematics.OPEN;
import static org.lemmata.syntax.generated.Mathematics.RELATION;
import static org.lemmata.syntax.generated.Mathematics.SPACE;
import static org.lemmata.syntax.generated.Mathematics.TEXT;
import static org.lemmata.syntax.generated.Mathematics.TIMES;
import static org.lemmata.syntax.generated.Mathematics.WORD;

import java.util.List;

/** The tokens of text, upright names, fonts and accents in a formula. */
final class TexWords {
  private final TexLexer lexer;

  TexWords(TexLexer lexer) {
    this.lexer = lexer;
  }

  /** Words, with any formulas between dollars. A lone word may be the name of a function. */
  void text(String words) {
    String[] parts = words.split("\\$|\\\\[()]", -1);
    for (int i = 0; i < parts.length; i++) {
      String plain = parts[i].replaceAll("\\\\(eq)?ref\\{[^}]*}|\\\\[A-Za-z]+|\\\\.|[{}~]", " ");
      if (i % 2 == 1) {
        lexer.inner(parts[i]);
      } else if (plain.strip().equals("is congruent to")) {
        lexer.add(RELATION, "congruent");
      } else if (plain.strip().equals("mod")) {
        lexer.add(TIMES, "mod");
      } else if (parts.length == 1
          && plain.matches("[A-Za-z]+")
          && !plain.matches(
              "(?i)and|or|if|for|when|where|with|then|so|is|even|odd|otherwise|else")) {
        upright(plain);
      } else if (plain.strip().matches("[.,;]")) {
        lexer.inner(plain);
      } else if (!plain.isBlank()) {
        lexer.add(TEXT, plain.strip());
      } else {
        lexer.add(SPACE, "space");
      }
    }
  }

  void upright(String written) {
    String word = written.replaceAll("\\\\[,;! ]|[~{}]", " ").strip();
    if (word.matches("[A-Za-z]")) {
      lexer.add(LETTER, word.equals("i") ? "rmi" : word);
    } else if (word.equals("mod")) {
      lexer.add(TIMES, "mod");
    } else if (word.matches(
        "and|or|if|for|when|where|with|even|odd|otherwise|[A-Za-z]+( +[A-Za-z]+)+")) {
      lexer.add(TEXT, word);
    } else if (word.matches("[A-Za-z][A-Za-z0-9]*")) {
      lexer.add(WORD, word);
    } else {
      lexer.inner(written);
    }
  }

  /** A font or an accent makes another letter. */
  void decorated(String font, String accent, String written) {
    List<TexToken> tokens =
        lexer.lexed(written).stream().filter(token -> !token.text().matches("[{}]")).toList();
    boolean single =
        tokens.size() == 1 && (tokens.get(0).is(LETTER) || tokens.get(0).is(NUMBER, "1"));
    if (accent.isEmpty() && written.matches("[A-Za-z]{3,}")) {
      upright(written);
    } else if (single
        && !accent.equals("underline")
        && (accent.isEmpty() || tokens.get(0).is(LETTER))) {
      lexer.add(LETTER, font + tokens.get(0).text() + (accent.isEmpty() ? "" : "_" + accent));
    } else if (accent.isEmpty() && tokens.stream().noneMatch(token -> token.is(LETTER))) {
      tokens.forEach(lexer::add);
    } else {
      lexer.add(OPEN, font + accent);
      lexer.inner(written);
      lexer.add(CLOSE, font + accent);
    }
  }
}
