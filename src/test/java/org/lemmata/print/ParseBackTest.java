package org.lemmata.print;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lemmata.script.Loader;
import org.lemmata.tree.Claim;
import org.lemmata.tree.Definition;
import org.lemmata.tree.Expr;
import org.lemmata.tree.Item;
import org.lemmata.tree.Script;

class ParseBackTest {
  /** Everything about a tree but where it stands. */
  private static String shape(Object tree) {
    return tree.toString().replaceAll("Span\\[[^]]*]", "");
  }

  @Test
  void textReadsBackAsTheSameTree() {
    for (int seed = 0; seed < 1500; seed++) {
      Expr tree = new RandomTrees(seed).statement(2 + seed % 4);
      String text = Printer.text(tree);
      assertEquals(shape(tree), shape(claim(text).statement()), text);
    }
  }

  private static Claim claim(String statement) {
    return RandomTrees.script(RandomTrees.CONTEXT.source().text() + "claim c: " + statement)
        .claims()
        .get(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-x^2 = (-x)^2",
        "x - (k - 1) = x - k + 1",
        "x^k^2 = (x^k)^2",
        "2x * k / (2k) = 2 * e - 6",
        "-(x * k) = -x * k + (-2x)",
        "x^(k-1) = x^(-1)",
        "(M^2)' = M'^2",
        "not (k = 1 and x = 2) or k = 1 and (x = 1 or x = 2)",
        "(k = 1 implies x = 1) implies k = 2 implies x = 2",
        "sum(j = 0..k-1, (j in {1, 2}), j) = 3"
      })
  void keepsTheBracketsThatMatterAndAddsNone(String text) {
    assertEquals(text, Printer.text(claim(text).statement()));
  }

  @Test
  void everyItemOfThePaperReadsBack() {
    List<Script> scripts = new Loader().load(List.of(Path.of("proofs"))).scripts();
    assertFalse(scripts.isEmpty());
    Map<Path, String> printed = new HashMap<>();
    for (Script script : scripts) {
      StringBuilder text = new StringBuilder(script.source().text());
      for (int i = script.items().size() - 1; i >= 0; i--) {
        Item item = script.items().get(i);
        if (item instanceof Claim claim) {
          text.replace(item.span().start(), item.span().end(), Printer.text(claim));
        } else if (item instanceof Definition definition) {
          text.replace(item.span().start(), item.span().end(), Printer.text(definition));
        }
      }
      // A printed claim has the givens of its blocks.
      printed.put(
          Path.of(script.source().name()),
          text.toString().replaceAll("(?m)^ *(suppose (.*,\\n)*.*|end)$", ""));
    }
    var again = new Loader(printed).load(List.of(Path.of("proofs")));
    assertEquals(List.of(), again.errors());
    assertEquals(shapes(scripts), shapes(again.scripts()));
  }

  private static List<String> shapes(List<Script> scripts) {
    return scripts.stream()
        .flatMap(script -> script.items().stream())
        .map(item -> shape(item instanceof Definition d ? List.of(d.givens(), d.body()) : item))
        .toList();
  }

  @Test
  void twoHypothesesNeverMergeIntoOneThatIsRefused() {
    String text =
        "claim c \"T\" ref \"a\", \"b\" for (0 <= i), j <= 3, let m := i + j: m = m by induction i";
    assertEquals(text, Printer.text(RandomTrees.script("int i, j " + text).claims().get(0)));
  }
}
