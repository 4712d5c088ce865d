package org.lemmata.tree;

import org.lemmata.text.Span;

/** A variable. Each declaration or binding makes one, and only identity compares them. */
public final class Symbol {
  /** Where the variable's values come from. The first five are free variables of claims. */
  public enum Role {
    INT,
    REAL,
    PRIME,
    COMPLEX,
    /** Introduced by a hypothesis {@code NAME in SET}: any member of that set, number or not. */
    OBJECT,
    PARAMETER,
    BOUND
  }

  private final String name;
  private final Role role;
  private final Span span;

  public Symbol(String name, Role role, Span span) {
    this.name = name;
    this.role = role;
    this.span = span;
  }

  public String name() {
    return name;
  }

  public Role role() {
    return role;
  }

  /** Where it is declared or bound. */
  public Span span() {
    return span;
  }

  public boolean isFree() {
    return role != Role.PARAMETER && role != Role.BOUND;
  }

  @Override
  public String toString() {
    return name;
  }
}
