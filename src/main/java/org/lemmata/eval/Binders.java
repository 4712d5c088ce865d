package org.lemmata.eval;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import org.lemmata.number.TooLarge;
import org.lemmata.tree.Clause;
import org.lemmata.tree.Expr;
import org.lemmata.tree.Symbol;
import org.lemmata.tree.Trees;

/** Sums, products, quantifiers, and the matrices and sets that binders build. */
final class Binders {
  /** The integers of a range, which may be empty. */
  private static final class Integers extends java.util.AbstractList<Value> {
    final BigInteger first;
    private final int count;

    /** The first, if all fit a long. */
    private final long start;

    private final boolean small;

    Integers(BigInteger first, int count) {
      this.first = first;
      this.count = count;
      this.start = first.longValue();
      this.small = first.bitLength() < Integer.SIZE;
    }

    @Override
    public Value get(int index) {
      return small ? Exact.of(start + index) : Exact.of(first.add(BigInteger.valueOf(index)));
    }

    @Override
    public int size() {
      return count;
    }

    int firstIndex() {
      if (first.bitLength() >= Integer.SIZE - 1) {
        throw new TooLarge("a matrix is indexed from beyond 2^30, the limit");
      }
      return first.intValue();
    }
  }

  private final Evaluator evaluator;
  private final Field field;

  Binders(Evaluator evaluator, Field field) {
    this.evaluator = evaluator;
    this.field = field;
  }

  Value evaluate(Expr.Binder binder, Scope scope) {
    return switch (binder.kind()) {
      case SUM -> fold(binder, scope, Exact.ZERO, evaluator.operators::add);
      case PROD -> fold(binder, scope, Exact.ONE, evaluator.operators::multiply);
      case FORALL -> Truth.of(!someTermIs(false, binder, scope));
      case EXISTS -> Truth.of(someTermIs(true, binder, scope));
      case MATRIX -> matrix(binder, scope);
      case VECTOR, DIAG -> line(binder, scope);
      case SET -> set(binder, scope);
      case DIRSUM -> directSum(binder, scope);
    };
  }

  /** Visits every choice of the bound variables that passes the filters. */
  void forEach(Expr.Binder binder, int from, Scope scope, Consumer<Scope> visit) {
    List<Clause> clauses = binder.clauses();
    if (from == clauses.size()) {
      visit.accept(scope);
    } else if (clauses.get(from) instanceof Clause.Over over) {
      List<Value> domain =
          over.domain() instanceof Expr.Range range
              ? integers(range, scope)
              : Relations.set(evaluator.evaluate(over.domain(), scope)).elements;
      long before = field.work.spent();
      for (int i = 0; i < domain.size(); i++) {
        forEach(binder, from + 1, scope.with(over.variable(), domain.get(i)), visit);
        if (i == 0
            && (double) (field.work.spent() - before) * (domain.size() - 1)
                > (double) field.work.left()) {
          refuseIfHopeless(binder, from + 1, scope, domain.size() - 1);
        }
      }
    } else if (evaluator.holds(((Clause.Filter) clauses.get(from)).condition(), scope)) {
      forEach(binder, from + 1, scope, visit);
    }
  }

  /**
   * Gives up at once if the ranges from a clause on, each read so many times, have more terms than
   * there are steps left. Only ranges that are the same every time count, so no value that could be
   * had is refused.
   */
  private void refuseIfHopeless(Expr.Binder binder, int from, Scope scope, double times) {
    if (times > (double) field.work.left()) {
      field.work.add(field.work.left() + 1);
    } else if (from == binder.clauses().size()) {
      if (binder.body() instanceof Expr.Binder inner) {
        refuseIfHopeless(inner, 0, scope, times);
      }
    } else if (binder.clauses().get(from) instanceof Clause.Over over
        && over.domain() instanceof Expr.Range range
        && Trees.nodes(List.of(range)).stream()
            .noneMatch(
                node ->
                    node instanceof Expr.Variable v && v.symbol().role() == Symbol.Role.BOUND)) {
      int size = integers(range, scope).size();
      if (size > 0) {
        refuseIfHopeless(binder, from + 1, scope, times * size);
      }
    }
  }

