package org.lemmata.prover.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lemmata.prover.term.Affine;
import org.lemmata.prover.term.Stuck;
import org.lemmata.prover.term.Term;
import org.lemmata.tree.Definition;
import org.lemmata.tree.Symbol;

/** The values of the variables in sight. */
final class Scope {
  private static final Scope EMPTY = new Scope(null);

  private record Entry(Symbol symbol, Value value, @Nullable Entry outer) {}

  private final @Nullable Entry innermost;
  private int hash;

  private Scope(@Nullable Entry innermost) {
    this.innermost = innermost;
  }

  /** The order of the map does not matter. */
  static Scope of(Map<Symbol, Term> point) {
    List<Map.Entry<Symbol, Term>> values = new ArrayList<>(point.entrySet());
    values.sort((a, b) -> a.getKey().name().compareTo(b.getKey().name()));
    Scope scope = EMPTY;
    for (Map.Entry<Symbol, Term> value : values) {
      scope = scope.with(value.getKey(), new Value.Scalar(value.getValue()));
    }
    return scope;
  }

  static Scope of(Definition definition, List<Value> arguments) {
    Scope scope = EMPTY;
    for (int i = 0; i < arguments.size(); i++) {
      scope = scope.with(definition.parameters().get(i), arguments.get(i));
    }
    return scope;
  }

  Scope with(Symbol symbol, Value value) {
    return new Scope(new Entry(symbol, value, innermost));
  }

  Scope with(Symbol symbol, Affine value) {
    return with(symbol, new Value.Scalar(value.term()));
  }

  private @Nullable Value find(Symbol symbol) {
    for (Entry entry = innermost; entry != null; entry = entry.outer) {
      if (entry.symbol.equals(symbol)) {
        return entry.value;
      }
    }
    return null;
  }

  Value get(Symbol symbol) {
    Value value = find(symbol);
    if (value == null) {
      throw Stuck.unsupported("`" + symbol + "` in this place");
    }
    return value;
  }

  boolean holdsOnlyNumbers() {
    for (Entry entry = innermost; entry != null; entry = entry.outer) {
      if (!(entry.value instanceof Value.Scalar)) {
        return false;
      }
    }
    return true;
  }

  /** Those of some variables that stand for something other than their own name, in words. */
  String describe(List<Symbol> symbols) {
    List<String> parts = new ArrayList<>();
    for (Symbol symbol : symbols) {
      String text = find(symbol) instanceof Value.Scalar value ? value.term().toString() : null;
      if (text != null && !text.equals(symbol.name())) {
        parts.add("`" + text + "` for `" + symbol + "`");
      }
    }
    return parts.isEmpty() ? "" : ", with " + String.join(" and ", parts);
  }

  /** A key for what a node of the tree comes to in this scope. */
  Object keyFor(Object node) {
    return new Key(node, this);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof Scope that)) {
      return false;
    }
    Entry mine = innermost;
    Entry theirs = that.innermost;
    while (mine != null
        && theirs != null
        && mine.symbol.equals(theirs.symbol)
        && mine.value.equals(theirs.value)) {
      mine = mine.outer;
      theirs = theirs.outer;
    }
    return mine == null && theirs == null;
  }

  @Override
  public int hashCode() {
    if (hash == 0) {
      for (Entry entry = innermost; entry != null; entry = entry.outer) {
        hash = 31 * hash + entry.value.hashCode();
      }
    }
    return hash;
  }

  /** Compares nodes by identity, since comparing trees is slow. */
  private record Key(Object node, Scope scope) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key that && node == that.node && scope.equals(that.scope);
    }

    @Override
    public int hashCode() {
      return 31 * System.identityHashCode(node) + scope.hashCode();
    }
  }
}
