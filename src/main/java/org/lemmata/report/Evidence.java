package org.lemmata.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.lemmata.verdict.Counterexample;
import org.lemmata.verdict.EquationCheck;
import org.lemmata.verdict.EquationCheck.Comparison;
import org.lemmata.verdict.Outcome;
import org.lemmata.verdict.Proof;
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
      case PROVED -> {
        Proof proof = outcome.proof();
        String means =
            proof != null && proof.restsOnEvaluator() ? "by exhaustion in the evaluator" : "";
        yield outcome.assumes().isEmpty()
            ? means
            : (means.isEmpty() ? "" : means + ", ")
                + "assuming "
                + String.join(", ", outcome.assumes());
      }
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

  public static String value(Counterexample.Coordinate coordinate) {
    if (coordinate instanceof Counterexample.Root root) {
      return "the root of %s between %s and %s"
          .formatted(root.polynomial(), root.above(), root.below());
    }
    return coordinate instanceof Counterexample.Written written
        ? written.text()
        : ((Counterexample.Exact) coordinate).value().toString();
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

  /** How the sides compared, as sentences about {@code subject} with formulas between backticks. */
  public static String comparisons(EquationCheck check, String subject) {
    Comparison symja = check.symja();
    Comparison primes = check.primes();
    List<String> sentences = new ArrayList<>();
    if (symja.agreed() > 0) {
      String confined = symja.note() == null ? "" : "; " + symja.note();
      sentences.add(
          "Symja confirms "
              + subject
              + " symbolically"
              + sets(" for ", "instance", symja, Map.of())
              + confined);
    }
    if (symja.failsAt() != null) {
      sentences.add("Symja denies " + subject + at(" for ", symja.failsAt()));
    } else if (symja.agreed() == 0) {
      sentences.add("Symja does not judge " + subject + ": " + symja.note());
    }
    if (primes.agreed() > 0) {
      sentences.add(
          "The sides are equal at sample primes" + sets(": ", "point", primes, symja.values()));
    }
    if (primes.failsAt() != null) {
      sentences.add("Evaluation at primes fails" + at(" for ", primes.failsAt()));
    } else if (primes.agreed() == 0) {
      sentences.add("No sample prime applies: " + primes.note());
    }
    return String.join(". ", sentences) + ".";
  }

  /** The values of the variables, without those that have just been told. */
  private static String sets(
      String lead, String noun, Comparison comparison, Map<String, List<String>> told) {
    List<String> parts = new ArrayList<>();
    comparison
        .values()
        .forEach(
            (name, values) -> {
              if (!values.equals(told.get(name))) {
                String set = " in {" + String.join(", ", values) + "}";
                parts.add("`" + name + (values.size() == 1 ? " = " + values.get(0) : set) + "`");
              }
            });
    // Several sets alone would suggest that every combination was tried.
    String count =
        comparison.values().size() > 1 ? count(comparison.agreed(), noun) + " with " : "";
    return parts.isEmpty() ? "" : lead + count + String.join(", ", parts);
  }

  private static String at(String lead, Map<String, String> point) {
    return point.isEmpty()
        ? ""
        : point.entrySet().stream()
            .map(entry -> "`" + entry.getKey() + " = " + entry.getValue() + "`")
            .collect(Collectors.joining(", ", lead, ""));
  }

  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** "a, b and c". */
  public static String series(List<String> parts) {
    int last = parts.size() - 1;
    return last < 1
        ? String.join("", parts)
        : String.join(", ", parts.subList(0, last)) + " and " + parts.get(last);
  }

  /** What a verdict guarantees, for a reader who has never seen one. */
  public static String meaning(VerdictKind verdict) {
    return switch (verdict) {
      case PROVED -> "True for every allowed value of every variable.";
      case CHECKED ->
          "True at each integer instance tried in the stated range, for all allowed values of the"
              + " real variables. Nothing is shown beyond that range.";
      case SAMPLED ->
          "Evaluation passed at the stated sample values, or to the stated digits, and no more is known.";
      case ASSUMED -> "Taken on trust. It was tested, and no counterexample was found.";
      case REFUTED ->
          "False or undefined at a stated point, as exact values or guaranteed enclosures confirmed.";
      case VACUOUS -> "The hypotheses cannot be met, so the claim says nothing.";
      case UNDECIDED -> "Nothing could be established, for the stated reason.";
    };
  }
}
