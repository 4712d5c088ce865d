package org.lemmata.report.documents;

import java.util.List;
import org.lemmata.print.Formula;
import org.lemmata.report.proof.ProofIdea;
import org.lemmata.tree.Claim;
import org.lemmata.tree.Definition;
import org.lemmata.tree.Item;
import org.lemmata.tree.Ref;
import org.lemmata.verdict.Proof;
import org.lemmata.verdict.Result;

/** The definitions and claims of the full appendix, script by script. */
final class AppendixEntries {
  private final Outline outline;
  private final Latex tex;
  private final Sentences sentences;

  AppendixEntries(Outline outline, Latex tex) {
    this.outline = outline;
    this.tex = tex;
    this.sentences = new Sentences(tex, outline);
  }

  void write() {
    for (Outline.Part part : outline.parts()) {
      tex.raw("\n");
      tex.add("Section", tex.text(part.title()));
      for (Outline.Group group : part.groups()) {
        if (!group.title().isBlank()) {
          tex.add("Group", tex.text(group.title()));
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

  /** A notation may leave out parameters, and the signature then names them. */
  private void entry(Definition definition) {
    String signature = "\\lemmataPlace{" + tex.code(Sentences.signature(definition));
    tex.add(
        "Aside",
        "",
        "\\textbf{Definition} "
            + signature
            + place(definition.refs())
            + "}. "
            + sentences.premise(definition)
            + " "
            + tex.math(Formula.of(definition))
            + ".",
        "");
  }

  private void entry(Result result) {
    Claim claim = result.claim();
    for (StandingGivens.Block block : outline.standing().before(claim)) {
      String head = "\\textbf{Supposition} (" + block.label() + "). ";
      tex.add("Aside", "", head + sentences.supposition(block), "");
    }
    String number = Integer.toString(outline.number(result));
    String title = claim.title();
    if (outline.isAuxiliary(result)) {
      String name = title == null ? tex.code(claim.name()) : "\\textit{" + tex.text(title) + "}";
      Proof proof = result.outcome().proof();
      boolean routine =
          proof != null && ProofIdea.isRoutine(proof) && !Sentences.isConditional(result);
      String evidence = routine ? "" : " " + evidence(result);
      tex.add(
          "Aside",
          number,
          name + ". " + sentences.statement(claim) + evidence,
          Latex.verdict(result));
      return;
    }
    String head =
        "\\textbf{%s} %s\\lemmataPlace{%s%s}"
            .formatted(
                Sentences.kind(claim),
                title == null ? "" : "(" + tex.text(title) + ") ",
                tex.code(claim.name()),
                place(claim.refs()));
    tex.add("Head", number, head, Latex.verdict(result));
    tex.add("Statement", sentences.premise(claim), Formula.of(claim.statement()).latex());
    tex.add("Evidence", evidence(result));
  }

  private String evidence(Result result) {
    return (result.outcome().proof() == null ? "" : "\\textit{Proof.} ")
        + String.join(" ", sentences.evidence(result));
  }

  private String place(List<Ref> refs) {
    return refs.isEmpty() ? "" : " [" + tex.refs(refs) + "]";
  }
}
