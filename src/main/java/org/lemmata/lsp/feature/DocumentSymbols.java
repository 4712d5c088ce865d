package org.lemmata.lsp.feature;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.lemmata.lsp.workspace.Positions;
import org.lemmata.lsp.workspace.Snapshot;
import org.lemmata.print.Printer;
import org.lemmata.tree.Claim;
import org.lemmata.tree.Definition;
import org.lemmata.tree.Item;
import org.lemmata.tree.Script;
import org.lemmata.verdict.Outcome;
import org.lemmata.verdict.Result;
import org.lemmata.verdict.VerdictKind;

/** A script's sections, with their definitions and claims. */
public final class DocumentSymbols {
  private DocumentSymbols() {}

  public static List<DocumentSymbol> of(Script script, Snapshot snapshot) {
    List<DocumentSymbol> top = new ArrayList<>();
    DocumentSymbol section = null;
    for (Item item : script.items()) {
      DocumentSymbol symbol = symbol(item, snapshot);
      if (item instanceof Item.Section) {
        section = symbol;
        section.setChildren(new ArrayList<>());
        top.add(section);
      } else if (section == null) {
        top.add(symbol);
      } else {
        section.getChildren().add(symbol);
        section.getRange().setEnd(symbol.getRange().getEnd());
      }
    }
    return top;
  }

  /** For an editor that cannot show a tree. */
  @SuppressWarnings("deprecation")
  public static List<SymbolInformation> flat(Script script, Snapshot snapshot) {
    String uri = snapshot.uri(script.source());
    return script.items().stream()
        .map(item -> symbol(item, snapshot))
        .map(s -> new SymbolInformation(s.getName(), s.getKind(), new Location(uri, s.getRange())))
        .toList();
  }

  /** The verdict after each claim's name. */
  public static List<InlayHint> verdicts(Script script, Snapshot snapshot, Range range) {
    int from = Positions.offset(script.source(), range.getStart());
    int to = Positions.offset(script.source(), range.getEnd());
    List<InlayHint> hints = new ArrayList<>();
    for (Claim claim : script.claims()) {
      int at = claim.nameSpan().end();
      Result result = snapshot.result(claim).orElse(null);
      if (result != null && from <= at && at <= to) {
        InlayHint hint =
            new InlayHint(
                Positions.of(script.source(), at), Either.forLeft(label(result.outcome())));
        hint.setPaddingLeft(true);
        hint.setTooltip(Diagnostics.account(result.outcome()));
        hints.add(hint);
      }
    }
    return hints;
  }

  static String head(Definition definition) {
    return Printer.text(definition.head());
  }

  private static String label(Outcome outcome) {
    return outcome.verdict() == VerdictKind.PROVED
        ? Diagnostics.headline(outcome)
        : outcome.verdict().word();
  }

  private static DocumentSymbol symbol(Item item, Snapshot snapshot) {
    Range whole = Positions.of(item.span());
    if (item instanceof Definition definition) {
      Range name = Positions.of(definition.nameSpan());
      return new DocumentSymbol(
          definition.name(), SymbolKind.Function, whole, name, head(definition));
    } else if (item instanceof Claim claim) {
      String detail = snapshot.result(claim).map(result -> label(result.outcome())).orElse("");
      Range name = Positions.of(claim.nameSpan());
      return new DocumentSymbol(claim.name(), SymbolKind.Boolean, whole, name, detail);
    }
    String title = ((Item.Section) item).title();
    return new DocumentSymbol(
        title.isBlank() ? "section" : title,
        SymbolKind.Namespace,
        whole,
        Positions.of(item.span()));
  }
}
