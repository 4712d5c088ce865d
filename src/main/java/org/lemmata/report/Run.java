package org.lemmata.report;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lemmata.manuscript.Review;
import org.lemmata.paper.Coverage;
import org.lemmata.text.Diagnostic;
import org.lemmata.tree.Script;
import org.lemmata.verdict.Result;
import org.lemmata.verdict.VerdictKind;

/**
 * All that one command found.
 *
 * @param scripts each file once, imports first
 * @param coverage present when a manuscript was given
 * @param reviews of the manuscripts that were checked, whose scripts and results are among the rest
 * @param options the words of the command line that bear on the verdicts, such as {@code --up-to}
 *     and {@code 12}: no paths and no {@code --out}, which a report adds in a form that is the same
 *     in every working directory
 */
public record Run(
    List<Script> scripts,
    List<Result> results,
    List<Diagnostic> errors,
    @Nullable Coverage coverage,
    String version,
    List<String> options,
    List<Review> reviews) {

  /** A run of scripts alone. */
  public Run(
      List<Script> scripts,
      List<Result> results,
      List<Diagnostic> errors,
      @Nullable Coverage coverage,
      String version,
      List<String> options) {
    this(scripts, results, errors, coverage, version, options, List.of());
  }

  /** With the scripts, results and displays of some manuscripts after its own. */
  public Run with(List<Review> more) {
    return new Run(
        Stream.concat(scripts.stream(), more.stream().flatMap(review -> review.scripts().stream()))
            .toList(),
        Stream.concat(results.stream(), more.stream().flatMap(review -> review.results().stream()))
            .toList(),
        errors,
        coverage,
        version,
        options,
        List.copyOf(more));
  }

  public List<Result> with(VerdictKind verdict) {
    return results.stream().filter(result -> result.outcome().verdict() == verdict).toList();
  }
}
