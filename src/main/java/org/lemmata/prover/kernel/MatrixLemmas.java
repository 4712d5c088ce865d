package org.lemmata.prover.kernel;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lemmata.prover.region.Region;
import org.lemmata.prover.region.Rule;
import org.lemmata.tree.Builtin;
import org.lemmata.tree.Claim;
import org.lemmata.tree.Expr;

/** Finds lemmas about a matrix: their matrix has to be shown equal to it, entry by entry. */
final class MatrixLemmas {
  private final Kernel kernel;

  MatrixLemmas(Kernel kernel) {
    this.kernel = kernel;
  }

  /** What to make of the expression that a lemma sets beside the matrix. */
  interface Use<T> {
    @Nullable T of(Expr other, Scope instance);
  }

  /** Uses a lemma {@code builtin(matrix) = other}. */
  <T> @Nullable T valueOf(Region region, Matrix matrix, Builtin builtin, Use<T> use) {
    return first(
        region,
        matrix,
        builtin,
        statement ->
            Syntax.equations(statement).stream()
                .flatMap(
                    equation ->
                        equation.subject() instanceof Expr.Apply apply && apply.builtin() == builtin
                            ? Stream.of(
                                new Syntax.Equation(apply.arguments().get(0), equation.other()))
                            : Stream.empty())
                .toList(),
        use);
  }

  /**
   * Uses a lemma {@code predicate(matrix)}, or {@code predicate(matrix, other)} either way round.
   */
  <T> @Nullable T satisfying(Region region, Matrix matrix, Builtin predicate, Use<T> use) {
    return first(
        region,
        matrix,
        predicate,
        statement ->
            Syntax.conjuncts(statement).stream()
                .flatMap(
                    conjunct ->
                        conjunct instanceof Expr.Apply apply && apply.builtin() == predicate
                            ? IntStream.range(0, apply.arguments().size())
                                .mapToObj(
                                    i ->
                                        new Syntax.Equation(
                                            apply.arguments().get(i),
                                            apply
                                                .arguments()
                                                .get(apply.arguments().size() - 1 - i)))
                            : Stream.empty())
                .toList(),
        use);
  }

  /** Uses a lemma {@code matrix = other}. */
  <T> @Nullable T equalTo(Region region, Matrix matrix, Use<T> use) {
    return first(region, matrix, Rule.IDENTITY, Syntax::equations, use);
  }

  private <T> @Nullable T first(
      Region region,
      Matrix matrix,
      Object purpose,
      Function<Expr, List<Syntax.Equation>> mentions,
      Use<T> use) {
    for (Claim lemma : kernel.lemmas.available()) {
      for (Syntax.Equation mention : mentions.apply(lemma.statement())) {
        T result =
            Syntax.givesNumber(mention.subject())
                ? null
                : kernel.lemmas.matching(
                    region,
                    lemma,
                    purpose,
                    mention.subject(),
                    matrix.sites(),
                    instance ->
                        kernel.values.of(region, mention.subject(), instance)
                                    instanceof Matrix subject
                                && kernel.entrywise.showsEqual(region, matrix, subject)
                            ? use.of(mention.other(), instance)
                            : null);
        if (result != null) {
          return result;
        }
      }
    }
    return matrix.build() instanceof Matrix.Named named
        ? first(region, named.inner(), purpose, mentions, use)
        : null;
  }
}
