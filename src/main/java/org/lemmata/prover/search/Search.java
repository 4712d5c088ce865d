package org.lemmata.prover.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lemmata.prover.kernel.Advisor;
import org.lemmata.prover.kernel.Certificate;
import org.lemmata.prover.kernel.Certificates;
import org.lemmata.prover.kernel.Syntax;
import org.lemmata.prover.region.Region;
import org.lemmata.prover.region.Sign;
import org.lemmata.prover.term.Atom;
import org.lemmata.prover.term.Generator;
import org.lemmata.prover.term.Poly;
import org.lemmata.prover.term.Series;
import org.lemmata.prover.term.Term;
import org.lemmata.tree.Builtin;
import org.lemmata.tree.Claim;
import org.lemmata.tree.Expr;
import org.lemmata.tree.Method;
import org.lemmata.tree.Symbol;
import org.lemmata.tree.Trees;

/** Advises the kernel on one plan for one claim. */
public final class Search implements Advisor {
  private static final int MOST_INSTANCES = 6;

  private final Claim claim;
  private final Map<Symbol, Integer> measure;
  private final IdentityHashMap<Claim, Boolean> aboutNumbers = new IdentityHashMap<>();

  private final Map<Poly, Certificate> lastCertificates = new HashMap<>();

  public Search(Claim claim, Map<Symbol, Integer> measure) {
    this.claim = claim;
    this.measure = measure;
  }

  /** The pivots of an elimination need the two cases anyway, and would ask for them late. */
  @Override
  public boolean keepsSignsSymbolic() {
    return !(claim.method() instanceof Method.Elimination)
        && Trees.nodes(List.of(claim.statement())).stream()
            .noneMatch(
                node ->
                    node instanceof Expr.Apply apply
                        && apply.builtin() == Builtin.CONGRUENT
                        && claim.method() == null);
  }

  @Override
  public List<Certificate> certificates(Region region, Poly poly) {
    return region.rememberHere(
        List.of(Search.class, poly),
        () -> poly.alternates() ? List.of() : reusedOrNew(region, poly));
  }

  /** Neighbouring cases ask about the same polynomials, and a check is cheaper than a search. */
  private List<Certificate> reusedOrNew(Region region, Poly poly) {
    Certificate earlier = lastCertificates.get(poly);
    if (earlier != null && Certificates.signShown(region, earlier, poly).within(Sign.NON_ZERO)) {
      return List.of(earlier);
    }
    List<Certificate> found = SignSearch.certificates(region, poly);
    found.stream().findFirst().ifPresent(certificate -> lastCertificates.put(poly, certificate));
    return found;
  }

  @Override
  public void unfoldRelated(Region region, Term term) {
    Unfolding.request(region, term);
  }

  @Override
  public void splitFurther(Region region, Term term, Sign sign) {
    new Splits(region, term, sign).request();
  }

  @Override
  public void splitInstead(Region region, Poly poly) {
    new Splits(region, Term.of(poly), Sign.ANY).peelIntegers();
  }

  @Override
  public List<Map<Symbol, Term>> match(
      Region region,
      Claim lemma,
      Expr pattern,
      List<Site> sites,
      Map<Symbol, Term> point,
      Reader reader) {
    return new Matcher(region, lemma, point, reader).calls(pattern, sites);
  }

  @Override
  public List<Map<Symbol, Term>> instances(
      Region region, Claim lemma, Term goal, Sign sign, Map<Symbol, Term> point, Reader reader) {
    if (!aboutNumbers.computeIfAbsent(lemma, Search::buildsNoMatrix)
        || !(isChosen(lemma) || suits(lemma, sign))) {
      return List.of();
    }
    Matcher matcher = new Matcher(region, lemma, point, reader);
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
        found.addAll(byLookalikes(matcher, lemma, point, reader));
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
  private List<Map<Symbol, Term>> byLookalikes(
      Matcher matcher, Claim lemma, Map<Symbol, Term> point, Reader reader) {
    List<Map<Symbol, Term>> found = new ArrayList<>();
    for (Expr pattern : Trees.nodes(List.of(lemma.statement()))) {
      for (Expr node : Trees.nodes(List.of(claim.statement()))) {
        if (head(pattern).isPresent()
            && head(pattern).equals(head(node))
            && found.size() < MOST_INSTANCES) {
          List<@Nullable Term> values = new ArrayList<>();
          Trees.children(node).forEach(child -> values.add(reader.read(child, point)));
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
