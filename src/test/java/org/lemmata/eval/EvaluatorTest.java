package org.lemmata.eval;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Objects;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lemmata.check.Scripts;
import org.lemmata.eval.value.Undefined;
import org.lemmata.number.TooLarge;
import org.lemmata.script.Loader;
import org.lemmata.tree.Script;

class EvaluatorTest {
  private static final Script CONTEXT =
      Scripts.of(
              """
              def fib(n) for n >= 0 := cases(n <= 1: n, else: fib(n-1) + fib(n-2))
              def again(n) := again(1 - n)
              def up(n) := up(n + 1)
              def squaring(n) := squaring(n^2)
              def M := matrix(i = 0..1, j = 5..6, 10i + j)
              def same(a) := a
              def compare(n, a) := cases(n = 0: a = 0, n = 1: a < a, n = 2: a + 1 > 0, else: compare(n - 3, a))
              """)
          .get(0);

  private static String show(String text) {
    Loader.Expression parsed = new Loader().expression(text, CONTEXT);
    return Evaluator.show(Objects.requireNonNull(parsed.expr(), () -> parsed.errors().toString()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          0.1 + 1/5                                          | 3/10
          0^0 + 2^-2 - 2^2                                   | -11/4
          (-1)^(10^30 + 1)                                   | -1
          2147483647 + 1 - (-2147483648) * (-2147483648)     | -4611686016279904256
          sum(i = 5..-3, i) + prod(i = 5..2, i)              | 1
          sum(i = 1..4, j in {1, i}, even(i + j), j)         | 11
          sum(i = 10^20..10^20 + 1, i - 10^20)               | 1
          [mod(-3, 5), floor(-1/2), ceil(-1/2), gcd(0, -4)]  | [2, -1, 0, 4]
          [binomial(5, 2), binomial(5, 7), binomial(5, -1)]  | [10, 0, 0]
          [factorial(0), factorial(10), totient(36)]         | [1, 3628800, 12]
          [ramanujan(9, 3), min(divisors(6)), max(1, 5/2)]   | [-3, 1, 5/2]
          divides(0, 0) and not divides(0, 1)                | true
          1 = 2 and 1/0 = 0                                  | false
          1 = 2 implies 1/0 = 0                              | true
          2 < 1 < 1/0                                        | false
          cases(1 = 1: 7, 1/0 = 0: 1/0)                      | 7
          1/2 in 0..1 or is_prime(-7)                        | false
          {3, 1, 6/2, [1]}                                   | {1, 3}
          subsets({2, 1})                                    | {{}, {1}, {1, 2}, {2}}
          subsets({1, 2}) = {{2}, {}, {2, 1}, {1}}           | true
          matrices(1, 2, {0, 1})                             | {[[0, 0]], [[0, 1]], [[1, 0]], [[1, 1]]}
          [M[1, 5], M'[5, 1], inverse(M)[5, 0], (2M)[0, 6]]  | [15, 15, -8/5, 12]
          [(M + identity(2))[0, 5], (M * M')[1, 1]]          | [6, 481]
          submatrix(M, [1, 0], [6])                          | [16, 6]
          vec(M)                                             | [5, 15, 6, 16]
          kron([1, -1], M)[3, 2]                             | -6
          M^-1 * M^2 = M and M^0 = identity(2)               | true
          [1, 2]' * [3, 4] + 1                               | 12
          ([1, 2]' * [3, 4]) * identity(2)                   | [[11, 0], [0, 11]]
          det([[0, 1, 2], [1, 0, 3], [4, -3, 8]])            | -2
          det(identity(0)) = 1 and posdef(identity(0))       | true
          [trace(M), norm1(-M), rank([[1, 2], [2, 4]])]      | [21, 42, 1]
          inertia([[0, 1, 0], [1, 0, 0], [0, 0, 0]])         | [1, 1, 1]
          psd([[1, 1], [0, 1]]) or symmetric([1, 2])         | false
          kernel([[1, 2], [2, 4]])                           | span([-2, 1])
          kernel(M) = span() and [4, -2] in kernel([1, 2]')  | true
          congruent([[0, 1], [1, 0]], [[2, 0], [0, -3]])     | true
          blocks(1, [2, 3]', [4, 5], identity(2))            | [[1, 2, 3], [4, 1, 0], [5, 0, 1]]
          dirsum(h = 1..2, [[h]]) = blockdiag(1, [2])        | true
          icg_energy(6, {1})                                 | 8
          icg_adjacency(4, {2})[0, 2]                        | 1
          mod(fib(5000), 10^6)                               | 863125
          """)
  void values(String expression, String value) {
    assertEquals(value, show(expression));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          0 * (1/0)                          | `1 / 0` is undefined: division by zero
          0^-1                               | a negative power of zero
          inverse([[1, 2], [2, 4]])          | singular
          M[2, 5]                            | the index 2 is outside the rows 0..1
          M[1/2, 5]                          | an index must be an integer, but is 1/2
          sum(i = 1..5/2, i)                 | a range bound must be an integer
          M * [1, 2, 3]                      | the sizes do not match
          M != [1, 2]                        | the sizes do not match
          compare(3, M)                      | write `M = 0 * M`
          compare(4, M)                      | write `posdef(A - B)`
          M + 1                              | cannot be added
          fib(-1)                            | fib(-1) needs `n >= 0`
          mod(3, 0)                          | at least 1
          even(1/2)                          | must be an integer
          cases(1 = 2: 0)                    | no branch applies
          exists(i = 0..1, 1/(1 - i) > 0)    | for i = 1: division by zero
          inertia(M)                         | not symmetric
          icg_energy(6, {6})                 | not a proper divisor
          compare(5, {1})                    | a number is needed, not a set
          again(0)                           | the recursion does not end
          """)
  void undefined(String expression, String message) {
    String found = assertThrows(Undefined.class, () -> show(expression)).getMessage();
    assertTrue(String.valueOf(found).contains(message), found);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          9^9^9^9                                  | bits
          factorial(10^9)                          | bits
          binomial(10^9, 10^8)                     | bits
          squaring(3)                              | bits
          [[1, 1], [1, 0]]^(10^9)                  | the limit
          up(0)                                    | deeper than 50000 calls
          sum(i = 1..10^12, i)                     | more than 10000000 values
          identity(10^30)                          | matrix
          vector(i = 1..10^6, i)                   | matrix
          kron(identity(100), identity(100))       | matrix
          subsets({i : i = 1..64})                 | more than 1048576 elements
          matrices(9, 9, {0, 1})                   | more than 1048576 elements
          {kernel([[1]]), kernel([[0]])}           | not supported
          """)
  void limits(String expression, String message) {
    String found = assertThrows(TooLarge.class, () -> show(expression)).getMessage();
    assertTrue(String.valueOf(found).contains(message), found);
  }
}
