package org.lemmata.manuscript.formula;

import static org.lemmata.syntax.generated.Mathematics.BEGIN;
import static org.lemmata.syntax.generated.Mathematics.CLOSE;
import static org.lemmata.syntax.generated.Mathematics.COMMA;
import static org.lemmata.syntax.generated.Mathematics.DOTS;
import static org.lemmata.syntax.generated.Mathematics.END;
import static org.lemmata.syntax.generated.Mathematics.LETTER;
import static org.lemmata.syntax.generated.Mathematics.NUMBER;
import static org.lemmata.syntax.generated.Mathematics.RELATION;
import static org.lemmata.syntax.generated.Mathematics.ROW;
import static org.lemmata.syntax.generated.Mathematics.STOP;
import static org.lemmata.syntax.generated.Mathematics.TAB;
import static org.lemmata.syntax.generated.Mathematics.TEXT;
import static org.lemmata.syntax.generated.Mathematics.UNKNOWN;
import static org.lemmata.syntax.generated.Mathematics.WORD;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.lemmata.syntax.generated.Mathematics;

/** Parses the tokens of one member of a chain. */
final class PhraseParser {
  private static final int DEEPEST = 60;
  private static final int LONGEST = 4_000;
  private static final Pattern FILLER = Pattern.compile("if|for|when|is|are|an?|all|with|where|");

  private PhraseParser() {}

  /** What cannot be parsed becomes a {@link Phrase.Opaque}. */
  static Phrase parse(List<TexToken> written) {
    List<TexToken> tokens = tidied(written);
    int depth = 0;
    for (TexToken token : tokens) {
      depth += token.nesting();
      if (token.is(UNKNOWN)) {
        return new Phrase.Opaque(token.text() + " is not understood");
      } else if (depth > DEEPEST || tokens.size() > LONGEST) {
        return new Phrase.Opaque(
            "it is past the limit of %d signs or %d nested brackets".formatted(LONGEST, DEEPEST));
      }
    }
    if (tokens.isEmpty() || depth != 0) {
      return new Phrase.Opaque(depth == 0 ? "a side is missing" : "its brackets do not match");
    }
    List<Token> input =
        tokens.stream().<Token>map(t -> new CommonToken(t.type(), t.text())).toList();
    Mathematics parser = new Mathematics(new CommonTokenStream(new ListTokenSource(input)));
    parser.removeErrorListeners();
    parser.setErrorHandler(new BailErrorStrategy());
    try {
      return Phrase.listed(content(parser.whole().content()));
    } catch (ParseCancellationException stop) {
      Token at = parser.getCurrentToken();
      boolean cut = at.getType() == Token.EOF || at.getType() == CLOSE;
      return new Phrase.Opaque(
          cut ? "an operand is missing" : "`" + at.getText() + "` is not understood there");
    }
  }

  /** Without layout and idle punctuation, and with the words of a condition as signs. */
  private static List<TexToken> tidied(List<TexToken> written) {
    List<TexToken> out = new ArrayList<>();
    Deque<TexToken> open = new ArrayDeque<>();
    for (TexToken token : written) {
      boolean inTable = !open.isEmpty() && open.element().is(BEGIN);
      if (token.nesting() > 0) {
        open.push(token);
      } else if (token.nesting() < 0) {
        open.poll();
      }
      if (inTable && (token.is(TAB) || token.is(ROW) || token.is(END))) {
        dropTrailing(
            out,
            last ->
                last.is(COMMA)
                    || last.is(STOP)
                    || (!token.is(TAB) && last.is(TAB))
                    || (token.is(END) && last.is(ROW)));
        out.add(token);
      } else if (token.is(TEXT) && !open.isEmpty()) {
        if (inTable
            && !out.get(out.size() - 1).is(TAB)
            && token.text().matches("(?i)(if|for|when|otherwise|else)\\b.*")) {
          dropTrailing(out, last -> last.is(COMMA));
          out.add(token.as(TAB, "&"));
        }
        words(token, out);
      } else if (token.is(WORD)
          && token.text().equals("prime")
          && !out.isEmpty()
          && out.get(out.size() - 1).is(LETTER)) {
        words(token, out);
      } else if (!token.isLayout()) {
        out.add(token);
      }
    }
    return out;
  }

  private static void dropTrailing(List<TexToken> tokens, Predicate<TexToken> idle) {
    while (!tokens.isEmpty() && idle.test(tokens.get(tokens.size() - 1))) {
      tokens.remove(tokens.size() - 1);
    }
  }

  private static void words(TexToken text, List<TexToken> out) {
    for (String word : text.text().toLowerCase(Locale.ROOT).split("[\\s.,;]+", -1)) {
      if (word.matches("even|odd|prime")) {
        out.addAll(List.of(text.as(RELATION, "is"), text.as(WORD, word)));
      } else if (word.matches("otherwise|else")) {
        out.add(text.as(WORD, "otherwise"));
      } else if (word.matches("and|or")) {
        dropTrailing(out, last -> last.is(COMMA));
        out.add(text.as(COMMA, word));
      } else if (word.matches("[b-z]")) {
        out.add(text.as(LETTER, word));
      } else if (!FILLER.matcher(word).matches()) {
        out.add(text.as(TEXT, text.text()));
      }
    }
  }

