package org.lemmata.prover.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lemmata.prover.region.Region;
import org.lemmata.prover.region.Rule;
import org.lemmata.prover.region.Sign;
import org.lemmata.prover.region.Told;
import org.lemmata.prover.term.Affine;
import org.lemmata.prover.term.Series;
import org.lemmata.prover.term.Stuck;
import org.lemmata.prover.term.Term;
import org.lemmata.tree.Clause;
import org.lemmata.tree.Expr;
import org.lemmata.tree.Symbol;
import org.lemmata.tree.Trees;

/** Sums, products, quantifiers, set builders and the matrices that binders build. */
final class Binders {
  private static final int LARGEST_SET = 200;

  private final Kernel kernel;

  Binders(Kernel kernel) {
    this.kernel = kernel;
  }

  private record Span(Symbol variable, Affine first, Affine last) {}

  Value of(Region region, Expr.Binder binder, Scope scope) {
    return switch (binder.kind()) {
      case SUM, PROD -> series(region, binder, scope);
      // Counting the points that decide a quantifier asks more than stopping at the first would.
      case FORALL ->
          new Value.Truth(kernel.signs.holds(region, fold(region, binder, 0, scope), Sign.ZERO));
      case EXISTS ->
          new Value.Truth(
              kernel.signs.holds(region, fold(region, binder, 0, scope), Sign.POSITIVE));
      case SET -> new Value.Finite(members(region, binder, 0, scope));
      case MATRIX, DIAG, VECTOR -> matrix(region, binder, scope);
      case DIRSUM -> {
        Span span = spans(region, binder, scope, 1).get(0);
        yield kernel.matrices.directSum(
            region,
            new Matrix.Family(
                span.variable().name(),
                span.first(),
                span.last(),
                (part, index) ->
                    kernel.matrices.asMatrix(
                        kernel.values.of(
                            part, binder.body(), scope.with(span.variable(), index)))));
      }
    };
  }

  private Value series(Region region, Expr.Binder binder, Scope scope) {
    boolean numbers = Syntax.givesNumber(binder) && scope.holdsOnlyNumbers();
    Matrix matrices = numbers ? null : sumOfMatrices(region, binder, scope);
    if (matrices != null) {
      return matrices;
    }
    Term total = fold(region, binder, 0, scope);
    if (total.asConstant() == null
        && total.generators().stream().noneMatch(Series.class::isInstance)) {
      region.note(Told.of(Rule.SUMMATION, () -> closedForm(binder, scope, total)));
    }
    return numbers ? new Value.Scalar(total) : new Value.Loose(total);
  }

  /** A sum over one range whose terms are matrices of one size; null for any other. */
  private @Nullable Matrix sumOfMatrices(Region region, Expr.Binder binder, Scope scope) {
    if (binder.kind() != Expr.BinderKind.SUM
        || binder.clauses().size() != 1
        || !(binder.clauses().get(0) instanceof Clause.Over over
            && over.domain() instanceof Expr.Range)) {
      return null;
    }
    Span span = spans(region, binder, scope, 1).get(0);
    BiFunction<Region, Affine, Value> term =
        (part, index) -> kernel.values.of(part, binder.body(), scope.with(span.variable(), index));
    if (!region.decide(span.last().subtract(span.first()))
        || !(term.apply(region, span.first()) instanceof Matrix first)
        || first.isSingle(region)) {
      return null;
    }
    String name = span.variable().name();
    kernel.cases.forEach(
        region,
        name,
        span.first(),
        span.last(),
        (part, index) ->
            kernel.matrices.add(part, first, Unfolder.matrix(term.apply(part, index))));
    return Matrix.from(
        List.of(),
        new Matrix.Plain(),
        first.rows(),
        first.columns(),
        (outer, i, j) ->
            kernel.sums.sum(
                outer,
                List.of(scope.keyFor(binder), i, j),
                name,
                span.first(),
                span.last(),
                (part, index) -> Unfolder.matrix(term.apply(part, index)).like(part, first, i, j)));
  }

  private static String closedForm(Expr.Binder binder, Scope scope, Term total) {
    String values =
        scope.describe(
            Trees.nodes(List.of(binder)).stream()
                .flatMap(
                    node ->
                        node instanceof Expr.Variable variable
                            ? Stream.of(variable.symbol())
                            : Stream.empty())
                .distinct()
                .toList());
    return Syntax.quote(binder) + values + (values.isEmpty() ? "" : ",") + " is `" + total + "`.";
  }

