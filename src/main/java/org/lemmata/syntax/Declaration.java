package org.lemmata.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lemmata.text.Span;
import org.lemmata.tree.Claim;
import org.lemmata.tree.Symbol;

/** An item as written. */
public sealed interface Declaration {
  record Title(Text text) implements Declaration {}

  record Section(Text text, Span span) implements Declaration {}

  record Import(Text file) implements Declaration {}

  record Variables(Symbol.Role role, List<Node.Name> names) implements Declaration {}

  record Def(
      Node.Name name,
      List<Node.Name> parameters,
      @Nullable Text tex,
      List<Text> refs,
      List<Entry> givens,
      Node body,
      Span span)
      implements Declaration {}

  record Assertion(
      Claim.Kind kind,
      Node.Name name,
      @Nullable Text title,
      List<Text> refs,
      List<Entry> givens,
      Node statement,
      @Nullable Hint method,
      List<Node.Name> using,
      Span span)
      implements Declaration {}

  /** Opens a block. With no givens it could not be read, and no claim of the block is kept. */
  record Suppose(List<Entry> givens, Span span) implements Declaration {}

  record End(Span span) implements Declaration {}

  /** A definition that could not be read. Its name is kept, so that uses are not errors too. */
  record BrokenDef(Node.Name name) implements Declaration {}

  record BrokenAssertion(Node.Name name) implements Declaration {}

  record BrokenVariables(List<Node.Name> names) implements Declaration {}

  record BrokenImport() implements Declaration {}

  /** A string; the span includes its quotes. */
  record Text(String value, Span span) {}

  /** One entry of a {@code for} list: a hypothesis, or with a name a {@code let}. */
  record Entry(Node.@Nullable Name let, Node body, Span span) {}

  /** What follows {@code by}. */
  record Hint(Node.Name name, List<Node> arguments, Span span) {}
}
