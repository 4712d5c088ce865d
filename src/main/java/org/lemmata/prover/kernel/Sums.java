package org.lemmata.prover.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lemmata.prover.region.Condition;
import org.lemmata.prover.region.Region;
import org.lemmata.prover.term.Affine;
import org.lemmata.prover.term.Term;
import org.lemmata.prover.term.Unknown;

/** Eliminates a sum or product: cuts its range into pieces on which the body is one term. */
final class Sums {
  private static final int LONGEST_WRITTEN_OUT = 12;

  private final Kernel kernel;

  Sums(Kernel kernel) {
    this.kernel = kernel;
  }

  /** The body is {@code value} at exactly the points that satisfy the constraints. */
  private record Piece(Unknown index, List<Affine> constraints, Term value) {}

  /** The key stands for the body and its range. */
  Term over(
      Region region,
      boolean product,
      Object key,
      String name,
      Affine first,
      Affine last,
      BiFunction<Region, Affine, Term> body) {
    BinaryOperator<Term> combine = product ? Term::multiply : Term::add;
    Term neutral = product ? Term.ONE : Term.ZERO;
    Term total = neutral;
    Affine gap = region.normal(last.subtract(first));
    if (gap.isConstant() && gap.constant() < LONGEST_WRITTEN_OUT) {
      for (long i = 0; i <= gap.constant(); i++) {
        total = combine.apply(total, body.apply(region, first.plus(i)));
      }
      return total;
    }
    for (Piece piece :
        region.remember(
            List.of(key, region.depth()), () -> pieces(region, name, first, last, body))) {
      if (!piece.value().equals(neutral)) {
        total = combine.apply(total, close(region, product, piece));
      }
    }
    return total;
  }

  Term sum(
      Region region,
      Object key,
      String name,
      Affine first,
      Affine last,
      BiFunction<Region, Affine, Term> body) {
    return over(region, false, key, name, first, last, body);
  }

  private List<Piece> pieces(
      Region region,
      String name,
      Affine first,
      Affine last,
      BiFunction<Region, Affine, Term> body) {
    return kernel.cases.pieces(region, name, first, last, body).stream()
        .map(
            each ->
                new Piece(
                    each.region().bindings().get(region.depth()).unknown(),
                    each.region().conditionsSince(region).stream()
                        .flatMap(
                            condition ->
                                condition instanceof Condition.Linear linear
                                    ? Stream.of(linear.form())
                                    : Stream.empty())
                        .toList(),
                    each.value()))
        .toList();
  }

  private Term close(Region region, boolean product, Piece piece) {
    Term neutral = product ? Term.ONE : Term.ZERO;
    Optional<List<Affine>> constraints =
        region.remember(piece, () -> needed(region, piece.constraints()));
    if (constraints.isEmpty() || !region.allows(constraints.get())) {
      return neutral;
    }
    Unknown index = piece.index();
    List<Affine> lower = new ArrayList<>();
    List<Affine> upper = new ArrayList<>();
    for (Affine constraint : constraints.get()) {
      long factor = constraint.coefficient(index);
      Affine rest = constraint.with(index, Affine.ZERO);
      if (factor > 0) {
        lower.add(region.floorDivide(rest, factor).times(-1));
      } else if (factor < 0) {
        upper.add(region.floorDivide(rest, -factor));
      } else if (!region.decide(constraint)) {
        return neutral;
      }
    }
    for (Affine least : lower) {
      for (Affine greatest : upper) {
        if (!region.decide(greatest.subtract(least))) {
          return neutral;
        }
      }
    }
    Affine first =
        lower.stream()
            .reduce(
                (a, b) -> !region.entails(b.subtract(a)) && region.decide(a.subtract(b)) ? a : b)
            .orElseThrow();
    Affine last =
        upper.stream()
            .reduce(
                (a, b) -> !region.entails(a.subtract(b)) && region.decide(b.subtract(a)) ? a : b)
            .orElseThrow();
    // The range is not empty, so whatever the body divides by apart from the index is not zero.
    Term body = region.normal(piece.value());
    Affine gap = last.subtract(first);
    if (gap.isConstant() && gap.constant() < 3) {
      return IntStream.rangeClosed(0, (int) gap.constant())
          .mapToObj(i -> body.with(index, first.plus(i).term()))
          .reduce(neutral, product ? Term::multiply : Term::add);
    }
    ClosedForms forms = new ClosedForms(kernel, region, index, first, last);
    return region.remember(
        List.of(piece, product, first, last),
        () -> product ? forms.product(body) : forms.sum(body));
  }

  /** The constraints without those that follow from the rest; nothing if they cannot hold. */
  private static Optional<List<Affine>> needed(Region region, List<Affine> constraints) {
    if (!region.allows(constraints)) {
      return Optional.empty();
    }
    List<Affine> kept =
        new ArrayList<>(
            constraints.stream()
                .map(constraint -> region.normal(constraint).tightened())
                .distinct()
                .toList());
    for (Affine constraint : List.copyOf(kept)) {
      kept.remove(constraint);
      if (region.allows(Stream.concat(kept.stream(), Stream.of(constraint.opposite())).toList())) {
        kept.add(constraint);
      }
    }
    return Optional.of(kept);
  }
}
