package org.lemmata.script;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lemmata.tree.Claim;
import org.lemmata.tree.Expr;
import org.lemmata.tree.Method;
import org.lemmata.tree.Script;
import org.lemmata.tree.Symbol;
import org.lemmata.tree.Trees;

class GrammarTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          -x^2              | (Negate (^ x 2))
          2^3^2             | (^ 2 (^ 3 2))
          x^-k^2 * y        | (* (^ x (Negate (^ k 2))) y)
          x - y - 1         | (- (- x y) 1)
          x / y * 2k        | (* (* (/ x y) 2) k)
          -2x               | (* (Negate 2) x)
          4x^k              | (* 4 (^ x k))
          4(-1)^k           | (* 4 (^ (Negate 1) k))
          2(x-1)(x+1)y      | (* (* (* 2 (- x 1)) (+ x 1)) y)
          2 -x              | (- 2 x)
          (1/2)x            | (* (/ 1 2) x)
          1/(2x)            | (/ 1 (* 2 x))
          +x                | x
          0.10              | 1/10
          007               | 7
          x^{k-1}           | (^ x (- k 1))
          x**2              | (^ x 2)
          x²³ − x⁻¹ · y × 2 | (- (^ x 23) (* (* (^ x (Negate 1)) y) 2))
          M’[1, 2]^2        | (^ (Index (Transpose (def:M)) 1 2) 2)
          (M + M)[1, 2]     | (Index (+ (def:M) (def:M)) 1 2)
          det(2[[x]])       | (det (* 2 (Grid x)))
          det((x)[[y]])     | (det (* x (Grid y)))
          sum(i = 0..k+1, i)| (SUM (Range 0 (+ k 1)) i)
          """)
  void expressions(String text, String shape) {
    Expr statement = Samples.claim("claim c: " + text + " = 0").statement();
    assertEquals("(EQUAL " + shape + " 0)", Samples.shape(statement));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          not x = y and even(k)                    | (AND (Not (EQUAL x y)) (even k))
          odd(i) or odd(j) and odd(k)              | (OR (odd i) (AND (odd j) (odd k)))
          odd(i) implies odd(j) implies odd(k)     | (IMPLIES (odd i) (IMPLIES (odd j) (odd k)))
          odd(i) implies odd(j) iff odd(k)         | (IFF (IMPLIES (odd i) (odd j)) (odd k))
          x == y ≤ 1 ≠ 2 ≥ 3                       | (EQUAL/AT_MOST/UNEQUAL/AT_LEAST x y 1 2 3)
          0 < k ∈ 1..n                             | (LESS/IN 0 k (Range 1 n))
          forall(i = 0..k, i in 0..k)              | (FORALL (Range 0 k) (IN i (Range 0 k)))
          exists(i in {1}, i = k, i = n)           | (EXISTS (SetOf 1) (EQUAL i k) (EQUAL i n))
          """)
  void statements(String text, String shape) {
    assertEquals(shape, Samples.shape(Samples.claim("claim c: " + text).statement()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "claim c for n!=1: n != 1 and n !=1 and M'!=M",
        "def f(a, b) for a!=0 := cases(a!=b: 1, else: 0) claim c: f(1, 2) = 1",
        "claim c for 0 <= i, i <= k, 0 <= j <= k, n <= k, (0 < x), y < 1: 1 = 1",
        "claim c: forall(i = 0..k, j = 0..k, 0 <= i, j <= k)",
        "real e claim c: 2e - 6 = 2(e - 3)",
        "def f(A, S, P) := cases(P: A'[1, 1] + size(S), else: A) claim c: f(M, {}, x > 0) >= 0",
        "claim c: [1, 2]' * [1, 2] = 5 and [[1]] < 2 and ([1, 2]' * [1, 2])' = 5",
        "claim c for n >= 1: identity(n) = 1 and sum(i = 1..n, M) = 0",
        "claim c: M + [1, 2, 3] = M + 1",
        "claim c: x^(4/2) = x^(k/2) and x^2.0 = x^(1/0)",
        "claim c: forall(S in subsets({1}), A in matrices(1, 1, S), size(S) + A' >= 0)",
        "claim c: kernel(M) = span() and submatrix(M, [], []) = identity(0)",
        "int induction, congruence, dirsum, cases claim c: induction + cases = dirsum by induction induction",
        "int sum claim c: sum(i = 1..sum, i) >= sum",
        "def s(k) := k int s claim s: s(s) = s",
        "int k claim c: k = k",
        "def N := 1 real N claim c: sum(N = 1..2, N) = 3",
        "claim a: 1 = 1 using b claim b: 1 = 1",
        "claim\nc\nfor\nx\n>\n0\n:\nabs\n(x)\n= # why\nx",
        "claim c \"# is no comment, “nor” this\" ref “a”, \"b\": 1 = 1",
        "real α, ϵ, ε, x₁, 𝑥, é claim c: 2α + ϵ - ε + x₁ + 𝑥 = e\u0301"
      })
  void legalScriptsAreAccepted(String text) {
    assertFalse(Samples.script(Samples.VARIABLES + text).claims().isEmpty());
  }

  @Test
  void aDefinitionHidesABuiltInFromThereOn() {
    Script script =
        Samples.script(
            """
            claim before: rank([[1]]) = 1
            def rank(t) := t
            def sum(a, b) := a + b
            claim after: sum(rank(1), 2) = 3
            """);
    assertEquals(
        List.of("(EQUAL (rank (Grid 1)) 1)", "(EQUAL (def:sum (def:rank 1) 2) 3)"),
        script.claims().stream().map(claim -> Samples.shape(claim.statement())).toList());
  }

  @Test
  void aLetKeepsTheNamesOfWhereItStands() {
    Claim claim =
        Samples.claim("claim c for let a := i, let k := 2n, let unused := y: sum(i = 0..k, a) = 0");
    assertEquals("(EQUAL (SUM (Range 0 let:(* 2 n)) let:i) 0)", Samples.shape(claim.statement()));
    assertEquals("[n, i]", claim.variables().toString());
  }

  @Test
  void aRangeSeesTheOuterVariableOfItsOwnName() {
    Claim claim = Samples.claim("claim c: sum(k = 0..k, k) = 0");
    List<Symbol.Role> roles =
        Trees.nodes(List.of(claim.statement())).stream()
            .filter(Expr.Variable.class::isInstance)
            .map(node -> ((Expr.Variable) node).symbol().role())
            .toList();
    assertEquals(List.of(Symbol.Role.INT, Symbol.Role.BOUND), roles);
  }

  @Test
  void methods() {
    Claim claim = Samples.claim("claim c: posdef(k * M) by elimination(h = 1..k, [h], [[h * k]])");
    Method.Elimination elimination = assertInstanceOf(Method.Elimination.class, claim.method());
    assertEquals("(Grid (* h k))", Samples.shape(elimination.pivot()));
    for (String hint : List.of("M, (M + M) * M", "(M + M) * M, M", "(M, M)")) {
      Method method = Samples.claim("claim c: psd(M) by congruence " + hint).method();
      assertNotNull(assertInstanceOf(Method.Congruence.class, method).inverse());
    }
    assertNull(Samples.claim("claim c: sum(h = 1..k, x) = k * x by induction h").method());
  }

  @Test
  void aSpanHasItsChildrensBracketsAndNotItsOwn() {
    Claim claim = Samples.claim("claim c \"𝑥\": ((x + 1) * -(y))^{k-1} = 2x²  # end\n");
    assertEquals("claim c \"𝑥\": ((x + 1) * -(y))^{k-1} = 2x²", claim.span().text());
    assertEquals(
        "((x + 1) * -(y))^{k-1} = 2x²|((x + 1) * -(y))^{k-1}|(x + 1) * -(y)|x + 1|x|1|-(y)|y|k-1|k|1|2x²|2|x²|x|²",
        Trees.nodes(List.of(claim.statement())).stream()
            .map(node -> node.span().text())
            .collect(Collectors.joining("|")));
  }

  @Test
  void anExpressionSeesTheDefinitionsOfItsContext() {
    Script context = Samples.script(Samples.VARIABLES);
    assertEquals("(det (def:M))", Samples.shape(new Loader().expression("det(M)", context).expr()));
    for (String bad : List.of("", "x", "1 +", "1 2", "1 = 1 claim", "def", "3!=6", "2'")) {
      Loader.Expression read = new Loader().expression(bad, context);
      assertNull(read.expr(), bad);
      assertEquals(1, read.errors().size(), bad);
    }
  }
}
