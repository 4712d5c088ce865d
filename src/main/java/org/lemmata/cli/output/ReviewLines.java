package org.lemmata.cli.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.lemmata.cli.flags.Selection;
import org.lemmata.cli.process.Colour;
import org.lemmata.cli.process.Line;
import org.lemmata.cli.process.Refusal;
import org.lemmata.cli.process.Terminal;
import org.lemmata.manuscript.DisplayAccount;
import org.lemmata.manuscript.Review;
import org.lemmata.manuscript.Reviewer;
import org.lemmata.paper.Manuscript;
import org.lemmata.report.Evidence;
import org.lemmata.verdict.Result;

/** Tells what a review of a manuscript finds. */
public final class ReviewLines {
  private static final int LONGEST_REASON = 240;

  private ReviewLines() {}

  /**
   * Reviews the manuscript, with progress and, in text, lines for each claim as it is settled.
   *
   * @param shown which of the results get their lines
   * @throws Refusal if it cannot be read, or has an error in a comment
   */
  public static Review follow(
      Reviewer reviewer,
      Manuscript manuscript,
      Selection selection,
      Terminal terminal,
      Predicate<Result> shown) {
    Refusal.throwIfAny(manuscript.errors());
    terminal.warnings(manuscript.warnings());
    selection.manuscripts.addAll(manuscript.text().sources());
    ResultLines lines = new ResultLines(List.of(), selection);
    try {
      Review review =
          reviewer.review(
              manuscript,
              new Reviewer.Listener() {
                @Override
                public void settled(Result result) {
                  if (shown.test(result)) {
                    terminal.say(lines.of(result));
                  }
                }

                @Override
                public void progress(String stage, int done, int all) {
                  ReviewLines.progress(terminal).progress(stage, done, all);
                }
              });
      Refusal.throwIfAny(review.errors());
      return review;
    } finally {
      terminal.progress("");
    }
  }

  /** Shows how far a review is, and no more. */
  public static Reviewer.Listener progress(Terminal terminal) {
    return new Reviewer.Listener() {
      @Override
      public void progress(String stage, int done, int all) {
        terminal.progress(stage + ": " + done + " of " + all + " done");
      }
    };
  }

  /** What was not read, and why. */
  public static List<Line> unread(Review review) {
    List<Line> lines = new ArrayList<>();
    for (DisplayAccount display : review.displays()) {
      if (!display.reason().isEmpty()) {
        String reason =
            display.reason().length() <= LONGEST_REASON
                ? display.reason()
                : display.reason().substring(0, LONGEST_REASON) + " ...";
        String word =
            display.status() == DisplayAccount.Status.UNREAD ? "unread    " : "in part   ";
        lines.add(
            Line.of(
                Colour.DIM,
                word
                    + display.span().source().name()
                    + ":"
                    + display.span().line()
                    + ": "
                    + reason));
      }
    }
    return lines;
  }

  static Line counts(Review review) {
    List<DisplayAccount> displays =
        review.displays().stream().filter(display -> !display.inline()).toList();
    Map<DisplayAccount.Status, Long> counts =
        displays.stream()
            .collect(Collectors.groupingBy(DisplayAccount::status, Collectors.counting()));
    return Line.of(Colour.BOLD, Evidence.count(displays.size(), "display") + ":")
        .add(
            " %d with claims, %s, %d unread"
                .formatted(
                    counts.getOrDefault(DisplayAccount.Status.CLAIM, 0L),
                    Evidence.count(
                        counts.getOrDefault(DisplayAccount.Status.DEFINITION, 0L), "definition"),
                    counts.getOrDefault(DisplayAccount.Status.UNREAD, 0L)));
  }
}
