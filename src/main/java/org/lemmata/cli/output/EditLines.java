package org.lemmata.cli.output;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.lemmata.cli.process.Colour;
import org.lemmata.cli.process.Line;
import org.lemmata.edit.change.Variant;
import org.lemmata.edit.mutation.Mutation;
import org.lemmata.edit.repair.Repairs;
import org.lemmata.report.Evidence;
import org.lemmata.text.Span;
import org.lemmata.verdict.Outcome;
import org.lemmata.verdict.Result;
import org.lemmata.verdict.VerdictKind;

/** Repairs and mutants as text. No line starts with a verdict, as those of real claims do. */
public final class EditLines {
  private EditLines() {}

  public static List<Line> of(RepairFlag.Found found) {
    if (found.repairs().isEmpty()) {
      return List.of();
    }
    Repairs repairs = found.repairs().get();
    String where = repairs.where();
    List<Line> lines = new ArrayList<>(List.of(new Line()));
    lines.add(
        Line.of(Colour.BOLD, "Repairs for " + found.result().claim().name())
            .add(where == null ? "" : ": " + where));
    repairs.offers().forEach(offer -> lines.add(of(offer, "")));
    if (repairs.timedOut()) {
      lines.add(Line.of(Colour.DIM, "  the search ran out of time"));
    } else if (repairs.offers().isEmpty()) {
      lines.add(Line.of(Colour.DIM, "  no small edit was found that makes it hold"));
    }
    return lines;
  }

  public static List<Line> of(Mutation mutation) {
    Result result = mutation.result();
    VerdictKind verdict = result.outcome().verdict();
    Line head = Line.of(Colour.BOLD, result.claim().name()).add(" (" + verdict.word() + "): ");
    if (!verdict.holds()) {
      return List.of(head.add(Colour.RED, "not mutated, since it is not known to hold"));
    }
    List<Line> lines = new ArrayList<>(List.of(head.add(counts(List.of(mutation)))));
    for (String warning : mutation.warnings()) {
      lines.add(
          Line.of("  " + ResultLines.place(result) + ": ")
              .add(Colour.YELLOW, "this may check nothing: " + warning));
    }
    mutation.survivors().forEach(each -> lines.add(of(each.variant(), "; " + each.meaning())));
    mutation.unsettled().forEach(variant -> lines.add(of(variant, "")));
    return lines;
  }

  public static List<Line> summary(List<Mutation> all, boolean audited) {
    List<Line> lines = new ArrayList<>(List.of(new Line()));
    lines.add(Line.of(Colour.BOLD, Evidence.count(all.size(), "claim") + ": ").add(counts(all)));
    String suspect =
        all.stream()
            .filter(mutation -> !mutation.warnings().isEmpty())
            .map(mutation -> mutation.result().claim().name())
            .collect(Collectors.joining(", "));
    if (!suspect.isEmpty()) {
      lines.add(Line.of(Colour.YELLOW, "May check nothing: ").add(suspect));
    }
    if (audited) {
      lines.add(
          Line.of(
              "The prover was tried on %s: %s."
                  .formatted(
                      Evidence.count(total(all, Mutation::audited), "refuted mutant"),
                      Evidence.count(total(all, each -> each.faults().size()), "fault"))));
    }
    return lines;
  }

  private static String counts(List<Mutation> all) {
    int unsettled = total(all, mutation -> mutation.unsettled().size());
    int untried = total(all, Mutation::untried);
    return "%s, %d refuted, %d still holding%s%s"
        .formatted(
            Evidence.count(total(all, Mutation::mutants), "mutant"),
            total(all, Mutation::refuted),
            total(all, mutation -> mutation.survivors().size()),
            unsettled == 0 ? "" : ", " + unsettled + " undecided",
            untried == 0 ? "" : "; " + untried + " more lie past the limit");
  }

  private static int total(List<Mutation> all, ToIntFunction<Mutation> count) {
    return all.stream().mapToInt(count).sum();
  }

  private static Line of(Variant variant, String remark) {
    Span span = variant.edit().span();
    Outcome outcome = variant.outcome();
    String evidence = Evidence.line(outcome);
    return Line.of(
            Colour.DIM, "  " + span.source().name() + ":" + span.line() + ":" + span.column())
        .add(": " + variant.description() + ": ")
        .add(Colour.of(outcome.verdict()), outcome.verdict().word())
        .add(evidence.isEmpty() ? "" : " (" + evidence + ")")
        .add(remark);
  }
}
