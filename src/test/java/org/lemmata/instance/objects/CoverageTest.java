package org.lemmata.instance.objects;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lemmata.check.Scripts;
import org.lemmata.instance.goal.Goal;
import org.lemmata.tree.Claim;

class CoverageTest {
  @ParameterizedTest
  @CsvSource({"0, 1", "1, 1", "2, 2", "3, 4", "4, 11", "5, 34", "6, 156", "7, 1044", "8, 12346"})
  void thereIsOneGraphOfEachClass(int order, int classes) {
    assertEquals(classes, GraphClasses.ofOrder(order).length);
    assertEquals(classes, GraphClasses.count(order));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        "true; energy(A) <= n * det(laplacian(A) + identity(n))",
        "true; forall(i = 1..n, j = 1..n, i != j, (A * A)[i, j] <= degrees(A)[i])",
        "true; sum(i = 1..n, i * eigenvalues(complete(n) - A)[i]) >= 0",
        "true; u' * A * u >= rank(A) * trace(path(n))",
        "false; A[1, 2] = 0",
        "false; u[1] = trace(A)",
        "false; A != path(n)",
        "false; trace(A * path(n)) >= 0",
        "false; sum(i = 1..n, i * degrees(A)[i]) >= 0",
        "false; sum(i = 1..n-1, degrees(A)[i]) >= 0",
        "false; sum(i = 1..n, eigenvalues(A)[i] * degrees(A)[i]) >= 0",
        "false; eigenvalues(A)' * degrees(A) >= 0",
        "false; forall(i = 1..n, j = 1..n, i < j, degrees(A)[i] <= degrees(A)[j])",
        "false; vec(A)[2] = 0",
        "false; det(submatrix(A, [1], [2])) = 0",
        "false; A in {path(n)}",
        "false; det(A + diag(i = 1..n, i)) != 0",
        "false; exists(s in permutations(n), A[s[1], 1] = 1)",
        "false; sum(i = 1..n, corner(i * A)) = 0",
        "false; corner(A) = 0"
      })
  void labelsAreIgnoredOnlyWhereTheyCannotMatter(boolean invariant, String statement) {
    String text =
        "int n\ndef corner(M) := M[1, 2]\nclaim c for n >= 2, A in graphs(n), u in vectors(n): "
            + statement;
    List<Claim> claims = Scripts.of(text).get(0).claims();
    Goal goal = Goal.of(claims.get(0));
    assertEquals(invariant, Relabelling.leavesAlone(goal, goal.objects().get(0)));
  }
}
