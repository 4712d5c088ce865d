package org.lemmata.manuscript.formula;

import static org.lemmata.syntax.generated.Mathematics.BAR;
import static org.lemmata.syntax.generated.Mathematics.BEGIN;
import static org.lemmata.syntax.generated.Mathematics.CLOSE;
import static org.lemmata.syntax.generated.Mathematics.DOTS;
import static org.lemmata.syntax.generated.Mathematics.END;
import static org.lemmata.syntax.generated.Mathematics.GAP;
import static org.lemmata.syntax.generated.Mathematics.LETTER;
import static org.lemmata.syntax.generated.Mathematics.MODULO;
import static org.lemmata.syntax.generated.Mathematics.NUMBER;
import static org.lemmata.syntax.generated.Mathematics.OPEN;
import static org.lemmata.syntax.generated.Mathematics.PRIME;
import static org.lemmata.syntax.generated.Mathematics.RELATION;
import static org.lemmata.syntax.generated.Mathematics.ROW;
import static org.lemmata.syntax.generated.Mathematics.SIGN;
import static org.lemmata.syntax.generated.Mathematics.SPACE;
import static org.lemmata.syntax.generated.Mathematics.STACK;
import static org.lemmata.syntax.generated.Mathematics.SUB;
import static org.lemmata.syntax.generated.Mathematics.SUP;
import static org.lemmata.syntax.generated.Mathematics.TEXT;
import static org.lemmata.syntax.generated.Mathematics.TIMES;
import static org.lemmata.syntax.generated.Mathematics.UNKNOWN;
import static org.lemmata.syntax.generated.Mathematics.VOCABULARY;
import static org.lemmata.syntax.generated.Mathematics.WORD;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lemmata.paper.TexCursor;
import org.lemmata.paper.Traced;
import org.lemmata.text.Resources;

/** Turns the TeX of a formula into tokens. What it does not know stays, as {@code UNKNOWN}. */
final class TexLexer {
  private static final int NONE = -1;
  private static final int DEEPEST = 100;
  private static final Map<String, TexToken> SIGNS = signs();
  private static final Pattern THOUSANDS = Pattern.compile("(\\{,}|\\\\[, ;]) ?[0-9]{3}(?![0-9])");
  private static final Pattern LENGTH = Pattern.compile("\\s*-?[0-9.]+\\s*(pt|mm|cm|em|ex|in|mu)");
  private static final Map<String, String> FONTS =
      Map.of(
          "mathbb",
          "bb",
          "Bbb",
          "bb",
          "mathds",
          "bb",
          "mathcal",
          "cal",
          "mathscr",
          "cal",
          "mathfrak",
          "frak",
          "mathbf",
          "bf",
          "boldsymbol",
          "bf",
          "bm",
          "bf",
          "mathbbm",
          "bb");

  private final Traced tex;
  private final TexCursor in;
  private final List<TexToken> out = new ArrayList<>();
  private int at;
  private int depth;

  private TexLexer(Traced tex) {
    this.tex = tex;
    this.in = new TexCursor(tex.text());
  }

  static List<TexToken> tokens(Traced tex) {
    TexLexer lexer = new TexLexer(tex);
    while (lexer.in.hasMore()) {
      lexer.one(false);
    }
    return lexer.out;
  }

  private static Map<String, TexToken> signs() {
    Map<String, TexToken> signs = new HashMap<>();
    Map<String, Integer> types = new HashMap<>();
    for (int type = 1; type <= VOCABULARY.getMaxTokenType(); type++) {
      types.put(VOCABULARY.getSymbolicName(type), type);
    }
    for (String line : Resources.text("manuscript/symbols.txt").lines().toList()) {
      List<String> words = List.of(line.split(" "));
      int type = types.getOrDefault(words.get(0), NONE);
      for (String spelling :
          line.startsWith("#") ? List.<String>of() : words.subList(2, words.size())) {
        boolean named = words.get(1).equals("*") && type != TIMES;
        signs.put(spelling, new TexToken(type, named ? spelling.substring(1) : words.get(1), 0));
      }
    }
    return signs;
  }

