package org.lemmata.eval.value;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.lemmata.algebra.Fraction;
import org.lemmata.algebra.Polynomial;
import org.lemmata.algebra.Work;
import org.lemmata.number.Rational;
import org.lemmata.number.TooLarge;

/** The arithmetic and the order of numbers at one place. Symja's field replaces its functions. */
public class Field {
  private static final int FLOOR_BITS = 256;

  public final Place place;
  public final Work work = Work.current();

  public Field(Place place) {
    this.place = place;
  }

  /** Zero as a function, whatever the place. */
  public static boolean isPlainZero(Scalar a) {
    return a instanceof Exact exact && exact.top == 0 && exact.isSmall();
  }

  private static boolean isPlainOne(Scalar a) {
    return a instanceof Exact exact && exact.top == 1 && exact.isSmall();
  }

  /** The first operand as a function; one of the two is symbolic. */
  private static Fraction lift(Scalar a, Scalar beside) {
    return a instanceof Symbolic symbolic
        ? symbolic.fraction()
        : ((Symbolic) beside).fraction().constant(((Exact) a).value());
  }

  public Scalar add(Scalar a, Scalar b) {
    if (a instanceof Exact x && b instanceof Exact y) {
      if (x.isSmall() && y.isSmall()) {
        return Exact.of(x.top + y.top);
      } else if (x.isInteger() && y.isInteger()) {
        work.add(2 + (x.bits() + y.bits()) / 512);
      } else {
        payForProduct(x, y, false);
      }
      return x.add(y);
    } else if (isPlainZero(a) || isPlainZero(b)) {
      return isPlainZero(a) ? b : a;
    }
    return addFunctions(a, b);
  }

  protected Scalar addFunctions(Scalar a, Scalar b) {
    return Scalar.of(lift(a, b).add(lift(b, a)));
  }

  private void payForProduct(Exact x, Exact y, boolean integers) {
    long left = x.bits();
    long right = y.bits();
    long bits = left + right;
    Limits.requireBits((double) bits);
    work.add(1 + Work.ofProduct(left, right));
    if (!integers) {
      long below = x.denominatorBits() + y.denominatorBits();
      work.add(6 + Work.ofGcd(bits, Math.min(below, bits / 2)));
    }
  }

  public Scalar subtract(Scalar a, Scalar b) {
    return add(a, negate(b));
  }

  public Scalar negate(Scalar a) {
    if (a instanceof Exact x) {
      return x.negate();
    }
    return new Symbolic(((Symbolic) a).fraction().negate());
  }

  public Scalar multiply(Scalar a, Scalar b) {
    if (isPlainZero(a) || isPlainOne(b)) {
      return a;
    } else if (isPlainZero(b) || isPlainOne(a)) {
      return b;
    } else if (a instanceof Exact x && b instanceof Exact y) {
      if (x.isSmall() && y.isSmall()) {
        return Exact.of(x.top * y.top);
      }
      payForProduct(x, y, x.isInteger() && y.isInteger());
      return x.multiply(y);
    }
    return multiplyFunctions(a, b);
  }

  protected Scalar multiplyFunctions(Scalar a, Scalar b) {
    return Scalar.of(lift(a, b).multiply(lift(b, a)));
  }

  Scalar divide(Scalar a, Scalar b) {
    if (isZero(b)) {
      throw new Undefined("division by zero");
    }
    return multiply(a, reciprocal(b));
  }

  /** Of a function that is not plainly zero. It asks nothing of the place, so it marks no pole. */
  public Scalar reciprocal(Scalar a) {
    if (a instanceof Exact x) {
      work.add(6 + Work.ofGcd(x.bits(), x.isInteger() ? 1 : x.bits() / 2));
      return x.reciprocal();
    }
    return new Symbolic(((Symbolic) a).fraction().reciprocal());
  }

  BigInteger exponent(Scalar power) {
    BigInteger exponent = integerOrNull(power);
    if (exponent == null) {
      throw new Declined(
          Declined.Cause.UNSUPPORTED,
          "the exponent " + show(power) + " is not an integer, which is not supported");
    }
    return exponent;
  }

  public Scalar power(Scalar base, BigInteger exponent) {
    if (exponent.signum() == 0) {
      return Exact.ONE;
    } else if (exponent.signum() < 0) {
      if (isZero(base)) {
        throw new Undefined("a negative power of zero");
      }
      return power(reciprocal(base), exponent.negate());
    } else if (base instanceof Exact x) {
      if (x.isSmall() && Math.abs(x.top) <= 1) {
        return exponent.testBit(0) ? x : multiply(x, x);
      } else if (exponent.bitLength() < Byte.SIZE && x.hasShortPower(exponent.longValue())) {
        work.add(4);
        return x.pow(exponent.intValue());
      }
      Rational value = x.value();
      double bits = (log2(value.numerator()) + log2(value.denominator())) * exponent.doubleValue();
      Limits.requireBits(bits);
      work.add(3 + Work.ofProduct((long) bits / 2, (long) bits / 2));
      return x.pow(exponent.intValueExact());
    } else if (exponent.bitLength() >= Integer.SIZE - 4) {
      throw new TooLarge("a power of a real variable is too high to expand");
    }
    return new Symbolic(((Symbolic) base).fraction().pow(exponent.intValue()));
  }

