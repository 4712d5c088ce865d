package org.lemmata.prover.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lemmata.kernel.context.Context;
import org.lemmata.kernel.context.Sign;
import org.lemmata.kernel.term.Affine;
import org.lemmata.kernel.term.Monomial;
import org.lemmata.kernel.term.Poly;
import org.lemmata.kernel.term.Term;
import org.lemmata.prover.region.IntegerPoints;
import org.lemmata.prover.region.Lattice;
import org.lemmata.prover.region.Region;

/** Puts the conditions of a case into words. */
final class RegionText {
  private RegionText() {}

  /** What cuts a region out of an ancestor, or out of everything. */
  static String describe(Region region, @Nullable Region ancestor) {
    List<String> parts = new ArrayList<>();
    Lattice outer = ancestor == null ? Lattice.all() : ancestor.lattice();
    for (Context.Binding binding : region.bindings()) {
      Term value = region.normal(binding.value());
      Term before =
          (ancestor == null || binding.unknown().depth() >= ancestor.bindings().size())
              ? Term.of(binding.unknown())
              : ancestor.normal(binding.value());
      if (!value.equals(before)) {
        parts.add(binding.name() + " = " + TermText.of(value));
      }
    }
    List<Affine> constraints = new ArrayList<>(region.lattice().constraints());
    for (Affine constraint : region.lattice().constraints()) {
      constraints.remove(constraint);
      if (IntegerPoints.solve(
                  new ArrayList<@Nullable Affine>(
                      Stream.concat(constraints.stream(), Stream.of(constraint.opposite()))
                          .toList()))
              .point()
          != null) {
        constraints.add(constraint);
      }
    }
    constraints.stream()
        .filter(constraint -> outer.point(List.of(constraint.opposite())) != null)
        .forEach(
            constraint -> parts.add(relation(constraint.term().numerator(), Sign.NON_NEGATIVE)));
    Map<Poly, Sign> facts = new LinkedHashMap<>();
    region.facts().stream()
        .filter(fact -> ancestor == null || !ancestor.facts().contains(fact))
        .filter(fact -> !region.isStale(fact))
        .forEach(fact -> facts.merge(fact.poly(), fact.sign(), Sign::and));
    facts.forEach((poly, sign) -> parts.add(relation(poly, sign)));
    return parts.stream().map(part -> "`" + part + "`").collect(Collectors.joining(", "));
  }

  /** A sign condition with the negative terms moved across. */
  static String relation(Poly poly, Sign sign) {
    Poly left =
        Poly.sum(
            poly.terms().entrySet().stream()
                .filter(term -> term.getValue().signum() > 0 && !term.getKey().equals(Monomial.ONE))
                .map(term -> Poly.of(term.getKey(), term.getValue()))
                .toList());
    if (left.isZero() && !poly.isConstant()) {
      return relation(poly.negate(), sign.times(Sign.NEGATIVE));
    }
    return TermText.expanded(left)
        + " "
        + sign.relation()
        + " "
        + TermText.expanded(left.subtract(poly));
  }
}
