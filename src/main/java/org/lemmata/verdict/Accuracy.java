package org.lemmata.verdict;

/**
 * How far the evidence goes where it is not exact.
 *
 * @param digits to how many significant digits, at least, numbers that were taken as equal agree
 * @param estimated whether some value had no guaranteed error bound
 */
public record Accuracy(int digits, boolean estimated) {
  public Accuracy weakest(Accuracy other) {
    return new Accuracy(Math.min(digits, other.digits), estimated || other.estimated);
  }
}
