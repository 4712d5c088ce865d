package org.lemmata.edit.change;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lemmata.instance.goal.Exprs;
import org.lemmata.instance.goal.Goal;
import org.lemmata.text.Span;
import org.lemmata.tree.Claim;
import org.lemmata.tree.Definition;
import org.lemmata.tree.Expr;
import org.lemmata.tree.Given;
import org.lemmata.tree.Method;
import org.lemmata.tree.Symbol;
import org.lemmata.tree.Trees;

/** Puts one node for another, and renews each {@code let} and definition that leads to it. */
public final class NodeReplacer {
  private final Expr target;
  private final Expr replacement;
  private final boolean inDefinitions;
  private final IdentityHashMap<Given.Let, Given.Let> lets = new IdentityHashMap<>();
  private final Map<Definition, Definition> definitions = new HashMap<>();

  NodeReplacer(Expr target, Expr replacement, boolean inDefinitions) {
    this.target = target;
    this.replacement = replacement;
    this.inDefinitions = inDefinitions;
  }

  /** A claim of the same name that says something else. It is never an assumption. */
  static Claim restated(Claim claim, List<Given> givens, Expr statement, @Nullable Method method) {
    List<Expr> roots = new ArrayList<>(Trees.hypotheses(givens));
    roots.add(statement);
    List<Symbol> variables = Trees.freeVariables(roots);
    boolean hintLost =
        method instanceof Method.Induction induction && !variables.contains(induction.variable());
    return new Claim(
        Claim.Kind.CLAIM,
        claim.name(),
        claim.title(),
        claim.refs(),
        variables,
        List.copyOf(givens),
        statement,
        hintLost ? null : method,
        claim.using(),
        claim.nameSpan(),
        claim.span());
  }

  /** Those that the claim reaches and that its author can edit. */
  public static List<Definition> definitionsOf(Claim claim) {
    return Trees.definitionsReached(Goal.of(claim).roots()).stream()
        .filter(own -> !own.isBundled())
        .toList();
  }

  /** Among those that the claim reaches. */
  static Optional<Definition> definitionAround(Span span, Claim claim) {
    return definitionsOf(claim).stream()
        .filter(definition -> definition.span().source().equals(span.source()))
        .filter(definition -> definition.span().start() <= span.start())
        .filter(definition -> span.end() <= definition.span().end())
        .findFirst();
  }

  /** Whether an edit of a definition concerns the claim. */
  public static boolean touches(Edit.Replace edit, Claim claim) {
    return definitionAround(edit.site().node().span(), claim).isPresent();
  }

  Claim in(Claim claim) {
    return restated(claim, in(claim.givens()), in(claim.statement()), in(claim.method()));
  }

  private List<Given> in(List<Given> givens) {
    return givens.stream()
        .<Given>map(
            given ->
                given instanceof Given.Let let
                    ? in(let)
                    : new Given.Hypothesis(in(((Given.Hypothesis) given).statement())))
        .toList();
  }

  private @Nullable Method in(@Nullable Method method) {
    if (method instanceof Method.Congruence hint) {
      Expr inverse = hint.inverse();
      return new Method.Congruence(in(hint.transform()), inverse == null ? null : in(inverse));
    } else if (method instanceof Method.Elimination hint) {
      return new Method.Elimination(
          hint.block(), (Expr.Range) in(hint.blocks()), in(hint.indices()), in(hint.pivot()));
    }
    return method;
  }

  private Given.Let in(Given.Let let) {
    Given.Let renewed = lets.get(let);
    if (renewed == null) {
      renewed = new Given.Let(let.name(), in(let.body()), let.span());
      lets.put(let, renewed);
    }
    return renewed;
  }

  private Expr in(Expr expr) {
    return Exprs.same(expr, target)
        ? inReplacement(replacement)
        : renewed(Trees.mapChildren(expr, this::in));
  }

  /** A replacement may hold the target, which must then stay. */
  private Expr inReplacement(Expr expr) {
    return renewed(Trees.mapChildren(expr, this::inReplacement));
  }

  private Expr renewed(Expr expr) {
    if (expr instanceof Expr.LetUse use) {
      return new Expr.LetUse(in(use.let()), use.span());
    } else if (inDefinitions && expr instanceof Expr.Call call) {
      return new Expr.Call(in(call.definition()), call.arguments(), call.span());
    }
    return expr;
  }

  /** One that does not lead to the target stays itself, so that its values are remembered. */
  private Definition in(Definition old) {
    Definition known = definitions.get(old);
    if (known != null) {
      return known;
    } else if (!leadsToTarget(old)) {
      definitions.put(old, old);
      return old;
    }
    Definition copy =
        new Definition(
            old.name(), old.parameters(), old.tex(), old.refs(), old.nameSpan(), old.span());
    definitions.put(old, copy);
    copy.define(in(old.givens()), in(old.body()));
    return copy;
  }

  private boolean leadsToTarget(Definition definition) {
    List<Expr> roots = new ArrayList<>(Trees.hypotheses(definition.givens()));
    roots.add(definition.body());
    return Trees.nodes(roots).stream()
        .anyMatch(
            node ->
                Exprs.same(node, target)
                    || (node instanceof Expr.Call call
                        && !call.definition().equals(definition)
                        && !in(call.definition()).equals(call.definition())));
  }
}
