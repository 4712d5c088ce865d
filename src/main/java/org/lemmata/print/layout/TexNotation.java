package org.lemmata.print.layout;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.lemmata.text.DiagnosticText;
import org.lemmata.text.Spelling;

/**
 * Decides whether the {@code tex} of a definition is plain mathematics. Only listed commands pass,
 * since no list of harmful ones could be complete.
 */
public final class TexNotation {
  /** What is wrong between two offsets of the string. */
  public record Fault(int start, int end, String message, String hint) {}

  /** Function names, sizes, fonts, accents and constructions. {@link Glyphs} has the symbols. */
  private static final Set<String> FORMS =
      Set.of(
          """
          arcsin arccos arctan sin cos tan sinh cosh tanh cot coth sec csc arg deg det
          dim exp gcd hom inf ker lg lim liminf limsup ln log max min Pr sup mod pmod
          left right middle big bigl bigr bigm Big Bigl Bigr Bigm bigg biggl biggr biggm
          Bigg Biggl Biggr Biggm displaystyle textstyle scriptstyle scriptscriptstyle
          limits nolimits mathbf boldsymbol bm mathit mathcal mathscr mathfrak mathbb
          mathsf mathtt mathrm mathnormal rm bf it cal hat widehat tilde widetilde bar
          overline underline vec overrightarrow overleftarrow dot ddot check breve acute
          grave mathring frac dfrac tfrac cfrac binom dbinom tbinom sqrt text textrm
          textup textnormal textit textbf textsf texttt mbox operatorname mathop mathord
          mathbin mathrel mathopen mathclose overset stackrel underset not
          """
              .split("\\s+"));

  /** What may follow a backslash on its own. */
  private static final String ESCAPED = "{}|#%&_$,:;>! ";

  private static final int LONGEST = 1_000;
  private static final int DEEPEST = 20;
  private static final String EXAMPLE = "`tex` holds plain mathematics, such as `\\Delta_{#1}(#2)`";

  private final String tex;
  private final int parameters;

  /** The offsets of the braces and of each {@code \left} that are open. */
  private final Deque<Integer> open = new ArrayDeque<>();

  private TexNotation(String tex, int parameters) {
    this.tex = tex;
    this.parameters = parameters;
  }

  /** Every command that a notation may use, without its backslash. */
  public static NavigableSet<String> commands() {
    NavigableSet<String> all = new TreeSet<>(FORMS);
    Glyphs.commands().stream().filter(name -> name.length() > 1).forEach(all::add);
    return all;
  }

  /** The first fault in the notation of a definition with that many parameters. */
  public static Optional<Fault> fault(String tex, int parameters) {
    return Optional.ofNullable(new TexNotation(tex, parameters).firstFault());
  }

  private @Nullable Fault firstFault() {
    if (tex.length() > LONGEST) {
      return new Fault(
          0,
          tex.length(),
          "this notation is past the limit of " + LONGEST + " characters",
          EXAMPLE);
    } else if (tex.isBlank()) {
      return new Fault(0, tex.length(), "this notation is empty", EXAMPLE);
    }
    for (int at = 0; at < tex.length(); ) {
      int end = endOfToken(at);
      Fault fault = check(tex.substring(at, end), at, end);
      if (fault != null) {
        return fault;
      }
      at = end;
    }
    return open.isEmpty() ? null : unbalanced(open.element(), endOfToken(open.element()));
  }

  private int endOfToken(int at) {
    int end = tex.offsetByCodePoints(at, 1);
    if (end == tex.length()) {
      return end;
    } else if (tex.charAt(at) == '\\' && isLetter(end)) {
      while (isLetter(end)) {
        end++;
      }
      return end;
    }
    boolean pair = tex.charAt(at) == '\\' || tex.charAt(at) == '#' || tex.startsWith("^^", at);
    return pair ? tex.offsetByCodePoints(end, 1) : end;
  }

  private boolean isLetter(int at) {
    return at < tex.length() && tex.charAt(at) < 0x80 && Character.isLetter(tex.charAt(at));
  }

  private @Nullable Fault check(String token, int at, int end) {
    if (token.equals("{") || token.equals("\\left")) {
      open.push(at);
      return open.size() <= DEEPEST
          ? null
          : new Fault(at, end, "groups are nested past the limit of " + DEEPEST, EXAMPLE);
    } else if (token.equals("}") || token.equals("\\right")) {
      boolean matches = !open.isEmpty() && (tex.charAt(open.pop()) == '{') == token.equals("}");
      return matches ? null : unbalanced(at, end);
    } else if (token.startsWith("#")) {
      int number = token.length() == 2 ? "123456789".indexOf(token.charAt(1)) + 1 : 0;
      String count = parameters + (parameters == 1 ? " parameter" : " parameters");
      return number > 0 && number <= parameters
          ? null
          : new Fault(
              at,
              end,
              "`" + token + "` is no argument of a definition with " + count,
              "`#1` is the first argument, and `\\#` is the sign");
    } else if (token.startsWith("\\")) {
      return command(token.substring(1), at, end);
    } else if (token.equals("^^")
        || "%$&".contains(token)
        || !(token.equals("\t") || DiagnosticText.visible(token).equals(token))) {
      String hint =
          "%$&".contains(token)
              ? "the sign itself is `\\" + token + "`; the notation is in math mode already"
              : EXAMPLE;
      return new Fault(at, end, "`" + token + "` cannot stand in a notation", hint);
    }
    return null;
  }

  private static @Nullable Fault command(String name, int at, int end) {
    if (Glyphs.named(name).isPresent()
        || FORMS.contains(name)
        || (name.length() == 1 && ESCAPED.contains(name))) {
      return null;
    }
    return new Fault(
        at,
        end,
        "`\\" + name + "` is not among the mathematical commands that a notation may use",
        Spelling.suggestion(name, commands())
            .filter(close -> name.length() > 3)
            .map(question -> question.replaceFirst("`", "`\\\\"))
            .orElse(
                "use the symbols of LaTeX and the AMS packages, and write your own macros out"));
  }

  private Fault unbalanced(int at, int end) {
    return new Fault(
        at,
        end,
        "`" + tex.substring(at, end) + "` has no partner in this notation",
        "a notation closes each group that it opens, and no other");
  }
}
