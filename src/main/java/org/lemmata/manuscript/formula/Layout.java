package org.lemmata.manuscript.formula;

import static org.lemmata.syntax.generated.Mathematics.COMMA;
import static org.lemmata.syntax.generated.Mathematics.DOTS;
import static org.lemmata.syntax.generated.Mathematics.MODULO;
import static org.lemmata.syntax.generated.Mathematics.OPEN;
import static org.lemmata.syntax.generated.Mathematics.RELATION;
import static org.lemmata.syntax.generated.Mathematics.ROW;
import static org.lemmata.syntax.generated.Mathematics.SIGN;
import static org.lemmata.syntax.generated.Mathematics.SPACE;
import static org.lemmata.syntax.generated.Mathematics.STOP;
import static org.lemmata.syntax.generated.Mathematics.TAB;
import static org.lemmata.syntax.generated.Mathematics.TEXT;
import static org.lemmata.syntax.generated.Mathematics.TIMES;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lemmata.paper.Traced;

/** Parts a display into its formulas and its words, and joins the rows of each formula. */
public final class Layout {
  /** The tokens of one formula, or else some words. */
  private record Stretch(List<TexToken> tokens, String words, int row, boolean aside) {}

  private final List<TexToken> tokens;
  private final int[] partners;
  private final List<Stretch> stretches = new ArrayList<>();
  private final boolean aside;
  private List<TexToken> current = new ArrayList<>();

  /** The formula that a row goes on with, if it starts with an operation. */
  private @Nullable List<TexToken> leading;

  private int row;
  private int leadingRow = -1;

  private Layout(List<TexToken> tokens, int row, boolean aside) {
    this.tokens = tokens;
    this.partners = TexToken.partners(tokens);
    this.row = row;
    this.aside = aside;
  }

  public static List<Piece> pieces(Traced tex) {
    return new Layout(Brackets.settled(TexLexer.tokens(tex)), 0, false).read();
  }

  /** The first formula of some TeX that stands in no manuscript. */
  public static Optional<Phrase> phrase(String tex) {
    List<Piece> pieces = pieces(new Traced(tex, offset -> 0));
    return pieces.size() == 1 && pieces.get(0) instanceof Piece.Written written
        ? Optional.of(written.phrase())
        : Optional.empty();
  }

  private List<Piece> read() {
    for (int i = 0; i < tokens.size(); i++) {
      TexToken token = tokens.get(i);
      if (token.isLayout()) {
        i = spacing(i) - 1;
      } else if (token.is(TEXT) && !isOperand(i)) {
        say(token.text());
      } else if (token.is(STOP)
          || (token.is(COMMA) && (token.text().equals(":") || endsFormula(i)))) {
        say(token.text());
      } else {
        int last = Math.max(i, partners[i]);
        take(token);
        current.addAll(tokens.subList(i + 1, last + 1));
        i = last;
      }
    }
    List<Piece> pieces = new ArrayList<>();
    stretches.forEach(stretch -> add(stretch, pieces));
    return pieces;
  }

  private void take(TexToken token) {
    if (current.isEmpty()
        && leading != null
        && (token.is(TIMES) || token.is(MODULO) || token.is(SIGN, "+"))) {
      current = leading;
    } else if (current.isEmpty()) {
      stretches.add(new Stretch(current, "", row, aside));
      if (leadingRow < row) {
        leading = current;
        leadingRow = row;
      }
    }
    current.add(token);
  }

  private void say(String words) {
    current = new ArrayList<>();
    stretches.add(new Stretch(List.of(), words, row, aside));
  }

  private int skipLayout(int from) {
    int at = from;
    while (at < tokens.size() && tokens.get(at).isLayout()) {
      at++;
    }
    return at;
  }

  /** Words stand for a quantity where an operation needs one. */
  private boolean isOperand(int text) {
    int next = text + 1;
    while (next < tokens.size() && (tokens.get(next).is(SPACE) || tokens.get(next).is(TAB))) {
      next++;
    }
    return !tokens
            .get(text)
            .text()
            .matches("(?s).*\\b(implies|iff|and|or|so|then|for|if|where|when|with|hence)\\W*")
        && ((!current.isEmpty() && current.get(current.size() - 1).isInfix())
            || (next < tokens.size()
                && tokens.get(next).isInfix()
                && !tokens.get(next).is(SIGN, "-")));
  }

  private boolean endsFormula(int comma) {
    int next = skipLayout(comma + 1);
    return next == tokens.size()
        || current.isEmpty()
        || tokens.get(next).is(TEXT)
        || isAside(next)
        || (relates(current)
            && !tokens.get(next).is(DOTS)
            && tokens.subList(comma + 1, next).stream().anyMatch(token -> !token.is(SPACE)));
  }

  private static boolean relates(List<TexToken> tokens) {
    return tokens.stream().anyMatch(token -> token.is(RELATION));
  }

  /** Round brackets with a relation or words directly inside. */
  private boolean isAside(int open) {
    for (int i = open + 1;
        tokens.get(open).is(OPEN, "(") && i < partners[open];
        i = Math.max(i, partners[i]) + 1) {
      if (tokens.get(i).is(RELATION) || tokens.get(i).is(TEXT)) {
        return true;
      }
    }
    return false;
  }

