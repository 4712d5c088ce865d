package org.lemmata.manuscript.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lemmata.manuscript.context.Head;
import org.lemmata.manuscript.context.Position;
import org.lemmata.manuscript.context.StatedFormula;
import org.lemmata.manuscript.formula.Phrase;
import org.lemmata.manuscript.meaning.Assertions;

/**
 * One relation of a chain, with its two sides.
 *
 * @param at the offset of the relation in the joined text
 * @param restates whether its left side is a name that it may define anew
 */
public record Link(
    StatedFormula formula,
    Phrase left,
    String relation,
    Phrase right,
    @Nullable Phrase modulus,
    int at,
    boolean restates) {
  public Position position() {
    return formula.position();
  }

  public boolean isEquation() {
    return relation.matches("=|:=|=:|equiv");
  }

  /** The links that may be claims. Round a member that cannot be read, the next two are joined. */
  public static List<Link> of(StatedFormula formula, Predicate<Phrase> readable) {
    if (!(formula.written().phrase() instanceof Phrase.Chain chain)) {
      return List.of();
    }
    List<Phrase> members = chain.members();
    List<String> relations = chain.relations();
    List<Integer> offsets = formula.written().offsets();
    Phrase modulus =
        chain.modulus() != null || !relations.contains("equiv")
            ? chain.modulus()
            : Assertions.modulusOf(members.get(members.size() - 1)).orElse(null);
    int naming = !formula.defines() ? -1 : Math.max(0, relations.indexOf("=:"));
    List<Link> links = new ArrayList<>();
    for (int i = 0; i < relations.size(); i++) {
      int at = i < offsets.size() ? offsets.get(i) : formula.written().at();
      Phrase own =
          relations.get(i).equals("=")
                  && relations.stream().anyMatch(relation -> relation.endsWith("equiv"))
              ? null
              : modulus;
      if (i != naming || formula.restates()) {
        links.add(
            new Link(
                formula,
                members.get(i),
                relations.get(i),
                members.get(i + 1),
                own,
                at,
                i == naming
                    || (naming == 0
                        && i == 1
                        && namesAlike(members.get(0), members.get(1))
                        && members.size() > 2)));
      }
      int from = i;
      String joint = relations.get(i);
      while (from > 0 && i - from < 8 && !joint.isEmpty() && !readable.test(members.get(from))) {
        joint = joined(relations.get(--from), joint);
      }
      if (from < i
          && !joint.isEmpty()
          && (from != naming || formula.restates())
          && readable.test(members.get(from))
          && readable.test(members.get(i + 1))) {
        links.add(
            new Link(
                formula,
                members.get(from),
                joint,
                members.get(i + 1),
                joint.equals("equiv") ? modulus : own,
                at,
                from == naming));
      }
    }
    return links;
  }

  private static boolean namesAlike(Phrase one, Phrase other) {
    return Head.of(one)
        .map(Head::name)
        .filter(name -> Head.of(other).map(Head::name).equals(Optional.of(name)))
        .isPresent();
  }

  /** What two relations in a row imply; empty if nothing. */
  private static String joined(String first, String second) {
    if (first.equals("=") || second.equals("=")) {
      return first.equals("=") ? second : first;
    }
    return first.equals(second) && first.matches("[<>]=?|equiv")
        ? first
        : (first + second).matches("<=?<=?|>=?>=?") ? first.substring(0, 1) : "";
  }
}
