package org.lemmata.instance.walk;

/** Guesses the cost of the next level. A hypothesis of parity makes every other one nearly free. */
final class CostForecast {
  private static final int MOST_GROWTH = 4;

  private long last;
  private long second;
  private long third;

  void add(long cost) {
    third = second;
    second = last;
    last = cost;
  }

  long next() {
    double growth = Math.min(MOST_GROWTH, (double) last / Math.max(1, Math.max(second, third)));
    return Math.max(Math.max(last, second), (long) (growth * (double) last));
  }
}
