package org.lemmata.prover.integer;

import java.util.HashMap;
import java.util.Map;
import org.lemmata.kernel.meaning.Wholeness;
import org.lemmata.kernel.term.Affine;
import org.lemmata.kernel.term.Generator;
import org.lemmata.kernel.term.Poly;
import org.lemmata.kernel.term.Power;
import org.lemmata.kernel.term.Powers;
import org.lemmata.kernel.term.Term;
import org.lemmata.kernel.term.Unknown;
import org.lemmata.prover.region.Region;

/**
 * Writes the terms of a region in generators that are integers and otherwise free. Where n >= 2,
 * the power a^n is a^2 times such a generator.
 */
public final class WholeView {
  private static final int MOST_PEELED = 6;
  private static final int FRESH = 1 << 22;

  private final Region region;
  private final Map<Generator, Term> images = new HashMap<>();
  private final Map<Generator, Term> originals = new HashMap<>();

  public WholeView(Region region) {
    this.region = region;
  }

  /** The greatest small lower bound on the exponent of a power; -1 if it may be negative. */
  public int least(Generator generator) {
    if (!(generator instanceof Power power) || power.alternates()) {
      return 0;
    }
    Affine exponent = Affine.from(Term.of(power.exponent()));
    int bound = exponent == null ? -1 : MOST_PEELED;
    while (exponent != null && bound >= 0 && !region.entails(exponent.plus(-bound))) {
      bound--;
    }
    return bound;
  }

  public boolean isWhole(Generator generator) {
    return Wholeness.of(generator)
        || (generator instanceof Power power
            && Powers.isIntegerValued(Term.of(power.base()))
            && least(power) >= 0);
  }

  public boolean isWhole(Term term) {
    return term.generators().stream().allMatch(this::isWhole);
  }

  public Term of(Term term) {
    return term.map(generator -> images.computeIfAbsent(generator, this::image));
  }

  private Term image(Generator generator) {
    if (!(generator instanceof Power power) || least(power) <= 0) {
      return Term.of(generator);
    }
    Term start = Term.of(power.base()).pow(least(power));
    Unknown rest = new Unknown("w", FRESH + originals.size(), true);
    originals.put(rest, Term.of(power).divide(start));
    return start.multiply(Term.of(rest));
  }

  public Term back(Term term) {
    return term.map(generator -> originals.getOrDefault(generator, Term.of(generator)));
  }

  /**
   * What a term that is 0 may be multiplied by, to leave a primitive polynomial with no base as a
   * factor.
   */
  public Term clearing(Term zero) {
    Term seen = of(zero);
    Term factor = Term.of(seen.expandedDenominator()).divide(Term.of(seen.numerator().content()));
    Poly rest = seen.numerator();
    for (Generator generator : zero.generators()) {
      if (generator instanceof Power power && !power.base().isConstant()) {
        for (Poly less; !rest.isZero() && (less = rest.divide(power.base())) != null; rest = less) {
          factor = factor.divide(Term.of(power.base()));
        }
      }
    }
    return factor;
  }
}
