package org.lemmata.manuscript.judge;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lemmata.manuscript.reading.Comments;
import org.lemmata.manuscript.reading.Reading;
import org.lemmata.verdict.Counterexample;
import org.lemmata.verdict.Outcome;
import org.lemmata.verdict.VerdictKind;

/** Weakens a verdict to what the reading supports, and says what was inferred. */
public final class ReportedOutcome {
  private ReportedOutcome() {}

  public static Outcome outcome(Ruling.Kept kept, Comments.Guidance guidance) {
    Outcome found = kept.trial().outcome();
    boolean weakened = found.verdict() == VerdictKind.REFUTED && !isCertain(kept, guidance);
    List<String> notes =
        Stream.of(kept.doubts(), inferred(kept, guidance), found.notes())
            .flatMap(List::stream)
            .toList();
    return new Outcome(
        weakened ? VerdictKind.UNDECIDED : found.verdict(),
        found.range(),
        found.samples(),
        found.instances(),
        found.assumes(),
        found.counterexample(),
        found.proof(),
        found.obstacle(),
        found.equations(),
        notes,
        found.timedOut(),
        found.accuracy());
  }

  /** Whether nothing was inferred that the failure could be due to. */
  private static boolean isCertain(Ruling.Kept kept, Comments.Guidance guidance) {
    Reading reading = kept.reading();
    if (!reading.usage().fromText.isEmpty()
        || !reading.usage().guesses.isEmpty()
        || !reading.lets().isEmpty()) {
      return false;
    } else if (guidance.hypotheses() == null) {
      boolean supposed =
          !guidance.supposed().isEmpty()
              && reading.fromText().isEmpty()
              && reading.usual().isEmpty()
              && kept.trial().guards().isEmpty()
              && guidance.kinds().keySet().containsAll(reading.kinds().keySet());
      return supposed || (kept.trial().claim().variables().isEmpty() && reading.wasForced());
    }
    // A variable that no comment declares may be meant to be an integer.
    return Objects.requireNonNull(kept.trial().outcome().counterexample()).at().entrySet().stream()
        .allMatch(
            entry ->
                guidance.kinds().containsKey(entry.getKey())
                    || !reading.kinds().containsKey(entry.getKey())
                    || (entry.getValue() instanceof Counterexample.Exact exact
                        && exact.value().isInteger()));
  }

  private static List<String> inferred(Ruling.Kept kept, Comments.Guidance guidance) {
    Reading reading = kept.reading();
    List<String> parts = new ArrayList<>();
    for (String kind : List.of("int", "prime", "real", "complex")) {
      add(
          parts,
          kind + " ",
          reading.kinds().keySet().stream()
              .filter(
                  name ->
                      kind.equals(reading.kinds().get(name)) && !guidance.kinds().containsKey(name))
              .toList());
    }
    add(
        parts,
        "from the text, ",
        Stream.concat(
                reading.fromText().stream(),
                reading.lets().keySet().stream().map(name -> "the value of " + name))
            .toList());
    add(parts, "by custom, ", reading.usual());
    add(parts, "to be defined, ", kept.trial().guards());
    List<String> notes =
        new ArrayList<>(
            parts.isEmpty() ? List.of() : List.of("inferred: " + String.join("; ", parts)));
    reading.definitions().forEach(definition -> notes.add("with `" + definition.script() + "`"));
    notes.addAll(reading.usage().guesses);
    return notes;
  }

  private static void add(List<String> parts, String heading, List<?> items) {
    if (!items.isEmpty()) {
      parts.add(heading + items.stream().map(Object::toString).collect(Collectors.joining(", ")));
    }
  }
}
