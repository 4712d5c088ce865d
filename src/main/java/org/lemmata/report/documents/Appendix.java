package org.lemmata.report.documents;
import org.lemmata.report.documents.Sentences;
import org.lemmata.report.documents.Latex;
import org.lemmata.report.documents.Outline;

import java.util.ArrayList;
import java.util.List;
import org.lemmata.print.Formula;
import org.lemmata.report.Provenance;
import org.lemmata.report.Run;
import org.lemmata.text.Resources;
import org.lemmata.tree.Claim;
import org.lemmata.tree.Definition;
import org.lemmata.tree.Item;
import org.lemmata.tree.Ref;
import org.lemmata.tree.Script;
import org.lemmata.verdict.Result;
import org.lemmata.verdict.VerdictKind;

/** The verification appendix in LaTeX: in full, in brief, and wrapped to compile alone. */
final class Appendix {
  private static final String TITLE = "\\section{Verification of the claims}\n";
  private static final String NOTICE =
      "% Written by Lemmata; the next report replaces it. It needs amsmath and amssymb.\n";
  private static final List<String> VERDICT_COLUMNS = List.of("6em", "3.2em", "\\linewidth-11.7em");

  private final Run run;
  private final Provenance provenance;
  private final Outline outline;
  private final Latex tex = new Latex();
  private final Sentences sentences;

  private Appendix(Outline outline) {
    this.run = outline.run();
    this.provenance = outline.provenance();
    this.outline = outline;
    this.sentences = new Sentences(tex, outline);
  }

  static String full(Outline outline) {
    Appendix appendix = new Appendix(outline);
    appendix.overview();
    appendix.partlyEstablished();
    appendix.reproduction(true);
    appendix.entries();
    return NOTICE + appendix.finish();
  }

  static String standalone() {
    return NOTICE
        + Resources.text("report/preamble.tex")
        + "\\begin{document}\n\\input{appendix.tex}\n\\end{document}\n";
  }

  /** It brings its own preamble when it is not read inside a document. */
  static String brief(Outline outline) {
    Appendix appendix = new Appendix(outline);
    appendix.overview();
    appendix.reproduction(false);
    new BriefTable(outline, appendix.tex).write();
    return NOTICE
        + "% Input it into a manuscript, or run pdflatex on it.\n"
        + "\\expandafter\\ifx\\csname @nodocument\\endcsname\\relax\n"
        + "  \\long\\def\\lemmataAlone#1{}\\else\\long\\def\\lemmataAlone#1{#1}\\fi\n"
        + "\\lemmataAlone{%\n"
        + Resources.text("report/preamble.tex")
        + "\\begin{document}}\n"
        + appendix.finish()
        + "\\lemmataAlone{\\end{document}}\n";
  }

  private String finish() {
    return TITLE + Resources.text("report/macros.tex") + "\n" + tex + "\\par\\endgroup\n";
  }

  private void overview() {
    tex.raw("\\small\n");
    tex.add("Text", tex.text(Overview.introduction(run)));
    tex.raw("\\smallskip\n");
    tex.add("Rule", ".8pt");
    tex.row(VERDICT_COLUMNS, "Verdict", "\\hfill Claims", "Meaning");
    tex.add("Rule", ".4pt");
    for (VerdictKind verdict : VerdictKind.values()) {
      int count = run.with(verdict).size();
      tex.row(
          VERDICT_COLUMNS,
          "\\lemmataHolds{" + verdict.word() + "}",
          "\\hfill" + (count == 0 ? " 0" : "\\textbf{" + count + "}"),
          tex.text(Overview.meaning(run, verdict)));
    }
    tex.add("Rule", ".8pt");
    tex.add("Subsection", "Failures and assumptions");
    List<Result> concerns = Overview.concerns(run);
    if (concerns.isEmpty()) {
      tex.add("Text", "No claim failed, and nothing is assumed.");
    }
    for (Result result : concerns) {
      String verdict = "\\lemmataHolds{" + result.outcome().verdict().word() + "}";
      String refs = result.claim().refs().isEmpty() ? "" : ", " + tex.refs(result.claim().refs());
      String head = tex.code(result.claim().name()) + refs + ": " + verdict;
      String star = Sentences.isConditional(result) ? "$^*$" : "";
      tex.add("Item", number(result), head + star + ". " + sentences.concern(result));
    }
    List<Overview.Finding> findings = Overview.coverage(run);
    if (!findings.isEmpty()) {
      tex.add("Subsection", "Coverage of the manuscript");
    }
    for (Overview.Finding finding : findings) {
      String labels = finding.labels().isEmpty() ? "" : " " + tex.labels(finding.labels()) + ".";
      tex.add("Text", tex.text(finding.text()) + labels);
    }
  }

