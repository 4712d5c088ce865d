package org.lemmata.prover.lemma;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lemmata.kernel.context.Sign;
import org.lemmata.kernel.meaning.Syntax;
import org.lemmata.kernel.term.Atom;
import org.lemmata.kernel.term.Generator;
import org.lemmata.kernel.term.Series;
import org.lemmata.kernel.term.Term;
import org.lemmata.tree.Claim;
import org.lemmata.tree.Expr;
import org.lemmata.tree.Symbol;
import org.lemmata.tree.Trees;

/** Proposes values at which a lemma may bear on a goal; for the claim itself, earlier points. */
public final class Candidates {
  private static final int MOST_INSTANCES = 6;

  private final Claim claim;
  private final Map<Symbol, Integer> measure;
  private final IdentityHashMap<Claim, Boolean> aboutNumbers = new IdentityHashMap<>();

  public Candidates(Claim claim, Map<Symbol, Integer> measure) {
    this.claim = claim;
    this.measure = measure;
  }

  public List<Map<Symbol, Term>> instances(Matcher matcher, Term goal, Sign sign) {
    Claim lemma = matcher.lemma();
    Map<Symbol, Term> point = matcher.point();
    if (!aboutNumbers.computeIfAbsent(lemma, Candidates::buildsNoMatrix)
        || !(isChosen(lemma) || suits(lemma, sign))) {
      return List.of();
    }

    List<Map<Symbol, Term>> byCalls = new ArrayList<>();
    for (Generator generator : goal.generators()) {
      if (generator instanceof Atom atom && atom.head() instanceof Atom.Defined called) {
        Relevance.calls(List.of(lemma.statement())).stream()
            .filter(call -> call.definition().equals(called.definition()))
            .forEach(
                call ->
                    byCalls.addAll(
                        matcher.solve(
                            Matcher.targets(call.arguments(), new ArrayList<>(atom.arguments())))));
      }
    }
    List<Map<Symbol, Term>> found = new ArrayList<>();
    if (lemma.name().equals(claim.name())) {
      found.addAll(predecessors(point));
      byCalls.stream()
          .filter(
              values ->
                  point.keySet().stream()
                      .anyMatch(
                          v -> isMoved(v, Objects.requireNonNull(point.get(v)), values.get(v))))
          .forEach(found::add);
    } else {
      found.addAll(byCalls);
      if (Relevance.isNamedBy(claim, lemma)
          || lemma.kind() == Claim.Kind.ASSUME
          || goal.generators().stream().anyMatch(Series.class::isInstance)) {
        found.addAll(byLookalikes(matcher));
        found.addAll(matcher.solve(List.of()));
      }
    }
    return found.stream().distinct().limit(MOST_INSTANCES).toList();
  }

  /** Whether a value differs from the claim's by more than the predecessors already cover. */
  private boolean isMoved(Symbol variable, Term own, @Nullable Term value) {
    return value != null
        && (measure.containsKey(variable)
            ? own.subtract(value).asConstant() == null
            : !own.equals(value));
  }

  private boolean isChosen(Claim lemma) {
    return lemma.name().equals(claim.name()) || Relevance.isNamedBy(claim, lemma);
  }

  /**
   * Unasked, an identity serves a sign only as a closed form, and a bound never serves an identity.
   */
  private static boolean suits(Claim lemma, Sign sign) {
    List<Expr.Relation> relations =
        Trees.nodes(List.of(lemma.statement())).stream()
            .flatMap(
                node ->
                    node instanceof Expr.Chain chain ? chain.relations().stream() : Stream.empty())
            .toList();
    if (sign == Sign.ZERO) {
      return relations.isEmpty() || relations.contains(Expr.Relation.EQUAL);
    }
    return relations.stream().anyMatch(relation -> relation != Expr.Relation.EQUAL)
        || relations.isEmpty()
        || lemma.kind() == Claim.Kind.ASSUME
        || Syntax.equations(lemma.statement()).stream()
            .anyMatch(
                equation ->
                    equation.subject() instanceof Expr.Call
                        && Relevance.calls(List.of(equation.other())).stream()
                            .noneMatch(other -> Syntax.isRecursive(other.definition())));
  }

  /** An equation between matrices of symbolic size is no fact about a term. */
  private static boolean buildsNoMatrix(Claim lemma) {
    return Relevance.reachedNodes(List.of(lemma.statement()))
        .noneMatch(
            node ->
                node instanceof Expr.Binder binder
                    && Set.of(Expr.BinderKind.MATRIX, Expr.BinderKind.DIAG, Expr.BinderKind.VECTOR)
                        .contains(binder.kind()));
  }

  private List<Map<Symbol, Term>> predecessors(Map<Symbol, Term> point) {
    Map.Entry<Symbol, Integer> moving = measure.entrySet().iterator().next();
    long steps =
        Trees.definitionsReached(List.of(claim.statement())).stream()
            .mapToLong(Unfolding::order)
            .reduce(2, Math::max);
    return IntStream.rangeClosed(1, (int) steps)
        .mapToObj(
            step ->
                Matcher.with(
                    point,
                    moving.getKey(),
                    Objects.requireNonNull(point.get(moving.getKey()))
                        .subtract(Term.of((long) step * moving.getValue()))))
        .toList();
  }

  /** Instances that make a call, a range or a power of the lemma into one of the claim. */
  private List<Map<Symbol, Term>> byLookalikes(Matcher matcher) {
    Claim lemma = matcher.lemma();
    List<Map<Symbol, Term>> found = new ArrayList<>();
    for (Expr pattern : Trees.nodes(List.of(lemma.statement()))) {
      for (Expr node : Trees.nodes(List.of(claim.statement()))) {
        if (head(pattern).isPresent()
            && head(pattern).equals(head(node))
            && found.size() < MOST_INSTANCES) {
          List<@Nullable Term> values = new ArrayList<>();
          Trees.children(node).forEach(child -> values.add(matcher.atPoint(child)));
          found.addAll(matcher.solve(Matcher.targets(Trees.children(pattern), values)));
        }
      }
    }
    return found;
  }

  private static Optional<Object> head(Expr node) {
    if (node instanceof Expr.Call call) {
      return Optional.of(call.definition());
    } else if (node instanceof Expr.Apply apply) {
      return Optional.of(apply.builtin());
    }
    return node instanceof Expr.Range
            || (node instanceof Expr.Arithmetic power && power.operator() == Expr.Operator.POWER)
        ? Optional.of(node.getClass())
        : Optional.empty();
  }
}
