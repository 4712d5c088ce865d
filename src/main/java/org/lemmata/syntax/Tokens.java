package org.lemmata.syntax;

import static org.lemmata.syntax.generated.LemmataParser.*;

import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.lemmata.syntax.generated.LemmataLexer;
import org.lemmata.text.Excerpts;
import org.lemmata.text.Source;
import org.lemmata.text.Span;

/** The tokens of one text and their places, with a mark where a product may lack its sign. */
final class Tokens {
  static final List<String> ITEM_WORDS =
      List.of(
          "title section import int real prime def claim lemma proposition theorem corollary remark assume"
              .split(" "));
  static final List<String> INNER_WORDS =
      List.of("tex ref for let by using in not and or implies iff else".split(" "));

  /** These start an item only where a name cannot stand. */
  static final Map<String, Integer> OPENING_NAMES =
      Map.of("suppose", SUPPOSE, "end", END, "complex", COMPLEX);

  private final Source source;
  private final int[] offsets;
  private final List<Token> all = new ArrayList<>();

  /** {@code hasItems} is false for an expression on its own. */
  Tokens(Source source, boolean hasItems) {
    this.source = source;
    this.offsets = offsetsOfCodePoints(source.text());
    LemmataLexer lexer = new LemmataLexer(CharStreams.fromString(wellFormed(source.text())));
    lexer.removeErrorListeners();
    List<CommonToken> read = new ArrayList<>();
    do {
      read.add((CommonToken) lexer.nextToken());
    } while (read.get(read.size() - 1).getType() != Token.EOF);
    BarPairs.mark(read);
    Moduli.mark(read, !hasItems);
    for (int at = 0; at + 1 < read.size(); at++) {
      CommonToken token = read.get(at);
      if (hasItems && token.getType() == NAME && mayStartItem(token)) {
        token.setType(OPENING_NAMES.getOrDefault(token.getText(), NAME));
      }
      if (!all.isEmpty() && standsBeside(token, read.get(at + 1))) {
        CommonToken mark = new CommonToken(token);
        mark.setType(BESIDE);
        add(mark);
      }
      add(token);
    }
    add(read.get(read.size() - 1));
  }

  /** A name that starts a line after a whole operand or text cannot go on with that item. */
  private boolean mayStartItem(Token token) {
    int last = all.size() - 1;
    return last < 0
        || type(last) == END
        || ((endsOperand(type(last)) || type(last) == STRING)
            && type(last - 1) != BY
            && breaksLine(all.get(last), token));
  }

  private void add(Token token) {
    ((CommonToken) token).setTokenIndex(all.size());
    all.add(token);
  }

  /** The lexer miscounts after half a surrogate pair, which an editor can send. */
  private static String wellFormed(String text) {
    StringBuilder mended = new StringBuilder(text.length());
    for (int at = 0; at < text.length(); ) {
      int c = text.codePointAt(at);
      mended.appendCodePoint(c <= 0xFFFF && Character.isSurrogate((char) c) ? 0xFFFD : c);
      at += Character.charCount(c);
    }
    return mended.toString();
  }

  private static int[] offsetsOfCodePoints(String text) {
    int[] offsets = new int[text.codePointCount(0, text.length()) + 1];
    for (int i = 1; i < offsets.length; i++) {
      offsets[i] = offsets[i - 1] + Character.charCount(text.codePointAt(offsets[i - 1]));
    }
    return offsets;
  }

  private boolean standsBeside(Token token, Token next) {
    int last = all.size() - 1;
    int before = type(last);
    boolean beside =
        switch (token.getType()) {
          case NAME, NUMBER, OPEN_BAR, ROOT -> endsOperand(before);
          case LPAREN -> endsOperand(before) && before != NAME;
          // Any other bracket after an operand is an index.
          case LBRACKET -> before == NUMBER || (before == RPAREN && next.getType() == LBRACKET);
          default -> false;
        };
    return beside
        && type(last - 1) != BY
        && type(last - 1) != MODULO
        && !breaksLine(all.get(last), token);
  }

  static boolean endsOperand(int type) {
    return switch (type) {
      case NAME, NUMBER, RPAREN, RBRACKET, RBRACE, TICK, SUPERSCRIPT, BANG, CLOSE_BAR, INFINITY ->
          true;
      default -> false;
    };
  }

  static boolean startsItem(int type) {
    return (type >= KIND && type <= DEF) || type == SUPPOSE || type == END || type == COMPLEX;
  }

  static boolean isReserved(int type) {
    return type >= KIND && type <= IFF;
  }

  private boolean breaksLine(Token before, Token after) {
    for (int at = offsets[before.getStopIndex() + 1]; at < offsets[after.getStartIndex()]; at++) {
      if ("\n\r\u0085\u2028\u2029".indexOf(source.text().charAt(at)) >= 0) {
        return true;
      }
    }
    return false;
  }

  boolean startsLine(int index) {
    return index == 0 || breaksLine(all.get(index - 1), all.get(index));
  }

  /** The brackets opened from {@code start} that are still open at {@code end}, innermost first. */
  Deque<Integer> openBrackets(int start, int end) {
    Deque<Integer> open = new ArrayDeque<>();
    for (int i = start; i < end; i++) {
      switch (type(i)) {
        case LPAREN, MODULO, LBRACKET, LBRACE -> open.push(i);
        case RPAREN, RBRACKET, RBRACE -> open.poll();
        default -> {}
      }
    }
    return open;
  }

  /** Whether nothing stands between this token and the one before. */
  boolean touchesPrevious(int index) {
    return index > 0 && index < all.size() && span(index - 1).end() == span(index).start();
  }

  CommonTokenStream stream() {
    CommonTokenStream stream = new CommonTokenStream(new ListTokenSource(all));
    stream.fill();
    return stream;
  }

  /** Outside the text, the type is that of its end. */
  int type(int index) {
    return index >= 0 && index < all.size() ? all.get(index).getType() : Token.EOF;
  }

  Span span(int index) {
    return span(all.get(index));
  }

  Span span(Token token) {
    return new Span(source, offsets[token.getStartIndex()], offsets[token.getStopIndex() + 1]);
  }

  Span span(ParserRuleContext rule) {
    return Excerpts.between(span(rule.getStart()), span(rule.getStop()));
  }

  Node.Name name(int index) {
    return name(all.get(index));
  }

  /** Spellings that look alike are one name: composed or not, micro or mu, increment or Delta. */
  Node.Name name(Token token) {
    Span span = span(token);
    String composed = Normalizer.normalize(span.text(), Normalizer.Form.NFC);
    return new Node.Name(composed.replace('\u00B5', 'μ').replace('\u2206', 'Δ'), span);
  }

  Declaration.Text text(Token token) {
    Span span = span(token);
    String inner = source.text().substring(span.start() + 1, span.end() - 1);
    return new Declaration.Text(inner, span);
  }
}
