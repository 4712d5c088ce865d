package org.lemmata.report.documents;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lemmata.paper.Coverage;
import org.lemmata.report.Evidence;
import org.lemmata.report.Run;
import org.lemmata.tree.Ref;
import org.lemmata.verdict.Result;
import org.lemmata.verdict.VerdictKind;

/** What every report says first: what holds, what does not, and what the scripts leave out. */
final class Overview {
  /** A finding about the manuscript, and the labels that it concerns. */
  record Finding(String text, List<String> labels) {}

  private Overview() {}

  static String introduction(Run run) {
    return "Lemmata, a program for symbolic proof checking, examined "
        + Evidence.count(run.results().size(), "claim")
        + " in exact arithmetic. A claim says that its statement is defined and true for all values"
        + " that meet its hypotheses. A verdict concerns the statement as a script gives it; whether"
        + " that is what the paper says is for the reader to judge."
        + (run.reviews().isEmpty()
            ? ""
            : " The manuscript's claims were read from its LaTeX, with hypotheses inferred from its text. One that fails under inferred hypotheses is suspect, and counts as undecided.");
  }

  static String meaning(Run run, VerdictKind verdict) {
    long conditional = run.with(verdict).stream().filter(Sentences::isConditional).count();
    return Evidence.meaning(verdict)
        + (conditional == 0
            ? ""
            : " For " + conditional + " of them, only if the assumptions below hold.");
  }

  /** The failures, then the assumptions, then the proofs that rest on them. */
  static List<Result> concerns(Run run) {
    return Stream.of(
            run.results().stream().filter(result -> !result.outcome().verdict().holds()),
            run.with(VerdictKind.ASSUMED).stream(),
            run.results().stream().filter(Sentences::isConditional))
        .flatMap(Function.identity())
        .toList();
  }

  static List<Finding> coverage(Run run) {
    Coverage coverage = run.coverage();
    if (coverage == null) {
      return List.of();
    }
    long cited =
        run.scripts().stream()
            .flatMap(
                script ->
                    Stream.concat(
                        script.claims().stream().flatMap(claim -> claim.refs().stream()),
                        script.definitions().stream().flatMap(def -> def.refs().stream())))
            .map(Ref::label)
            .filter(label -> !coverage.unknown().contains(label))
            .distinct()
            .count();
    List<Finding> findings = new ArrayList<>();
    String covered =
        "The definitions and claims refer to %s of the manuscript."
            .formatted(Evidence.count(cited, "label"));
    findings.add(
        coverage.uncovered().isEmpty()
            ? new Finding(covered + " No labelled equation or theorem is left out.", List.of())
            : new Finding(covered + " Not covered:", coverage.uncovered()));
    if (!coverage.unknown().isEmpty()) {
      findings.add(new Finding("Referred to, but not in the manuscript:", coverage.unknown()));
    }
    if (!coverage.changed().isEmpty()) {
      findings.add(
          new Finding("Edited in the manuscript since they were pinned:", coverage.changed()));
    }
    return findings;
  }
}
