package org.lemmata.report.documents;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lemmata.print.Formula;
import org.lemmata.report.Runs;
import org.lemmata.tree.Script;

class SnippetsTest {
  private static final Script SCRIPT =
      Runs.scripts("def R(i, x) tex \"R_{#1}(#2)\" := x^i claim closed: 1 = 1").get(0);

  private static Optional<List<String>> read(String text) {
    return new Snippets()
        .read(text, SCRIPT)
        .map(formulas -> formulas.stream().map(Formula::latex).toList());
  }

  @Test
  void theProversVariablesAndTheScriptsNotationAreTypeset() {
    assertEquals(
        Optional.of(List.of("k=2k^{\\prime}+1", "R_{\\textit{row}}(x)>0")),
        read("k = 2 * k′ + 1, R(row, x) > 0"));
    assertEquals(Optional.of(List.of("(x+1)/2")), read("(x + 1) / 2"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"closed", "by induction n", "", "x +", "x) + (y", "x # y", "x^2 + ...", "g(x)"})
  void anythingElseStaysText(String text) {
    assertEquals(Optional.empty(), read(text));
  }
}
