package org.lemmata.differential;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lemmata.differential.Formulas.Formula;
import org.lemmata.eval.Evaluator;
import org.lemmata.eval.value.Undefined;

/** The evaluator judges every other test here, so an outside system judges the evaluator. */
class PariTest {
  private static final String UNDEFINED = "undefined";

  @Test
  void valuesAgreeWithGp(@TempDir Path folder) throws IOException, InterruptedException {
    List<Formula> formulas =
        LongStream.range(0, Campaign.count(500))
            .mapToObj(i -> new Formulas(Campaign.firstSeed() + i).number((int) (i % 3)))
            .toList();
    List<String> expected = byGp(formulas, folder);
    assertEquals(formulas.size(), expected.size());
    assertTrue(Collections.frequency(expected, UNDEFINED) < formulas.size() / 5.0);
    for (int i = 0; i < formulas.size(); i++) {
      assertEquals(expected.get(i), value(formulas.get(i)), formulas.get(i).toString());
    }
  }

  private static String value(Formula formula) {
    try {
      return Evaluator.show(Scripts.expression(formula.script(), null));
    } catch (Undefined undefined) {
      return UNDEFINED;
    }
  }

  private static List<String> byGp(List<Formula> formulas, Path folder)
      throws IOException, InterruptedException {
    return Gp.run(
        formulas.stream()
            .map(formula -> "print(iferr(" + formula.gp() + ", E, \"" + UNDEFINED + "\"));\n")
            .collect(Collectors.joining("", Formulas.GP_PRELUDE, "")),
        folder);
  }
}
