package org.lemmata.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lemmata.print.Formula;
import org.lemmata.tree.Builtin;
import org.lemmata.tree.Expr;
import org.lemmata.tree.Trees;
import org.lemmata.verdict.Result;

/** Explains the notation that a run uses and that a reader could not take for granted. */
final class Legend {
  /** In the text, mathematics stands between dollar signs. */
  private record Entry(Predicate<Expr> needed, String text) {}

  private static final List<Entry> ENTRIES =
      List.of(
          new Entry(Expr.Cases.class::isInstance, "Among cases, the first that applies counts."),
          of(Expr.BinderKind.SUM, "A sum whose upper limit is below its lower is $0$."),
          of(Expr.BinderKind.PROD, "A product whose upper limit is below its lower is $1$."),
          of(
              Expr.BinderKind.MATRIX,
              "In the matrix $(a_{i,j})_{i,j=0}^k$ the index named first counts the rows."),
          of(Expr.BinderKind.VECTOR, "$(v_i)_{i=0}^k$ is a column."),
          of(
              Builtin.SUBMATRIX,
              "$M[a,b\\mid c,d]$ is the submatrix with rows $a,b$ and columns $c,d$."),
          of(Builtin.POSDEF, "$M\\succ 0$ says that $M$ is symmetric and positive definite."),
          of(Builtin.PSD, "$M\\succeq 0$ says that $M$ is symmetric and positive semidefinite."),
          of(Builtin.CONGRUENT, "$A\\cong B$ says that $A$ and $B$ are symmetric and congruent."),
          of(Builtin.INERTIA, "The inertia counts the positive, negative and zero eigenvalues."),
          of(Builtin.NORM1, "$\\|M\\|_1$ adds the absolute values of all entries."),
          of(Builtin.VEC, "$\\operatorname{vec}(M)$ stacks the columns."),
          of(Builtin.MATRICES, "$S^{m\\times n}$ is the set of matrices with entries in $S$."),
          of(Builtin.TOTIENT, "$\\varphi$ is Euler’s function."),
          of(Builtin.RAMANUJAN, "$\\mathrm{c}_m(u)$ is Ramanujan’s sum."),
          of(
              Builtin.ICG_ENERGY,
              "$\\mathcal E(\\operatorname{ICG}(n,D))$ is the energy of the integral circulant graph of order $n$ with divisor set $D$."),
          of(Builtin.ICG_ADJACENCY, "$\\operatorname{Adj}$ is the adjacency matrix."),
          of(
              Builtin.ICG_MAX_ENERGY,
              "$\\mathcal E_{\\max}(n)$ is the largest energy of an integral circulant graph of order $n$."),
          of(
              Builtin.ICG_MAXIMISERS,
              "$\\operatorname{maximisers}(n)$ is the set of the divisor sets of largest energy."),
          new Entry(
              expr -> expr instanceof Expr.Call call && Formula.hidesAnArgument(call),
              "Where a symbol does not show an argument, a value other than the variable of its"
                  + " definition follows in square brackets, as in $f[x=3]$."));

  private Legend() {}

  /** One paragraph, which may be empty. */
  static String of(Run run, Medium medium) {
    List<Expr> roots = new ArrayList<>();
    for (Result result : run.results()) {
      roots.addAll(result.claim().hypotheses());
      roots.add(result.claim().statement());
    }
    run.scripts().forEach(script -> script.definitions().forEach(def -> roots.add(def.body())));
    List<Expr> nodes = Trees.nodes(roots);
    return ENTRIES.stream()
        .filter(entry -> nodes.stream().anyMatch(entry.needed()))
        .map(entry -> marked(entry.text(), medium))
        .collect(Collectors.joining(" "));
  }

  private static Entry of(Builtin builtin, String text) {
    return new Entry(e -> e instanceof Expr.Apply apply && apply.builtin() == builtin, text);
  }

  private static Entry of(Expr.BinderKind kind, String text) {
    return new Entry(e -> e instanceof Expr.Binder binder && binder.kind() == kind, text);
  }

  private static String marked(String text, Medium medium) {
    String[] pieces = text.split("\\$", -1);
    return IntStream.range(0, pieces.length)
        .mapToObj(i -> i % 2 == 0 ? medium.text(pieces[i]) : medium.math(Formula.tex(pieces[i])))
        .collect(Collectors.joining());
  }
}
