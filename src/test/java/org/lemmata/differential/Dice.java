package org.lemmata.differential;

import java.util.List;
import java.util.SplittableRandom;

/** The seeded choices of a generator. */
final class Dice {
  private final SplittableRandom random;

  Dice(long seed) {
    random = new SplittableRandom(seed);
  }

  int between(int least, int most) {
    return random.nextInt(least, most + 1);
  }

  boolean oneIn(int times) {
    return random.nextInt(times) == 0;
  }

  String of(String... choices) {
    return of(List.of(choices));
  }

  <T> T of(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** Usually 0, and now and then off by one. */
  int slip() {
    return oneIn(7) ? of(List.of(-1, 1)) : 0;
  }

  /** Usually the text, and now and then its near miss. */
  String mostly(String right, String wrong) {
    return oneIn(7) ? wrong : right;
  }

  /** Puts the parts for $0, $1 and so on, each in brackets. */
  static String fill(String template, Object... parts) {
    String text = template;
    for (int i = 0; i < parts.length; i++) {
      text = text.replace("$" + i, "(" + parts[i] + ")");
    }
    return text;
  }
}
