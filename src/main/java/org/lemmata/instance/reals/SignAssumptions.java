package org.lemmata.instance.reals;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.lemmata.algebra.Fraction;
import org.lemmata.algebra.MultiPoly;
import org.lemmata.algebra.RealRoots;
import org.lemmata.algebra.UniPoly;
import org.lemmata.algebra.Work;
import org.lemmata.number.Rational;

/** The signs assumed of some polynomials, and what follows for others. A set of signs is a mask. */
final class SignAssumptions {
  static final int NEGATIVE = 1;
  static final int ZERO = 2;
  static final int POSITIVE = 4;
  private static final int ANY = NEGATIVE | ZERO | POSITIVE;

  /** One end of the interval in which a variable lies. */
  private record End(Rational value, boolean strict) {}

  private final int variables;
  private final Map<MultiPoly, Integer> assumed = new LinkedHashMap<>();
  private final Map<Integer, End> lower = new HashMap<>();
  private final Map<Integer, End> upper = new HashMap<>();

  SignAssumptions(int variables) {
    this.variables = variables;
  }

  private static int mask(int sign) {
    return sign == 0 ? ZERO : sign < 0 ? NEGATIVE : POSITIVE;
  }

  List<MultiPoly> zeros() {
    return assumed.entrySet().stream()
        .filter(e -> e.getValue() == ZERO)
        .map(Map.Entry::getKey)
        .toList();
  }

  /** The factor has a positive leading coefficient. */
  void assume(MultiPoly factor, int signs) {
    assumed.put(factor, signs);
    List<Integer> occurring = factor.variables();
    int variable = occurring.get(0);
    if (occurring.size() == 1 && factor.degreeIn(variable) == 1) {
      Rational root = RealRoots.all(UniPoly.of(factor.terms(), variable)).get(0).lower();
      End end = new End(root, (signs & ZERO) == 0);
      if ((signs & NEGATIVE) == 0) {
        lower.merge(variable, end, (old, now) -> old.value().compareTo(root) > 0 ? old : now);
      }
      if ((signs & POSITIVE) == 0) {
        upper.merge(variable, end, (old, now) -> old.value().compareTo(root) < 0 ? old : now);
      }
    }
  }

  /** At least the signs that the factor takes where the assumptions hold. */
  int possible(MultiPoly factor) {
    int known = assumed.getOrDefault(factor, ANY);
    if (Integer.bitCount(known) == 1) {
      return known;
    }
    List<Integer> occurring = factor.variables();
    return known & (occurring.size() == 1 ? byRoots(factor, occurring) : byCoefficients(factor));
  }

  private int byRoots(MultiPoly factor, List<Integer> variable) {
    List<MultiPoly> related = new ArrayList<>(List.of(factor));
    assumed.keySet().stream()
        .filter(other -> other.variables().equals(variable))
        .forEach(related::add);
    Work.current().add(100L * related.size() * related.size());
    List<UniPoly> polynomials =
        related.stream().map(p -> UniPoly.of(p.terms(), variable.get(0))).toList();
    int possible = 0;
    for (List<Integer> pattern : RealRoots.patterns(polynomials)) {
      if (IntStream.range(0, related.size())
          .allMatch(i -> (assumed.getOrDefault(related.get(i), ANY) & mask(pattern.get(i))) != 0)) {
        possible |= mask(pattern.get(0));
      }
    }
    return possible;
  }

  /**
   * Writes each bounded variable through a new one that is not negative. If then no term can be
   * negative, neither can the sum.
   */
  private int byCoefficients(MultiPoly factor) {
    List<Fraction> moved = new ArrayList<>();
    int[] signs = new int[variables];
    for (int i = 0; i < variables; i++) {
      Fraction t = Fraction.of(MultiPoly.variable(variables, i));
      End low = lower.get(i);
      End high = upper.get(i);
      End start = low == null || (high != null && low.strict() && !high.strict()) ? high : low;
      End far = Objects.equals(start, low) ? high : low;
      if (start == null) {
        moved.add(t);
      } else if (far != null && far.strict()) {
        // As t runs from 0 to infinity, this runs from one end towards the other.
        Fraction above = t.constant(start.value()).add(t.multiply(t.constant(far.value())));
        moved.add(above.multiply(t.add(t.constant(Rational.ONE)).reciprocal()));
      } else {
        moved.add(t.constant(start.value()).add(start.equals(low) ? t : t.negate()));
      }
      signs[i] = start == null ? ANY : start.strict() ? POSITIVE : POSITIVE | ZERO;
    }
    int possible = 0;
    boolean someTermIsNonZero = false;
    for (Map.Entry<List<Integer>, BigInteger> term :
        Fraction.of(factor).substitute(moved).numerator().terms().entrySet()) {
      boolean nonZero = true;
      for (int i = 0; i < variables; i++) {
        int exponent = term.getKey().get(i);
        if (signs[i] == ANY && exponent % 2 == 1) {
          return ANY;
        }
        nonZero &= exponent == 0 || signs[i] == POSITIVE;
      }
      possible |= mask(term.getValue().signum());
      someTermIsNonZero |= nonZero;
    }
    return possible == (NEGATIVE | POSITIVE) || !someTermIsNonZero ? possible | ZERO : possible;
  }
}
