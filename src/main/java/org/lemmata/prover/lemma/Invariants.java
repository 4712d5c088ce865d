package org.lemmata.prover.lemma;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lemmata.kernel.context.Case;
import org.lemmata.kernel.context.Context;
import org.lemmata.kernel.context.Cover;
import org.lemmata.kernel.context.Impossible;
import org.lemmata.kernel.matrix.SmallMatrices;
import org.lemmata.kernel.meaning.Goals;
import org.lemmata.kernel.meaning.Matrix;
import org.lemmata.kernel.meaning.Meaning;
import org.lemmata.kernel.meaning.Scope;
import org.lemmata.kernel.meaning.Statements;
import org.lemmata.kernel.meaning.Syntax;
import org.lemmata.kernel.meaning.Value;
import org.lemmata.kernel.term.Affine;
import org.lemmata.kernel.term.Stuck;
import org.lemmata.kernel.term.Term;
import org.lemmata.prover.finder.Finder;
import org.lemmata.text.Span;
import org.lemmata.tree.Claim;
import org.lemmata.tree.Expr;
import org.lemmata.tree.Method;
import org.lemmata.tree.Symbol;
import org.lemmata.tree.Trees;

/**
 * Guesses a closed form for a recursive call from its first values, since an induction often needs
 * more than the claim says. One entry that fits no pattern is solved for from the claim itself.
 */
public final class Invariants {
  private final Claim claim;
  private final Expr.Call call;
  private final Symbol variable;

  private Invariants(Claim claim, Expr.Call call, Symbol variable) {
    this.claim = claim;
    this.call = call;
    this.variable = variable;
  }

  /** A lemma under the claim's hypotheses, which has yet to be proved: a bound or a closed form. */
  public static Optional<Claim> guess(Claim claim) {
    return Strengthenings.guess(claim).or(() -> closedForm(claim));
  }

  private static Optional<Claim> closedForm(Claim claim) {
    for (Expr.Call call : Relevance.calls(List.of(claim.statement()))) {
      List<Long> shifts = Unfolding.shifts(call.definition());
      for (int i = 0; i < shifts.size(); i++) {
        if (shifts.get(i) > 0
            && call.arguments().get(i) instanceof Expr.Variable named
            && named.symbol().role() == Symbol.Role.INT) {
          Invariants invariants = new Invariants(claim, call, named.symbol());
          return Stream.of(0, 1)
              .flatMap(first -> invariants.closedForm(first).stream())
              .findFirst()
              .map(invariants::lemma);
        }
      }
    }
    return Optional.empty();
  }

  private Claim lemma(Expr form) {
    return claim.stating(
        "closed form of " + call.definition().spelling(),
        Expressions.equation(call, form),
        new Method.Induction(variable));
  }

  /** The rows of the call at some values of the variable, by cases on the others. */
  private List<Case<List<List<List<Term>>>>> firstValues(int first) {
    Cover.Body<List<List<List<Term>>>> tables =
        (context, values) -> {
          Scope general = Scope.of(claim.variables(), Value.ofNumbers(Goals.point(context)));
          List<Scope> scopes =
              IntStream.range(first, first + Fitting.VALUES)
                  .mapToObj(place -> general.with(variable, Affine.of(place)))
                  .toList();
          if (!scopes.stream()
              .allMatch(scope -> Statements.allHold(context, claim.hypotheses(), scope))) {
            throw new Impossible();
          }
          return scopes.stream()
              .map(scope -> table(context, Meaning.block(context, call, scope)))
              .toList();
        };
    return new Finder(claim, Map.of(), List.of(), lemma -> false)
        .cases(
            new Cover<>(Cover.Purpose.CLAIM, List.of(), Goals.variables(claim, List.of()), tables));
  }

  private static List<List<Term>> table(Context context, Matrix matrix) {
    if (!SmallMatrices.isSmall(context, matrix)) {
      throw Stuck.unsupported("a recursion on matrices of symbolic size");
    }
    return SmallMatrices.table(context, matrix);
  }

  private Optional<Expr> closedForm(int first) {
    List<Case<List<List<List<Term>>>>> cases = firstValues(first);
    int fewest =
        cases.stream()
            .mapToInt(each -> each.context().constraints().solved().size())
            .min()
            .orElse(0);
    List<Expr.Branch> branches = new ArrayList<>();
    for (Case<List<List<List<Term>>>> each : cases) {
      if (each.context().constraints().solved().size() == fewest) {
        Expressions writer = new Expressions(claim, each.context());
        Term place =
            each.context()
                .bindings()
                .get(claim.variables().indexOf(variable))
                .value()
                .subtract(Term.of(first));
        Expr form = fitted(each.value(), place, writer);
        if (form == null || writer.condition().isEmpty()) {
          return Optional.ofNullable(form);
        }
        branches.add(new Expr.Branch(writer.condition().orElseThrow(), form));
      }
    }
    return branches.isEmpty()
        ? Optional.empty()
        : Optional.of(new Expr.Cases(branches, null, Span.NONE));
  }

  private @Nullable Expr fitted(List<List<List<Term>>> tables, Term place, Expressions writer) {
    int height = tables.get(0).size();
    int width = height == 0 ? 0 : tables.get(0).get(0).size();
    if (width == 0
        || tables.stream()
            .anyMatch(table -> table.size() != height || table.get(0).size() != width)) {
      return null;
    }
    List<Optional<Expr>> entries =
        IntStream.range(0, height * width)
            .mapToObj(
                at ->
                    Optional.ofNullable(
                            Fitting.fit(
                                tables.stream()
                                    .map(table -> table.get(at / width).get(at % width))
                                    .toList(),
                                place))
                        .map(writer::of))
            .toList();
    Function<Expr, Expr> filled =
        missing ->
            entries.size() == 1
                ? entries.get(0).orElse(missing)
                : new Expr.Grid(
                    IntStream.range(0, height)
                        .mapToObj(
                            i ->
                                entries.subList(i * width, (i + 1) * width).stream()
                                    .map(entry -> entry.orElse(missing))
                                    .toList())
                        .toList(),
                    Span.NONE);
    long open = entries.stream().filter(Optional::isEmpty).count();
    if (open == 0) {
      return filled.apply(Expressions.number(0));
    }
    Syntax.Equation equation =
        Syntax.equations(claim.statement()).stream().findFirst().orElse(null);
    if (open > 1 || entries.size() == 1 || equation == null) {
      return null;
    }
    // Where the claim is linear in the open entry, two values of its difference locate the root.
    Expr gap = Expressions.join(Expr.Operator.SUBTRACT, equation.subject(), equation.other());
    Expr atZero = replaced(gap, filled.apply(Expressions.number(0)));
    Expr atOne = replaced(gap, filled.apply(Expressions.number(1)));
    return filled.apply(
        Expressions.join(
            Expr.Operator.DIVIDE, atZero, Expressions.join(Expr.Operator.SUBTRACT, atZero, atOne)));
  }

  private Expr replaced(Expr expr, Expr form) {
    Expr bare = Syntax.bare(expr);
    return bare.equals(call) ? form : Trees.mapChildren(bare, child -> replaced(child, form));
  }
}
