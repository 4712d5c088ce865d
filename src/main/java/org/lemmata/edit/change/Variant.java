package org.lemmata.edit.change;

import org.lemmata.print.Printer;
import org.lemmata.text.Span;
import org.lemmata.tree.Claim;
import org.lemmata.verdict.Outcome;

/**
 * A claim after one edit, with its own outcome.
 *
 * @param kind one word, such as {@code sign}
 * @param description what to do, with formulas between backticks
 * @param statement the whole claim after the edit
 */
public record Variant(
    String kind, String description, TextEdit edit, String statement, Outcome outcome) {
  private static final int LEAST_CONTEXT = 9;
  private static final int MOST_CONTEXT = 24;

  public static Variant of(Edit edit, Claim claim, TextEdit text, Outcome outcome) {
    return new Variant(
        edit.kind().word(),
        describe(edit, claim, text),
        text,
        Printer.statement(edit.applyTo(claim)),
        outcome);
  }

  static String describe(Edit edit, Claim claim, TextEdit text) {
    if (edit instanceof Edit.Add add) {
      return "add the hypothesis `" + Printer.text(add.hypothesis()) + "`";
    } else if (edit instanceof Edit.Drop drop) {
      return "drop the hypothesis `" + Printer.text(drop.dropped(claim)) + "`";
    }
    Span shown = context(((Edit.Replace) edit).site(), text.span());
    String all = shown.source().text();
    String head = oneLine(all.substring(shown.start(), text.span().start()));
    String tail = oneLine(all.substring(text.span().end(), shown.end()));
    int cutHead = head.indexOf(' ', head.length() - MOST_CONTEXT);
    if (head.length() > MOST_CONTEXT + 8 && cutHead >= 0) {
      head = "..." + head.substring(cutHead);
    }
    int cutTail = tail.lastIndexOf(' ', MOST_CONTEXT);
    if (tail.length() > MOST_CONTEXT + 8 && cutTail >= 0) {
      tail = tail.substring(0, cutTail) + " ...";
    }
    String opening =
        edit.part() == Site.Part.DEFINITION ? "in " + definitionAt(text, claim) + ", " : "";
    return opening
        + "change `%s` to `%s`"
            .formatted(head + oneLine(text.span().text()) + tail, head + text.text() + tail);
  }

  private static String definitionAt(TextEdit text, Claim claim) {
    return NodeReplacer.definitionAround(text.span(), claim)
        .map(definition -> "the definition of " + definition.name())
        .orElseThrow();
  }

  /** The least node around the edit that a reader can find again. */
  private static Span context(Site site, Span edited) {
    Span span = edited;
    for (Site around : site.upwards().toList()) {
      Span own = around.node().span();
      span =
          new Span(
              own.source(),
              Math.min(own.start(), edited.start()),
              Math.max(own.end(), edited.end()));
      if (span.equals(own) && own.end() - own.start() >= LEAST_CONTEXT) {
        break;
      }
    }
    return span;
  }

  private static String oneLine(String text) {
    return text.replaceAll("#[^\\r\\n]*", "").replaceAll("\\s+", " ");
  }
}
