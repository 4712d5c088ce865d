package org.lemmata.lsp.feature;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.jspecify.annotations.Nullable;
import org.lemmata.lsp.workspace.Positions;
import org.lemmata.print.Printer;
import org.lemmata.script.resolve.Functions;
import org.lemmata.syntax.Declaration;
import org.lemmata.syntax.Parser;
import org.lemmata.text.Source;
import org.lemmata.tree.Claim;
import org.lemmata.tree.Definition;
import org.lemmata.tree.Given;
import org.lemmata.tree.Script;
import org.lemmata.tree.Symbol;
import org.lemmata.tree.Trees;

/** The names that can be typed at a place. The editor narrows them by what is typed already. */
public final class Completions {
  private static final List<String> METHODS = List.of("induction", "congruence", "elimination");
  private static final Pattern AFTER_USING =
      Pattern.compile("\\busing\\s++(?:[\\p{L}\\p{N}_]++\\s*+,\\s*+)*+[\\p{L}\\p{N}_]*+\\z");
  private static final Pattern AFTER_BY = Pattern.compile("\\bby\\s++\\p{L}*+\\z");
  private static final int LOOK_BACK = 2000;

  private Completions() {}

  public static List<CompletionItem> at(Script script, int offset) {
    if (!Mention.isCode(script.source(), offset)) {
      return List.of();
    }
    String before = script.source().text().substring(Math.max(0, offset - LOOK_BACK), offset);
    if (AFTER_USING.matcher(before).find()) {
      return script.visibleClaims().stream()
          .map(claim -> item(claim.name(), CompletionItemKind.Reference, Printer.statement(claim)))
          .toList();
    } else if (AFTER_BY.matcher(before).find()) {
      return METHODS.stream().map(name -> item(name, CompletionItemKind.Keyword, null)).toList();
    }
    List<CompletionItem> items = new ArrayList<>(variables(script.source(), offset));
    items.addAll(locals(script, offset));
    Set<String> defined =
        items.stream()
            .map(CompletionItem::getLabel)
            .filter(name -> !Functions.outranksVariables(name))
            .collect(Collectors.toCollection(HashSet::new));
    for (Script visible : script.withImports()) {
      for (Definition definition : visible.definitions()) {
        if (!visible.equals(script) || definition.span().start() < offset) {
          defined.add(definition.name());
          items.add(
              item(
                  definition.name(),
                  CompletionItemKind.Function,
                  DocumentSymbols.head(definition)));
        }
      }
    }
    Functions.builtInNames().stream()
        .filter(name -> !defined.contains(name))
        .forEach(name -> items.add(builtIn(name)));
    Stream.concat(Parser.itemWords().stream(), Parser.reservedWords().stream())
        .distinct()
        .forEach(word -> items.add(item(word, CompletionItemKind.Keyword, null)));
    return items;
  }

  private static CompletionItem builtIn(String name) {
    String usage = Functions.usage(name);
    CompletionItem item =
        item(
            name,
            usage.contains("(") ? CompletionItemKind.Function : CompletionItemKind.Constant,
            usage);
    Functions.entry(name).map(Hovers::help).ifPresent(item::setDocumentation);
    return item;
  }

  /** The lets and the introduced variables of the claim at that place, those of its blocks too. */
  private static List<CompletionItem> locals(Script script, int offset) {
    List<CompletionItem> items = new ArrayList<>();
    for (Claim claim : script.claims()) {
      for (Given given :
          Positions.touches(claim.span(), offset) ? claim.givens() : List.<Given>of()) {
        Optional<String> name =
            given instanceof Given.Let let
                ? Optional.of(let.name())
                : Trees.introduced(((Given.Hypothesis) given).statement()).map(Symbol::name);
        name.filter(unused -> given.span().end() < offset)
            .ifPresent(
                text ->
                    items.add(
                        item(text, CompletionItemKind.Variable, Printer.text(List.of(given)))));
      }
    }
    return items;
  }

  /** The resolved tree keeps no declarations, so they come from the text. */
  private static List<CompletionItem> variables(Source source, int offset) {
    List<CompletionItem> items = new ArrayList<>();
    for (Declaration declaration : Parser.script(source).items()) {
      if (declaration instanceof Declaration.Variables variables) {
        String type = variables.role().name().toLowerCase(Locale.ROOT);
        variables.names().stream()
            .filter(name -> name.span().end() < offset)
            .forEach(name -> items.add(item(name.text(), CompletionItemKind.Variable, type)));
      }
    }
    return items;
  }

  private static CompletionItem item(
      String name, CompletionItemKind kind, @Nullable String detail) {
    CompletionItem item = new CompletionItem(name);
    item.setKind(kind);
    item.setDetail(detail);
    return item;
  }
}
