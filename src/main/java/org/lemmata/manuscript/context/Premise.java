package org.lemmata.manuscript.context;

import java.util.List;
import org.lemmata.manuscript.formula.Phrase;
import org.lemmata.manuscript.prose.Adjectives;

/** A condition on some letters. What words say is a chain too, with the relation {@code is}. */
public record Premise(Phrase.Chain condition, Reach reach) {
  /** What it says, if it is an adjective. */
  public String adjective() {
    return condition.relations().equals(List.of("is"))
            && condition.members().get(1) instanceof Phrase.Word word
        ? word.name()
        : "";
  }

  /** The same for two premises of which the later replaces the earlier. */
  String topic() {
    if (!adjective().isEmpty()) {
      return condition.members().get(0) + adjective().replace("odd", "even");
    }
    List<Phrase> subjects = Adjectives.subjects(condition);
    return subjects.isEmpty()
        ? condition.toString()
        : subjects
            + " "
            + condition.relations().stream().map(relation -> relation.substring(0, 1)).toList();
  }
}