  private Term fold(Region region, Expr.Binder binder, int next, Scope scope) {
    boolean product = binder.kind() == Expr.BinderKind.PROD;
    Term neutral = product ? Term.ONE : Term.ZERO;
    if (next == binder.clauses().size()) {
      if (product || binder.kind() == Expr.BinderKind.SUM) {
        return kernel.values.scalar(region, binder.body(), scope);
      }
      return kernel.statements.holds(region, binder.body(), scope)
              == (binder.kind() == Expr.BinderKind.EXISTS)
          ? Term.ONE
          : Term.ZERO;
    }
    if (binder.clauses().get(next) instanceof Clause.Filter filter) {
      return kernel.statements.holds(region, filter.condition(), scope)
          ? fold(region, binder, next + 1, scope)
          : neutral;
    }
    Clause.Over over = (Clause.Over) binder.clauses().get(next);
    if (over.domain() instanceof Expr.Range range) {
      return kernel.sums.over(
          region,
          product,
          scope.keyFor(over),
          over.variable().name(),
          kernel.values.integer(region, range.from(), scope),
          kernel.values.integer(region, range.to(), scope),
          (part, index) -> fold(part, binder, next + 1, scope.with(over.variable(), index)));
    }
    return kernel
        .statements
        .distinct(region, kernel.values.of(region, over.domain(), scope))
        .stream()
        .map(element -> fold(region, binder, next + 1, scope.with(over.variable(), element)))
        .reduce(neutral, product ? Term::multiply : Term::add);
  }

  private List<Value> members(Region region, Expr.Binder binder, int next, Scope scope) {
    if (next == binder.clauses().size()) {
      return List.of(kernel.values.of(region, binder.body(), scope));
    }
    if (binder.clauses().get(next) instanceof Clause.Filter filter) {
      return kernel.statements.holds(region, filter.condition(), scope)
          ? members(region, binder, next + 1, scope)
          : List.of();
    }
    Clause.Over over = (Clause.Over) binder.clauses().get(next);
    List<Value> domain;
    if (over.domain() instanceof Expr.Range range) {
      Affine first = kernel.values.integer(region, range.from(), scope);
      Affine gap = kernel.values.integer(region, range.to(), scope).subtract(first);
      if (!gap.isConstant() || gap.constant() > LARGEST_SET) {
        throw Stuck.unsupported("a set whose size grows with the variables");
      }
      domain =
          IntStream.rangeClosed(0, (int) Math.max(-1, gap.constant()))
              .<Value>mapToObj(i -> new Value.Scalar(first.plus(i).term()))
              .toList();
    } else {
      domain = kernel.statements.distinct(region, kernel.values.of(region, over.domain(), scope));
    }
    List<Value> members = new ArrayList<>();
    domain.forEach(
        element ->
            members.addAll(
                members(region, binder, next + 1, scope.with(over.variable(), element))));
    return members;
  }

  private List<Span> spans(Region region, Expr.Binder binder, Scope scope, int count) {
    List<Span> spans = new ArrayList<>();
    for (Clause clause : binder.clauses()) {
      if (clause instanceof Clause.Over over && over.domain() instanceof Expr.Range range) {
        spans.add(
            new Span(
                over.variable(),
                kernel.values.integer(region, range.from(), scope),
                kernel.values.integer(region, range.to(), scope)));
      }
    }
    if (spans.size() != count || binder.clauses().size() != count) {
      throw Stuck.unsupported(Syntax.quote(binder));
    }
    return spans;
  }

  private Matrix matrix(Region region, Expr.Binder binder, Scope scope) {
    List<Span> spans =
        spans(region, binder, scope, binder.kind() == Expr.BinderKind.MATRIX ? 2 : 1);
    Span down = spans.get(0);
    Span across = spans.get(spans.size() - 1);
    Axis rows = Axis.ranging(region, down.first(), down.last());
    Axis columns =
        binder.kind() == Expr.BinderKind.VECTOR
            ? Axis.fromOne(Affine.ONE)
            : Axis.ranging(region, across.first(), across.last());
    Matrix matrix =
        Matrix.flat(
            rows,
            columns,
            (part, i, j) -> {
              if (binder.kind() == Expr.BinderKind.DIAG && !part.decideEqual(i, j)) {
                return Term.ZERO;
              }
              Scope inner = scope.with(down.variable(), down.first().add(i));
              return kernel.values.scalar(
                  part,
                  binder.body(),
                  spans.size() == 2 ? inner.with(across.variable(), across.first().add(j)) : inner);
            });
    // A matrix is defined only if every entry is, also those that are never looked at.
    kernel.entrywise.forEachEntry(
        region, matrix, (part, row, column) -> matrix.at(part, row, column));
    return matrix;
  }
}
