package org.lemmata.manuscript.context;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lemmata.manuscript.formula.Phrase;
import org.lemmata.tree.Definition;

/** One meaning of a name: an abbreviation, or a function with one equation for each case. */
public final class Notation {
  public enum Origin {
    TEXT,

    /** Standard notation that the text announces. */
    ANNOUNCED,

    /** Standard notation that the text does not explain. */
    USUAL,

    /** A definition from a script or a comment. */
    SCRIPT
  }

  /** The members after the head, of which the first that can be read is the value. */
  public record Equation(Head head, List<Phrase> values, Position position) {
    public boolean isRecursive() {
      return !head.slots().isEmpty()
          && !values.isEmpty()
          && values.get(0).all().stream()
              .anyMatch(
                  part ->
                      (head.sub().isEmpty() || part instanceof Phrase.Scripted)
                          && Head.named(part)
                              .filter(
                                  use ->
                                      use.primed().equals(head.name())
                                          && (head.sub().isEmpty()
                                              || !Collections.disjoint(
                                                  Phrase.listed(use.sub()).letters(),
                                                  Phrase.listed(head.sub()).letters())
                                              || Phrase.listed(use.sub()).letters().isEmpty()))
                              .isPresent());
    }

    long generality() {
      return head.slots().stream().flatMap(slot -> slot.letters().stream()).distinct().count();
    }
  }

  private final List<Equation> equations = new ArrayList<>();
  private Equation principal;
  private boolean recursive;
  private final Origin origin;
  private final Reach reach;
  private final boolean restates;
  private final @Nullable Definition definition;

  Notation(
      Equation first,
      Origin origin,
      Reach reach,
      boolean restates,
      @Nullable Definition definition) {
    this.equations.add(first);
    this.principal = first;
    this.recursive = first.isRecursive();
    this.origin = origin;
    this.reach = reach;
    this.restates = restates;
    this.definition = definition;
  }

  void add(Equation equation) {
    equations.add(equation);
    principal = equation.generality() > principal.generality() ? equation : principal;
    recursive |= equation.isRecursive();
  }

  public List<Equation> equations() {
    return Collections.unmodifiableList(equations);
  }

  /** The equation with the most letters in its head; the first, if several have as many. */
  public Equation principal() {
    return principal;
  }

  public Head head() {
    return principal().head();
  }

  public boolean isRecursive() {
    return recursive;
  }

  public Origin origin() {
    return origin;
  }

  public Reach reach() {
    return reach;
  }

  /** Whether the name had a meaning already, so that this may be a claim about it. */
  public boolean restates() {
    return restates;
  }

  /** The script's definition. The letters of the head are then its parameters. */
  public @Nullable Definition definition() {
    return definition;
  }
}
