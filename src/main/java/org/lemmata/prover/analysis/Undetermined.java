package org.lemmata.prover.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.lemmata.kernel.analysis.NormalForm;
import org.lemmata.kernel.term.Generator;
import org.lemmata.kernel.term.Monomial;
import org.lemmata.kernel.term.Poly;
import org.lemmata.kernel.term.Term;
import org.lemmata.kernel.term.Unknown;

/** Writes a function as a combination of others, with coefficients that are free of a variable. */
final class Undetermined {
  private final Unknown variable;
  private final List<Term> candidates = new ArrayList<>();
  private final List<Term> images = new ArrayList<>();
  private final List<Unknown> weights = new ArrayList<>();

  Undetermined(Unknown variable) {
    this.variable = variable;
  }

  /** A candidate with its derivative or its difference. */
  void add(Term candidate, Term image) {
    candidates.add(candidate);
    images.add(image);
    weights.add(new Unknown("c" + weights.size(), 1 << 18, false));
  }

  /** A combination of the candidates whose image is the target. */
  @Nullable Term solve(Term target) {
    List<Term> parts = new ArrayList<>(List.of(target.negate()));
    for (int i = 0; i < images.size(); i++) {
      parts.add(images.get(i).multiply(Term.of(weights.get(i))));
    }
    Map<Monomial, Poly> equations = new TreeMap<>();
    NormalForm.reduced(Term.sum(parts))
        .numerator()
        .terms()
        .forEach(
            (monomial, coefficient) -> {
              Monomial moving = monomial.only(each -> each.unknowns().contains(variable));
              equations.merge(moving, Poly.of(monomial.divide(moving), coefficient), Poly::add);
            });
    Map<Generator, Term> solved = new HashMap<>();
    for (Poly given :
        equations.values().stream().sorted(Comparator.comparingInt(Poly::size)).toList()) {
      Poly equation =
          NormalForm.reduced(Term.of(given).map(each -> solved.getOrDefault(each, Term.of(each))))
              .numerator();
      // The last candidates are solved for, so that the first, such as constants, stay out.
      Unknown pivot =
          weights.stream().filter(equation.generators()::contains).reduce((a, b) -> b).orElse(null);
      if (pivot != null) {
        List<Poly> sides = equation.coefficients(pivot);
        Term value = Term.of(sides.get(0).negate()).divide(Term.of(sides.get(1)));
        solved.replaceAll((other, old) -> old.with(pivot, value));
        solved.put(pivot, value);
      } else if (!equation.isZero()) {
        return null;
      }
    }
    List<Term> terms = new ArrayList<>();
    for (int i = 0; i < candidates.size(); i++) {
      Term weight = solved.getOrDefault(weights.get(i), Term.ZERO);
      terms.add(
          weight
              .map(each -> weights.contains(each) ? Term.ZERO : Term.of(each))
              .multiply(candidates.get(i)));
    }
    return Term.sum(terms);
  }
}
