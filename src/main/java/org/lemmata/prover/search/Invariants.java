package org.lemmata.prover.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lemmata.prover.kernel.Probe;
import org.lemmata.prover.kernel.Syntax;
import org.lemmata.prover.region.Case;
import org.lemmata.prover.term.Term;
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

  /**
   * A lemma {@code call = closed form} under the claim's hypotheses, which has yet to be proved.
   */
  public static Optional<Claim> guess(Claim claim) {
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
    return new Claim(
        Claim.Kind.LEMMA,
        "closed form of " + call.definition().name(),
        null,
        List.of(),
        claim.variables(),
        claim.givens(),
        Expressions.equation(call, form),
        new Method.Induction(variable),
        List.of(),
        claim.nameSpan(),
        claim.span());
  }

  private Optional<Expr> closedForm(int first) {
    List<Case<List<List<List<Term>>>>> cases =
        Probe.values(
            claim,
            call,
            variable,
            IntStream.range(first, first + Fitting.VALUES).boxed().toList(),
            new Search(claim, Map.of()));
    int fewest =
        cases.stream().mapToInt(each -> each.region().lattice().solved().size()).min().orElse(0);
    List<Expr.Branch> branches = new ArrayList<>();
    for (Case<List<List<List<Term>>>> each : cases) {
      if (each.region().lattice().solved().size() == fewest) {
        Expressions writer = new Expressions(claim, each.region());
        Term place =
            each.region()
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
