package org.lemmata.check;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.lemmata.verdict.Result;
import org.lemmata.verdict.VerdictKind;

/** Values that were computed without Lemmata, each stated as a claim that must be proved. */
class ReferenceValuesTest {
  @TestFactory
  Stream<DynamicTest> values() {
    List<String> rows = Scripts.read("cases/reference-values.tsv").lines().skip(1).toList();
    StringBuilder script = new StringBuilder("import \"notation.proof\"\nreal x\n");
    for (int i = 0; i < rows.size(); i++) {
      script.append("claim row").append(i).append(": ").append(statement(rows.get(i))).append('\n');
    }
    List<Result> results =
        Scripts.check(Scripts.of(script.toString()), Options.DEFAULT.withInstancesOnly());
    assertEquals(50, results.size());
    return IntStream.range(0, rows.size())
        .mapToObj(
            i ->
                DynamicTest.dynamicTest(
                    rows.get(i),
                    () ->
                        assertEquals(
                            VerdictKind.PROVED, results.get(i).outcome().verdict(), rows.get(i))));
  }

  private static String statement(String row) {
    String[] cells = row.split("\t", -1);
    String arguments = cells[1].replaceAll("\\w=", "");
    String value = cells[2];
    return switch (cells[0]) {
      case "d_k_coefficients_descending" -> "d(" + arguments + ", x) = " + horner(value);
      case "A_kh_coefficients_descending" -> "A(" + arguments + ", x) = " + horner(value);
      case "det_Delta_plus_T" ->
          "det(Delta(" + arguments + ", x) + T(" + arguments + ", x)) = " + value;
      case "det_Delta_minus_T" ->
          "det(Delta(" + arguments + ", x) - T(" + arguments + ", x)) = " + value;
      case "max_energy" -> "icg_max_energy(" + arguments + ") = " + value;
      case "maximising_divisor_sets" ->
          "icg_maximisers(" + arguments + ") = " + value.replace('[', '{').replace(']', '}');
      default -> throw new IllegalArgumentException(row);
    };
  }

  private static String horner(String coefficients) {
    return Arrays.stream(coefficients.replaceAll("[\\[\\] ]", "").split(",", -1))
        .reduce((higher, next) -> "(" + higher + ") * x + (" + next + ")")
        .orElseThrow();
  }
}
