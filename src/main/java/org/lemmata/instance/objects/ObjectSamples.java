package org.lemmata.instance.objects;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.function.IntSupplier;
import org.lemmata.algebra.Work;
import org.lemmata.eval.value.RuntimeValue;
import org.lemmata.instance.goal.Point;
import org.lemmata.tree.Symbol;

/** The samples of one instance. They are seeded by the instance, and so the same on every run. */
public final class ObjectSamples {
  private final Unknowns unknowns;
  private final Point instance;
  private final Random random;
  private final Draws draws;
  private final SampleFitting fitting;
  private final int patterns;
  private int drawn;
  private Map<Symbol, RuntimeValue> latest;

  public ObjectSamples(Unknowns unknowns, Point instance) {
    this.unknowns = unknowns;
    this.instance = instance;
    this.random = new Random(instance.describe().hashCode());
    this.draws = new Draws(unknowns, random);
    this.fitting = new SampleFitting(unknowns, draws, random);
    unknowns.forgetIndices();
    latest = draw(() -> 1);
    unknowns.probe(latest);
    patterns =
        unknowns.variables.stream()
            .mapToInt(v -> Draws.patterns(unknowns.setOf(v, latest)))
            .max()
            .orElse(1);
  }

  /**
   * In turn: two in which all objects have the next pattern, one of mixed patterns, one at random.
   */
  public Point next() {
    unknowns.learnIndices(latest);
    int pattern = drawn / 4 * 2 + drawn % 4;
    int turn = drawn++ % 4;
    IntSupplier choice = () -> Draws.AT_RANDOM;
    if (turn < 2 && pattern < patterns) {
      choice = () -> pattern;
    } else if (turn == 3 && unknowns.variables.size() > 1) {
      choice = () -> random.nextInt(4) == 0 ? Draws.AT_RANDOM : random.nextInt(patterns);
    }
    latest = fitting.fit(draw(choice), random.nextInt(4) > 0);
    return Unknowns.point(latest);
  }

  private Map<Symbol, RuntimeValue> draw(IntSupplier pattern) {
    Work.current().add(40);
    Map<Symbol, RuntimeValue> values = new LinkedHashMap<>(instance.values());
    for (Symbol variable : unknowns.variables) {
      values.put(variable, draws.of(variable, values, pattern.getAsInt()));
    }
    return values;
  }
}
