package org.lemmata.report.documents;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lemmata.print.Formula;
import org.lemmata.report.proof.ProofIdea;
import org.lemmata.tree.Claim;
import org.lemmata.tree.Definition;
import org.lemmata.tree.Item;
import org.lemmata.tree.Ref;
import org.lemmata.verdict.Proof;
import org.lemmata.verdict.Result;
import org.lemmata.verdict.VerdictKind;

/** The definitions and claims of the full appendix, script by script. */
final class AppendixEntries {
  /** With more claims than this, a proved auxiliary one that nothing uses is only named. */
  private static final int MOST_STATED = 100;

  private final Set<String> used;
  private final Outline outline;
  private final Latex tex;
  private final Sentences sentences;

  AppendixEntries(Outline outline, Latex tex) {
    this.outline = outline;
    this.tex = tex;
    this.used =
        outline.run().results().stream()
            .flatMap(result -> Stream.ofNullable(result.outcome().proof()))
            .flatMap(proof -> proof.lemmas().stream())
            .collect(Collectors.toSet());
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
        List<String> listed = new ArrayList<>();
        for (Item item : group.items()) {
          if (item instanceof Claim claim) {
            suppositions(claim);
            if (isOnlyListed(outline.result(claim))) {
              listed.add(sentences.titled(outline.result(claim)));
            } else {
              entry(outline.result(claim));
            }
          } else if (item instanceof Definition definition) {
            entry(definition);
          }
        }
        if (!listed.isEmpty()) {
          String lead = "\\textit{Proved too, and needed by no other proof:} ";
          tex.add("Aside", "", lead + String.join("; ", listed) + ".", "");
        }
      }
    }
  }

  private boolean isOnlyListed(Result result) {
    return outline.run().results().size() > MOST_STATED
        && outline.isAuxiliary(result)
        && result.outcome().verdict() == VerdictKind.PROVED
        && !Sentences.isConditional(result)
        && !used.contains(result.claim().name());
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

  private void suppositions(Claim claim) {
    for (StandingGivens.Block block : outline.standing().before(claim)) {
      String head = "\\textbf{Supposition} (" + block.label() + "). ";
      tex.add("Aside", "", head + sentences.supposition(block), "");
    }
  }

  private void entry(Result result) {
    Claim claim = result.claim();
    String number = Integer.toString(outline.number(result));
    String title = claim.title();
    if (outline.isAuxiliary(result)) {
      String name = title == null ? tex.code(claim.name()) : "\\textit{" + tex.text(title) + "}";
      Proof proof = result.outcome().proof();
      boolean routine = proof != null && (claim.method() == null || ProofIdea.isRoutine(proof));
      String condition = Sentences.isConditional(result) ? " " + sentences.concern(result) : "";
      String evidence = routine ? condition : " " + evidence(result);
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
