package org.lemmata.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.lemmata.paper.Coverage;
import org.lemmata.print.Printer;
import org.lemmata.print.layout.Markup;
import org.lemmata.text.Diagnostic;
import org.lemmata.text.Span;
import org.lemmata.verdict.Counterexample;
import org.lemmata.verdict.Outcome;
import org.lemmata.verdict.Result;

/** A run as JUnit XML: a suite for each script and a test for each claim. */
public final class Junit {
  private enum Status {
    PASS,
    FAILURE,
    ERROR
  }

  private record Case(
      String name, String file, int line, Status status, String message, String detail) {}

  private Junit() {}

  /**
   * The whole document, in ASCII.
   *
   * @param accepted whether a result passes, which {@code --require} may narrow
   */
  public static String text(Run run, Predicate<Result> accepted) {
    List<Case> cases = new ArrayList<>();
    run.errors().forEach(error -> cases.add(of(error)));
    run.results().forEach(result -> cases.add(of(result, accepted.test(result))));
    Coverage coverage = run.coverage();
    if (coverage != null) {
      coverage.unknown().forEach(l -> cases.add(ofLabel(l, "the manuscript has no such label")));
      coverage.changed().forEach(l -> cases.add(ofLabel(l, "edited since it was pinned")));
    }
    Map<String, List<Case>> suites =
        cases.stream()
            .collect(Collectors.groupingBy(Case::file, LinkedHashMap::new, Collectors.toList()));
    StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    xml.append("<testsuites name=\"lemmata\"").append(counts(cases)).append(">\n");
    suites.forEach(
        (file, members) -> {
          xml.append("  <testsuite").append(attribute("name", file)).append(counts(members));
          xml.append(">\n");
          members.forEach(member -> xml.append(element(member)));
          xml.append("  </testsuite>\n");
        });
    return xml.append("</testsuites>\n")
        .codePoints()
        .mapToObj(c -> c < 0x80 ? Character.toString(c) : "&#" + c + ";")
        .collect(Collectors.joining());
  }

  private static Case of(Result result, boolean accepted) {
    Outcome outcome = result.outcome();
    String message =
        ((outcome.isSuspect() ? "suspect" : outcome.verdict().word())
                + " "
                + Evidence.line(outcome))
            .strip();
    if (!accepted && outcome.verdict().holds()) {
      message += ", which is weaker than required";
    }
    List<String> detail = new ArrayList<>(List.of(Printer.statement(result.claim()), message));
    Counterexample counterexample = outcome.counterexample();
    if (counterexample != null) {
      detail.add(counterexample.reason());
    }
    detail.addAll(outcome.notes());
    return new Case(
        result.claim().name(),
        result.script().source().name(),
        result.claim().span().line(),
        accepted ? Status.PASS : Status.FAILURE,
        message,
        String.join("\n", detail));
  }

  private static Case of(Diagnostic error) {
    Span at = error.span();
    String name = "error at line " + at.line() + ", column " + at.column();
    String hint = Objects.requireNonNullElse(error.hint(), "");
    return new Case(name, at.source().name(), at.line(), Status.ERROR, error.message(), hint);
  }

  private static Case ofLabel(String label, String fault) {
    return new Case("ref " + label, "manuscript", 0, Status.FAILURE, fault, "");
  }

  private static String element(Case test) {
    String tag = test.status().name().toLowerCase(Locale.ROOT);
    String detail = Markup.escape(test.detail());
    String body =
        test.status() == Status.PASS
            ? "<system-out>" + detail + "</system-out>"
            : "<" + tag + attribute("message", test.message()) + ">" + detail + "</" + tag + ">";
    String place =
        test.line() == 0 ? "" : attribute("file", test.file()) + attribute("line", test.line());
    return "    <testcase%s%s%s>\n      %s\n    </testcase>\n"
        .formatted(
            attribute("name", test.name()), attribute("classname", test.file()), place, body);
  }

  private static String counts(List<Case> cases) {
    return attribute("tests", cases.size())
        + attribute("failures", cases.stream().filter(c -> c.status() == Status.FAILURE).count())
        + attribute("errors", cases.stream().filter(c -> c.status() == Status.ERROR).count());
  }

  private static String attribute(String name, Object value) {
    return " " + name + "=\"" + Markup.escape(value.toString()) + "\"";
  }
}
