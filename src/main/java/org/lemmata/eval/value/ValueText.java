package org.lemmata.eval.value;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.lemmata.algebra.PolynomialText;
import org.lemmata.number.Rational;

/** Values as a script would write them. */
public final class ValueText {
  private static final int BRIEF_LENGTH = 1000;
  private static final int BRIEF_PARTS = 36;

  private final Place place;
  private final boolean brief;

  private ValueText(Place place, boolean brief) {
    this.place = place;
    this.brief = brief;
  }

  public static String full(RuntimeValue value) {
    return new ValueText(Place.RATIONAL, false).text(value);
  }

  /** For messages: what is too long to read is described instead. */
  static String brief(RuntimeValue value, Place place) {
    String text = new ValueText(place, true).text(value);
    return text.length() <= BRIEF_LENGTH ? text : text.substring(0, BRIEF_LENGTH / 4) + "...";
  }

  private String text(RuntimeValue value) {
    if (value instanceof Exact exact) {
      if (brief && exact.bits() > 3L * BRIEF_LENGTH) {
        return approximate(exact.value());
      }
      return exact.value().toString();
    } else if (value instanceof Symbolic symbolic) {
      return PolynomialText.expanded(place.reduce(symbolic.fraction()), place.names());
    } else if (value instanceof MatrixValue matrix) {
      return text(matrix);
    } else if (value instanceof ValueSet set) {
      return brief && set.elements.size() > BRIEF_PARTS
          ? "a set of " + set.elements.size() + " elements"
          : list("{", set.elements, "}");
    } else if (value instanceof Subspace space) {
      MatrixValue basis = space.basis();
      return basis == null ? "span()" : rows("span(", basis.transpose(), ")");
    }
    return value instanceof Truth ? String.valueOf(value == Truth.TRUE) : value.kind();
  }

  private static String approximate(Rational value) {
    BigDecimal above = leading(value.numerator());
    return "about " + above.divide(leading(value.denominator()), java.math.MathContext.DECIMAL64);
  }

  private static BigDecimal leading(BigInteger value) {
    int dropped = Math.max(0, value.bitLength() - 128);
    BigDecimal scale = BigDecimal.valueOf(2).pow(dropped, java.math.MathContext.DECIMAL128);
    return new BigDecimal(value.shiftRight(dropped)).multiply(scale);
  }

  private String text(MatrixValue matrix) {
    if (matrix.rows == 0 || matrix.columns == 0) {
      return "matrix(i = 1.." + matrix.rows + ", j = 1.." + matrix.columns + ", 0)";
    } else if (brief && matrix.entries().size() > BRIEF_PARTS) {
      return matrix.kind();
    }
    return matrix.columns == 1 ? list("[", matrix.entries(), "]") : rows("[", matrix, "]");
  }

  private String rows(String open, MatrixValue matrix, String close) {
    return Arrays.stream(matrix.toRows())
        .map(row -> list("[", Arrays.asList(row), "]"))
        .collect(Collectors.joining(", ", open, close));
  }

  private String list(String open, List<? extends RuntimeValue> values, String close) {
    return values.stream().map(this::text).collect(Collectors.joining(", ", open, close));
  }
}
