package org.lemmata.prover.kernel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lemmata.prover.region.Cases;
import org.lemmata.prover.region.Impossible;
import org.lemmata.prover.region.Region;
import org.lemmata.prover.term.Affine;
import org.lemmata.prover.term.Atom;
import org.lemmata.prover.term.Stuck;
import org.lemmata.prover.term.Term;
import org.lemmata.prover.term.Unknown;
import org.lemmata.tree.Definition;
import org.lemmata.tree.Expr;
import org.lemmata.tree.Trees;

/**
 * Calls of definitions. A recursive call stays folded only where it is known to be defined: because
 * a measure falls with each call, or because a lemma or the induction hypothesis evaluates it.
 */
final class Calls {
  private static final int DEEPEST_FIXED = 600;
  private static final int DEEPEST_SYMBOLIC = 3;
  private static final long FAR_BELOW = -(1L << 30);

  private final Kernel kernel;
  private final Map<Definition, Boolean> recursive = new HashMap<>();
  private final Map<List<Object>, Optional<Measure>> measures = new HashMap<>();
  private @Nullable Descent descent;
  private int fixedDepth;
  private int symbolicDepth;

  Calls(Kernel kernel) {
    this.kernel = kernel;
  }

  /**
   * A combination of integer arguments; the definition ends wherever it is at least {@code least}.
   */
  private record Measure(List<Integer> weights, long least) {
    /** With no floor of its own it covers everything: far below, no call may be made at all. */
    boolean covers(Region region, List<Term> arguments) {
      return least == FAR_BELOW || region.decide(slack(arguments));
    }

    Affine slack(List<Term> arguments) {
      Affine total = Affine.of(-least);
      for (int i = 0; i < weights.size(); i++) {
        total =
            weights.get(i) == 0
                ? total
                : total.addMultiple(
                    Objects.requireNonNull(Affine.from(arguments.get(i))), weights.get(i));
      }
      return total;
    }
  }

  /** The induction that shows a definition to end, at the arguments in hand. */
  private record Descent(
      Definition definition, List<Boolean> integers, Measure measure, Affine slack) {}

  Value call(Region region, Definition definition, List<Value> arguments) {
    return region.remember(
        List.of(definition, arguments),
        () -> {
          Value value =
              isRecursive(definition)
                  ? recur(region, definition, arguments)
                  : unfold(region, definition, arguments);
          return value instanceof Matrix matrix ? matrix.named(site(definition, arguments)) : value;
        });
  }

  boolean isRecursive(Definition definition) {
    return recursive.computeIfAbsent(definition, Syntax::isRecursive);
  }

  static Advisor.Site site(Definition definition, List<Value> arguments) {
    List<@Nullable Term> terms = new ArrayList<>();
    arguments.forEach(
        argument -> terms.add(argument instanceof Value.Scalar scalar ? scalar.term() : null));
    return new Advisor.Site(definition, terms);
  }

  Value unfold(Region region, Definition definition, List<Value> arguments) {
    return kernel.values.of(region, definition.body(), enter(region, definition, arguments));
  }

  /** The scope of the body, once the arguments are shown to be in the domain. */
  Scope enter(Region region, Definition definition, List<Value> arguments) {
    Scope scope = Scope.of(definition, arguments);
    for (Expr hypothesis : Trees.hypotheses(definition.givens())) {
      kernel.cases.of(
          region,
          part ->
              kernel.statements.holds(part, hypothesis, scope)
                  ? List.of()
                  : kernel.obligations.refute(
                      part,
                      new Stuck(
                          Stuck.Kind.DEFINEDNESS,
                          () ->
                              "the arguments of `"
                                  + definition
                                  + "` meet its condition "
                                  + Syntax.quote(hypothesis))));
    }
    return scope;
  }

