package org.lemmata.prover.region;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lemmata.kernel.context.Condition;
import org.lemmata.kernel.context.Sign;
import org.lemmata.kernel.term.Affine;
import org.lemmata.kernel.term.Term;
import org.lemmata.kernel.term.Unknown;
import org.lemmata.tree.Claim;
import org.lemmata.tree.Symbol;

/** Integer points of a region in which a proof failed: the claim may be false there. */
public final class Suspects {
  private static final List<Long> DISTANCES = List.of(1L, 2L, 3L, 8L, 64L, 1024L);
  private static final int MOST = 24;

  private Suspects() {}

  public static List<Map<Symbol, BigInteger>> in(Region region, Claim claim) {
    Set<Map<Symbol, BigInteger>> found = new LinkedHashSet<>();
    if (region.bindings().size() >= claim.variables().size()) {
      Lattice lattice = withEquations(region);
      for (Map<Unknown, Long> point : Samples.integerPoints(lattice, DISTANCES)) {
        Map<Symbol, BigInteger> values = new LinkedHashMap<>();
        for (int i = 0; i < claim.variables().size(); i++) {
          Symbol variable = claim.variables().get(i);
          Affine form = Affine.from(region.bindings().get(i).value());
          if (variable.role() != Symbol.Role.REAL && variable.role() != Symbol.Role.OBJECT) {
            // What is not affine is a sign that was kept symbolic, and either value will do.
            values.put(
                variable, BigInteger.valueOf(form == null ? 1 : lattice.normal(form).at(point)));
          }
        }
        found.add(values);
      }
    }
    return found.stream().limit(MOST).toList();
  }

  /** An equation between primes is kept as a fact, though it is linear. */
  private static Lattice withEquations(Region region) {
    Lattice lattice = region.lattice();
    for (Condition.Fact fact : region.facts()) {
      Affine form = fact.sign() == Sign.ZERO ? Affine.from(Term.of(fact.poly())) : null;
      for (Affine side : form == null ? List.<Affine>of() : List.of(form, form.times(-1))) {
        Lattice.Narrowed narrowed = lattice.with(side);
        lattice = narrowed == null ? lattice : narrowed.lattice();
      }
    }
    return lattice;
  }
}
