package org.lemmata.edit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lemmata.check.Checker;
import org.lemmata.check.Options;
import org.lemmata.check.Store;
import org.lemmata.edit.change.NodeReplacer;
import org.lemmata.edit.change.TextEdit;
import org.lemmata.instance.goal.Exprs;
import org.lemmata.script.Loader;
import org.lemmata.script.Program;
import org.lemmata.text.Source;
import org.lemmata.text.Span;
import org.lemmata.tree.Claim;
import org.lemmata.tree.Definition;
import org.lemmata.tree.Expr;
import org.lemmata.tree.Item;
import org.lemmata.tree.Script;
import org.lemmata.tree.Trees;
import org.lemmata.verdict.Outcome;
import org.lemmata.verdict.Result;
import org.lemmata.verdict.VerdictKind;

/**
 * Spoils one token of the paper at a time. It works on the text and shares nothing with the edits
 * that repairs are made of.
 */
final class PaperSlips {
  /**
   * One false edit.
   *
   * @param broken the result of the first claim that it refutes
   * @param store the outcomes of the lemmas that it cannot affect
   */
  record Slip(String description, Script original, Result broken, Store store) {}

  private record Place(Script script, Item item, MatchResult token, List<String> names) {}

  private static final Pattern TOKEN =
      Pattern.compile("#.*|\"[^\"]*\"|:=|[<>!]=|[<>=+*/-]|\\d+|\\p{L}\\w*");
  private static final List<List<String>> CONFUSED =
      List.of(
          List.of("+", "-"),
          List.of("*", "/"),
          List.of("<", "<=", "=", ">=", ">", "!="),
          List.of("even", "odd"),
          List.of("floor", "ceil"),
          List.of("min", "max"),
          List.of("psd", "posdef"));
  private static final int USERS_TRIED = 3;

  private final Random random;
  private final List<Script> paper;
  private final List<Place> places = new ArrayList<>();
  private final Map<String, Outcome> lemmas = new ConcurrentHashMap<>();

  PaperSlips(long seed) {
    random = new Random(seed);
    paper =
        new Loader()
            .load(List.of(Path.of("proofs"))).scripts().stream()
                .filter(
                    script -> script.source().name().matches("proofs.(\\d\\d-.*|notation)\\.proof"))
                .toList();
    paper.forEach(script -> script.items().forEach(item -> addPlaces(script, item)));
  }

  private void addPlaces(Script script, Item item) {
    List<Expr> roots = new ArrayList<>();
    if (item instanceof Claim claim) {
      roots.addAll(claim.hypotheses());
      roots.add(claim.statement());
    } else if (item instanceof Definition definition) {
      roots.add(definition.body());
    }
    List<Expr> nodes = Trees.nodes(roots);
    List<String> names =
        nodes.stream()
            .filter(node -> node instanceof Expr.Variable || node instanceof Expr.LetUse)
            .map(node -> node.span().text().replaceAll("[()]", ""))
            .distinct()
            .toList();
    TOKEN
        .matcher(script.source().text())
        .region(item.span().start(), item.span().end())
        .results()
        .filter(
            token ->
                nodes.stream()
                    .map(Expr::span)
                    .anyMatch(s -> s.start() <= token.start() && token.end() <= s.end()))
        .forEach(token -> places.add(new Place(script, item, token, names)));
  }

  Slip next() {
    while (true) {
      Place place = places.get(random.nextInt(places.size()));
      List<String> others = new ArrayList<>(alternatives(place));
      others.remove(place.token().group());
      if (!others.isEmpty()) {
        Optional<Slip> slip = spoil(place, others.get(random.nextInt(others.size())));
        if (slip.isPresent()) {
          return slip.get();
        }
      }
    }
  }

  private static List<String> alternatives(Place place) {
    String token = place.token().group();
    if (token.matches("\\d+")) {
      return IntStream.range(0, 10).mapToObj(String::valueOf).toList();
    }
    return Stream.concat(CONFUSED.stream(), Stream.of(place.names()))
        .filter(group -> group.contains(token))
        .findFirst()
        .orElse(List.of());
  }

  private Optional<Slip> spoil(Place place, String replacement) {
    Source source = place.script().source();
    Span span = new Span(source, place.token().start(), place.token().end());
    Map<Path, String> texts =
        Map.of(source.path().orElseThrow(), new TextEdit(span, replacement).applied());
    String description =
        "%s:%d:%d `%s` for `%s`"
            .formatted(source.name(), span.line(), span.column(), replacement, span.text());
    Store store = place.item() instanceof Claim claim ? allBut(claim.name()) : Store.NONE;
    for (Script home : paper) {
      for (Claim user : users(place.item(), home)) {
        Program program = new Loader(texts).load(List.of(Path.of(home.source().name())));
        if (!program.errors().isEmpty()) {
          return Optional.empty();
        }
        Result result = check(program, user.name(), store);
        if (result.outcome().verdict() == VerdictKind.REFUTED) {
          return Optional.of(new Slip(description, place.script(), result, store));
        }
      }
    }
    return Optional.empty();
  }

  static Result check(Program program, String name, Store store) {
    Options options = Options.DEFAULT.withOnly(Set.of(name));
    return new Checker().check(program.scripts(), options, store, result -> {}).get(0);
  }

  private List<Claim> users(Item item, Script home) {
    return paper.stream()
        .flatMap(script -> script.claims().stream())
        .filter(
            claim ->
                Exprs.same(claim, item)
                    || (item instanceof Definition used
                        && NodeReplacer.definitionsOf(claim).contains(used)))
        .limit(USERS_TRIED)
        .filter(claim -> claim.span().source().equals(home.source()))
        .toList();
  }

  private Store allBut(String edited) {
    return new Store() {
      @Override
      public Optional<Outcome> find(Script script, Claim claim, Options options) {
        return Optional.ofNullable(claim.name().equals(edited) ? null : lemmas.get(claim.name()));
      }

      @Override
      public void save(Script script, Claim claim, Options options, Outcome outcome) {
        if (!claim.name().equals(edited)) {
          lemmas.put(claim.name(), outcome);
        }
      }
    };
  }
}