  private static List<Phrase> content(Mathematics.ContentContext content) {
    List<Phrase> above = content.above == null ? List.of() : list(content.above);
    if (content.below == null) {
      return above;
    }
    String kind = content.INFIX().getText();
    List<Phrase> below = list(content.below);
    return kind.equals("atop") && above.stream().anyMatch(Phrase.Chain.class::isInstance)
        ? Stream.concat(above.stream(), below.stream()).toList()
        : List.of(new Phrase.Stack(kind, Phrase.listed(above), Phrase.listed(below)));
  }

  /** A colon, and the word "or", stay in the list as words. */
  private static List<Phrase> list(Mathematics.ListContext list) {
    List<Phrase> items = new ArrayList<>();
    for (ParseTree child : list.children) {
      if (child instanceof Mathematics.ChainContext chain) {
        items.add(chain(chain));
      } else if (child.getText().matches(":|or")) {
        items.add(new Phrase.Word(child.getText()));
      }
    }
    return items;
  }

  private static Phrase chain(Mathematics.ChainContext chain) {
    List<Phrase> members = chain.sum().stream().map(PhraseParser::sum).toList();
    List<String> relations = chain.RELATION().stream().map(TerminalNode::getText).toList();
    return relations.isEmpty() && chain.atom() == null
        ? members.get(0)
        : new Phrase.Chain(members, relations, chain.atom() == null ? null : atom(chain.atom()));
  }

  private static Phrase sum(Mathematics.SumContext sum) {
    List<Phrase> terms = sum.product().stream().map(PhraseParser::product).toList();
    List<String> signs = new ArrayList<>(List.of(sum.first == null ? "+" : sum.first.getText()));
    sum.signs.forEach(sign -> signs.add(sign.getText()));
    return signs.equals(List.of("+")) ? terms.get(0) : new Phrase.Sum(signs, terms);
  }

  private static Phrase product(Mathematics.ProductContext product) {
    List<Phrase> factors = new ArrayList<>();
    TerminalNode sign = null;
    for (ParseTree child : product.children) {
      if (child instanceof Mathematics.OperatorContext operator) {
        factors.add(new Phrase.Times(operator.TIMES().getText()));
        sign = operator.SIGN();
      } else {
        Phrase factor = factor((Mathematics.FactorContext) child);
        factors.add(
            sign == null ? factor : new Phrase.Sum(List.of(sign.getText()), List.of(factor)));
        sign = null;
      }
    }
    return Phrase.product(factors);
  }

  private static Phrase factor(Mathematics.FactorContext factor) {
    Phrase phrase = atom(factor.atom());
    if (factor.suffix().size() > DEEPEST) {
      return new Phrase.Opaque("it has too many scripts");
    }
    for (Mathematics.SuffixContext suffix : factor.suffix()) {
      if (suffix.BANG() != null) {
        phrase =
            phrase instanceof Phrase.Factorial f
                ? new Phrase.Factorial(f.operand(), f.marks() + 1)
                : new Phrase.Factorial(phrase, 1);
        continue;
      }
      List<Phrase> script = suffix.atom() == null ? List.of() : atom(suffix.atom()).listing();
      boolean prime = suffix.PRIME() != null || script.equals(List.of(new Phrase.Word("'")));
      boolean below = suffix.SUB() != null;
      Phrase.Scripted old =
          phrase instanceof Phrase.Scripted s && (prime || (below ? s.sub() : s.sup()).isEmpty())
              ? s
              : new Phrase.Scripted(phrase, List.of(), List.of(), 0);
      if (prime || !script.isEmpty()) {
        phrase =
            new Phrase.Scripted(
                old.base(),
                below ? script : old.sub(),
                below || prime ? old.sup() : script,
                old.primes() + (prime ? 1 : 0));
      }
    }
    return phrase;
  }

  private static Phrase atom(Mathematics.AtomContext atom) {
    String first = atom.getStart().getText();
    if (atom instanceof Mathematics.GroupContext group) {
      List<Phrase> items = content(group.content());
      boolean unseen = first.equals("{") || first.equals("arg");
      return unseen
          ? Phrase.listed(items)
          : new Phrase.Group(first, atom.getStop().getText(), items);
    } else if (atom instanceof Mathematics.StackContext stack) {
      return new Phrase.Stack(first, atom(stack.atom(0)), atom(stack.atom(1)));
    } else if (atom instanceof Mathematics.TableContext table) {
      return new Phrase.Table(
          first,
          table.row().stream()
              .map(row -> row.content().stream().map(cell -> Phrase.listed(content(cell))).toList())
              .toList());
    }
    return switch (atom.getStart().getType()) {
      case NUMBER -> new Phrase.Numeral(first);
      case LETTER -> new Phrase.Letter(first);
      case WORD -> new Phrase.Word(first);
      case DOTS -> new Phrase.Dots();
      default -> new Phrase.Opaque("the words `" + first + "` are not understood");
    };
  }
}
