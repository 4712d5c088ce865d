package org.lemmata.instance.goal;

import java.util.List;
import org.lemmata.algebra.Fraction;
import org.lemmata.algebra.Polynomial;
import org.lemmata.algebra.RealRoot;
import org.lemmata.algebra.UniPoly;
import org.lemmata.eval.value.Place;

/** The place where the one real variable is a root of an irreducible polynomial. */
final class AlgebraicPoint implements Place {
  private final UniPoly minimal;
  private final Cell beside;
  private final String name;

  AlgebraicPoint(RealRoot root, String name) {
    this.minimal = root.polynomial();
    this.beside = new Cell(root);
    this.name = name;
  }

  @Override
  public boolean isZero(Polynomial polynomial) {
    return !polynomial.cancel(minimal).common().isConstant();
  }

  @Override
  public int sign(Polynomial polynomial) {
    return isZero(polynomial) ? 0 : beside.sign(polynomial);
  }

  /** Below the minimal degree, a quotient has a rational value only if it is constant. */
  @Override
  public Fraction reduce(Fraction fraction) {
    return ((UniPoly) fraction.numerator())
        .remainder(minimal)
        .multiply(((UniPoly) fraction.denominator()).remainder(minimal).reciprocal());
  }

  @Override
  public boolean isPoint() {
    return true;
  }

  @Override
  public List<String> names() {
    return List.of(name);
  }
}