  /** Passes some spacing, ends the formula there if it should, and gives the next token's index. */
  private int spacing(int from) {
    int next = skipLayout(from);
    List<TexToken> spacing = tokens.subList(from, next);
    boolean newRow = spacing.stream().anyMatch(token -> token.is(ROW));
    row += newRow ? 1 : 0;
    if (next == tokens.size() || current.isEmpty()) {
      return next;
    }
    TexToken last = current.get(current.size() - 1);
    TexToken first = tokens.get(next);
    if (newRow && last.isInfix() && first.is(last.type(), last.text())) {
      // Some authors repeat the sign at which they break a formula.
      return next + 1;
    }
    boolean wide = spacing.stream().anyMatch(token -> !token.is(SPACE)) || spacing.size() > 2;
    boolean ends =
        last.endsOperand()
            && (isAside(next)
                || (wide && first.is(SIGN, "-") && relates(current) && startsAnew(next, newRow))
                || (wide && !first.isInfix() && !first.is(COMMA) && (!newRow || rowRelates(next))));
    if (ends) {
      current = new ArrayList<>();
    }
    return next;
  }

  /** Whether what starts with a minus is a left side: its relation is the one that is aligned. */
  private boolean startsAnew(int from, boolean newRow) {
    boolean aligned = newRow && tokens.subList(0, from).stream().anyMatch(token -> token.is(TAB));
    for (int i = from;
        i < tokens.size() && !tokens.get(i).is(ROW);
        i = Math.max(i, partners[i]) + 1) {
      if (tokens.get(i).is(RELATION)) {
        return !newRow
            || (aligned
                && (tokens.get(i - 1).is(TAB)
                    || (i + 1 < tokens.size() && tokens.get(i + 1).is(TAB))));
      }
    }
    return false;
  }

  /** Whether the row has a relation, or is a left side whose relation starts the next row. */
  private boolean rowRelates(int from) {
    int i = from;
    for (; i < tokens.size() && !tokens.get(i).is(ROW); i = Math.max(i, partners[i]) + 1) {
      if (tokens.get(i).is(RELATION)
          || tokens.get(i).is(TEXT)
          || (tokens.get(i).is(DOTS) && i == from)) {
        return true;
      }
    }
    return false;
  }

  private void add(Stretch stretch, List<Piece> pieces) {
    List<TexToken> formula = stretch.tokens();
    if (formula.isEmpty()) {
      Pattern.compile("[\\p{L}']+|[,;:]|^\\.$")
          .matcher(stretch.words().toLowerCase(Locale.ROOT))
          .results()
          .forEach(word -> pieces.add(new Piece.Said(word.group())));
      return;
    }
    Layout whole = new Layout(formula, stretch.row(), true);
    if (!aside && whole.partners[0] == formula.size() - 1 && whole.isAside(0)) {
      pieces.addAll(new Layout(formula.subList(1, formula.size() - 1), stretch.row(), true).read());
      return;
    }
    List<Phrase> items = new ArrayList<>();
    Deque<Integer> offsets = new ArrayDeque<>();
    for (List<TexToken> part : split(formula, COMMA, new ArrayList<>())) {
      List<TexToken> relations = new ArrayList<>();
      items.add(chain(split(part, RELATION, relations), relations));
      relations.forEach(relation -> offsets.add(relation.at()));
    }
    int at = formula.get(0).at();
    for (Phrase item : Commas.regrouped(items)) {
      int count = item instanceof Phrase.Chain chain ? chain.relations().size() : 0;
      List<Integer> own =
          Stream.generate(offsets::poll).limit(count).filter(Objects::nonNull).toList();
      if (at != formula.get(0).at()) {
        pieces.add(new Piece.Said(","));
      }
      pieces.add(new Piece.Written(item, at, own, stretch.aside(), stretch.row()));
      at = (own.isEmpty() ? at : own.get(own.size() - 1)) + 1;
    }
  }

  /** Each member is parsed by itself, so that one that is not understood hides no other. */
  private static Phrase chain(List<List<TexToken>> parts, List<TexToken> relations) {
    List<Phrase> members = new ArrayList<>();
    Phrase modulus = null;
    for (List<TexToken> part : parts) {
      List<List<TexToken>> halves = split(part, MODULO, new ArrayList<>());
      boolean modular = halves.size() == 2 && !relations.isEmpty();
      modulus = modular ? PhraseParser.parse(halves.get(1)) : modulus;
      members.add(
          part.isEmpty() && members.isEmpty()
              ? Phrase.blank()
              : PhraseParser.parse(modular ? halves.get(0) : part));
    }
    return relations.isEmpty()
        ? members.get(0)
        : new Phrase.Chain(members, relations.stream().map(TexToken::text).toList(), modulus);
  }

  private static List<List<TexToken>> split(
      List<TexToken> tokens, int type, List<TexToken> separators) {
    List<List<TexToken>> parts = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int i = 0; i < tokens.size(); i++) {
      depth = Math.max(0, depth + tokens.get(i).nesting());
      if (depth == 0 && tokens.get(i).is(type)) {
        parts.add(tokens.subList(start, i));
        separators.add(tokens.get(i));
        start = i + 1;
      }
    }
    parts.add(tokens.subList(start, tokens.size()));
    return parts;
  }
}