  private void add(int type, String text) {
    out.add(new TexToken(type, text, at));
  }

  /** Reads one sign with its arguments, or one group. As an argument, a number is one digit. */
  private void one(boolean isArgument) {
    at = tex.origin(in.position());
    String token = in.next();
    TexToken known = SIGNS.get(token);
    char first = token.charAt(0);
    if (++depth > DEEPEST) {
      add(UNKNOWN, "groups nested past the limit of " + DEEPEST);
    } else if (token.equals("{")) {
      add(OPEN, "{");
      restOfGroup();
    } else if (token.equals("^") || token.equals("_")) {
      add(token.equals("^") ? SUP : SUB, token);
      argument();
    } else if (isDigit(first)) {
      add(NUMBER, isArgument ? token : number(token));
    } else if (TexCursor.isLetter(first)) {
      add(LETTER, token);
    } else if (token.equals(".") && in.take(".")) {
      in.takeWhile(c -> c == '.');
      add(DOTS, "...");
    } else if (known != null) {
      if (known.type() != NONE) {
        add(known.type(), known.text());
      }
      if (known.is(STACK)) {
        argument();
        argument();
      }
    } else if (first == '\\') {
      command(token.substring(1));
    } else if (!TexCursor.isBlank(first) && first != '$') {
      add(UNKNOWN, "`" + token + "`");
    }
    depth--;
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  private String number(String first) {
    StringBuilder digits = new StringBuilder(first).append(in.takeWhile(TexLexer::isDigit));
    String text = tex.text();
    while (true) {
      int next = in.position();
      java.util.regex.Matcher group = THOUSANDS.matcher(text).region(next, text.length());
      if (group.lookingAt()) {
        in.take(group.group());
        digits.append(group.group().replaceAll("[^0-9]", ""));
      } else if (next + 1 < text.length()
          && isDigit(text.charAt(next + 1))
          && digits.indexOf(".") < 0
          && in.take(".")) {
        digits.append('.').append(in.takeWhile(TexLexer::isDigit));
      } else {
        return digits.toString();
      }
    }
  }

  private void restOfGroup() {
    while (in.hasMore() && !in.sees('}')) {
      if (in.hasMore()) {
        one(false);
      }
    }
    in.take("}");
    add(CLOSE, "}");
  }

  /** An argument stands between the tokens {@code arg}, however it was written. */
  private void argument() {
    add(OPEN, "arg");
    int start = out.size();
    if (in.sees('{') && in.take("{")) {
      restOfGroup();
      out.remove(out.size() - 1);
    } else {
      while (in.hasMore() && out.size() == start) {
        one(true);
      }
    }
    // In `Z_{>0}` the members of the set are the left side.
    if (out.size() > start + 1 && out.get(start).is(RELATION)) {
      out.add(start, new TexToken(WORD, "member", at));
    }
    // A lone sign, as in `0^+` or `f^*`, is a mark and no operation.
    TexToken last = out.get(out.size() - 1);
    if (out.size() == start + 1 && (last.is(SIGN) || last.is(TIMES) || last.is(PRIME))) {
      out.set(start, last.as(WORD, last.text().equals("*") ? "star" : last.text()));
    }
    add(CLOSE, "arg");
  }

  private void command(String name) {
    switch (name) {
      case "\\", "cr", "newline" -> {
        in.take("*");
        if (tex.text().startsWith("[", in.position())) {
          in.option();
        }
        add(ROW, "\\\\");
      }
      case " ", "\u00A0", "\n", "\r", "\t" -> add(SPACE, "space");
      case "left", "bigl", "Bigl", "biggl", "Biggl" -> delimiter(OPEN);
      case "right", "bigr", "Bigr", "biggr", "Biggr" -> delimiter(CLOSE);
      case "label",
          "tag",
          "phantom",
          "hphantom",
          "vphantom",
          "color",
          "textcolor",
          "vspace",
          "noalign",
          "footnote",
          "index",
          "eqref",
          "ref",
          "cite",
          "mspace",
          "raisetag" -> {
        in.take("*");
        in.argument();
      }
      case "hspace" -> {
        in.take("*");
        add(in.argument().contains("-") ? SPACE : GAP, "gap");
      }
      case "hskip", "kern", "mkern", "mskip" -> {
        java.util.regex.Matcher length =
            LENGTH.matcher(tex.text()).region(in.position(), tex.text().length());
        if (length.lookingAt()) {
          in.take(length.group());
        }
        add(name.equals("hskip") ? GAP : SPACE, "gap");
      }
      case "overset", "underset", "stackrel" -> annotated(in.argument(), in.argument().strip());
      case "underbrace", "overbrace" -> {
        argument();
        if (in.sees('_') || in.sees('^')) {
          in.next();
          in.argument();
        }
      }
      case "sqrt" -> {
        add(STACK, "root");
        add(OPEN, "arg");
        inner(in.option().orElse("2"));
        add(CLOSE, "arg");
        argument();
      }
      case "genfrac" -> generalFraction();
      case "substack" -> inner(in.argument().replace("\\\\", ","));
      case "pmod", "pod" -> {
        add(MODULO, "mod");
        argument();
      }
      case "mod" -> add(TIMES, "mod");
      case "not" -> negated(SIGNS.get(in.argument().strip()));
      case "begin", "end" ->
          environment(name.equals("begin"), in.argument().strip().replace("*", ""));
      case "pmatrix", "matrix", "cases", "eqalign" -> {
        add(BEGIN, name.equals("eqalign") ? "aligned" : name);
        inner(in.argument());
        add(END, name);
      }
      case "text",
          "mbox",
          "hbox",
          "textrm",
          "textit",
          "textup",
          "textnormal",
          "textsf",
          "texttt",
          "textsc",
          "textbf",
          "emph" ->
          text(in.argument());
      case "intertext", "shortintertext" -> {
        add(ROW, "\\\\");
        text(" " + in.argument());
        add(ROW, "\\\\");
      }
      case "operatorname", "mathrm", "mathsf", "mathtt" -> {
        in.take("*");
        upright(in.argument());
      }
      case "rm", "sf" -> upright(in.takeWhile(c -> c == ' ' || TexCursor.isLetter(c)));
      case "bf", "cal" -> decorated(name, "", in.argument());
      case "hat",
          "widehat",
          "tilde",
          "widetilde",
          "bar",
          "overline",
          "underline",
          "vec",
          "dot",
          "ddot",
          "check" ->
          decorated("", name.replace("wide", "").replace("overline", "bar"), in.argument());
      default -> {
        String font = FONTS.get(name);
        if (font != null) {
          decorated(font, "", in.argument());
        } else {
          add(UNKNOWN, "`\\" + name + "`");
        }
      }
    }
  }

  private List<TexToken> lexed(String part) {
    int origin = at;
    TexLexer lexer = new TexLexer(new Traced(part, offset -> origin));
    lexer.depth = depth;
    while (lexer.in.hasMore()) {
      lexer.one(false);
    }
    return lexer.out;
  }

  private void inner(String part) {
    out.addAll(lexed(part));
  }

  private void delimiter(int side) {
    String written = in.argument();
    TexToken known = SIGNS.get(written);
    if (written.equals(".")) {
      add(SPACE, "blank");
    } else if (known != null && known.is(BAR)) {
      add(side, known.text());
    } else if (known != null && known.nesting() != 0) {
      add(known.type(), known.text());
    } else {
      inner(written);
    }
  }

  /** What stands over a relation is a remark; over anything else it may matter. */
  private void annotated(String remark, String sign) {
    List<TexToken> tokens = lexed(sign);
    if (tokens.size() != 1 || !tokens.get(0).is(RELATION) || remark.contains("?")) {
      add(UNKNOWN, "a sign with `" + remark.strip() + "` over or under it");
    } else {
      add(RELATION, remark.matches("(?s).*(def|triangle|Delta).*") ? ":=" : tokens.get(0).text());
    }
  }

  private void generalFraction() {
    String left = in.argument().strip();
    in.argument();
    boolean ruled = !in.argument().strip().startsWith("0");
    in.argument();
    Map<String, String> kinds =
        ruled
            ? Map.of("", "frac", "(", "frac")
            : Map.of("(", "binom", "[", "cycles", "\\{", "subsets");
    add(STACK, kinds.getOrDefault(left, "atop"));
    argument();
    argument();
  }

  private void negated(@Nullable TexToken sign) {
    String meaning = sign == null ? "" : sign.text();
    add(
        RELATION,
        Map.of("=", "!=", "in", "notin", "mid", "nmid", "|", "nmid")
            .getOrDefault(meaning, "not " + meaning));
  }

  private void environment(boolean opens, String name) {
    if (opens
        && name.matches("aligned|gathered|array|alignedat|multlined")
        && tex.text().substring(in.position()).matches("(?s)\\[[tbc]].*")) {
      in.option();
    }
    if (opens && name.matches("array|alignedat|subarray|tabular")) {
      in.argument();
    }
    add(opens ? BEGIN : END, name);
  }

  /** Words, with any formulas between dollars. A lone word may be the name of a function. */
  private void text(String words) {
    String[] parts = words.split("\\$|\\\\[()]", -1);
    for (int i = 0; i < parts.length; i++) {
      String plain = parts[i].replaceAll("\\\\(eq)?ref\\{[^}]*}|\\\\[A-Za-z]+|\\\\.|[{}~]", " ");
      if (i % 2 == 1) {
        inner(parts[i]);
      } else if (plain.strip().equals("is congruent to")) {
        add(RELATION, "congruent");
      } else if (plain.strip().equals("mod")) {
        add(TIMES, "mod");
      } else if (parts.length == 1
          && plain.matches("[A-Za-z]+")
          && !plain.matches(
              "(?i)and|or|if|for|when|where|with|then|so|is|even|odd|otherwise|else")) {
        upright(plain);
      } else if (plain.strip().matches("[.,;]")) {
        inner(plain);
      } else if (!plain.isBlank()) {
        add(TEXT, plain.strip());
      } else {
        add(SPACE, "space");
      }
    }
  }

  private void upright(String written) {
    String word = written.replaceAll("\\\\[,;! ]|[~{}]", " ").strip();
    if (word.matches("[A-Za-z]")) {
      add(LETTER, word.equals("i") ? "rmi" : word);
    } else if (word.equals("mod")) {
      add(TIMES, "mod");
    } else if (word.matches(
        "and|or|if|for|when|where|with|even|odd|otherwise|[A-Za-z]+( +[A-Za-z]+)+")) {
      add(TEXT, word);
    } else if (word.matches("[A-Za-z][A-Za-z0-9]*")) {
      add(WORD, word);
    } else {
      inner(written);
    }
  }

  /** A font or an accent makes another letter. */
  private void decorated(String font, String accent, String written) {
    List<TexToken> tokens =
        lexed(written).stream().filter(token -> !token.text().matches("[{}]")).toList();
    boolean single =
        tokens.size() == 1 && (tokens.get(0).is(LETTER) || tokens.get(0).is(NUMBER, "1"));
    if (accent.isEmpty() && written.matches("[A-Za-z]{3,}")) {
      upright(written);
    } else if (single
        && !accent.equals("underline")
        && (accent.isEmpty() || tokens.get(0).is(LETTER))) {
      add(LETTER, font + tokens.get(0).text() + (accent.isEmpty() ? "" : "_" + accent));
    } else if (accent.isEmpty() && tokens.stream().noneMatch(token -> token.is(LETTER))) {
      out.addAll(tokens);
    } else {
      add(OPEN, font + accent);
      inner(written);
      add(CLOSE, font + accent);
    }
  }
}
