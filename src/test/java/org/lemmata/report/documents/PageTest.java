package org.lemmata.report.documents;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lemmata.report.Runs;

class PageTest {
  /** Acts as a reader would, and notes after each act which claims the browser shows. */
  private static final String READER =
      """
      <script>
      const notes = [];
      const note = (act) => notes.push(act + " " + [...document.querySelectorAll("article[id]")]
        .filter((claim) => claim.checkVisibility()).map((claim) => claim.id.slice(6)).join(""));
      const type = (text) => {
        const field = document.querySelector("input[type=search]");
        field.value = text;
        field.dispatchEvent(new Event("input", { bubbles: true }));
      };
      note("start");
      document.querySelector("input[value=refuted]").click(); note("refuted");
      document.querySelector("input[value=proved]").click(); note("proved");
      type("EQ:closed"); note("label");
      notes.push(document.querySelector("[role=status]").textContent);
      document.querySelector("input[value=all]").click(); type("roldán 100%"); note("title");
      type("totient"); note("formula");
      document.querySelector("a[href='#claim-6']").click(); note("link");
      const step = document.querySelector("#claim-1 .steps .steps li");
      notes.push("folded " + !step.checkVisibility());
      document.getElementById("unfold").click();
      notes.push("unfolded " + step.checkVisibility());
      const [above, below] = [...document.querySelector("#claim-1 mfrac").children].map((part) => part.getBoundingClientRect());
      notes.push("fraction " + (above.bottom <= below.top));
      document.title = notes.join("; ");
      </script>
      """;

  @Test
  void aBrowserFiltersSearchesAndUnfolds(@TempDir Path folder) throws Exception {
    List<String> command = new ArrayList<>();
    command.add(Tools.require("chromium", "chromium-browser", "google-chrome"));
    command.addAll(
        List.of(
            "--headless",
            "--disable-gpu",
            "--disable-quic",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync"));
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox");
    }
    Path page =
        Files.writeString(
            folder.resolve("page.html"),
            Page.of(new Outline(Runs.tour())).replace("</body>", READER + "</body>"));
    command.addAll(
        List.of(
            "--user-data-dir=" + folder.resolve("profile"), "--dump-dom", page.toUri().toString()));
    Matcher title = Pattern.compile("<title>(.*?)</title>").matcher(Tools.run(folder, command));
    assertTrue(title.find());
    assertEquals(
        "start 12345678; refuted 6; proved 12; label 1; 1 of 8 claims; title 3; formula 5;"
            + " link 12345678; folded true; unfolded true; fraction true",
        title.group(1));
  }

  @Test
  void textStaysText() {
    String page = Page.of(new Outline(Runs.tour()));
    assertTrue(page.contains("Roldán &amp; 100% of #1_{x} \\undefinedmacro &lt;b&gt;"));
    assertFalse(page.contains("<b>"));
    assertTrue(page.contains("<mi>α</mi>"));
  }

  @Test
  void itLoadsNothing() {
    assertFalse(
        Pattern.compile("src=|href=\"[^#]|url\\(|@import|https?:")
            .matcher(Page.of(new Outline(Runs.tour())))
            .find());
  }

  @Test
  void theGraphJoinsEachProofToItsLemmas() {
    String page = Page.of(new Outline(Runs.tour()));
    assertEquals(
        List.of("1 2", "4 2"),
        Pattern.compile("data-ends=\"([0-9 ]+)\"")
            .matcher(page)
            .results()
            .map(edge -> edge.group(1))
            .toList());
    assertTrue(page.contains("class=\"node assumed\" href=\"#claim-4\""));
  }

  @Test
  void aProofThatRestsOnAnAssumptionSaysSoBesideItsVerdict() {
    assertTrue(Page.of(new Outline(Runs.tour())).contains("proved if assumed"));
  }
}
