package org.lemmata.print.layout;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.lemmata.print.layout.Box.Glyph;
import org.lemmata.print.layout.Box.Role;

/**
 * Reads a {@code tex} string into boxes. It accepts any text, and LaTeX is written from its boxes
 * and never copied, so a string can neither break the appendix nor run anything.
 */
public final class TexReader {
  /** Deeper groups are shown as typed, since TeX has room for only so many. */
  private static final int DEEPEST = 24;

  private static final Pattern TOKEN =
      Pattern.compile("\\\\[A-Za-z]+|\\\\.|#[1-9]|.", Pattern.DOTALL);
  private static final Pattern FUNCTION =
      Pattern.compile(
          "(arc)?(sin|cos|tan)|sinh|cosh|tanh|coth?|sec|csc|arg|deg|det|dim|exp|gcd|hom|inf|ker|lg"
              + "|lim(inf|sup)?|ln|log|max|min|Pr|sup|mod");
  private static final Pattern SIZE =
      Pattern.compile(
          "left|right|middle|[bB]igg?[lrm]?|(display|text|script|scriptscript)style|(no)?limits");

  private final Deque<String> tokens = new ArrayDeque<>();
  private int depth;

  private TexReader(String tex) {
    TOKEN.matcher(tex).results().forEach(token -> tokens.add(token.group()));
  }

  public static Box read(String tex) {
    return new TexReader(tex).row("");
  }

  private Box row(String end) {
    Box row = upTo(end);
    tokens.poll();
    return row;
  }

  private Box restOfGroup() {
    return upTo("}");
  }

  private Box upTo(String end) {
    List<Box> items = new ArrayList<>();
    while (!peek().isEmpty() && !peek().equals(end)) {
      String token = tokens.remove();
      if (token.equals("^") || token.equals("_") || token.equals("'")) {
        Box script = token.equals("'") ? Glyphs.of("prime") : argument();
        Box base = items.isEmpty() ? Box.empty() : items.remove(items.size() - 1);
        items.add(attach(base, token.equals("_"), script));
      } else {
        items.add(item(token));
        closeFence(items);
      }
    }
    return Box.row(items);
  }

  private static Box attach(Box base, boolean below, Box script) {
    if (!below && base instanceof Box.Scripts old && old.sup().last().equals(Glyphs.of("prime"))) {
      return new Box.Scripts(old.base(), old.sub(), Box.row(old.sup(), script));
    }
    return below ? Box.scripts(base, script, Box.empty()) : Box.scripts(base, Box.empty(), script);
  }

  /** If the last item closes an earlier one, puts what they enclose in a fence. */
  private static void closeFence(List<Box> items) {
    if (!(items.get(items.size() - 1) instanceof Glyph close)) {
      return;
    }
    boolean bar = close.is(Role.ORDINARY) && Set.of("|", "‖").contains(close.shown());
    for (int i = items.size() - 2; i >= 0 && (bar || close.is(Role.CLOSE)); i--) {
      if (items.get(i) instanceof Glyph open
          && (open.is(Role.OPEN) || (bar && open.equals(close)))) {
        if (!bar || open.equals(close)) {
          List<Box> enclosed = items.subList(i, items.size());
          Box fence = new Box.Fence(open, Box.row(enclosed.subList(1, enclosed.size() - 1)), close);
          enclosed.clear();
          items.add(fence);
        }
        return;
      }
    }
  }

  private Box argument() {
    String token = peek();
    return token.isEmpty() || token.equals("}") ? Box.empty() : item(tokens.remove());
  }

  private Box item(String token) {
    if (depth >= DEEPEST) {
      return new Box.Words(token);
    }
    depth++;
    Box item =
        token.length() > 1 && token.startsWith("\\")
            ? command(token.substring(1))
            : character(token);
    depth--;
    return item;
  }

  private Box character(String token) {
    if (token.length() > 1 && token.startsWith("#")) {
      return new Box.Hole(token.charAt(1) - '1');
    }
    return switch (token) {
      case "{" -> row("}");
      case "(", "[" -> Glyphs.plain(Role.OPEN, token);
      case ")", "]" -> Glyphs.plain(Role.CLOSE, token);
      case "-" -> Glyphs.MINUS;
      case "+" -> Glyphs.plain(Role.BINARY, token);
      case "*" -> Glyphs.of("ast");
      case "=", "<", ">", ":" -> Glyphs.plain(Role.RELATION, token);
      case ",", ";" -> Glyphs.plain(Role.PUNCTUATION, token);
      case "/", "|", ".", "!", "?" -> Glyphs.plain(Role.ORDINARY, token);
      case "~" -> Glyphs.of(";");
      default -> {
        char c = token.charAt(0);
        if (c < 0x80 && Character.isLetterOrDigit(c)) {
          yield Glyphs.plain(Character.isDigit(c) ? Role.NUMBER : Role.LETTER, token);
        }
        yield Glyphs.showing(token.codePointAt(0))
            .map(Box.class::cast)
            .orElse(new Box.Words(token));
      }
    };
  }

