package org.lemmata.manuscript.context;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lemmata.manuscript.formula.Phrase;

/**
 * An index or argument on the left of a definition: {@code scale * letter + shift}.
 *
 * @param letter null for a fixed value
 */
public record Slot(@Nullable String letter, long scale, long shift) {
  public static Optional<Slot> of(Phrase phrase) {
    if (phrase instanceof Phrase.Letter letter) {
      return Optional.of(new Slot(letter.name(), 1, 0));
    } else if (phrase instanceof Phrase.Numeral numeral
        && numeral.digits().length() < 10
        && numeral.digits().indexOf('.') < 0) {
      return Optional.of(new Slot(null, 0, Long.parseLong(numeral.digits())));
    } else if (phrase.isWord("+") || phrase.isWord("-")) {
      return Optional.of(new Slot(null, 0, phrase.isWord("+") ? 1 : -1));
    }
    List<Slot> parts =
        phrase instanceof Phrase.Sum || phrase instanceof Phrase.Product
            ? phrase.parts().stream().flatMap(part -> of(part).stream()).toList()
            : List.of();
    if (parts.isEmpty() || parts.size() != phrase.parts().size() || parts.size() > 2) {
      return Optional.empty();
    }
    Slot first = parts.get(0);
    Slot last = parts.get(parts.size() - 1);
    if (phrase instanceof Phrase.Sum sum) {
      long sign = sum.signs().get(parts.size() - 1).equals("-") ? -1 : 1;
      boolean fits =
          last.letter == null
              && sum.signs().stream().allMatch(s -> s.matches("[-+]"))
              && (parts.size() == 1 || (first.letter != null && sum.signs().get(0).equals("+")));
      return Optional.of(new Slot(first.letter, first.scale, sign * last.shift))
          .filter(slot -> fits);
    }
    return Optional.of(new Slot(last.letter, first.shift, 0))
        .filter(slot -> first.letter == null && last.letter != null && first.shift > 0);
  }
}
