package org.lemmata.manuscript.context;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lemmata.manuscript.formula.Phrase;

/**
 * A name with its indices and arguments, such as the left side of a definition.
 *
 * @param name the letter or word, with any star or label in it
 */
public record Head(
    String name, List<Phrase> sub, List<Phrase> sup, List<Phrase> arguments, int primes) {
  /** A letter or word with its scripts. Whether the superscript is a power is left open. */
  public static Optional<Head> named(Phrase phrase) {
    Phrase.Scripted scripted =
        phrase instanceof Phrase.Scripted s
            ? s
            : new Phrase.Scripted(phrase, List.of(), List.of(), 0);
    Phrase base = scripted.base();
    if (base instanceof Phrase.Scripted inner
        && inner.sup().size() == 1
        && inner.sup().get(0).isWord("star")) {
      return named(inner)
          .filter(head -> scripted.sub().isEmpty())
          .map(head -> new Head(head.name, head.sub, scripted.sup(), List.of(), 0));
    }
    if (base instanceof Phrase.Stack stack
        && !scripted.sub().isEmpty()
        && !stack.kind().matches("frac|root")) {
      // A binomial coefficient with an index is a function of the author's own.
      List<Phrase> indices =
          Stream.concat(stack.parts().stream(), scripted.sub().stream()).toList();
      return Optional.of(
          new Head(stack.kind(), indices, scripted.sup(), List.of(), scripted.primes()));
    }
    String name =
        base instanceof Phrase.Letter letter
            ? letter.name()
            : base instanceof Phrase.Word word ? word.name() : "";
    if (name.isEmpty()) {
      return Optional.empty();
    }
    List<Phrase> sub = scripted.sub();
    List<Phrase> sup = scripted.sup();
    if (sub.size() == 1
        && sub.get(0) instanceof Phrase.Word label
        && label.name().matches("\\w+")) {
      name += "_" + label.name();
      sub = List.of();
    }
    if (sup.size() == 1 && sup.get(0).isWord("star")) {
      name += "_star";
      sup = List.of();
    }
    return Optional.of(new Head(name, sub, sup, List.of(), scripted.primes()));
  }

  /** The whole phrase as a head, if it could be the left side of a definition. */
  public static Optional<Head> of(Phrase phrase) {
    List<Phrase> factors = phrase.factorList();
    Optional<List<Phrase>> arguments =
        factors.size() == 2 ? factors.get(1).inParentheses() : Optional.of(List.of());
    if (factors.size() > 2 || arguments.isEmpty()) {
      return Optional.empty();
    }
    return named(factors.get(0))
        .filter(head -> head.sup.isEmpty() || isIndex(head.sup, !head.sub.isEmpty()))
        .map(
            head ->
                new Head(
                    head.primed(),
                    split(head.sub),
                    bare(head.sup),
                    withoutColon(arguments.get()),
                    0))
        .filter(
            head ->
                head.slots().stream()
                    .allMatch(
                        slot -> Slot.of(slot).isPresent() && !slot.letters().contains(head.name)));
  }

  private static List<Phrase> withoutColon(List<Phrase> items) {
    return items.stream().filter(item -> !item.isWord(":")).toList();
  }

  /** The name, with the primes as part of it. */
  public String primed() {
    return name + "_prime".repeat(primes);
  }

  /** A superscript in brackets is no power, nor is a sign; nor a Greek letter over an index. */
  public static boolean isIndex(List<Phrase> sup, boolean overIndex) {
    Phrase first = sup.get(0);
    return sup.size() == 1
        && (first.inParentheses().isPresent()
            || first instanceof Phrase.Word
            || (overIndex
                && first instanceof Phrase.Letter letter
                && letter.name().length() > 1
                && !letter.name().equals("ell")));
  }

  /** The items of a superscript without their brackets. */
  public static List<Phrase> bare(List<Phrase> sup) {
    return sup.size() == 1 ? sup.get(0).inParentheses().orElse(sup) : sup;
  }

  /** {@code ij} as two indices. */
  private static List<Phrase> split(List<Phrase> sub) {
    List<Phrase> factors = sub.size() == 1 ? sub.get(0).factorList() : sub;
    return factors.size() == 2 && factors.stream().allMatch(Phrase.Letter.class::isInstance)
        ? factors
        : sub;
  }

  public List<Phrase> slots() {
    List<Phrase> all = new ArrayList<>(sub);
    all.addAll(sup);
    all.addAll(arguments);
    return all;
  }

  public boolean hasShapeOf(Head other) {
    return sub.size() == other.sub.size()
        && sup.size() == other.sup.size()
        && arguments.size() == other.arguments.size();
  }
}