  private Integers integers(Expr.Range range, Scope scope) {
    BigInteger from = evaluator.bound(range.from(), scope);
    BigInteger count = evaluator.bound(range.to(), scope).subtract(from).add(BigInteger.ONE);
    if (count.compareTo(BigInteger.valueOf(Limits.RANGE_LENGTH)) > 0) {
      throw new TooLarge(
          "the range "
              + Evaluator.quote(range)
              + " has more than "
              + Limits.RANGE_LENGTH
              + " values, the limit");
    }
    field.work.add(4);
    return new Integers(from, count.signum() < 0 ? 0 : count.intValue());
  }

  /** It starts from the first term, so that the terms may be matrices. */
  private Value fold(Expr.Binder binder, Scope scope, Value empty, BinaryOperator<Value> combine) {
    Value[] total = {empty};
    boolean[] started = {false};
    forEach(
        binder,
        0,
        scope,
        inner -> {
          Value term = evaluator.evaluate(binder.body(), inner);
          field.work.add(1);
          total[0] = started[0] ? combine.apply(total[0], term) : numberOrMatrix(term);
          started[0] = true;
        });
    return total[0];
  }

  private static Value numberOrMatrix(Value term) {
    return term instanceof Matrix ? term : Field.number(term);
  }

  /** A quantifier guards nothing: every term must be defined, in whatever order they are read. */
  private boolean someTermIs(boolean wanted, Expr.Binder binder, Scope scope) {
    boolean[] found = {false};
    forEach(binder, 0, scope, inner -> found[0] |= evaluator.holds(binder.body(), inner) == wanted);
    return found[0];
  }

  private ValueSet set(Expr.Binder binder, Scope scope) {
    NavigableSet<Value> elements = evaluator.relations.newSet();
    long[] weight = {0};
    forEach(
        binder,
        0,
        scope,
        inner -> {
          Value element = evaluator.evaluate(binder.body(), inner);
          if (elements.add(element)) {
            weight[0] += element.weight();
            Limits.requireSet(elements.size());
            Limits.requireWeight(weight[0]);
          }
        });
    return Relations.toSet(elements);
  }

  private Matrix directSum(Expr.Binder binder, Scope scope) {
    List<Value> blocks = new ArrayList<>();
    forEach(
        binder,
        0,
        scope,
        inner -> {
          blocks.add(evaluator.evaluate(binder.body(), inner));
          Limits.requireMatrix(blocks.size(), 1);
        });
    return MatrixBuiltins.blockDiagonal(blocks);
  }

  private Integers indices(Clause.Over over, Scope scope) {
    if (over.domain() instanceof Expr.Range range) {
      return integers(range, scope);
    }
    throw new Undefined("the index " + over.variable() + " must run over a range a..b");
  }

  private Matrix line(Expr.Binder binder, Scope scope) {
    Clause.Over over = (Clause.Over) binder.clauses().get(0);
    Integers rows = indices(over, scope);
    boolean diagonal = binder.kind() == Expr.BinderKind.DIAG;
    int columns = diagonal ? rows.size() : 1;
    Scalar[] entries = Matrix.zeros(rows.size(), columns);
    long weight = 0;
    for (int i = 0; i < rows.size(); i++) {
      Scalar entry = evaluator.number(binder.body(), scope.with(over.variable(), rows.get(i)));
      entries[i * columns + (diagonal ? i : 0)] = entry;
      weight += entry.weight();
      Limits.requireWeight(weight);
    }
    return new Matrix(
        rows.size(), columns, rows.firstIndex(), diagonal ? rows.firstIndex() : 1, entries);
  }

  private Matrix matrix(Expr.Binder binder, Scope scope) {
    Clause.Over row = (Clause.Over) binder.clauses().get(0);
    Clause.Over column = (Clause.Over) binder.clauses().get(1);
    Integers rows = indices(row, scope);
    Integers columns = indices(column, scope.with(row.variable(), rows.get(0)));
    Scalar[] entries = Matrix.zeros(rows.size(), columns.size());
    long weight = 0;
    for (int i = 0, at = 0; i < rows.size(); i++) {
      Scope inRow = scope.with(row.variable(), rows.get(i));
      Integers own = indices(column, inRow);
      if (own.size() != columns.size() || !own.first.equals(columns.first)) {
        throw new Undefined("the rows do not all have the same columns");
      }
      for (int j = 0; j < columns.size(); j++, at++) {
        entries[at] =
            evaluator.number(binder.body(), inRow.with(column.variable(), columns.get(j)));
        weight += entries[at].weight();
        Limits.requireWeight(weight);
      }
    }
    return new Matrix(
        rows.size(), columns.size(), rows.firstIndex(), columns.firstIndex(), entries);
  }
}
