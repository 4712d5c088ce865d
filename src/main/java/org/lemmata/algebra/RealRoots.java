package org.lemmata.algebra;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.lemmata.number.Rational;

/** Exact real roots of polynomials in one variable, by Descartes' rule of signs and bisection. */
public final class RealRoots {
  private RealRoots() {}

  /** The same for polynomials with integer coefficients, from left to right. */
  public static Set<List<Integer>> patterns(List<UniPoly> polynomials) {
    TreeMap<RealRoot, Set<Integer>> vanishing = new TreeMap<>(RealRoot::compare);
    for (int i = 0; i < polynomials.size(); i++) {
      for (RealRoot root : all(polynomials.get(i))) {
        vanishing.computeIfAbsent(root, unused -> new HashSet<>()).add(i);
      }
    }
    Set<List<Integer>> patterns = new LinkedHashSet<>();
    RealRoot previous = null;
    for (Map.Entry<RealRoot, Set<Integer>> entry : vanishing.entrySet()) {
      List<Integer> before = signs(polynomials, RealRoot.between(previous, entry.getKey()));
      patterns.add(before);
      List<Integer> atRoot = new ArrayList<>(before);
      entry.getValue().forEach(i -> atRoot.set(i, 0));
      patterns.add(List.copyOf(atRoot));
      previous = entry.getKey();
    }
    patterns.add(signs(polynomials, RealRoot.between(previous, null)));
    return patterns;
  }

  private static List<Integer> signs(List<UniPoly> polynomials, Rational point) {
    return polynomials.stream().map(polynomial -> polynomial.signAt(point)).toList();
  }

  /** The distinct real roots in ascending order; none for a constant, even for zero. */
  public static List<RealRoot> all(UniPoly polynomial) {
    return from(polynomial, null);
  }

  /** The distinct roots in ascending order, though those below {@code least} may be left out. */
  public static List<RealRoot> from(UniPoly polynomial, @Nullable BigInteger least) {
    List<RealRoot> roots = new ArrayList<>();
    UniPoly rest = polynomial.withShift(0);
    if (rest.degree() == 1) {
      roots.add(RealRoot.ofLinear(rest));
    } else if (rest.degree() > 1) {
      isolate(rest, least, roots);
    }
    if (polynomial.shift > 0) {
      RealRoot zero = RealRoot.of(Rational.ZERO);
      roots.add((int) roots.stream().filter(root -> root.compare(zero) < 0).count(), zero);
    }
    return roots;
  }

  private static void isolate(
      UniPoly polynomial, @Nullable BigInteger least, List<RealRoot> roots) {
    if (least != null) {
      BigInteger[] moved = translated(polynomial.dense(), least, least.signum() > 0);
      if (variations(moved) == 0) {
        if (moved[0].signum() == 0) {
          roots.add(RealRoot.of(Rational.of(least)));
        }
        return;
      }
    }
    UniPoly squareFree = (UniPoly) polynomial.cancel(polynomial.derivative()).left();
    if (squareFree.degree() == 1) {
      roots.add(RealRoot.ofLinear(squareFree));
      return;
    }
    BigInteger bound = BigInteger.ONE.shiftLeft(boundBits(squareFree));
    BigInteger start = least == null ? bound.negate() : least.max(bound.negate());
    if (start.compareTo(bound) < 0) {
      int widthBits = bound.subtract(start).subtract(BigInteger.ONE).bitLength();
      BigInteger[] unit = translated(squareFree.dense(), start);
      Arrays.setAll(unit, i -> unit[i].shiftLeft(widthBits * i));
      Rational width = Rational.of(BigInteger.ONE.shiftLeft(widthBits));
      bisect(squareFree, new Piece(unit, Rational.of(start), width, true), roots);
    }
  }

  /** By Fujiwara's bound every root is less than 2 to this power in size. */
  private static int boundBits(UniPoly polynomial) {
    BigInteger[] coefficients = polynomial.dense();
    int degree = polynomial.degree();
    int leadBits = coefficients[degree].abs().bitLength();
    int most = 0;
    for (int i = 0; i < degree; i++) {
      int ratioBits = coefficients[i].abs().bitLength() - leadBits + 1;
      most = Math.max(most, (ratioBits + degree - i - 1) / (degree - i));
    }
    return most + 1;
  }

  /**
   * An interval, with the polynomial moved so that it becomes the one from 0 to 1.
   *
   * @param ownsStart whether a root at the left end is still to be reported
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or shared.
  private record Piece(BigInteger[] unit, Rational start, Rational width, boolean ownsStart) {}

  private static void bisect(UniPoly squareFree, Piece whole, List<RealRoot> roots) {
    Deque<Piece> pending = new ArrayDeque<>(List.of(whole));
    while (!pending.isEmpty()) {
      Piece piece = pending.pop();
      BigInteger[] unit = piece.unit();
      int degree = unit.length - 1;
      if (piece.ownsStart() && unit[0].signum() == 0) {
        roots.add(RealRoot.of(piece.start()));
      }
      BigInteger[] reversed = new BigInteger[unit.length];
      Arrays.setAll(reversed, i -> unit[degree - i]);
      BigInteger[] test = translated(reversed, BigInteger.ONE);
      int count = variations(test);
      if (count == 1 && unit[0].signum() != 0 && test[0].signum() != 0) {
        roots.add(new RealRoot(squareFree, piece.start(), piece.start().add(piece.width())));
      } else if (count > 0) {
        BigInteger[] left = new BigInteger[unit.length];
        Arrays.setAll(left, i -> unit[i].shiftLeft(degree - i));
        Rational half = piece.width().multiply(Rational.of(1, 2));
        pending.push(
            new Piece(translated(left, BigInteger.ONE), piece.start().add(half), half, true));
        pending.push(new Piece(left, piece.start(), half, false));
      }
    }
  }

  /** The coefficients of p(x + by). */
  private static BigInteger[] translated(BigInteger[] coefficients, BigInteger by) {
    return translated(coefficients, by, false);
  }

  /**
   * Each pass divides by {@code x - by}. Once the remainders and the quotient have one sign, there
   * is no root above a positive {@code by} (Laguerre), and a caller that asks only this can stop.
   */
  private static BigInteger[] translated(
      BigInteger[] coefficients, BigInteger by, boolean stopAtOneSign) {
    BigInteger[] moved = coefficients.clone();
    if (by.signum() == 0) {
      return moved;
    }
    long length = moved.length;
    long bits = Arrays.stream(moved).mapToInt(BigInteger::bitLength).max().orElse(0);
    Work work = Work.current();
    long perStep = 1 + Work.ofProduct(bits + length * by.bitLength() / 2, by.bitLength());
    boolean byOne = by.equals(BigInteger.ONE);
    for (int i = 0; i < moved.length - 1; i++) {
      work.add((length - i) * perStep);
      for (int j = moved.length - 2; j >= i; j--) {
        moved[j] = moved[j].add(byOne ? moved[j + 1] : moved[j + 1].multiply(by));
      }
      if (stopAtOneSign && variations(moved) == 0) {
        break;
      }
    }
    return moved;
  }

  private static int variations(BigInteger[] coefficients) {
    int count = 0;
    int last = 0;
    for (BigInteger coefficient : coefficients) {
      if (coefficient.signum() != 0) {
        count += coefficient.signum() == -last ? 1 : 0;
        last = coefficient.signum();
      }
    }
    return count;
  }
}
