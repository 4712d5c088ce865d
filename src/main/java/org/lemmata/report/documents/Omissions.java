package org.lemmata.report.documents;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.lemmata.manuscript.DisplayAccount;
import org.lemmata.manuscript.Review;
import org.lemmata.manuscript.prose.Display;
import org.lemmata.manuscript.prose.ProseReader;
import org.lemmata.paper.Coverage;
import org.lemmata.paper.Manuscript;
import org.lemmata.report.Evidence;
import org.lemmata.report.Run;
import org.lemmata.text.Span;

/** The parts of a manuscript that no claim stands for. */
final class Omissions {
  private static final int MOST_LINES = 60;

  private final Medium medium;
  private final Outline outline;
  private final Run run;
  private final List<String> paragraphs = new ArrayList<>();

  Omissions(Medium medium, Outline outline) {
    this.medium = medium;
    this.outline = outline;
    this.run = outline.run();
  }

  List<String> paragraphs() {
    Coverage coverage = run.coverage();
    if (coverage != null) {
      labels(coverage);
      if (run.reviews().isEmpty()) {
        outline.paper().ifPresent(this::unlabelled);
      }
    } else if (run.reviews().isEmpty()) {
      paragraphs.add(
          "The claims were not compared with a manuscript, so what they leave out is not known.");
    }
    run.reviews().forEach(this::unread);
    if (coverage != null || !run.reviews().isEmpty()) {
      paragraphs.add("The reasoning that leads from one formula to the next is not checked.");
    }
    return paragraphs;
  }

  private void labels(Coverage coverage) {
    if (coverage.uncovered().isEmpty()) {
      paragraphs.add("Every labelled equation and theorem has a claim or a definition here.");
    }
    list("Labelled, but without a claim or a definition here", coverage.uncovered());
    list("Referred to, but not in the manuscript", coverage.unknown());
    list("Edited in the manuscript since the scripts were compared with it", coverage.changed());
  }

  private void list(String lead, List<String> labels) {
    if (!labels.isEmpty()) {
      paragraphs.add(lead + ": " + medium.references(labels) + ".");
    }
  }

  private void unlabelled(Manuscript paper) {
    List<Display> displays =
        ProseReader.sentences(paper).stream()
            .flatMap(sentence -> sentence.displays().stream())
            .filter(display -> !display.inline())
            .distinct()
            .toList();
    List<Span> places =
        displays.stream()
            .filter(display -> display.labels().isEmpty())
            .map(display -> paper.text().span(display.start(), display.end()))
            .toList();
    if (!places.isEmpty()) {
      paragraphs.add(
          ("Of the manuscript's %s, %s %s no label (%s). No claim can refer to such a display, so none"
                  + " counts as covered, even where a claim restates it.")
              .formatted(
                  Evidence.count(displays.size(), "display"),
                  places.size(),
                  places.size() == 1 ? "has" : "have",
                  lines(places)));
    }
  }

  private void unread(Review review) {
    List<DisplayAccount> displays =
        review.displays().stream().filter(display -> !display.inline()).toList();
    List<Span> unread = places(displays, d -> d.status() == DisplayAccount.Status.UNREAD);
    List<Span> inPart =
        places(displays, d -> d.status() != DisplayAccount.Status.UNREAD && !d.reason().isEmpty());
    paragraphs.add(
        "Of the %s in %s, labelled or not, %s.%s"
            .formatted(
                Evidence.count(displays.size(), "display"),
                medium.code(String.valueOf(review.manuscript().file().getFileName())),
                unread.isEmpty()
                    ? "all were read"
                    : unread.size() + " could not be read (" + lines(unread) + ")",
                inPart.isEmpty() ? "" : " Read only in part: " + lines(inPart) + "."));
  }

  private static List<Span> places(
      List<DisplayAccount> displays, Predicate<DisplayAccount> wanted) {
    return displays.stream().filter(wanted).map(DisplayAccount::span).toList();
  }

  private String lines(List<Span> places) {
    Map<String, List<String>> byFile = new LinkedHashMap<>();
    for (Span place : places.subList(0, Math.min(places.size(), MOST_LINES))) {
      byFile
          .computeIfAbsent(
              String.valueOf(Path.of(place.source().name()).getFileName()),
              unused -> new ArrayList<>())
          .add(Integer.toString(place.line()));
    }
    List<String> parts = new ArrayList<>();
    byFile.forEach(
        (file, lines) ->
            parts.add(
                medium.code(file)
                    + (lines.size() == 1 ? ", line " : ", lines ")
                    + String.join(", ", lines)));
    return String.join("; ", parts)
        + (places.size() > MOST_LINES ? " and " + (places.size() - MOST_LINES) + " more" : "");
  }
}