  private static double log2(BigInteger value) {
    return value.bitLength() > Long.SIZE
        ? value.bitLength()
        : Math.log(Math.abs(value.doubleValue())) / Math.log(2);
  }

  public int sign(Scalar a) {
    if (a instanceof Exact x) {
      return x.signum();
    }
    Fraction fraction = ((Symbolic) a).fraction();
    int above = sign(fraction.numerator());
    return above == 0 ? 0 : above * sign(fraction.denominator());
  }

  /** The sign at the first points of an interval, and the sign itself at any other place. */
  public int firstSign(Scalar a) {
    if (a instanceof Symbolic symbolic && place.isInterval()) {
      Fraction fraction = symbolic.fraction();
      return place.firstSign(fraction.numerator()) * place.firstSign(fraction.denominator());
    }
    return sign(a);
  }

  private int sign(Polynomial polynomial) {
    return polynomial.isConstant()
        ? polynomial.leadingCoefficient().signum()
        : place.sign(polynomial);
  }

  public boolean isZero(Scalar a) {
    if (a instanceof Symbolic symbolic) {
      Polynomial numerator = symbolic.fraction().numerator();
      return !numerator.isConstant() && place.isZero(numerator);
    }
    return isPlainZero(a);
  }

  public int compare(Scalar a, Scalar b) {
    if (a instanceof Exact x && b instanceof Exact y) {
      if (x.isSmall() && y.isSmall()) {
        return Long.compare(x.top, y.top);
      }
      work.add(2 + (x.isInteger() && y.isInteger() ? 0 : Work.ofProduct(x.bits(), y.bits())));
      return x.compareTo(y);
    }
    return sign(subtract(a, b));
  }

  public boolean equal(Scalar a, Scalar b) {
    if (a instanceof Exact && b instanceof Exact) {
      return a.equals(b);
    }
    return a.equals(b) || isZero(subtract(a, b));
  }

  public Scalar abs(Scalar a) {
    return sign(a) < 0 ? negate(a) : a;
  }

  /** A function's floor is found by comparisons, each of which the place notes. */
  public Exact floor(Scalar a) {
    if (a instanceof Exact x) {
      work.add(Work.ofProduct(x.bits(), x.bits()));
      return x.floor();
    }
    if (!place.isPoint() && !place.isInterval()) {
      throw rounded();
    }
    BigInteger low = BigInteger.ONE.negate();
    BigInteger high = BigInteger.ZERO;
    while (compare(a, Exact.of(high)) >= 0 || compare(a, Exact.of(low)) < 0) {
      if (high.bitLength() > FLOOR_BITS) {
        throw rounded();
      }
      high = high.shiftLeft(1).add(BigInteger.ONE);
      low = low.shiftLeft(1);
    }
    while (high.subtract(low).compareTo(BigInteger.ONE) > 0) {
      BigInteger middle = low.add(high).shiftRight(1);
      if (compare(a, Exact.of(middle)) >= 0) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return Exact.of(low);
  }

  private static Declined rounded() {
    return new Declined(Declined.Cause.VARIES, "a real number is rounded");
  }

  public @Nullable BigInteger integerOrNull(Scalar a) {
    if (a instanceof Symbolic symbolic) {
      if (!place.isPoint()) {
        throw new Declined(Declined.Cause.VARIES, "a real variable stands for an integer");
      }
      Fraction reduced = place.reduce(symbolic.fraction());
      return reduced.isConstant() ? integerOrNull(Scalar.of(reduced)) : null;
    }
    return ((Exact) a).isInteger() ? ((Exact) a).value().numerator() : null;
  }

  /** A value where a number is needed. */
  public static Scalar number(RuntimeValue value) {
    if (value instanceof Exact exact) {
      return exact;
    } else if (value instanceof Scalar function) {
      return function;
    } else if (value instanceof MatrixValue matrix && matrix.isSingle()) {
      return matrix.at(0, 0);
    }
    throw Undefined.expected("a number", value);
  }

  /** A value where an integer is needed; {@code role} is such as "a range bound". */
  public BigInteger integer(RuntimeValue value, String role) {
    BigInteger integer = integerOrNull(number(value));
    if (integer == null) {
      throw new Undefined(role + " must be an integer, but is " + show(value));
    }
    return integer;
  }

  /** The text of a value in a message. */
  public String show(RuntimeValue value) {
    return ValueText.brief(value, place);
  }
}