  /** Names by number what holds on the evidence but has no proof. */
  private void partlyEstablished() {
    List<String> lists = new ArrayList<>();
    for (VerdictKind verdict : List.of(VerdictKind.CHECKED, VerdictKind.SAMPLED)) {
      List<String> numbers = run.with(verdict).stream().map(this::number).toList();
      if (!numbers.isEmpty()) {
        String list =
            "Only " + Latex.verdict(verdict) + ": no.~" + String.join(", ", numbers) + ".";
        lists.add(list + theorems(run.with(verdict)));
      }
    }
    if (!lists.isEmpty()) {
      tex.add("Subsection", "Without a general proof");
      lists.forEach(list -> tex.add("Text", list));
    }
  }

  /** A referee should not have to look up a number to learn that a main result has no proof. */
  private String theorems(List<Result> results) {
    List<String> names = new ArrayList<>();
    for (Result result : results) {
      Claim claim = result.claim();
      String title = claim.title();
      if (claim.kind() == Claim.Kind.THEOREM) {
        names.add(
            title == null
                ? sentences.mention(result)
                : tex.text(title) + "~(no.~" + number(result) + ")");
      }
    }
    return names.isEmpty() ? "" : " The theorems among them: " + String.join("; ", names) + ".";
  }

  private void reproduction(boolean digestEachScript) {
    tex.add("Subsection", "To reproduce");
    String version = "With Lemmata " + tex.text(run.version());
    tex.add("Text", version + ", run in the folder of the scripts:");
    tex.add("Evidence", tex.code(provenance.command()));
    if (digestEachScript) {
      tex.add("Text", "The SHA-256 digests of the scripts, in UTF-8, are:");
      for (Script script : run.scripts()) {
        String digest = tex.code(Provenance.digest(script));
        tex.add(
            "Evidence", "\\scriptsize " + digest + "\\quad " + tex.code(provenance.name(script)));
      }
    } else {
      List<String> digests = new ArrayList<>();
      for (Script script : run.scripts()) {
        digests.add(
            tex.code(provenance.name(script))
                + "~"
                + tex.code(Provenance.digest(script).substring(0, 12)));
      }
      tex.add("Text", "The SHA-256 digests of the scripts, in UTF-8, start with:");
      tex.add("Evidence", String.join(", ", digests) + ".");
    }
  }

  private void entries() {
    String legend = Legend.of(run, tex);
    if (!legend.isEmpty()) {
      tex.add("Subsection", "How to read the statements");
      tex.add("Text", legend);
    }
    for (Outline.Part part : outline.parts()) {
      tex.raw("\n");
      tex.add("Section", tex.text(part.title()));
      for (Outline.Group group : part.groups()) {
        if (!group.title().isBlank()) {
          tex.add("Subsection", tex.text(group.title()));
        }
        for (Item item : group.items()) {
          tex.raw("\n");
          if (item instanceof Claim claim) {
            entry(outline.result(claim));
          } else if (item instanceof Definition definition) {
            entry(definition);
          }
        }
      }
    }
  }

  private void entry(Definition definition) {
    tex.add(
        "Head",
        "",
        "\\textbf{Definition} " + place(Sentences.signature(definition), definition.refs()),
        "");
    statement(sentences.premise(definition), Formula.of(definition));
  }

  private void entry(Result result) {
    Claim claim = result.claim();
    for (StandingGivens.Block block : outline.standing().before(claim)) {
      tex.add("Head", "", "\\textbf{Supposition (" + block.label() + ")}", "");
      tex.add("Premise", sentences.supposition(block));
    }
    String title = claim.title() == null ? "" : "(" + tex.text(claim.title()) + ") ";
    String head = "\\textbf{" + Sentences.kind(claim) + "} " + title;
    tex.add(
        "Head", number(result), head + place(claim.name(), claim.refs()), Latex.verdict(result));
    statement(sentences.premise(claim), Formula.of(claim.statement()));
    tex.add("Evidence", String.join(" ", sentences.evidence(result)));
    sentences.comparisons(result).forEach(text -> tex.add("Evidence", text));
  }

  private String place(String name, List<Ref> refs) {
    return "{\\footnotesize "
        + tex.code(name)
        + (refs.isEmpty() ? "" : "; in the paper: " + tex.refs(refs))
        + "}";
  }

  private void statement(String premise, Formula formula) {
    if (!premise.isEmpty()) {
      tex.add("Premise", premise);
    }
    tex.add("Statement", formula.latex());
  }

  private String number(Result result) {
    return Integer.toString(outline.number(result));
  }
}
