package org.lemmata.kernel;

import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lemmata.kernel.context.MatrixQuestion;
import org.lemmata.kernel.matrix.Inertia;
import org.lemmata.kernel.meaning.Matrix;
import org.lemmata.kernel.rule.DeterminantRule;
import org.lemmata.kernel.rule.EqualityRule;
import org.lemmata.kernel.rule.InertiaRule;
import org.lemmata.kernel.rule.InvertibilityRule;
import org.lemmata.kernel.rule.RankRule;
import org.lemmata.kernel.rule.Rule;
import org.lemmata.kernel.rule.SymmetryRule;
import org.lemmata.tree.Expr;

/** The rules on matrices. */
final class MatrixRefusals extends Refusals {
  MatrixRefusals() {
    matrices();
    determinantsAndRanks();
    inertias();
  }

  private void matrices() {
    rule(
        EqualityRule.SameEntries.class,
        at -> new EqualityRule.SameEntries().apply(at.context(), at.side(0), at.side(1)),
        "for n >= 1: Band(n, 1, 0, 0) = identity(n)",
        "for n >= 1: Band(n, 1, 0, 1) = identity(n)");
    rule(
        EqualityRule.OtherCorner.class,
        at -> new EqualityRule.OtherCorner(true, false).apply(at.context(), at.side(0), at.side(1)),
        "for n >= 2: Min(n) != identity(n)",
        "for n >= 1: Min(n) != identity(n)",
        "for n >= 0: 2Min(n) != identity(n)");
    rule(
        SymmetryRule.Mirrored.class,
        at -> new SymmetryRule.Mirrored().show(at.context(), at.matrix()),
        "for n >= 1: symmetric(Min(n))",
        "for n >= 1: symmetric(Shift(n))");
    rule(
        SymmetryRule.SymmetricParts.class,
        at -> new SymmetryRule.SymmetricParts().show(at.context(), at.matrix()),
        "for n >= 1: symmetric(Shift(n) * Min(n) * Shift(n)' + kron(Min(n), [[2]]))",
        "for n >= 1: symmetric(Shift(n) * Min(n) * Upper(n, 1)')",
        "for n >= 1: symmetric(Min(n) * Flip(n))",
        "for n >= 1: symmetric(Min(n) + Shift(n))",
        "for n >= 1: symmetric(Shift(n))",
        "for n >= 1: symmetric(dirsum(h = 1..n, [[1, h], [1, 1]]))");
    rule(
        Rule.MultiplyOut.class,
        at -> {
          Expr other = ((Expr.Chain) at.context().proof().claim().statement()).operands().get(1);
          new Rule.MultiplyOut()
              .show(at.context(), new MatrixQuestion.Inverse(at.side(0), other, at.scope()));
        },
        "for n >= 1: Flip(n) = Flip(n)",
        "for n >= 1: Shift(n) = Shift(n)'",
        "for n >= 1: unit(n + 1, 1)' = unit(n + 1, 1)");
    rule(
        Rule.Transform.class,
        at ->
            new Rule.Transform(true)
                .show(at.context(), at.matrix(), (Matrix) at.arguments().get(1)),
        "for n >= 1: congruent(Min(n), identity(n)) by congruence identity(n) - Shift(n)",
        "for n >= 1: congruent(Min(n), 0 * identity(n)) by congruence 0 * identity(n)",
        "for n >= 1: congruent(Shift(n), Shift(n)) by congruence identity(n)",
        "for n >= 1: congruent(Min(n), Min(n))",
        "for n >= 1: congruent(Min(n), 0 * identity(n)) by congruence 0 * identity(n), identity(n)");
    invertible(new InvertibilityRule.FullDiagonal(true), "Upper(n, 2)", "Upper(n, 0)", "Min(n)");
    invertible(new InvertibilityRule.Orthogonal(), "Flip(n)", "Shift(n)");
    invertible(
        new InvertibilityRule.InvertibleFactors(),
        "Flip(n) * Upper(n, 1)",
        "Flip(n) * Shift(n)",
        "Wide(n) * Wide(n)'",
        "Min(n)");
  }

