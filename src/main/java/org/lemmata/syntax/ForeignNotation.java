package org.lemmata.syntax;

import static org.lemmata.syntax.generated.LemmataParser.*;
import static org.lemmata.text.Excerpts.brief;
import static org.lemmata.text.Excerpts.quoted;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.lemmata.text.Diagnostic;
import org.lemmata.text.DiagnosticText;
import org.lemmata.text.Span;

/** What to write in place of LaTeX and of other systems' signs. */
final class ForeignNotation {
  private static final List<String> GREEK =
      List.of(
          ("alpha beta gamma delta epsilon varepsilon zeta eta theta vartheta iota kappa lambda mu"
                  + " nu xi pi rho sigma tau upsilon phi varphi chi psi omega")
              .split(" "));

  private ForeignNotation() {}

  static Diagnostic describe(Tokens tokens, int at) {
    Span span = tokens.span(at);
    String text = span.text();
    if (tokens.type(at) == SCIENTIFIC) {
      String[] parts = brief(span).split("[eE]", 2);
      String power = parts[parts.length - 1];
      String letter = text.contains("e") ? "e" : "E";
      String rest =
          Character.isDigit(power.charAt(0))
              ? power
              : " " + power.charAt(0) + " " + power.substring(1);
      return CommonMistakes.twoWays(
          span,
          "`" + parts[0] + " * 10^" + power.replace("+", "") + "`",
          "`" + parts[0] + " * " + letter + rest + "`");
    } else if (tokens.type(at) == COMMAND) {
      String hint = forCommand(text.substring(1));
      return new Diagnostic(
          span, quoted(span) + " is LaTeX, which a formula cannot hold: " + hint, null);
    } else if (tokens.type(at) == BANG) {
      return new Diagnostic(span, "`!` is the factorial, and follows its number", "write `not`");
    } else if (tokens.type(at) == ARROW) {
      return new Diagnostic(
          span, quoted(span) + " stands only in `limit(x -> a, ...)`", forSign("=>"));
    } else if (text.equals("|") || text.equals("∣")) {
      boolean doubled = tokens.touchesPrevious(at + 1) && tokens.span(at + 1).text().equals(text);
      return new Diagnostic(span, "this bar has no partner", forSign(doubled ? "||" : "|"));
    } else if (text.equals("&") && isRelation(tokens.type(at + 1))) {
      return new Diagnostic(
          span, "`&` aligns LaTeX, which a formula cannot hold: leave it out", null);
    } else if ("\"“”„".contains(text)) {
      return new Diagnostic(span, "this text has no closing quote", "a text ends on its own line");
    }
    int first = text.codePointAt(0);
    String number =
        first > ' ' && first < 0x7F ? "" : String.format(Locale.ROOT, " (U+%04X)", first);
    String shown = DiagnosticText.visible(text).equals(text) ? quoted(span) : "this character";
    return new Diagnostic(span, shown + number + " is not part of the language", forSign(text));
  }

  private static boolean isRelation(int type) {
    return type >= EQUAL && type <= GREATER;
  }

