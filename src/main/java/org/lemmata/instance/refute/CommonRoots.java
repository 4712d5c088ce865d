package org.lemmata.instance.refute;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lemmata.algebra.Fraction;
import org.lemmata.algebra.UniPoly;
import org.lemmata.algebra.Work;
import org.lemmata.instance.goal.Goal;
import org.lemmata.instance.goal.Point;
import org.lemmata.number.Rational;
import org.lemmata.tree.Builtin;
import org.lemmata.tree.Expr;
import org.lemmata.tree.Symbol;
import org.lemmata.tree.Trees;

/**
 * The integers at which two polynomials under a {@code gcd} share a factor. That factor divides
 * their resultant, and modulo it the common root is that of the last linear remainder.
 */
final class CommonRoots {
  private static final int TRIAL_BOUND = 50_000;

  private CommonRoots() {}

  static List<Point> of(Goal goal, Point start) {
    List<Point> points = new ArrayList<>();
    for (Expr node : Trees.nodes(goal.roots())) {
      if (node instanceof Expr.Apply gcd
          && gcd.builtin() == Builtin.GCD
          && PellPoints.isClosed(gcd)) {
        for (Symbol letter :
            Trees.freeVariables(List.of(gcd)).stream().filter(start::has).toList()) {
          List<UniPoly> pair =
              gcd.arguments().stream()
                  .flatMap(part -> Letters.numerator(part, List.of(letter), start).stream())
                  .map(UniPoly.class::cast)
                  .toList();
          if (pair.size() == 2) {
            integers(pair.get(0), pair.get(1), start.get(letter).numerator())
                .forEach(n -> points.add(start.with(letter, Rational.of(n))));
          }
        }
      }
    }
    points.sort(Point.BY_SIZE);
    return points;
  }

  private static List<BigInteger> integers(UniPoly f, UniPoly g, BigInteger first) {
    Rational root = lastLinearRoot(f, g).orElse(null);
    if (root == null) {
      return List.of();
    }
    List<BigInteger> found = new ArrayList<>();
    for (BigInteger modulus : parts(valueAt(f, root).gcd(valueAt(g, root)))) {
      if (root.denominator().gcd(modulus).equals(BigInteger.ONE)) {
        BigInteger residue = root.numerator().multiply(root.denominator().modInverse(modulus));
        BigInteger next = first.add(residue.subtract(first).mod(modulus));
        found.addAll(List.of(next, next.add(modulus)));
      }
    }
    return found;
  }

  private static Optional<Rational> lastLinearRoot(UniPoly f, UniPoly g) {
    UniPoly before = f;
    UniPoly last = g;
    while (!last.isConstant() && last.degree() > 1) {
      UniPoly rest = primitive((UniPoly) before.remainder(last).numerator());
      before = last;
      last = rest;
    }
    return last.isConstant()
        ? Optional.empty()
        : Optional.of(
            Rational.of(valueAt(last, Rational.ZERO).negate(), last.leadingCoefficient()));
  }

  private static UniPoly primitive(UniPoly f) {
    BigInteger content = f.terms().values().stream().reduce(BigInteger.ZERO, BigInteger::gcd);
    return f.isZero() ? f : (UniPoly) Fraction.of(f, f.constant(content)).numerator();
  }

  /** The numerator of the value. */
  private static BigInteger valueAt(UniPoly f, Rational x) {
    return Fraction.of(f).substitute(List.of(Fraction.of(f).constant(x))).value().numerator();
  }

  /** The number, its small primes, and what they leave. */
  private static List<BigInteger> parts(BigInteger n) {
    List<BigInteger> parts = new ArrayList<>(List.of(n));
    BigInteger rest = n;
    for (int trial = 2; trial < TRIAL_BOUND && rest.bitLength() > 1; trial++) {
      BigInteger divisor = BigInteger.valueOf(trial);
      Work.current().add(2 + rest.bitLength() / 256);
      for (; rest.mod(divisor).signum() == 0; rest = rest.divide(divisor)) {
        parts.add(divisor);
      }
    }
    parts.add(rest);
    return parts.stream().filter(part -> part.bitLength() > 1).distinct().toList();
  }
}
