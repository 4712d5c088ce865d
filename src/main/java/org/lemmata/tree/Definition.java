package org.lemmata.tree;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lemmata.text.Span;

/** A {@code def}. Only identity compares two, since a recursive body refers to its owner. */
public final class Definition implements Item {
  private final String name;
  private final List<Symbol> parameters;
  private final @Nullable String tex;
  private final List<Ref> refs;
  private final Span nameSpan;
  private final Span span;
  private List<Given> givens = List.of();
  private @Nullable Expr body;

  public Definition(
      String name,
      List<Symbol> parameters,
      @Nullable String tex,
      List<Ref> refs,
      Span nameSpan,
      Span span) {
    this.name = name;
    this.parameters = List.copyOf(parameters);
    this.tex = tex;
    this.refs = List.copyOf(refs);
    this.nameSpan = nameSpan;
    this.span = span;
  }

  /** Completes the definition, once. */
  public void define(List<Given> givens, Expr body) {
    if (this.body != null) {
      throw new IllegalStateException(name + " is already defined");
    }
    this.givens = List.copyOf(givens);
    this.body = body;
  }

  public String name() {
    return name;
  }

  public List<Symbol> parameters() {
    return parameters;
  }

  public @Nullable String tex() {
    return tex;
  }

  public List<Ref> refs() {
    return refs;
  }

  /** The domain: a call whose arguments fail a hypothesis here is undefined. */
  public List<Given> givens() {
    return givens;
  }

  public Expr body() {
    return Objects.requireNonNull(body, name);
  }

  public Span nameSpan() {
    return nameSpan;
  }

  @Override
  public Span span() {
    return span;
  }

  @Override
  public String toString() {
    return name;
  }
}
