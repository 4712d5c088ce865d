package org.lemmata.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lemmata.cli.flags.Requirement;
import org.lemmata.verdict.Outcome;
import org.lemmata.verdict.VerdictKind;

class CheckCommandTest extends CommandTestBase {
  private static final String MIXED =
      """
      int k
      real x
      claim square: (x+1)^2 = x^2 + 2x + 1
      claim wrong for k >= 0: k < 3
      """;

  @Test
  void aTrueScriptPassesWithALineAClaimAndASummary() throws IOException {
    Invocation run = run("check", write("a.proof", "claim two: 1 + 1 = 2"));
    assertEquals(0, run.status());
    assertEquals("", run.err());
    assertEquals(
        "proved    two  by exhaustion in the evaluator  (T)\n\n1 claim: 1 proved  (T)\n",
        run.out().replaceAll("[0-9.]+ s", "T"));
  }

  @Test
  void aFalseClaimFailsWithItsPlaceAndCounterexample() throws IOException {
    Invocation run = run("check", write("a.proof", MIXED));
    assertEquals(1, run.status());
    assertHas("refuted   wrong   at k = 3", run.out());
    assertHas("a.proof:4: ", run.out());
    assertHas("Failed: wrong", run.out());
  }

  @Test
  void onlySelectsAndAnUnknownNameIsAnError() throws IOException {
    Path script = write("a.proof", MIXED);
    Invocation one = run("check", script, "--only", "square", "--format", "json");
    assertEquals(0, one.status());
    assertEquals(Map.of("square", "proved"), one.each("verdict"));
    Invocation slip = run("check", script, "--only", "square,wrnog");
    assertEquals(2, slip.status());
    assertHas("did you mean `wrong`?", slip.err());
  }

  @Test
  void requireFailsWeakerVerdicts() throws IOException {
    Path script = write("a.proof", "int k\nclaim c for k >= 0: k + 1 > k");
    assertEquals(
        0, run("check", script, "--instances-only", "--up-to", 5, "--require", "checked").status());
    Invocation strict =
        run("check", script, "--instances-only", "--up-to", 5, "--require", "proved");
    assertEquals(1, strict.status());
    assertHas("k = 0..5", strict.out());
    assertHas("does not meet --require proved", strict.out());
  }

  @ParameterizedTest
  @CsvSource({
    "PROVED, false, true, true",
    "PROVED, true, false, true",
    "CHECKED, false, false, true",
    "SAMPLED, false, false, false",
    "ASSUMED, false, false, false",
    "REFUTED, false, false, false",
    "VACUOUS, false, false, false",
    "UNDECIDED, false, false, false"
  })
  void whatMeetsARequirement(
      VerdictKind verdict, boolean assuming, boolean proved, boolean checked) {
    List<String> assumes = assuming ? List.of("a") : List.of();
    Outcome outcome =
        new Outcome(
            verdict, Map.of(), Map.of(), 1, assumes, null, null, null, List.of(), List.of(), false);
    assertEquals(proved, Requirement.PROVED.isMetBy(outcome));
    assertEquals(checked, Requirement.CHECKED.isMetBy(outcome));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "claim c: k = 1 | is not declared",
        "import \"a.proof\" | cycle",
        "import \"b.proof\" | cannot import",
        "claim c: abs(1, 2) = 1 | abs",
        "def f := 1 | no claim"
      })
  void aScriptErrorIsToldInEachFormat(String text, String message) throws IOException {
    Path script = write("a.proof", text);
    Invocation plain = run("check", script);
    assertEquals(2, plain.status());
    assertEquals("", plain.out());
    assertHas(message, plain.err());
    Invocation json = run("check", script, "--format", "json");
    assertEquals(2, json.status());
    assertHas(message, json.json().get("errors").toString());
    assertHas("errors=\"1\"", run("check", script, "--format", "junit").out());
  }

  @Test
  void aMissingFileAndAnEmptyFolderAreErrors() {
    Invocation missing = run("check", folder.resolve("none.proof"));
    assertEquals(2, missing.status());
    assertHas("no such file", missing.err());
    Invocation empty = run("check", folder);
    assertEquals(2, empty.status());
    assertHas("holds no scripts", empty.err());
  }

  @Test
  void aClaimOutOfTimeIsUndecidedAndNotCached() throws IOException {
    Path script = write("a.proof", Invocation.SLOW_CLAIM);
    for (int i = 0; i < 2; i++) {
      Invocation run = run("check", script, "--timeout", "0.05", "--format=json");
      assertEquals(1, run.status());
      assertEquals(Map.of("slow", "undecided"), run.each("verdict"));
      assertEquals(Map.of("slow", "false"), run.each("cached"));
    }
  }

  @Test
  void colourAndProgressNeedATerminalAndColourYieldsToNoColor() throws IOException {
    Path script = write("a.proof", "claim two: 1 + 1 = 2");
    Invocation watched = Invocation.in(Map.of(), true, "check", script);
    assertHas("\033[32mproved", watched.out());
    assertHas("0 of 1 done", watched.err());
    assertTrue(watched.err().endsWith("\r\033[K"));
    Invocation plain = Invocation.in(Map.of("NO_COLOR", "1"), true, "check", script);
    assertFalse(plain.out().contains("\033"));
    Invocation dumb = Invocation.in(Map.of("TERM", "dumb"), true, "check", script);
    assertFalse((dumb.out() + dumb.err()).contains("\033"));
  }

  @Test
  void userTextCannotSteerTheTerminal() throws IOException {
    Path script = write("a\033[2J.proof", "real α\nclaim c \"\033[31m Roldán\": α = 1");
    String shown =
        run("explain", script, "c").out() + run("check", script).out() + run("\033[2J").err();
    assertFalse(shown.contains("\033"));
    assertHas("<U+001B>[31m Roldán", shown);
    assertHas("α = ", shown);
  }

  @Test
  void aReportIsWrittenEvenForAFalseClaim() throws IOException {
    Path script = write("a.proof", MIXED);
    assertEquals(1, run("report", script, "--out", folder.resolve("out")).status());
    assertHas("\"refuted\"", Files.readString(folder.resolve("out/report.json")));
    Invocation blocked = run("report", script, "--out", script);
    assertEquals(2, blocked.status());
    assertHas("cannot write", blocked.err());
  }

  @Test
  void initPinAndPaperFollowAManuscript() throws IOException {
    String equations =
        """
        \\begin{equation}\\label{eq:a}1+1=2\\end{equation}
        \\begin{equation}\\label{eq:b}2+2=4\\end{equation}
        """;
    Path paper = write("p.tex", equations);
    assertEquals(0, run("init", paper).status());
    assertEquals(2, run("init", paper).status());
    Path script = write("p.proof", "claim two ref \"eq:a\": 1 + 1 = 2");
    assertEquals(0, run("pin", script, "--paper", paper).status());
    Invocation pinned = run("check", script, "--paper", paper);
    assertEquals(0, pinned.status());
    assertHas("uncovered: eq:b", pinned.out());
    write("p.tex", equations.replace("1+1=2", "1+1=3"));
    Invocation drifted = run("check", script, "--paper", paper, "--format", "json");
    assertEquals(1, drifted.status());
    assertEquals(
        "{\"uncovered\":[\"eq:b\"],\"unknown\":[],\"changed\":[\"eq:a\"]}",
        drifted.json().get("paper").toString());
    assertEquals(2, run("check", script, "--paper", folder.resolve("none.tex")).status());
  }
}
