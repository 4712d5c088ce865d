package org.lemmata.lsp.feature;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.lsp4j.CompletionItem;
import org.junit.jupiter.api.Test;
import org.lemmata.report.Runs;
import org.lemmata.tree.Script;
import org.lemmata.tree.Symbol;

class MentionTest {
  private static final String TEXT =
      """
      int n
      suppose n >= 1, let twice := 2n, A in graphs(n)
        claim c: n! = twice (mod 2) and trace(A) < pi
      end
      """;
  private final Script script = Runs.scripts(TEXT).get(0);

  private Object named(String place) {
    return Mention.at(script, TEXT.indexOf(place)).orElseThrow().named();
  }

  @Test
  void aNameIsFoundInABlockAndUnderASign() {
    Symbol n = script.claims().get(0).variables().get(0);
    assertEquals(n, named("n >= 1"));
    assertEquals(n, named("n!"));
    assertEquals(named("A in"), named("A) <"));
    assertEquals("pi", named("pi"));
  }

  @Test
  void aClaimIsOfferedTheNamesOfItsBlock() {
    List<String> offered =
        Completions.at(script, TEXT.indexOf("trace")).stream()
            .map(CompletionItem::getLabel)
            .toList();
    assertTrue(offered.containsAll(List.of("twice", "A", "integral", "sqrt", "suppose", "end")));
  }
}