  private void invertible(InvertibilityRule rule, String accepted, String... refused) {
    rule(
        rule.getClass(),
        at -> rule.show(at.context(), at.matrix()),
        claim("rank(%s) = n", accepted),
        claims("rank(%s) = n", refused));
  }

  /** A hint may follow the matrix. */
  private static String claim(String statement, String matrix) {
    String[] parts = matrix.split("(?= by )", 2);
    return "for n >= 1: " + statement.replace("%s", parts[0]) + (parts.length > 1 ? parts[1] : "");
  }

  private static String[] claims(String statement, String... matrices) {
    return Stream.of(matrices).map(matrix -> claim(statement, matrix)).toArray(String[]::new);
  }

  private void determinant(
      Class<?> kind,
      Function<Situation, DeterminantRule> rule,
      String value,
      String accepted,
      String... refused) {
    String statement = "det(%s) = " + value;
    rule(
        kind,
        at -> at.expect(rule.apply(at).apply(at.context(), at.matrix()), at.right()),
        claim(statement, accepted),
        claims(statement, refused));
  }

  private void rank(RankRule rule, String value, String accepted, String... refused) {
    String statement = "rank(%s) = " + value;
    rule(
        rule.getClass(),
        at -> at.expect(rule.apply(at.context(), at.matrix()), at.right()),
        claim(statement, accepted),
        claims(statement, refused));
  }

  private static final String PATH = "Band(n, 2, -1, 0) by elimination(h = 1..n, [h], (h+1) / h)";
  private static final String[] WRONG_ELIMINATIONS = {
    "Band(n, 2, -1, 0) by elimination(h = 1..n, [h], 2)",
    "Band(n, 2, -1, 0) by elimination(h = 1..n-1, [h], (h+1) / h)",
    "Band(n, 2, -1, 1) by elimination(h = 1..n, [h], (h+1) / h)",
    "Band(n, 2, 0, 0) by elimination(h = 1..n, [1], 2)",
    "Upper(n, 1)' by elimination(h = 1..n, [h], 1)",
    "Band(n, 0, 0, 0) + Shift(n) + Shift(n)' by elimination(h = 1..n, [h], 0)"
  };

  private void determinantsAndRanks() {
    determinant(
        DeterminantRule.Triangular.class,
        at -> new DeterminantRule.Triangular(true, false),
        "2^n",
        "Upper(n, 2)",
        "Band(n, 2, 0, 1)");
    determinant(
        DeterminantRule.Triangular.class,
        at -> new DeterminantRule.Triangular(true, true),
        "(-1)^(n * (n-1) / 2)",
        "Flip(n)",
        "Min(n)");
    determinant(
        DeterminantRule.Multiplicative.class,
        at -> new DeterminantRule.Multiplicative(),
        "6^n",
        "Upper(n, 2) * Upper(n, 3)",
        "Upper(n, 2) + Upper(n, 3)",
        "Wide(n) * Wide(n)'",
        "kron(Upper(n, 6), [[1]])");
    determinant(
        DeterminantRule.KroneckerDeterminant.class,
        at -> new DeterminantRule.KroneckerDeterminant(),
        "12^n",
        "kron(Upper(n, 2), [[1, 0], [0, 3]])",
        "kron(Wide(n), Wide(n)')",
        "Upper(n, 12)");
    determinant(
        DeterminantRule.StatedDeterminant.class,
        at -> new DeterminantRule.StatedDeterminant(at.mention("regular")),
        "1",
        "Min(n)",
        "2Min(n)",
        "Min(n + 1)");
    determinant(
        DeterminantRule.TransformedDeterminant.class,
        at -> new DeterminantRule.TransformedDeterminant(),
        "1",
        "Min(n) by congruence 2identity(n) - 2Shift(n)",
        "Min(n) by congruence Shift(n)");
    determinant(
        DeterminantRule.PivotDeterminants.class,
        at -> new DeterminantRule.PivotDeterminants(),
        "factorial(n + 1) / factorial(n)",
        PATH,
        WRONG_ELIMINATIONS);
    rank(new RankRule.KroneckerRank(), "n", "kron(Flip(n), [[1, 1], [1, 1]])", "Flip(n)");
    rank(
        new RankRule.NonZeroEnd(false),
        "1",
        "unit(n, 1)",
        "unit(n, 2)",
        "Min(n + 1)",
        "unit(n - 1, 1)");
    rank(new RankRule.PositiveLength(), "1", "unit(n + 2, 2)", "unit(n, 2)", "Min(n + 1)");
    rank(new RankRule.ByNullity(), "n - 1", "diag(i = 1..n, i - 1)", "Shift(n)");
    rank(new RankRule.FullRank(), "n", "Upper(n, 1)", "Shift(n)", "Wide(n)");
  }

