package org.lemmata.manuscript.prose;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.lemmata.manuscript.formula.Piece;

/**
 * Words and formulas up to a full stop, with those of its displays.
 *
 * @param start its offset in the joined text
 */
public record Sentence(
    List<Piece> pieces, List<Display> displays, Passage passage, int start, int end) {
  public Optional<Display> displayOf(Piece.Written formula) {
    return displays.stream().filter(display -> display.holds(formula.at())).findFirst();
  }

  /** Its words between spaces, with a dollar for each formula. */
  public String words() {
    return pieces.stream()
        .map(piece -> piece instanceof Piece.Said said ? said.word() : "$")
        .collect(Collectors.joining(" "));
  }

  private static final Set<String> PLAIN_WORDS =
      Set.of(
          ("$ , ; : . a all also an and any are arbitrary assume be both complex constant constants distinct each equality"
                  + " equation even every fixed following for formula formulas furthermore given has have hence hold holds"
                  + " identities identity if in inequalities inequality integer integers is it let moreover natural negative non"
                  + " nonnegative nonzero number numbers odd one particular positive prime primes rational real reals satisfy"
                  + " satisfies satisfying such suppose that the then true two three valid we when whenever where with zero")
              .split(" "));

  /** Whether all its words are understood, so that none can hide a hypothesis. */
  public boolean isPlain() {
    return PLAIN_WORDS.containsAll(List.of(words().split(" ")));
  }
}
