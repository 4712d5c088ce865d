package org.lemmata.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.lemmata.text.Source;

class EditCommandsTest extends CommandTestBase {
  private static final String WRONG = "int k real x\nclaim c for k >= 0:\n  (-1)^k * x = x\n";
  private static final String LOOSE =
      "real x\nclaim c for x != 0, x < 9: x^2 / x = x\nclaim d: x = x\n";

  @Test
  void repairsFollowTheVerdictAndChangeNoFile() throws IOException {
    Path file = write("a.proof", WRONG);
    for (Invocation done : List.of(run("check", file), run("explain", file, "c"))) {
      assertEquals(1, done.status());
      assertHas("Repairs for c: it fails only for odd k", done.out());
      assertHas("a.proof:2:19: add the hypothesis `even(k)`: proved", done.out());
      assertTrue(done.out().indexOf("refuted") < done.out().indexOf("Repairs"));
    }
    assertEquals(WRONG, Files.readString(file));
    assertFalse(run("check", file, "--no-repairs").out().contains("Repairs"));
  }

  @Test
  void anOfferInJsonCanBeApplied() throws IOException {
    Path file = write("a.proof", WRONG);
    JsonObject repairs =
        run("check", file, "--format", "json")
            .json()
            .getAsJsonArray("repairs")
            .get(0)
            .getAsJsonObject();
    assertEquals("c", repairs.get("name").getAsString());
    JsonObject offer = repairs.getAsJsonArray("offers").get(0).getAsJsonObject();
    JsonObject edit = offer.getAsJsonObject("edit");
    int at =
        new Source("", WRONG).lineStart(edit.get("line").getAsInt())
            + edit.get("column").getAsInt()
            - 1;
    int end = at + edit.get("old").getAsString().length();
    write("a.proof", WRONG.substring(0, at) + edit.get("new").getAsString() + WRONG.substring(end));
    Invocation again = run("check", file, "--format", "json");
    assertEquals(Map.of("c", offer.get("verdict").getAsString()), again.each("verdict"));
    assertEquals(Map.of("c", offer.get("statement").getAsString()), again.each("statement"));
    assertEquals(0, again.json().getAsJsonArray("repairs").size());
  }

  @Test
  void mutateListsWhatStillHolds() throws IOException {
    Invocation done = run("mutate", write("a.proof", LOOSE), "--audit-prover");
    assertEquals(0, done.status(), done.err());
    assertHas("drop the hypothesis `x < 9`: proved; it is not needed", done.out());
    assertHas("May check nothing: d", done.out());
    assertHas("refuted mutants: 0 faults.", done.out());
  }

  @Test
  void mutateGivesJsonForTheClaimsAskedFor() throws IOException {
    Invocation done = run("mutate", write("a.proof", LOOSE), "--only", "c", "--format", "json");
    assertEquals(Map.of("c", "proved"), done.each("verdict"));
    assertHas("\"statement\":\"for x != 0: x^2 / x = x\"", done.each("mutation").toString());
  }

  @Test
  void mutateFailsAsCheckDoes() throws IOException {
    Path file = write("a.proof", WRONG);
    assertEquals(1, run("mutate", file).status());
    assertEquals(2, run("mutate", file, "--only", "none").status());
    assertEquals(2, run("mutate", file, "--format", "junit").status());
  }
}
