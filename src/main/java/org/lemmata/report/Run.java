package org.lemmata.report;

import java.util.List;
import org.jspecify.annotations.Nullable;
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
    List<String> options) {

  public List<Result> with(VerdictKind verdict) {
    return results.stream().filter(result -> result.outcome().verdict() == verdict).toList();
  }
}
