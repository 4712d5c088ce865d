package org.lemmata.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.lemmata.number.Rational;

class RealRootsTest {
  private static UniPoly ascending(long... coefficients) {
    return UniPoly.of(
        0, Arrays.stream(coefficients).mapToObj(BigInteger::valueOf).toArray(BigInteger[]::new));
  }

  @Test
  void patternsIncludeSharedIrrationalRoots() {
    assertEquals(
        Set.of(List.of(1, -1), List.of(0, 0), List.of(1, 1), List.of(1, 0)),
        RealRoots.patterns(List.of(ascending(4, 0, -4, 0, 1), ascending(0, -2, 0, 1))));
  }

  @Test
  void constantsHaveOnePattern() {
    assertEquals(
        Set.of(List.of(0, -1, 0)),
        RealRoots.patterns(List.of(ascending(), ascending(-3, 0), ascending(0))));
  }

  @Test
  void findsExactlyThePlantedRoots() {
    Random random = new Random(2);
    for (int round = 0; round < 300; round++) {
      SortedSet<Rational> planted = new TreeSet<>();
      UniPoly product = UniPoly.of(0, new long[] {1 + random.nextInt(5), 1, 1});
      for (int i = random.nextInt(7); i > 0; i--) {
        Rational root = Rational.of(random.nextInt(41) - 20, 1 + random.nextInt(4));
        planted.add(root);
        product = product.multiply(RealRoot.of(root).polynomial().pow(1 + random.nextInt(2)));
      }
      assertEquals(List.copyOf(planted), values(RealRoots.all(product)));
      Rational least = Rational.of(random.nextInt(31) - 15);
      List<Rational> found = values(RealRoots.from(product, least.numerator()));
      assertEquals(planted.tailSet(least), new TreeSet<>(found).tailSet(least));
    }
  }

  private static List<Rational> values(List<RealRoot> roots) {
    return roots.stream().map(root -> root.minimal().lower()).toList();
  }

  @Test
  void separatesRootsThatAreVeryClose() {
    // Mignotte's x^20 - 2(100x - 1)^2 has two roots within 10^-21 of each other.
    Polynomial square = UniPoly.of(0, new long[] {-2, 400, -20000});
    List<RealRoot> roots = RealRoots.all((UniPoly) UniPoly.X.pow(20).add(square));
    assertEquals(4, roots.size());
    assertEquals(Rational.of(1, 100), RealRoot.between(roots.get(1), roots.get(2)));
  }
}
