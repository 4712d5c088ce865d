package org.lemmata.instance.objects;

import java.util.Random;
import org.lemmata.eval.value.Exact;
import org.lemmata.eval.value.MatrixValue;
import org.lemmata.number.Rational;

/** The entries of columns and matrices: with structure, or at random. */
final class Patterns {
  static final int COUNT = 16;
  private static final int LARGEST_POWER = 24;

  private Patterns() {}

  private static Exact fraction(long above, long below) {
    return Exact.of(Rational.of(above, below));
  }

  private static Exact indicator(boolean condition) {
    return condition ? Exact.ONE : Exact.ZERO;
  }

  private static Exact alternating(int i) {
    return Exact.of(i % 2 == 0 ? 1 : -1);
  }

  static Exact ofColumn(int pattern, int i, int length) {
    return switch (pattern % COUNT) {
      case 0 -> Exact.ZERO;
      case 1 -> Exact.ONE;
      case 2 -> indicator(i == 0);
      case 3 -> alternating(i);
      case 4 -> Exact.of(i + 1L);
      case 5 -> Exact.of(-1);
      case 6 -> Exact.of(i == 0 ? 2 : 1);
      case 7 -> indicator(i == length - 1);
      case 8 -> fraction(1, 2);
      case 9 -> indicator(i > 0);
      case 10 -> Exact.of((long) length - i);
      case 11 -> Exact.of(2 * i < length ? 1 : -1);
      case 12 -> Exact.of(1L << Math.min(i, LARGEST_POWER));
      case 13 -> i == 0 ? fraction(101, 100) : Exact.ONE;
      case 14 -> Exact.of(1000);
      default -> fraction(1, i + 1L);
    };
  }

  static Exact ofMatrix(int pattern, int i, int j, int rows, int columns) {
    if (rows == 1 || columns == 1) {
      return ofColumn(pattern, i + j, rows * columns);
    }
    return switch (pattern % COUNT) {
      case 0 -> Exact.ZERO;
      case 1 -> Exact.ONE;
      case 2 -> indicator(i == j);
      case 3 -> indicator(j == i + 1);
      case 4 -> Exact.of(i == j ? i + 1 : 0);
      case 5 -> Exact.of(i == j ? -1 : 0);
      case 6 -> alternating(i + j);
      case 7 -> indicator(i == rows - 1 && j == 0);
      case 8 -> indicator(i <= j);
      case 9 -> indicator(i != j);
      case 10 -> indicator(j == (i + 1) % columns);
      case 11 -> i == j ? alternating(i) : Exact.ZERO;
      case 12 -> Exact.of(Integer.compare(i, j));
      case 13 -> indicator(i + j == 0);
      // Sylvester's matrix, whose rows are orthogonal if the order is a power of two.
      case 14 -> alternating(Integer.bitCount(i & j));
      default -> fraction(1, i + j + 1L);
    };
  }

  /** ValueEntries in one style, which is itself drawn. */
  static MatrixValue.Entries random(Random random, int rows, int columns) {
    int[] left = random.ints(rows, -2, 4).toArray();
    int[] right = random.ints(columns, -2, 4).toArray();
    return switch (random.nextInt(10)) {
      case 0 -> (i, j) -> indicator(random.nextBoolean());
      case 1 -> (i, j) -> Exact.of(random.nextInt(3) - 1);
      case 2 -> (i, j) -> Exact.of(1 + random.nextInt(9));
      case 3 -> (i, j) -> fraction(random.nextInt(13) - 6, 4);
      case 4 -> (i, j) -> Exact.of(Rational.of(10).pow(random.nextInt(5) - 2));
      case 5 -> (i, j) -> fraction(9 + random.nextInt(3), 10);
      case 6 -> (i, j) -> Exact.of((long) left[i] * right[j]);
      case 7 -> (i, j) -> Exact.of(random.nextInt(41) - 20);
      default -> (i, j) -> Exact.of(random.nextInt(7) - 3);
    };
  }
}
