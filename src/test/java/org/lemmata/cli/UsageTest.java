package org.lemmata.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UsageTest extends CommandTestBase {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "check | PATH",
        "chekc a | did you mean `check`?",
        "a.proof | did you mean `lemmata check a.proof`?",
        "check a --no-cahce | did you mean `--no-cache`?",
        "check a --up-to -1 | a whole number",
        "check a --timeout 0 | a positive number of seconds",
        "check a --timeout NaN | a positive number of seconds",
        "check a --require sampled | proved or checked",
        "report a | --out",
        "version | did you mean `--version`?",
        "check @a | cannot read @a"
      })
  void aUsageErrorSaysWhatToType(String line, String message) {
    Invocation plain = run((Object[]) line.split(" "));
    assertEquals(2, plain.status());
    assertEquals("", plain.out());
    assertHas(message, plain.err());
    Invocation json = run((Object[]) (line + " --format json").split(" "));
    assertEquals(2, json.status());
    assertHas(message, json.json().get("errors").toString());
  }

  @Test
  void anEmptyManuscriptIsRefusedAndAScriptMayHaveItsName() throws Exception {
    Invocation mixedUp = run("check", write("paper.tex", "% draft\n\\documentclass{article}"));
    assertEquals(2, mixedUp.status());
    assertHas("has no formula to check", mixedUp.err());
    assertEquals(0, run("check", write("script.tex", "claim two: 1 + 1 = 2")).status());
  }

  @Test
  void helpVersionAndCompletion() {
    assertEquals(2, run().status());
    assertHas("--instances-only", run("check", "--help").out());
    assertEquals(0, run("eval", "--help").status());
    assertTrue(run("--version").out().startsWith("lemmata "));
    String completion = run("completion").out();
    assertHas("complete -F _complete_lemmata", completion);
    assertHas("=(\"text\" \"json\") #", completion);
  }

  @ParameterizedTest
  @CsvSource({
    "2^70, 1180591620717411303424",
    "-2^2, -4",
    "-(1/2), -1/2",
    "-abs(3), -3",
    "--1, 1",
    "- 1, -1"
  })
  void evalPrintsTheExactValue(String expression, String value) {
    assertEquals(new Invocation(0, value + "\n", ""), run("eval", expression));
  }

  @Test
  void evalSeesAScriptAndItsImports() throws IOException {
    write("base.proof", "def h(n) := 2n");
    Path script = write("a.proof", "import \"base.proof\"\ndef g := 5");
    assertEquals("-10\n", run("eval", "--script", script, "-h(g)").out());
  }

  @ParameterizedTest
  @CsvSource({
    "1/0, 1, undefined",
    "9^9^9^9, 1, not evaluated",
    "1 +, 2, error",
    "k, 2, not declared"
  })
  void evalWithoutAValueSaysWhy(String expression, int status, String message) {
    Invocation run = run("eval", expression);
    assertEquals(status, run.status());
    assertEquals("", run.out());
    assertHas(message, run.err());
  }
}
