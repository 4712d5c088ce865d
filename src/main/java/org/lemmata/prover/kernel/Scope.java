package org.lemmata.prover.kernel;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lemmata.prover.term.Affine;
import org.lemmata.prover.term.Stuck;
import org.lemmata.prover.term.Term;
import org.lemmata.tree.Definition;
import org.lemmata.tree.Symbol;

/** The values of the variables in sight. */
record Scope(Map<Symbol, Value> values) {
  static Scope of(Map<Symbol, Term> point) {
    Map<Symbol, Value> values = new HashMap<>();
    point.forEach((symbol, term) -> values.put(symbol, new Value.Scalar(term)));
    return new Scope(values);
  }

  static Scope of(Definition definition, List<Value> arguments) {
    Map<Symbol, Value> values = new HashMap<>();
    for (int i = 0; i < arguments.size(); i++) {
      values.put(definition.parameters().get(i), arguments.get(i));
    }
    return new Scope(values);
  }

  Scope with(Symbol symbol, Value value) {
    Map<Symbol, Value> more = new HashMap<>(values);
    more.put(symbol, value);
    return new Scope(more);
  }

  Scope with(Symbol symbol, Affine value) {
    return with(symbol, new Value.Scalar(value.term()));
  }

  Value get(Symbol symbol) {
    Value value = values.get(symbol);
    if (value == null) {
      throw Stuck.unsupported("`" + symbol + "` in this place");
    }
    return value;
  }

  /** Those of some variables that stand for something other than their own name, in words. */
  String describe(List<Symbol> symbols) {
    return symbols.stream()
        .flatMap(
            symbol ->
                values.get(symbol) instanceof Value.Scalar value
                        && !value.term().toString().equals(symbol.name())
                    ? Stream.of("`" + value.term() + "` for `" + symbol + "`")
                    : Stream.empty())
        .reduce((a, b) -> a + " and " + b)
        .map(text -> ", with " + text)
        .orElse("");
  }

  /** A key for what a node of the tree comes to in this scope. */
  Object keyFor(Object node) {
    return List.of(new Same(node), this);
  }

  /** Compares by identity, since comparing trees is slow. */
  private record Same(Object node) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Same that && node == that.node;
    }

    @Override
    public int hashCode() {
      return System.identityHashCode(node);
    }
  }
}
