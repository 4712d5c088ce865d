package org.lemmata.manuscript.formula;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A formula as it is laid out. Two are equal if they print the same. */
public sealed interface Phrase {
  record Numeral(String digits) implements Phrase {}

  /** A letter, with its font and accent in its name. */
  record Letter(String name) implements Phrase {}

  /** An upright name such as {@code sin}, a large operator, or a mark such as a star. */
  record Word(String name) implements Phrase {}

  record Dots() implements Phrase {}

  /** The sign between two factors. */
  record Times(String sign) implements Phrase {}

  /** What was not understood, and why. */
  record Opaque(String reason) implements Phrase {}

  /** Brackets, with what commas part inside them. Those that print nothing are {@code arg}. */
  record Group(String open, String close, List<Phrase> items) implements Phrase {}

  /** A fraction, a binomial coefficient or its like; or a root's index and radicand. */
  record Stack(String kind, Phrase above, Phrase below) implements Phrase {}

  record Scripted(Phrase base, List<Phrase> sub, List<Phrase> sup, int primes) implements Phrase {}

  record Factorial(Phrase operand, int marks) implements Phrase {}

  /** Factors side by side, and any {@link Times} between them. */
  record Product(List<Phrase> factors) implements Phrase {}

  /** Each term has a sign. */
  record Sum(List<String> signs, List<Phrase> terms) implements Phrase {}

  record Chain(List<Phrase> members, List<String> relations, @Nullable Phrase modulus)
      implements Phrase {
    public static Chain of(Phrase left, String relation, Phrase right) {
      return new Chain(List.of(left, right), List.of(relation), null);
    }
  }

  /** The cells of a matrix or of cases; each is a group. */
  record Table(String kind, List<List<Phrase>> rows) implements Phrase {}

  /** What a formula that starts with a relation has before it. */
  static Phrase blank() {
    return new Opaque("nothing stands before the first relation");
  }

  /** Several things between commas, or the one thing. */
  static Phrase listed(List<Phrase> items) {
    return items.size() == 1 ? items.get(0) : new Group("arg", "arg", List.copyOf(items));
  }

  /** The reverse of {@link #listed}. */
  default List<Phrase> listing() {
    return this instanceof Group group && group.open().equals("arg")
        ? group.items()
        : List.of(this);
  }

  default List<Phrase> factorList() {
    return this instanceof Product product ? product.factors() : List.of(this);
  }

  static Phrase product(List<Phrase> factors) {
    return factors.size() == 1 ? factors.get(0) : new Product(List.copyOf(factors));
  }

  default boolean isWord(String name) {
    return this instanceof Word word && word.name().equals(name);
  }

  default boolean isLetter(String name) {
    return this instanceof Letter letter && letter.name().equals(name);
  }

  /** What stands in round brackets, if this is such a group. */
  default Optional<List<Phrase>> inParentheses() {
    return this instanceof Group group && group.open().equals("(") && group.close().equals(")")
        ? Optional.of(group.items())
        : Optional.empty();
  }

  default List<Phrase> parts() {
    if (this instanceof Group group) {
      return group.items();
    } else if (this instanceof Stack stack) {
      return List.of(stack.above(), stack.below());
    } else if (this instanceof Scripted scripted) {
      return Stream.of(List.of(scripted.base()), scripted.sub(), scripted.sup())
          .flatMap(List::stream)
          .toList();
    } else if (this instanceof Factorial factorial) {
      return List.of(factorial.operand());
    } else if (this instanceof Product product) {
      return product.factors();
    } else if (this instanceof Sum sum) {
      return sum.terms();
    } else if (this instanceof Chain chain) {
      return Stream.concat(chain.members().stream(), Stream.ofNullable(chain.modulus())).toList();
    }
    return this instanceof Table table
        ? table.rows().stream().flatMap(List::stream).toList()
        : List.of();
  }

  /** This and all inside it. */
  default List<Phrase> all() {
    List<Phrase> all = new ArrayList<>(List.of(this));
    for (int i = 0; i < all.size(); i++) {
      all.addAll(all.get(i).parts());
    }
    return all;
  }

  default Set<String> letters() {
    Set<String> names = new LinkedHashSet<>();
    for (Phrase part : all()) {
      if (part instanceof Letter letter) {
        names.add(letter.name());
      }
    }
    return names;
  }
}
