package org.lemmata.verdict;

import java.util.Map;
import org.lemmata.number.Rational;

/**
 * A point at which evaluation found the claim false or undefined.
 *
 * @param estimated whether that rests on values with no guaranteed error bound, and so refutes
 *     nothing
 */
public record Counterexample(Map<String, Coordinate> at, String reason, boolean estimated) {
  public Counterexample(Map<String, Coordinate> at, String reason) {
    this(at, reason, false);
  }

  /** The value of one free variable. */
  public sealed interface Coordinate {}

  public record Exact(Rational value) implements Coordinate {}

  /** A value as a script would write it, such as {@code pi/2} or {@code 1 + 2I}. */
  public record Written(String text) implements Coordinate {}

  /** The only root of a polynomial between two fractions. */
  public record Root(String polynomial, Rational above, Rational below) implements Coordinate {}
}
