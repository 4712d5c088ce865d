package org.lemmata.prover.region;

import java.util.List;
import java.util.function.Supplier;
import org.lemmata.verdict.Step;

/** A step that is put into words only if the proof it belongs to succeeds. */
public interface Told {
  Step step();

  /** Whether an account may leave it out. */
  default boolean isRoutine() {
    return false;
  }

  static Told of(Rule rule, Supplier<String> text, List<Told> steps) {
    return new Told() {
      @Override
      public Step step() {
        return new Step(rule.word(), text.get(), steps.stream().map(Told::step).toList());
      }

      @Override
      public boolean isRoutine() {
        return rule == Rule.SUMMATION || rule == Rule.SIGN;
      }
    };
  }

  static Told of(Rule rule, Supplier<String> text) {
    return of(rule, text, List.of());
  }
}