  private Box command(String name) {
    if (SIZE.matcher(name).matches()) {
      // Fences are sized by what they hold once the arguments are in.
      if (name.matches("left|right") && peek().equals(".")) {
        tokens.remove();
        return Box.empty();
      }
      return name.matches("left|right|[bB]igg?[lr]") ? argument() : Box.empty();
    } else if (FUNCTION.matcher(name).matches()) {
      return name.equals("mod") ? Glyphs.of("bmod") : Glyphs.function(name);
    } else if (Marks.knows(name) && !name.equals("sqrt")) {
      return new Box.Marked(name, argument());
    }
    return switch (name) {
      case "frac", "dfrac", "tfrac", "cfrac" -> new Box.Fraction(argument(), argument(), true);
      case "binom", "dbinom", "tbinom" ->
          Glyphs.round(new Box.Fraction(argument(), argument(), false));
      case "sqrt" -> root();
      case "bm" -> new Box.Marked("boldsymbol", argument());
      case "mathscr" -> new Box.Marked("mathcal", argument());
      case "rm", "bf", "it", "cal" -> new Box.Marked("math" + name, restOfGroup());
      case "text",
          "textrm",
          "textup",
          "textnormal",
          "textit",
          "textbf",
          "textsf",
          "texttt",
          "mbox" ->
          words();
      case "operatorname" -> operatorName();
      case "mathop", "mathord", "mathopen", "mathclose" -> argument();
      case "mathbin", "mathrel" -> asOperator(name, argument());
      case "pmod" ->
          Box.row(
              Glyphs.of(";"),
              Glyphs.round(Box.row(new Box.Words("mod"), Glyphs.of(";"), argument())));
      case "overset", "stackrel", "underset" -> {
        Box script = argument();
        yield attach(argument(), name.equals("underset"), script);
      }
      case "not" ->
          argument() instanceof Glyph struck
              ? new Glyph(Role.RELATION, "\\not " + struck.tex(), struck.shown() + "\u0338")
              : Glyphs.SLASH;
      case " " -> Glyphs.of(";");
      default -> Glyphs.named(name).map(Box.class::cast).orElse(new Box.Words("\\" + name));
    };
  }

  /** Keeps the role, which decides the brackets around the notation. */
  private static Box asOperator(String command, Box symbol) {
    Role role = command.equals("mathbin") ? Role.BINARY : Role.RELATION;
    return symbol instanceof Glyph glyph
        ? new Glyph(role, "\\" + command + "{" + glyph.tex() + "}", glyph.shown())
        : Box.row(Glyphs.of(";"), new Glyph(role, "", ""), symbol, Glyphs.of(";"));
  }

  private Box root() {
    if (!peek().equals("[")) {
      return new Box.Marked("sqrt", argument());
    }
    tokens.remove();
    Box degree = row("]");
    return new Box.Root(degree, argument());
  }

  private Box operatorName() {
    if (peek().equals("*")) {
      tokens.remove();
    }
    Box name = argument();
    String letters =
        name.items().stream()
            .map(item -> item instanceof Glyph glyph ? glyph.tex() : "?")
            .collect(Collectors.joining());
    return letters.matches("[A-Za-z0-9]{1,20}")
        ? Glyphs.function(letters)
        : new Box.Marked("mathrm", name);
  }

  /** The argument of a text command, in which spaces count. */
  private Box words() {
    if (!peek().equals("{")) {
      return new Box.Marked("mathrm", argument());
    }
    tokens.remove();
    List<Box> items = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    for (int open = 1; !tokens.isEmpty(); ) {
      String token = tokens.remove();
      if (token.equals("}") && --open == 0) {
        break;
      } else if (token.equals("{")) {
        open++;
      } else if (token.length() > 1 && "#\\".indexOf(token.charAt(0)) >= 0) {
        items.addAll(List.of(new Box.Words(text.toString()), item(token)));
        text.setLength(0);
      } else if (!token.equals("}")) {
        text.append(token);
      }
    }
    items.add(new Box.Words(text.toString()));
    items.removeIf(new Box.Words("")::equals);
    return Box.row(items);
  }

  /** The next token that is no white space, or nothing at the end. */
  private String peek() {
    while (!tokens.isEmpty() && tokens.element().isBlank()) {
      tokens.remove();
    }
    return tokens.isEmpty() ? "" : tokens.element();
  }
}
