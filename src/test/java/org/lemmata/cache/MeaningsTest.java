package org.lemmata.cache;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.lemmata.script.Loader;
import org.lemmata.script.Program;
import org.lemmata.text.Diagnostic;
import org.lemmata.tree.Script;

class MeaningsTest {
  private static String meaning(String text) {
    Path file = Path.of("meaning.proof");
    Program program = new Loader(Map.of(file, text)).load(List.of(file));
    assertEquals(List.of(), program.errors().stream().map(Diagnostic::message).toList(), text);
    Script script = program.scripts().get(0);
    return new Meanings().withNamed(script, script.claims().get(script.claims().size() - 1));
  }

  @Test
  void claimsThatDifferInAnythingHaveDifferentMeanings() {
    List<String> claims =
        List.of(
            "claim c: k = 1",
            "assume c: k = 1",
            "claim d: k = 1",
            "claim c: n = 1",
            "claim c: k = 2",
            "claim c: k <= 1",
            "claim c: k = -1",
            "claim c: k = 1 = 1",
            "claim c: not k = 1",
            "claim c for k > 0: k = 1",
            "claim c for k > 0: k = 1 by induction k",
            "claim c for k > 0, n > 0: k = n",
            "claim c for n > 0, k > 0: k = n",
            "claim c for let m := k: m = 1",
            "claim c for let m := k + 1: m = 1",
            "claim c: k - (1 - 2) = 1",
            "claim c: k - 1 - 2 = 1",
            "claim c: k - 1 + 2 = 1",
            "claim c: k = 1 and k = 2",
            "claim c: k = 1 or k = 2",
            "claim c: sum(j = 1..k, j) = 1",
            "claim c: min(j = 1..k, j) = 1",
            "claim c: max(j = 1..k, j) = 1",
            "claim c: integral(j = 1..k, j) = 1",
            "claim c: sum(j = 1..inf, j) = 1",
            "claim c: sum(j = -inf..1, j) = 1",
            "claim c: sum(j in integers, j) = 1",
            "claim c: limit(j -> inf, j) = 1",
            "int j claim c: limit(j -> inf, j) = 1",
            "claim c: limit(j -> k, j) = 1",
            "claim c: coeff(j, k, j) = 1",
            "claim c: diff(j = k, j) = 1",
            "claim c: diff(j = 1, k, j) = 1",
            "claim c: k = 1 (mod 2)",
            "claim c: k != 1 (mod 2)",
            "claim c: pi = 1",
            "real pi claim c: pi = 1",
            "complex pi claim c: pi = 1",
            "claim c for u in vectors(k): u = 1",
            "real u claim c for u in vectors(k): u = 1",
            "suppose k > 1\nclaim c: k = 1\nend",
            "claim c: sum(j = 1..k, k) = 1",
            "claim c: sum(k = 1..k, k) = 1",
            "claim c: sum(j = 1..k, odd(j), j) = 1",
            "claim c: prod(j = 1..k, j) = 1",
            "claim c: rank([[k, 1]]) = 1",
            "claim c: rank([[k], [1]]) = 1",
            "claim c: rank([k, 1]) = 1",
            "claim c: min(max(k, 1), 2, 3) = 1",
            "claim c: min(max(k, 1, 2), 3) = 1",
            "claim c: cases(k > 0: 1) = 1",
            "claim c: cases(k > 0: 1, else: 1) = 1",
            "claim c: abs(k) = 1",
            "def abs(a) := a\nclaim c: abs(k) = 1",
            "def abs(a) for a > 0 := a\nclaim c: abs(k) = 1",
            "def g := 1\ndef abs(a) := g\nclaim c: abs(k) = 1",
            "def g := 2\ndef abs(a) := g\nclaim c: abs(k) = 1",
            "lemma l: k = k\nclaim c: k = 1 using l",
            "assume l: k = k\nclaim c: k = 1 using l",
            "lemma l: k = n\nclaim c: k = 1 using l",
            "claim c: posdef([[k]])",
            "claim c: posdef([[k]]) by congruence [[1]]",
            "claim c: posdef([[k]]) by congruence [[1]], [[1]]",
            "claim c: posdef([[k]]) by elimination(h = 1..1, [h], [[k]])",
            "claim c: posdef([[k]]) by elimination(h = 1..2, [h], [[k]])");
    Map<String, String> seen = new HashMap<>();
    claims.forEach(claim -> assertNull(seen.put(meaning("int k, n\n" + claim), claim), claim));
    assertNull(seen.get(meaning("real k\nclaim c: k = 1")));
  }

  @Test
  void whatAClaimDoesNotReachDoesNotCount() {
    assertEquals(
        meaning("int k\ndef f(a) := cases(a > 0: f(a-1), else: 0)\nclaim c: f(k) = 0"),
        meaning(
            """
            int n, k
            def unused := 1
            def f(a) ref "eq:f" := cases(a > 0: f((a − 1)), else: 0)
            section "S"
            theorem c "Title": f(k) == 0
            """));
  }
}
