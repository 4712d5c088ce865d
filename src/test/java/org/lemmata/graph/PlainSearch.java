package org.lemmata.graph;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lemmata.number.NumberTheory;

/** The reference for the fast search: every set, each from the formula, in exact integers. */
final class PlainSearch {
  private PlainSearch() {}

  record Best(BigInteger energy, Set<Set<BigInteger>> sets) {}

  static List<Set<BigInteger>> divisorSets(BigInteger n) {
    List<BigInteger> divisors = NumberTheory.divisors(n);
    List<Set<BigInteger>> sets = new ArrayList<>();
    for (int mask = 1; mask < 1 << (divisors.size() - 1); mask++) {
      Set<BigInteger> set = new HashSet<>();
      for (int i = 0; i < divisors.size(); i++) {
        if ((mask >> i & 1) == 1) {
          set.add(divisors.get(i));
        }
      }
      sets.add(set);
    }
    return sets;
  }

  static Best maximum(BigInteger n) {
    List<BigInteger> divisors = NumberTheory.divisors(n);
    List<Map<BigInteger, BigInteger>> layers = new ArrayList<>();
    for (BigInteger e : divisors) {
      BigInteger size = NumberTheory.totient(n.divide(e));
      Map<BigInteger, BigInteger> terms = new HashMap<>();
      divisors.forEach(d -> terms.put(d, size.multiply(NumberTheory.ramanujan(n.divide(d), e))));
      layers.add(terms);
    }
    Best best = new Best(BigInteger.ZERO, new HashSet<>());
    for (Set<BigInteger> set : divisorSets(n)) {
      BigInteger energy = BigInteger.ZERO;
      for (Map<BigInteger, BigInteger> terms : layers) {
        energy =
            energy.add(set.stream().map(terms::get).reduce(BigInteger.ZERO, BigInteger::add).abs());
      }
      if (energy.compareTo(best.energy()) > 0) {
        best = new Best(energy, new HashSet<>());
      }
      if (energy.equals(best.energy())) {
        best.sets().add(set);
      }
    }
    return best;
  }
}