  private Value recur(Region region, Definition definition, List<Value> arguments) {
    List<Term> terms =
        arguments.stream()
            .filter(Value.Scalar.class::isInstance)
            .map(value -> kernel.folds.resolve(region, ((Value.Scalar) value).term()))
            .toList();
    boolean numeric = terms.size() == arguments.size();
    boolean foldable = numeric && !terms.isEmpty() && Syntax.givesNumbers(definition);
    Value folded = new Value.Scalar(Term.of(new Atom(new Atom.Defined(definition), terms)));
    if (descent != null && descent.definition().equals(definition)) {
      requireDescent(region, descent, terms);
      return folded;
    }
    boolean fixed = numeric && hasFixedDepth(definition, terms);
    if (!fixed && numeric) {
      Measure measure = foldable ? measure(definition, terms) : null;
      if (measure != null && measure.covers(region, terms)) {
        enter(region, definition, arguments);
        return folded;
      }
      Value rewritten = kernel.lemmas.rewrite(region, definition, terms);
      if (rewritten != null || (foldable && kernel.lemmas.evaluates(region, definition, terms))) {
        return rewritten != null ? rewritten : folded;
      }
    }
    fixedDepth++;
    symbolicDepth += fixed ? 0 : 1;
    try {
      if (fixedDepth > DEEPEST_FIXED || symbolicDepth > DEEPEST_SYMBOLIC) {
        throw new Stuck(
            Stuck.Kind.RECURSION,
            () -> "the recursion of `" + definition + "` ends and is defined");
      }
      return unfold(region, definition, arguments);
    } finally {
      fixedDepth--;
      symbolicDepth -= fixed ? 0 : 1;
    }
  }

  boolean hasFixedDepth(Definition definition, List<Term> arguments) {
    if (descent != null && descent.definition().equals(definition)) {
      return false;
    }
    if (arguments.stream()
        .flatMap(argument -> argument.unknowns().stream())
        .noneMatch(Unknown::isInteger)) {
      return true;
    }
    Measure measure = Syntax.givesNumbers(definition) ? measure(definition, arguments) : null;
    return measure != null && measure.slack(arguments).isConstant();
  }

  private @Nullable Measure measure(Definition definition, List<Term> arguments) {
    List<Boolean> integers =
        arguments.stream().map(argument -> Affine.from(argument) != null).toList();
    return measures
        .computeIfAbsent(
            List.of(definition, integers),
            unused ->
                candidates(integers).stream()
                    .filter(measure -> ends(definition, integers, measure))
                    .findFirst())
        .orElse(null);
  }

  private static List<Measure> candidates(List<Boolean> integers) {
    List<Integer> places =
        IntStream.range(0, integers.size()).filter(integers::get).boxed().toList();
    List<Measure> single = new ArrayList<>();
    List<Measure> paired = new ArrayList<>();
    for (int plus : places) {
      for (int minus : places) {
        List<Integer> weights =
            IntStream.range(0, integers.size())
                .mapToObj(i -> i == plus ? 1 : i == minus ? -1 : 0)
                .toList();
        Stream.of(FAR_BELOW, 0L, 1L)
            .forEach(least -> (plus == minus ? single : paired).add(new Measure(weights, least)));
      }
    }
    single.addAll(paired);
    return single;
  }

  /** By induction on the measure: the body is defined if the calls with a smaller measure are. */
  private boolean ends(Definition definition, List<Boolean> integers, Measure measure) {
    Kernel apart = kernel.lemmas.kernelWithoutLemmas();
    List<Cases.Variable> parameters =
        IntStream.range(0, integers.size())
            .mapToObj(
                i -> new Cases.Variable(definition.parameters().get(i).name(), integers.get(i)))
            .toList();
    List<Expr> domain = Trees.hypotheses(definition.givens());
    return domain.stream().noneMatch(given -> Syntax.reaches(given, definition))
        && Kernel.tried(
                () ->
                    apart.cases.forAll(
                        Region.root(),
                        parameters,
                        (region, values) -> {
                          Scope scope =
                              Scope.of(
                                  definition,
                                  values.stream().<Value>map(Value.Scalar::new).toList());
                          if (!measure.covers(region, values)
                              || !apart.statements.allHold(region, domain, scope)) {
                            throw new Impossible();
                          }
                          apart.calls.descent =
                              new Descent(definition, integers, measure, measure.slack(values));
                          return apart.values.scalar(region, definition.body(), scope);
                        }))
            != null;
  }

  private void requireDescent(Region region, Descent current, List<Term> arguments) {
    if (arguments.size() != current.integers().size()
        || IntStream.range(0, arguments.size())
            .anyMatch(i -> current.integers().get(i) && Affine.from(arguments.get(i)) == null)) {
      throw Stuck.unsupported("a recursion that changes the kind of an argument");
    }
    Affine slack = current.measure().slack(arguments);
    if (!region.entails(slack) || !region.entails(current.slack().subtract(slack).plus(-1))) {
      throw new Stuck(
          Stuck.Kind.RECURSION,
          () -> "a measure falls with each call of `" + current.definition() + "`");
    }
    enter(region, current.definition(), arguments.stream().<Value>map(Value.Scalar::new).toList());
  }
}
