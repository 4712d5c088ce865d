package org.lemmata.report.plot;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lemmata.algebra.Work;
import org.lemmata.eval.value.Declined;
import org.lemmata.number.Rational;
import org.lemmata.number.TooLarge;
import org.lemmata.script.Loader;
import org.lemmata.script.Program;
import org.lemmata.tree.Claim;
import org.lemmata.tree.Expr;
import org.lemmata.tree.Symbol;
import org.lemmata.tree.Trees;
import org.lemmata.verdict.Counterexample;
import org.lemmata.verdict.Result;

/**
 * The two sides of a relation that fails, at evenly spaced values of one variable around the
 * counterexample: a real one if it has any, or else an integer. The others keep their values there.
 *
 * @param link the relation that fails, which may be one part of the statement
 */
public record Curve(
    Symbol variable,
    Expr.Chain link,
    Counterexample counterexample,
    Rational witness,
    List<Sample> samples) {
  private static final int STEPS = 120;
  private static final int INTEGERS_EACH_WAY = 6;
  private static final int BISECTIONS = 24;

  /** Counted, not timed, so that a plot is there on every machine or on none. */
  private static final long WORK = 10_000_000;

  enum State {
    EXCLUDED,
    HOLDS,
    FAILS
  }

  /**
   * A side is absent where it is undefined or no real number, or the hypotheses exclude the point.
   */
  record Sample(Rational at, State state, @Nullable Rational left, @Nullable Rational right) {
    Stream<Rational> values() {
      return Stream.of(left, right).filter(Objects::nonNull);
    }
  }

  /** Nothing for any other claim, and for one that costs too much to draw. */
  public static Optional<Curve> of(Result result) {
    Claim claim = result.claim();
    Counterexample counterexample = result.outcome().counterexample();
    if (counterexample == null) {
      return Optional.empty();
    }
    Map<Symbol, Rational> point = new HashMap<>();
    for (Symbol symbol : claim.variables()) {
      Optional<Rational> value =
          Optional.ofNullable(counterexample.at().get(symbol.name()))
              .flatMap(coordinate -> approximately(symbol, coordinate));
      if (value.isEmpty()) {
        return Optional.empty();
      }
      point.put(symbol, value.get());
    }
    Stream<Curve> curves =
        Stream.of(Symbol.Role.REAL, Symbol.Role.INT)
            .flatMap(role -> claim.variables().stream().filter(v -> v.role() == role))
            .flatMap(x -> along(x, claim, counterexample, point));
    try {
      return Work.current().within(WORK, curves::findFirst);
    } catch (TooLarge | Declined | Work.Exhausted unknown) {
      return Optional.empty();
    }
  }

  private static Stream<Curve> along(
      Symbol x, Claim claim, Counterexample counterexample, Map<Symbol, Rational> point) {
    Rational witness = Objects.requireNonNull(point.get(x));
    boolean exact =
        counterexample.at().values().stream().allMatch(Counterexample.Exact.class::isInstance);
    LineEvaluator probe = new LineEvaluator(point, x);
    List<Expr.Chain> links = links(claim.statement());
    // A fraction only comes near an irrational counterexample, and the link may hold there.
    return links.stream()
        .filter(link -> link.relations().get(0) != Expr.Relation.IN)
        .filter(link -> Trees.freeVariables(List.of(link)).contains(x))
        .filter(link -> (!exact && links.size() == 1) || !probe.holds(link, witness))
        .map(
            link -> {
              Stream<Rational> places =
                  x.role() == Symbol.Role.INT ? integers(witness) : around(witness, claim, probe);
              List<Sample> samples = places.map(at -> sample(at, claim, link, probe)).toList();
              return new Curve(x, link, counterexample, witness, samples);
            })
        .filter(curve -> curve.samples().stream().anyMatch(s -> s.values().count() == 2))
        .limit(1);
  }

  boolean isDiscrete() {
    return variable.role() == Symbol.Role.INT;
  }

  private static Stream<Rational> integers(Rational witness) {
    return IntStream.rangeClosed(-INTEGERS_EACH_WAY, INTEGERS_EACH_WAY)
        .mapToObj(step -> witness.add(Rational.of(step)));
  }

  /** An irrational value is bisected until its error is far below a pixel. */
  private static Optional<Rational> approximately(Symbol symbol, Counterexample.Coordinate value) {
    if (!(value instanceof Counterexample.Root root)) {
      return value instanceof Counterexample.Exact exact
          ? Optional.of(exact.value())
          : Optional.empty();
    }
    Path file = Path.of("root.proof");
    String text = "real %s claim positive: %s > 0".formatted(symbol.name(), root.polynomial());
    Program program = new Loader(Map.of(file, text)).load(List.of(file));
    if (!program.errors().isEmpty()) {
      return Optional.empty();
    }
    Claim positive = program.scripts().get(0).claims().get(0);
    LineEvaluator probe = new LineEvaluator(Map.of(), positive.variables().get(0));
    Rational low = root.above();
    Rational high = root.below();
    boolean positiveAtLow = probe.holds(positive.statement(), low);
    for (int i = 0; i < BISECTIONS; i++) {
      Rational middle = low.add(high).divide(Rational.of(2));
      if (probe.holds(positive.statement(), middle) == positiveAtLow) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return Optional.of(low);
  }

  /** The single relations that a statement asserts. */
  private static List<Expr.Chain> links(Expr statement) {
    List<Expr.Chain> links = new ArrayList<>();
    if (statement instanceof Expr.LetUse use) {
      links.addAll(links(use.let().body()));
    } else if (statement instanceof Expr.Logic logic && logic.connective() != Expr.Connective.IFF) {
      if (logic.connective() != Expr.Connective.IMPLIES) {
        links.addAll(links(logic.left()));
      }
      links.addAll(links(logic.right()));
    } else if (statement instanceof Expr.Chain chain) {
      for (int i = 0; i < chain.relations().size(); i++) {
        links.add(
            new Expr.Chain(
                chain.operands().subList(i, i + 2),
                chain.relations().subList(i, i + 1),
                chain.span()));
      }
    }
    return links;
  }

  /** A window with whole ends, narrowed if the hypotheses exclude most of it. */
  private static Stream<Rational> around(Rational witness, Claim claim, LineEvaluator probe) {
    Rational centre = Rational.of(witness.floor());
    Rational reach =
        Rational.of(centre.abs().divide(Rational.of(2)).ceil().max(BigInteger.valueOf(4)));
    Rational from = centre.subtract(reach);
    Rational to = centre.add(reach);
    List<Rational> allowed =
        Stream.concat(Stream.of(witness), grid(from, to).filter(x -> allows(claim, x, probe)))
            .sorted()
            .toList();
    if (allowed.size() < STEPS / 2) {
      Rational margin = reach.divide(Rational.of(8));
      from = allowed.get(0).subtract(margin);
      to = allowed.get(allowed.size() - 1).add(margin);
    }
    return grid(from, to);
  }

  private static Stream<Rational> grid(Rational from, Rational to) {
    return IntStream.rangeClosed(0, STEPS)
        .mapToObj(i -> from.add(to.subtract(from).multiply(Rational.of(i, STEPS))));
  }

  private static boolean allows(Claim claim, Rational x, LineEvaluator probe) {
    return claim.hypotheses().stream().allMatch(hypothesis -> probe.holds(hypothesis, x));
  }

  private static Sample sample(Rational x, Claim claim, Expr.Chain link, LineEvaluator probe) {
    if (!allows(claim, x, probe)) {
      return new Sample(x, State.EXCLUDED, null, null);
    }
    List<Expr> sides = link.operands();
    boolean fails = !probe.holds(link, x) && !probe.holds(claim.statement(), x);
    return new Sample(
        x,
        fails ? State.FAILS : State.HOLDS,
        probe.number(sides.get(0), x).orElse(null),
        probe.number(sides.get(1), x).orElse(null));
  }
}
