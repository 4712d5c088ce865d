package org.lemmata.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.lemmata.verdict.Counterexample;
import org.lemmata.verdict.Outcome;
import org.lemmata.verdict.VerdictKind;

/** The words for what stands behind a verdict, shared by the terminal and every report. */
public final class Evidence {
  private static final int SAMPLES_IN_A_LINE = 6;

  private Evidence() {}

  /**
   * The evidence in one line of plain text, without the verdict and the notes: {@code k = 1..24},
   * or {@code at k = 1, x = 4}. It is empty when the verdict says everything.
   */
  public static String line(Outcome outcome) {
    Counterexample counterexample = outcome.counterexample();
    if (counterexample != null) {
      return counterexample.at().isEmpty() ? "" : "at " + point(counterexample);
    }
    return switch (outcome.verdict()) {
      case PROVED ->
          outcome.assumes().isEmpty() ? "" : "assuming " + String.join(", ", outcome.assumes());
      case CHECKED, SAMPLED -> extent(outcome, SAMPLES_IN_A_LINE);
      case ASSUMED -> {
        String extent = extent(outcome, SAMPLES_IN_A_LINE);
        yield extent.isEmpty() ? "" : "tested on " + extent;
      }
      case REFUTED, VACUOUS, UNDECIDED -> "";
    };
  }

  /** The values of a counterexample: {@code k = 1, x = 5/2}. */
  public static String point(Counterexample counterexample) {
    return counterexample.at().entrySet().stream()
        .map(entry -> entry.getKey() + " = " + value(entry.getValue()))
        .collect(Collectors.joining(", "));
  }

  static String value(Counterexample.Coordinate coordinate) {
    if (coordinate instanceof Counterexample.Root root) {
      return "the root of %s between %s and %s"
          .formatted(root.polynomial(), root.above(), root.below());
    }
    return ((Counterexample.Exact) coordinate).value().toString();
  }

  private static String extent(Outcome outcome, int mostSamples) {
    List<String> parts = new ArrayList<>();
    outcome
        .range()
        .forEach(
            (name, interval) -> {
              if (!outcome.samples().containsKey(name)) {
                boolean single = interval.least().equals(interval.greatest());
                parts.add(
                    name + " = " + interval.least() + (single ? "" : ".." + interval.greatest()));
              }
            });
    outcome.samples().forEach((name, values) -> parts.add(samples(name, values, mostSamples)));
    return String.join(", ", parts);
  }

  private static String samples(String name, List<String> values, int most) {
    // No dots: they would suggest that every value in between was tried.
    String shown = String.join(", ", values.subList(0, Math.min(most, values.size())));
    String rest = values.size() > most ? " and " + (values.size() - most) + " more" : "";
    return name + " in {" + shown + rest + "}";
  }

  /** What a verdict guarantees, for a reader who has never seen one. */
  public static String meaning(VerdictKind verdict) {
    return switch (verdict) {
      case PROVED -> "True for every allowed value of every variable.";
      case CHECKED ->
          "True at each integer instance tried in the stated range, for all allowed values of the"
              + " real variables. Nothing is shown beyond that range.";
      case SAMPLED -> "Exact evaluation passed at the stated sample values, and no more is known.";
      case ASSUMED -> "Taken on trust. It was tested, and no counterexample was found.";
      case REFUTED -> "False or undefined at a stated point, as exact evaluation confirmed.";
      case VACUOUS -> "The hypotheses cannot be met, so the claim says nothing.";
      case UNDECIDED -> "Nothing could be established, for the stated reason.";
    };
  }
}
