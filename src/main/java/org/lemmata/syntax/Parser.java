package org.lemmata.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import org.lemmata.syntax.generated.LemmataParser;
import org.lemmata.text.Diagnostic;
import org.lemmata.text.Source;

/** Reads a text item by item, so that an error costs only the item that it is in. */
public final class Parser {
  /** The items of a text, in order, and what is wrong with it. */
  public record Parsed(Source source, List<Declaration> items, List<Diagnostic> errors) {}

  private final Tokens tokens;
  private final BoundedParser parser;
  private final List<Diagnostic> errors;

  private Parser(Source source, boolean hasItems, List<Diagnostic> errors) {
    this.tokens = new Tokens(source, hasItems);
    this.parser = new BoundedParser(tokens);
    this.errors = errors;
  }

  public static Parsed script(Source source) {
    List<Diagnostic> errors = new ArrayList<>();
    List<Declaration> items = new Parser(source, true, errors).items();
    return new Parsed(source, List.copyOf(items), List.copyOf(errors));
  }

  /** A text that is one expression or statement. */
  public static Optional<Node> expression(Source source, List<Diagnostic> errors) {
    Parser reader = new Parser(source, false, errors);
    return reader
        .attempt(0, reader.parser::expression, false)
        .map(new NodeBuilder(reader.tokens, errors)::expression);
  }

  /** The words that cannot be names. */
  public static List<String> reservedWords() {
    return Stream.concat(Tokens.ITEM_WORDS.stream(), Tokens.INNER_WORDS.stream()).toList();
  }

  /** The words that start an item. Not all of them are reserved. */
  public static List<String> itemWords() {
    return Stream.concat(
            Tokens.ITEM_WORDS.stream(), Tokens.OPENING_NAMES.keySet().stream().sorted())
        .toList();
  }

  private List<Declaration> items() {
    ItemBuilder builder = new ItemBuilder(tokens, errors);
    List<Declaration> items = new ArrayList<>();
    int start = 0;
    while (tokens.type(start) != Token.EOF && errors.size() <= ReadingLimits.ERRORS) {
      Optional<LemmataParser.ItemContext> item = attempt(start, parser::item, true);
      int end = parser.position();
      if (item.isPresent()) {
        items.add(builder.item(item.get()));
      } else {
        end = nextItem(Math.max(end, start + 1));
        builder.salvage(start, end).ifPresent(items::add);
      }
      start = end;
    }
    return items;
  }

  private <T> Optional<T> attempt(int start, Supplier<T> rule, boolean isItem) {
    parser.restartAt(start);
    IntervalSet expected = new IntervalSet();
    try {
      T read = rule.get();
      int next = tokens.type(parser.position());
      if (next == Token.EOF || (isItem && Tokens.startsItem(next))) {
        return Optional.of(read);
      } else if (isItem && looksLikeMisspeltItem(parser.position())) {
        // This item is whole; the next attempt reports the stray word.
        return Optional.of(read);
      }
    } catch (BoundedParser.Refusal refusal) {
      errors.add(new Diagnostic(tokens.span(parser.position()), refusal.reason, null));
      return Optional.empty();
    } catch (ParseCancellationException stop) {
      if (stop.getCause() instanceof RecognitionException cause) {
        expected = cause.getExpectedTokens();
      }
    }
    errors.add(new SyntaxErrors(tokens, start, parser.position(), expected).describe());
    return Optional.empty();
  }

  private boolean looksLikeMisspeltItem(int at) {
    return tokens.type(at) == LemmataParser.NAME
        && tokens.span(at).column() == 1
        && (tokens.type(at + 1) == LemmataParser.BESIDE
            || tokens.type(at + 1) == LemmataParser.STRING);
  }

  /** A reserved word in mid-line is more often a misused name than a new item. */
  private int nextItem(int from) {
    int at = from;
    while (tokens.type(at) != Token.EOF
        && !(Tokens.startsItem(tokens.type(at)) && tokens.startsLine(at))) {
      at++;
    }
    return at;
  }
}
