package org.lemmata.manuscript.prose;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.lemmata.manuscript.formula.Commas;
import org.lemmata.manuscript.formula.Phrase;
import org.lemmata.manuscript.formula.Piece;

/** Reads what the words beside a letter say of it: "a positive integer n", "let p be prime". */
public final class Adjectives {
  /** The word for a letter that stands for no number. */
  public static final String OBJECT = "object";

  /** The word for a letter that is given a new meaning. */
  public static final String NEW = "new";

  private static final Pattern KNOWN =
      Pattern.compile(
          "(integer|real|complex|rational|prime|even|odd|positive|negative|nonnegative|nonzero|natural|distinct|coprime)s?");
  private static final Pattern OBJECTS =
      Pattern.compile(
          "matrix|matrices|(graph|vector|group|subgroup|ring|field|operator|space|subspace|subset|module|ideal|algebra|tree|permutation|partition|event|word|string|manifold|curve|functor|morphism|tensor|quaternion)s?");
  private static final Pattern IDLE =
      Pattern.compile(
          "an?|the|any|all|some|two|three|both|numbers?|arbitrary|fixed|given|strictly|also|always|parameters?|variables?|constants?|valued|pairwise|relatively|whole|non");

  private Adjectives() {}

  /** The adjectives of the formula at this index, in the singular. */
  public static Set<String> of(List<Piece> pieces, int index) {
    int first = index;
    while (first >= 2 && joins(pieces.get(first - 1)) && isSubject(pieces.get(first - 2))) {
      first -= 2;
    }
    int last = index;
    while (last + 2 < pieces.size()
        && joins(pieces.get(last + 1))
        && (isSubject(pieces.get(last + 2)) || joins(pieces.get(last + 2)))) {
      last += joins(pieces.get(last + 2)) ? 1 : 2;
    }
    List<String> before = new ArrayList<>();
    for (int i = first - 1; i >= 0 && describes(word(pieces, i)); i--) {
      before.add(0, word(pieces, i));
    }
    // In "the graph on n vertices" and "an even n-gon" they belong to something else.
    Set<String> found =
        new LinkedHashSet<>(
            word(pieces, last + 1).matches("th|by|gon|regular|dimensional|adic|tuples?")
                ? Set.of()
                : meanings(before));
    boolean linked = word(pieces, last + 1).matches("be|is|are|denotes?");
    int next = last + (linked ? 2 : 1);
    List<String> after = new ArrayList<>();
    for (;
        describes(word(pieces, next))
            || (linked && word(pieces, next).equals("and") && describes(word(pieces, next + 1)));
        next++) {
      after.add(word(pieces, next));
    }
    if (linked) {
      for (int i = next;
          i < next + 5
              && !word(pieces, i)
                  .matches("[,;:]|of|in|on|with|and|such|that|for|to|from|which|whose|if|then");
          i++) {
        if (OBJECTS.matcher(word(pieces, i)).matches()) {
          after.add(word(pieces, i));
        }
      }
    }
    if (linked || after.stream().noneMatch(word -> OBJECTS.matcher(word).matches())) {
      found.addAll(meanings(after));
    }
    if (word(pieces, last + 1).matches("be|denote")) {
      found.add(NEW);
    }
    return found.contains(OBJECT) ? Set.of(NEW, OBJECT) : found;
  }

  private static List<String> meanings(List<String> words) {
    List<String> found = new ArrayList<>();
    String prefix = "";
    for (String word : words) {
      java.util.regex.Matcher known = KNOWN.matcher(prefix + word);
      if (prefix.equals("relatively")) {
        found.add("coprime");
      } else if (known.matches()) {
        found.add(known.group(1));
      } else if (OBJECTS.matcher(word).matches()) {
        found.add(OBJECT);
      }
      prefix = word.equals("non") || word.equals("relatively") ? word : "";
    }
    return found;
  }

  private static boolean describes(String word) {
    return KNOWN.matcher(word).matches()
        || IDLE.matcher(word).matches()
        || OBJECTS.matcher(word).matches()
        || word.equals("zero");
  }

  private static String word(List<Piece> pieces, int index) {
    return index < 0 || index >= pieces.size()
        ? ";"
        : pieces.get(index) instanceof Piece.Said said ? said.word() : "$";
  }

  private static boolean joins(Piece piece) {
    return piece instanceof Piece.Said said && said.word().matches(",|and");
  }

  private static boolean isSubject(Piece piece) {
    return piece instanceof Piece.Written written && !subjects(written.phrase()).isEmpty();
  }

  /** The letters that adjectives would describe: those of {@code a, b} or of {@code n >= 1}. */
  public static List<Phrase> subjects(Phrase phrase) {
    List<Phrase> members = phrase instanceof Phrase.Chain chain ? chain.members() : List.of(phrase);
    List<Phrase> names = new ArrayList<>();
    for (Phrase member : members) {
      if (member.listing().stream()
          .allMatch(item -> Commas.isName(item) || item instanceof Phrase.Dots)) {
        member.listing().stream().filter(Commas::isName).forEach(names::add);
      } else if (names.isEmpty() && !member.letters().isEmpty()) {
        break;
      }
    }
    return names;
  }
}
