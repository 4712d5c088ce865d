package org.lemmata.edit.change;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.lemmata.print.Printer;
import org.lemmata.text.Source;
import org.lemmata.text.Span;
import org.lemmata.tree.Claim;
import org.lemmata.tree.Given;

/** The ways in which an edit might be typed, likeliest first. Only reading one back tells. */
final class Spellings {
  private Spellings() {}

  static List<TextEdit> of(Edit edit, Claim claim) {
    if (edit instanceof Edit.Replace replace) {
      return replacing(replace);
    } else if (edit instanceof Edit.Drop drop) {
      return List.of(dropping(drop, claim));
    }
    Edit.Add add = (Edit.Add) edit;
    String text = Printer.text(add.hypothesis());
    return List.of(adding(add.index(), text, claim), adding(add.index(), "(" + text + ")", claim));
  }

  private static List<TextEdit> replacing(Edit.Replace edit) {
    List<TextEdit> ways = new ArrayList<>();
    for (Edit.Replace level = edit; ; level = level.widened()) {
      Span span = level.site().node().span();
      String text = Printer.text(level.replacement());
      ways.add(TextEdit.towards(span, text));
      if (level.site().parent() == null) {
        ways.add(TextEdit.towards(span, "(" + text + ")"));
        break;
      }
    }
    Span own = edit.site().node().span();
    String text = Printer.text(edit.replacement());
    ways.add(TextEdit.towards(own, "(" + text + ")"));
    ways.add(new TextEdit(own, text));
    ways.sort(Comparator.comparingInt(TextEdit::size));
    return ways.stream().distinct().toList();
  }

  private static TextEdit dropping(Edit.Drop drop, Claim claim) {
    Span span = bracketed(drop.dropped(claim).span());
    String text = span.source().text();
    if (drop.index() + 1 < claim.givens().size()) {
      int next = skip(text, text.indexOf(',', span.end()) + 1, 1);
      return TextEdit.between(span.source(), span.start(), next, "");
    }
    int opener =
        text.lastIndexOf(drop.index() == claim.supposed().size() ? "for" : ",", span.start() - 1);
    return TextEdit.between(span.source(), skip(text, opener - 1, -1) + 1, span.end(), "");
  }

  private static TextEdit adding(int index, String hypothesis, Claim claim) {
    Source source = claim.span().source();
    if (index < claim.givens().size()) {
      int at = bracketed(body(claim.givens().get(index))).start();
      return TextEdit.between(source, at, at, hypothesis + ", ");
    } else if (index > claim.supposed().size()) {
      int at = bracketed(body(claim.givens().get(index - 1))).end();
      return TextEdit.between(source, at, at, ", " + hypothesis);
    }
    int head =
        claim.refs().stream()
            .mapToInt(ref -> ref.span().end())
            .max()
            .orElse(claim.nameSpan().end());
    String title = claim.refs().isEmpty() ? Objects.requireNonNullElse(claim.title(), "") : "";
    int colon = source.text().indexOf(':', source.text().indexOf(title, head) + title.length());
    int at = Math.max(head, colon);
    return TextEdit.between(source, at, at, " for " + hypothesis);
  }

  private static Span body(Given given) {
    return (given instanceof Given.Let let ? let.body() : ((Given.Hypothesis) given).statement())
        .span();
  }

  /** With the brackets around it, which leave no node. */
  private static Span bracketed(Span span) {
    String text = span.source().text();
    int before = skip(text, span.start() - 1, -1);
    int after = skip(text, span.end(), 1);
    return (text.startsWith("(", before) && text.startsWith(")", after))
        ? bracketed(new Span(span.source(), before, after + 1))
        : span;
  }

  private static int skip(String text, int from, int step) {
    int at = from;
    while (at >= 0 && at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at += step;
    }
    return at;
  }
}
