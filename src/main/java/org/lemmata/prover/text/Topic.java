package org.lemmata.prover.text;

import java.util.List;
import java.util.Locale;
import org.lemmata.verdict.Step;

/** The headings under which the manual lists the rules. */
enum Topic {
  CASES,
  SUMMATION,
  IDENTITY,
  SIGN,
  LOGIC,
  INDUCTION,
  LEMMA,
  PRIME_POWERS,
  TELESCOPING,
  DIVISIBILITY,
  LAWS,
  ENCLOSURE,
  DERIVATIVE,
  LIMIT,
  INTEGRAL,
  INERTIA,
  DETERMINANT,
  KERNEL,
  CONGRUENCE,
  ELIMINATION;

  String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  Step step(String text, List<Step> steps) {
    return new Step(word(), text, steps);
  }

  Step step(String text) {
    return step(text, List.of());
  }
}