  private static String forCommand(String command) {
    String instead =
        switch (command) {
          case "frac", "dfrac", "tfrac", "over" -> "(a) / (b)";
          case "le", "leq", "leqslant" -> "<=";
          case "ge", "geq", "geqslant" -> ">=";
          case "ne", "neq" -> "!=";
          case "lt" -> "<";
          case "gt" -> ">";
          case "cdot", "times", "ast" -> "*";
          case "in" -> "in";
          case "notin" -> "not (x in S)";
          case "nmid" -> "not divides(a, b)";
          case "div" -> "/";
          case "coloneqq" -> ":=";
          case "ell" -> "l";
          case "land", "wedge" -> "and";
          case "lor", "vee" -> "or";
          case "neg", "lnot" -> "not";
          case "implies", "Rightarrow", "Longrightarrow" -> "implies";
          case "iff", "Leftrightarrow", "Longleftrightarrow" -> "iff";
          case "sum", "prod", "forall", "exists" -> command + "(i = a..b, ...)";
          case "binom", "dbinom", "tbinom", "choose" -> "binomial(n, k)";
          case "lfloor", "rfloor" -> "floor(...)";
          case "lceil", "rceil" -> "ceil(...)";
          case "lvert", "rvert", "vert" -> "|x|";
          case "sqrt" -> "sqrt(...)";
          case "infty" -> "inf";
          case "to", "rightarrow" -> "->";
          case "lim" -> "limit(x -> a, ...)";
          case "int" -> "integral(t = a..b, ...)";
          case "partial" -> "diff(x, ...)";
          case "Gamma" -> "gamma(...)";
          case "Re", "Im" -> command.toLowerCase(Locale.ROOT) + "(...)";
          case "overline", "bar" -> "conj(...)";
          case "pmod", "mod", "equiv" -> "a = b (mod m)";
          case "exp",
              "log",
              "ln",
              "sin",
              "cos",
              "tan",
              "cot",
              "sec",
              "csc",
              "arcsin",
              "arccos",
              "arctan",
              "sinh",
              "cosh",
              "tanh",
              "coth" ->
              command + "(...)";
          case "mid" -> "divides(a, b)";
          case "bmod" -> "mod(a, n)";
          case "min", "max", "gcd", "det" -> command + "(...)";
          case "otimes" -> "kron(A, B)";
          case "succ" -> "posdef(M)";
          case "succeq" -> "psd(M)";
          case "top", "intercal" -> "M'";
          default -> GREEK.contains(command.toLowerCase(Locale.ROOT)) ? command : "";
        };
    if (!instead.isEmpty()) {
      return "write `" + instead + "`";
    }
    return switch (command) {
      case "left",
          "right",
          "big",
          "Big",
          "bigl",
          "bigr",
          "Bigl",
          "Bigr",
          "quad",
          "qquad",
          "displaystyle",
          "limits",
          "notag",
          "nonumber" ->
          "leave it out";

      case "dots", "ldots", "cdots" -> "write a `sum` or a `prod` over a range `a..b`";
      case "pm", "mp" -> "use a variable, as in `for eps in {-1, 1}`";

      case "mathbb" -> "a type is declared, as in `int n` or `real x`";
      case "mathrm", "mathbf", "mathit", "mathsf", "mathcal", "operatorname", "text" ->
          "write the bare name";
      case "label", "tag" -> "a label goes before the colon, as `ref \"LABEL\"`";
      case "begin" -> "a matrix is `[[a, b], [c, d]]`, and pieces go in `cases(...)`";
      default -> "write it with names, calls and `+ - * / ^`";
    };
  }

  private static @Nullable String forSign(String sign) {
    return switch (sign) {
      case "&&", "&" -> "write `and`";
      case "||" -> "write `or`; the entrywise norm is `norm1(M)`";
      case "|" -> "write `|x|`, `divides(a, b)`, `size(S)` or `{x : x in S, ...}`";
      case "=>", "==>" -> "write `implies`, or `>=` for at least";
      case "<=>", "<==>", "↔" -> "write `iff`";
      case "=<" -> "write `<=`";
      case "<>", "~=", "/=" -> "write `!=`";
      case "%" -> "a remainder is `mod(a, n)`, and a comment starts with `#`";
      case "//", "/*" -> "a comment starts with `#`, and a whole quotient is `floor(a / b)`";
      case ";" ->
          "an item needs no ending; a list takes commas, and a matrix is `[[a, b], [c, d]]`";
      case "." ->
          "a decimal has digits on both sides, as in `0.5`; a product is `*`; an item needs no ending";
      case "...", "…", "⋯" -> "a range has two dots, as in `sum(i = 1..n, ...)`";
      case "$", "\\" -> "a formula is not LaTeX: leave it out";
      case "‘", "`", "´" -> "a text stands in double quotes, and the transpose is `'`";
      case "∑" -> "write `sum(i = a..b, ...)`";
      case "∏" -> "write `prod(i = a..b, ...)`";
      case "∀" -> "write `forall(i = a..b, ...)`, or declare a free variable";
      case "∃" -> "write `exists(i = a..b, ...)`";
      case "∉" -> "write `not (x in S)`";
      case "∛", "∜" -> "write `root(x, n)`";
      case "∫" -> "write `integral(t = a..b, ...)`";
      case "∂" -> "write `diff(x, ...)`";
      case "±", "∓" -> "use a variable, as in `for eps in {-1, 1}`";
      case "⌊", "⌋" -> "write `floor(...)`";
      case "⌈", "⌉" -> "write `ceil(...)`";
      case "⊗" -> "write `kron(A, B)`";

      case "≻" -> "write `posdef(M)`";
      case "⪰", "≽" -> "write `psd(M)`";
      case "ᵀ", "⊤" -> "the transpose is `M'`";

      case "—" -> "write `-`";
      case "½", "¼", "¾" -> "write a fraction as `(1/2)`";
      case "\uFFFD" -> "the file's encoding is damaged here; save it as UTF-8";
      default ->
          Character.getType(sign.codePointAt(0)) == Character.MODIFIER_LETTER
                  || "⁺⁻⁽".contains(sign)
              ? "write an exponent with `^`, as in `x^(k-1)`"
              : null;
    };
  }
}
