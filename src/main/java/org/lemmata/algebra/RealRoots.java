package org.lemmata.algebra;

import java.util.List;
import java.util.Set;
import org.lemmata.number.Rational;

/** Exact real roots of polynomials in one variable. */
public final class RealRoots {
  private RealRoots() {}

  /** The vectors of signs that the polynomials take on the real line. */
  public static Set<List<Integer>> signPatterns(List<List<Rational>> ascendingCoefficients) {
    throw new UnsupportedOperationException();
  }
}
