package org.lemmata.report.documents;
import org.lemmata.report.documents.Sentences;
import org.lemmata.report.documents.Html;
import org.lemmata.report.documents.Outline;

import java.util.List;
import org.lemmata.manuscript.Review;
import org.lemmata.report.Provenance;
import org.lemmata.report.Run;
import org.lemmata.text.Resources;
import org.lemmata.tree.Claim;
import org.lemmata.tree.Definition;
import org.lemmata.tree.Item;
import org.lemmata.tree.Script;
import org.lemmata.verdict.Result;
import org.lemmata.verdict.VerdictKind;

/** {@code report.html}: one file that loads nothing, and reads in full without its script. */
final class Page {
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy"
        content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
      """;
  private static final String TITLE = "Verification of the claims";

  private final Run run;
  private final Provenance provenance;
  private final Outline outline;
  private final Html html = new Html();
  private final Sentences sentences;
  private final StringBuilder page = new StringBuilder(HEAD);

  private Page(Outline outline) {
    this.run = outline.run();
    this.provenance = outline.provenance();
    this.outline = outline;
    this.sentences = new Sentences(html, outline);
  }

  static String of(Outline outline) {
    return new Page(outline).write();
  }

  private String write() {
    element("title", TITLE);
    element("style", "\n" + Resources.text("report/page.css"));
    line("</head>\n<body>\n<main>");
    element("h1", TITLE);
    element(
        "nav",
        "<a href=\"#claims\">Claims</a> <a href=\"#graph\">Dependencies</a>"
            + " <a href=\"#notation\">Notation</a> <a href=\"#reproduce\">To reproduce</a>");
    overview();
    for (Review review : run.reviews()) {
      element(
          "h2",
          "The formulas of " + html.text(String.valueOf(review.manuscript().file().getFileName())));
      line(new PageDisplays(outline).of(review));
    }
    line("<div id=\"claims\">");
    controls();
    claims();
    line("</div>\n<h2 id=\"graph\">Dependencies</h2>");
    line(new DependencyGraph(outline).html());
    line("<h2 id=\"notation\">Notation</h2>");
    String legend = Legend.of(run, html);
    element("p", legend.isEmpty() ? "The statements use no special notation." : legend);
    reproduction();
    line("</main>");
    element("script", "\n" + Resources.text("report/page.js"));
    line("</body>\n</html>");
    return page.toString();
  }

  private void overview() {
    element("p", html.text(Overview.introduction(run)));
    line("<table><thead><tr><th>Verdict</th><th>Claims</th><th>Meaning</th></tr></thead><tbody>");
    for (VerdictKind verdict : VerdictKind.values()) {
      int count = run.with(verdict).size();
      line(count == 0 ? "<tr class=\"none\">" : "<tr>");
      line(
          "<th scope=\"row\">"
              + Html.badge(verdict, "")
              + "</th><td class=\"count\">"
              + count
              + "</td>");
      line("<td>" + html.text(Overview.meaning(run, verdict)) + "</td></tr>");
    }
    line("</tbody></table>");
    element("h2", "Failures and assumptions");
    List<Result> concerns = Overview.concerns(run);
    if (concerns.isEmpty()) {
      element("p", "No claim failed, and nothing is assumed.");
    }
    for (Result result : concerns) {
      element(
          "p",
          Html.badge(result) + " " + sentences.mention(result) + ". " + sentences.concern(result));
    }
    List<Overview.Finding> findings = Overview.coverage(run);
    if (!findings.isEmpty()) {
      element("h2", "Coverage of the manuscript");
    }
    findings.forEach(
        found -> element("p", html.text(found.text()) + " " + html.labels(found.labels())));
  }

  private void controls() {
    line(
        "<form id=\"controls\" role=\"search\" autocomplete=\"off\" hidden><fieldset aria-label=\"Verdict\">");
    line("<label><input type=\"radio\" name=\"verdict\" value=\"all\" checked>all</label>");
    for (VerdictKind verdict : VerdictKind.values()) {
      if (!run.with(verdict).isEmpty()) {
        String input = "<input type=\"radio\" name=\"verdict\" value=\"" + verdict.word() + "\">";
        element("label", input + Html.badge(verdict, " " + run.with(verdict).size()));
      }
    }
    line(
        """
        </fieldset>
        <input id="search" type="search" placeholder="Search" aria-label="Search names, labels and formulas">
        <button id="unfold" type="button">Unfold proofs</button>
        <span id="shown" role="status"></span>
        </form>""");
  }

  private void claims() {
    PageEntries entries = new PageEntries(outline);
    for (Outline.Part part : outline.parts()) {
      line("<section>");
      element("h2", html.text(part.title()));
      for (Outline.Group group : part.groups()) {
        line("<section>");
        if (!group.title().isBlank()) {
          element("h3", html.text(group.title()));
        }
        for (Item item : group.items()) {
          if (item instanceof Claim claim) {
            line(entries.of(outline.result(claim)));
          } else if (item instanceof Definition definition) {
            line(entries.of(definition));
          }
        }
        line("</section>");
      }
      line("</section>");
    }
  }

  private void reproduction() {
    line("<h2 id=\"reproduce\">To reproduce</h2>");
    element(
        "p", "With Lemmata " + html.text(run.version()) + ", run in the folder of the scripts:");
    element("p", html.code(provenance.command()));
    line(
        "<table><thead><tr><th>Script</th><th>SHA-256 of its text in UTF-8</th></tr></thead><tbody>");
    for (Script script : run.scripts()) {
      String name = html.code(provenance.name(script));
      element("tr", "<td>" + name + "</td><td>" + html.code(Provenance.digest(script)) + "</td>");
    }
    line("</tbody></table>");
  }

  private void element(String tag, String content) {
    line("<" + tag + ">" + content + "</" + tag + ">");
  }

  private void line(String text) {
    page.append(text).append('\n');
  }
}
