package org.lemmata.lsp.feature;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.lemmata.lsp.workspace.Positions;
import org.lemmata.lsp.workspace.Snapshot;
import org.lemmata.print.Printer;
import org.lemmata.script.resolve.Functions;
import org.lemmata.tree.Claim;
import org.lemmata.tree.Definition;
import org.lemmata.tree.Given;
import org.lemmata.tree.Script;
import org.lemmata.tree.Symbol;
import org.lemmata.verdict.Obstacle;
import org.lemmata.verdict.Outcome;
import org.lemmata.verdict.Proof;

/** What the editor shows over a name. All of it is fenced, so none of it is read as Markdown. */
public final class Hovers {
  private Hovers() {}

  public static Hover of(Mention mention, Snapshot snapshot) {
    String text = fenced("lemmata", describe(mention.named()));
    if (mention.named() instanceof Claim claim) {
      text +=
          snapshot.result(claim).map(r -> "\n" + fenced("text", evidence(r.outcome()))).orElse("");
    }
    return new Hover(new MarkupContent(MarkupKind.MARKDOWN, text), Positions.of(mention.span()));
  }

  private static String describe(Object named) {
    if (named instanceof Definition definition) {
      return Printer.text(definition);
    } else if (named instanceof Claim claim) {
      return Printer.text(claim);
    } else if (named instanceof Given.Let let) {
      return Printer.text(List.<Given>of(let));
    } else if (named instanceof Symbol symbol) {
      String role = symbol.role().name().toLowerCase(Locale.ROOT);
      if (symbol.role() == Symbol.Role.OBJECT) {
        return symbol.name() + "  # any member of its set on line " + symbol.span().line();
      }
      return symbol.isFree() ? role + " " + symbol.name() : symbol.name() + "  # " + role;
    } else if (named instanceof Script script) {
      return "# %s: %d definitions, %d claims"
          .formatted(script.source().name(), script.definitions().size(), script.claims().size());
    }
    String name = (String) named;
    return Functions.usage(name)
        + "  # built in"
        + Functions.entry(name).map(e -> "\n" + help(e)).orElse("");
  }

  /** The manual's entry, as lines of comment. */
  static String help(Functions.Entry entry) {
    return "# `%s` %s\n# Arguments: %s\n# Example: %s"
        .formatted(entry.usage(), entry.description(), entry.domain(), entry.example());
  }

  private static String evidence(Outcome outcome) {
    List<String> lines = new ArrayList<>(List.of(Diagnostics.account(outcome)));
    Proof proof = outcome.proof();
    Obstacle obstacle = outcome.obstacle();
    if (proof != null) {
      lines.addAll(proof.summary());
    } else if (obstacle != null && outcome.counterexample() == null) {
      lines.add("The prover stopped at: " + obstacle.obligation());
      lines.addAll(obstacle.advice());
    }
    return String.join("\n", lines);
  }

  private static String fenced(String language, String text) {
    String fence = "```";
    while (text.contains(fence)) {
      fence += fence;
    }
    return fence + language + "\n" + text + "\n" + fence;
  }
}