  private void inertia(
      Class<?> kind,
      Function<Situation, InertiaRule> rule,
      String counts,
      String accepted,
      String... refused) {
    String statement = "inertia(%s) = " + counts;
    Consumer<Situation> steps =
        at -> {
          Inertia found = rule.apply(at).apply(at.context(), at.matrix());
          at.expect(found.negative(), at.side(1).at(at.context(), 1, 0));
          at.expect(found.nullity(), at.side(1).at(at.context(), 2, 0));
        };
    rule(kind, steps, claim(statement, accepted), claims(statement, refused));
  }

  private void inertia(InertiaRule rule, String counts, String accepted, String... refused) {
    inertia(rule.getClass(), at -> rule, counts, accepted, refused);
  }

  private void inertias() {
    String definite = "[n, 0, 0]";
    inertia(
        new InertiaRule.DiagonalSigns(),
        "[0, n - 1, 1]",
        "diag(i = 1..n, 1 - i)",
        "Band(n, -1, 0, 1)");
    inertia(
        new InertiaRule.BlockSigns(),
        "[n, n, 0]",
        "dirsum(h = 1..n, [[0, h], [h, 0]])",
        "dirsum(h = 1..n, [[0, h], [1, 0]])",
        "Flip(2n)");
    inertia(
        new InertiaRule.Multiple(false),
        "[0, n, 0]",
        "(-n) * identity(n)",
        "(1 - n) * identity(n)",
        "n * identity(n)");
    inertia(
        new InertiaRule.KroneckerSigns(),
        "[n, n, 0]",
        "kron(identity(n), [[0, 1], [1, 0]])",
        "kron(Shift(n), [[0, 1], [0, 0]])");
    inertia(
        new InertiaRule.Gram(true),
        definite,
        "Upper(n, 1) * Upper(n, 1)'",
        "Shift(n) * Shift(n)'",
        "Flip(n) * identity(n)",
        "Wide(n)' * Wide(n)");
    inertia(
        new InertiaRule.SemidefiniteSum(),
        definite,
        "identity(n) + Shift(n) * Shift(n)'",
        "identity(n) + diag(i = 1..n, -2)",
        "Shift(n) * Shift(n)' + Shift(n) * Shift(n)'");
    String[] others = {"-Min(n)", "Min(n + 1)"};
    inertia(
        InertiaRule.StatedDefinite.class,
        at -> new InertiaRule.StatedDefinite(at.mention("definite")),
        definite,
        "Min(n)",
        others);
    inertia(
        InertiaRule.StatedInertia.class,
        at -> new InertiaRule.StatedInertia(at.mention("signature")),
        definite,
        "Min(n)",
        others);
    inertia(
        InertiaRule.StatedSemidefinite.class,
        at ->
            new InertiaRule.StatedSemidefinite(at.mention("semidefinite"), at.mention("injective")),
        definite,
        "Min(n)",
        others);
    inertia(
        InertiaRule.StatedAlike.class,
        at -> new InertiaRule.StatedAlike(at.mention("alike"), false),
        definite,
        "Min(n)",
        others);
    inertia(
        new InertiaRule.TransformedSigns(),
        definite,
        "Min(n) by congruence identity(n) - Shift(n)",
        "Min(n) by congruence 0 * identity(n)",
        "Min(n)");
    inertia(new InertiaRule.PivotSigns(), definite, PATH, WRONG_ELIMINATIONS);
  }
}
