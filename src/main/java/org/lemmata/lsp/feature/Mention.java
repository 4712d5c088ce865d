package org.lemmata.lsp.feature;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lemmata.lsp.workspace.Positions;
import org.lemmata.script.ScriptFiles;
import org.lemmata.script.resolve.Functions;
import org.lemmata.text.Source;
import org.lemmata.text.Span;
import org.lemmata.tree.Claim;
import org.lemmata.tree.Clause;
import org.lemmata.tree.Definition;
import org.lemmata.tree.Expr;
import org.lemmata.tree.Given;
import org.lemmata.tree.Item;
import org.lemmata.tree.Script;
import org.lemmata.tree.Symbol;
import org.lemmata.tree.Trees;

/**
 * A name in a script, and what it names.
 *
 * @param named a {@link Definition}, {@link Claim}, {@link Symbol}, {@link Given.Let} or imported
 *     {@link Script}; or, for a built-in, its name
 */
public record Mention(Span span, Object named) {
  private static final Pattern WORD = Pattern.compile("[\\p{L}_][\\p{L}\\p{M}\\p{Nd}_]*");
  private static final Pattern IMPORT = Pattern.compile("\\bimport\\s*[\"“]([^\"”]*)[\"”]");

  public static Optional<Mention> at(Script script, int offset) {
    return imported(script, offset)
        .or(
            () ->
                onLine(script.source(), offset, WORD, 0)
                    .filter(word -> isCode(script.source(), word.start()))
                    .flatMap(word -> named(script, word).map(named -> new Mention(word, named))));
  }

  /** Whether an offset lies outside comments and strings, neither of which crosses a line. */
  static boolean isCode(Source source, int offset) {
    boolean quoted = false;
    for (int at = source.lineStart(source.line(offset)); at < offset; at++) {
      char c = source.text().charAt(at);
      if (c == '#' && !quoted) {
        return false;
      }
      quoted ^= c == '"' || c == '“' || c == '”';
    }
    return !quoted;
  }

  /** Where the named thing is introduced. */
  public Optional<Span> origin() {
    if (named instanceof Definition definition) {
      return Optional.of(definition.nameSpan());
    } else if (named instanceof Claim claim) {
      return Optional.of(claim.nameSpan());
    } else if (named instanceof Symbol symbol) {
      return Optional.of(symbol.span());
    } else if (named instanceof Given.Let let) {
      return Optional.of(let.span());
    } else if (named instanceof Script script) {
      return Optional.of(new Span(script.source(), 0, 0));
    }
    return Optional.empty();
  }

  private static Optional<Span> onLine(Source source, int offset, Pattern pattern, int group) {
    int line = source.line(offset);
    int start = source.lineStart(line);
    return pattern
        .matcher(source.lineText(line))
        .results()
        .map(found -> new Span(source, start + found.start(group), start + found.end(group)))
        .filter(span -> Positions.touches(span, offset))
        .findFirst();
  }

  private static Optional<Mention> imported(Script script, int offset) {
    Path own = script.source().path().orElse(null);
    Span name = onLine(script.source(), offset, IMPORT, 1).orElse(null);
    if (own == null || name == null) {
      return Optional.empty();
    }
    try {
      Optional<Path> target = Optional.of(ScriptFiles.identity(own.resolveSibling(name.text())));
      return script.imports().stream()
          .filter(imported -> imported.source().path().equals(target))
          .findFirst()
          .map(imported -> new Mention(name, imported));
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  /** An item with an error has no tree, so there only the spelling can tell. */
  private static Optional<Object> named(Script script, Span word) {
    return script.items().stream()
        .filter(item -> covers(item, word.start()))
        .flatMap(item -> mentions(item, script))
        .filter(mention -> mention.span().start() == word.start() && spells(mention, word))
        .map(Mention::named)
        .findFirst()
        .or(() -> bySpelling(script, word.text()));
  }

  private static boolean covers(Item item, int offset) {
    return Positions.touches(item.span(), offset)
        || (item instanceof Claim claim
            && claim.supposed().stream()
                .anyMatch(given -> Positions.touches(given.span(), offset)));
  }

  /** A factorial or a congruence starts where its first operand does, and has no name there. */
  private static boolean spells(Mention mention, Span word) {
    return !mention.span().text().isEmpty()
        && (!(mention.named() instanceof String name)
            || name.equals(word.text())
            || mention.span().equals(word));
  }

  private static Optional<Object> bySpelling(Script script, String name) {
    Stream<Definition> definitions =
        script.withImports().stream().flatMap(s -> s.definitions().stream());
    return Stream.<Stream<?>>of(
            definitions.filter(definition -> definition.name().equals(name)),
            script.visibleClaims().stream().filter(claim -> claim.name().equals(name)),
            Functions.builtInNames().stream().filter(name::equals))
        .<Object>flatMap(found -> found)
        .findFirst();
  }

  private static Stream<Mention> mentions(Item item, Script script) {
    List<Mention> found = new ArrayList<>();
    List<Expr> roots = new ArrayList<>();
    if (item instanceof Definition definition) {
      found.add(new Mention(definition.nameSpan(), definition));
      definition.parameters().forEach(symbol -> found.add(new Mention(symbol.span(), symbol)));
      addGivens(definition.givens(), roots);
      roots.add(definition.body());
    } else if (item instanceof Claim claim) {
      found.add(new Mention(claim.nameSpan(), claim));
      for (Claim lemma : script.visibleClaims()) {
        claim.using().stream()
            .filter(use -> use.name().equals(lemma.name()))
            .forEach(use -> found.add(new Mention(use.span(), lemma)));
      }
      addGivens(claim.givens(), roots);
      roots.add(claim.statement());
    }
    Trees.nodes(roots).forEach(node -> addMentions(node, found));
    return found.stream();
  }

  private static void addGivens(List<Given> givens, List<Expr> roots) {
    for (Given given : givens) {
      roots.add(
          given instanceof Given.Let let ? let.body() : ((Given.Hypothesis) given).statement());
    }
  }

  private static void addMentions(Expr node, List<Mention> found) {
    if (node instanceof Expr.Variable variable) {
      found.add(new Mention(node.span(), variable.symbol()));
    } else if (node instanceof Expr.LetUse use) {
      found.add(new Mention(node.span(), use.let()));
    } else if (node instanceof Expr.Call call) {
      Definition called = call.definition();
      found.add(new Mention(node.span(), called.isBundled() ? called.spelling() : called));
    } else if (node instanceof Expr.Apply apply) {
      found.add(new Mention(node.span(), apply.builtin().spelling()));
    } else if (node instanceof Expr.Binder binder) {
      for (Clause clause : binder.clauses()) {
        if (clause instanceof Clause.Over over) {
          found.add(new Mention(over.variable().span(), over.variable()));
        }
      }
    }
  }
}
