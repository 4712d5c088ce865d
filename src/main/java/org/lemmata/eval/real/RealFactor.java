package org.lemmata.eval.real;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lemmata.algebra.RealRoot;
import org.lemmata.eval.enclosure.ElementaryFunctions;
import org.lemmata.eval.enclosure.Enclosure;
import org.lemmata.eval.enclosure.KnownNumbers;
import org.lemmata.eval.enclosure.SpecialFunctions;
import org.lemmata.eval.value.Exact;
import org.lemmata.eval.value.Scalar;
import org.lemmata.number.Rational;

/**
 * A number that a {@link Real} treats as a letter. Two that are equal as objects have one value;
 * two that are not may have one too.
 */
final class RealFactor {
  /** What it stands for. All but the first three are functions of an argument. */
  enum Form {
    PI,
    EULER_GAMMA,
    /** A root of the polynomial that is kept with it. */
    ROOT,
    /** Its argument, an integer above 1. */
    INTEGER,
    /** Its argument, kept in brackets. */
    GROUP,
    /** The cosine of pi times a fraction between 0 and 1/2. */
    COS_PI,
    EXP,
    LOG,
    SIN,
    COS,
    ARCTAN,
    GAMMA,
    ZETA
  }

  private static final int MOST_KNOWN = 1 << 14;

  /** One object for each factor keeps comparisons shallow, and shares its enclosures. */
  private static final ThreadLocal<Map<RealFactor, RealFactor>> KNOWN =
      ThreadLocal.withInitial(HashMap::new);

  final Form form;
  final Scalar argument;
  final @Nullable RealRoot root;
  final boolean isAlgebraic;
  private final int hash;
  private @Nullable Enclosure enclosure;

  private RealFactor(Form form, Scalar argument, @Nullable RealRoot root) {
    this.form = form;
    this.argument = argument;
    this.root = root;
    this.isAlgebraic =
        switch (form) {
          case ROOT, INTEGER, COS_PI -> true;
          case GROUP -> ((Real) argument).isAlgebraic();
          default -> false;
        };
    this.hash =
        31 * argument.hashCode()
            + form.name().hashCode()
            + (root == null ? 0 : root.polynomial().hashCode());
  }

  static RealFactor of(Form form, Scalar argument) {
    return known(new RealFactor(form, argument, null));
  }

  static RealFactor pi() {
    return of(Form.PI, Exact.ZERO);
  }

  /** Its argument is a fraction that separates it from the other roots. */
  static RealFactor of(RealRoot root) {
    return known(new RealFactor(Form.ROOT, Exact.of(root.lower()), root.copy()));
  }

  private static RealFactor known(RealFactor fresh) {
    Map<RealFactor, RealFactor> known = KNOWN.get();
    if (known.size() > MOST_KNOWN) {
      known.clear();
    }
    return known.computeIfAbsent(fresh, same -> same);
  }

  Rational fraction() {
    return ((Exact) argument).value();
  }

  boolean isPositive() {
    return switch (form) {
      case PI, EULER_GAMMA, INTEGER, COS_PI, EXP, ZETA -> true;
      default -> false;
    };
  }

  /** An enclosure of a power of it. */
  Enclosure enclose(Rational power, int precision) {
    return form == Form.EXP && !power.equals(Rational.ONE)
        ? ElementaryFunctions.exp(Real.encloseOnce(argument, precision).multiply(power))
        : enclose(precision).pow(power);
  }

  private Enclosure enclose(int precision) {
    Enclosure known = enclosure;
    if (known == null || known.precision() < precision) {
      known = compute(Real.encloseOnce(argument, precision), precision);
      enclosure = known;
    }
    return known.withPrecision(precision);
  }

  private Enclosure compute(Enclosure x, int precision) {
    Enclosure one = Enclosure.of(1, precision);
    return switch (form) {
      case PI -> KnownNumbers.pi(precision);
      case EULER_GAMMA -> SpecialFunctions.digamma(one).negate();
      case ROOT -> {
        RealRoot narrow = Objects.requireNonNull(root).copy();
        narrow.narrowTo(precision);
        yield Enclosure.of(narrow.lower(), precision).hull(Enclosure.of(narrow.upper(), precision));
      }
      case INTEGER, GROUP -> x;
      case COS_PI -> ElementaryFunctions.cos(KnownNumbers.pi(precision).multiply(x));
      default -> apply(form, x);
    };
  }

  static Enclosure apply(Form function, Enclosure x) {
    return switch (function) {
      case EXP -> ElementaryFunctions.exp(x);
      case LOG -> ElementaryFunctions.log(x);
      case SIN -> ElementaryFunctions.sin(x);
      case COS -> ElementaryFunctions.cos(x);
      case ARCTAN -> ElementaryFunctions.arctan(x);
      case GAMMA -> SpecialFunctions.gamma(x);
      case ZETA -> SpecialFunctions.hurwitzZeta(x, Enclosure.of(1, x.precision()));
      default -> throw new IllegalArgumentException(function + " is no function");
    };
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof RealFactor that
            && hash == that.hash
            && form == that.form
            && argument.equals(that.argument)
            && (root == null
                || (that.root != null && root.polynomial().equals(that.root.polynomial()))));
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
