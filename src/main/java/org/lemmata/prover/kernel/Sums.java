package org.lemmata.prover.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lemmata.prover.region.Case;
import org.lemmata.prover.region.Condition;
import org.lemmata.prover.region.Region;
import org.lemmata.prover.term.Affine;
import org.lemmata.prover.term.Stuck;
import org.lemmata.prover.term.Term;
import org.lemmata.prover.term.Unknown;

/** Eliminates a sum or product: cuts its range into pieces on which the body is one term. */
final class Sums {
  private static final int LONGEST_WRITTEN_OUT = 12;

  private final Kernel kernel;

  Sums(Kernel kernel) {
    this.kernel = kernel;
  }

  /**
   * The body is {@code value} at exactly the points that satisfy the constraints. The sum's own
   * variable is {@code position}, a residue class in the index.
   */
  private record Piece(Unknown index, Affine position, List<Affine> constraints, Term value) {}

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
    List<Piece> pieces = new ArrayList<>();
    for (Case<Term> each : kernel.cases.pieces(region, name, first, last, body)) {
      Region.Binding index = each.region().bindings().get(region.depth());
      List<Affine> constraints =
          each.region().conditionsSince(region).stream()
              .flatMap(
                  condition ->
                      condition instanceof Condition.Linear linear
                          ? Stream.of(linear.form())
                          : Stream.empty())
              .toList();
      pieces.add(
          new Piece(
              index.unknown(),
              Objects.requireNonNull(Affine.from(index.value())),
              constraints,
              each.value()));
    }
    return pieces;
  }

  /** A term of a sum that is not zero. */
  record Point(Affine index, Term value) {}

  /**
   * The terms that are not zero, if they are isolated, as in a row of a banded matrix; else null.
   */
  @Nullable List<Point> isolatedTerms(
      Region region, Object key, Affine first, Affine last, BiFunction<Region, Affine, Term> body) {
    Optional<List<Piece>> pieces =
        region.remember(
            List.of(Point.class, key, region.depth()),
            () ->
                Optional.ofNullable(
                    Kernel.tried(
                        () ->
                            pieces(
                                region,
                                "l",
                                first,
                                last,
                                (part, index) -> {
                                  Term value = body.apply(part, index);
                                  if (!value.isZero()
                                      && index.unknowns().stream()
                                          .anyMatch(unknown -> unknown.depth() >= region.depth())) {
                                    throw Stuck.unsupported("a term that is not isolated");
                                  }
                                  return value;
                                }))));
    if (pieces.isEmpty()) {
      return null;
    }
    List<Point> points = new ArrayList<>();
    for (Piece piece : pieces.get()) {
      Range range = piece.value().isZero() ? null : range(region, piece);
      if (range != null) {
        if (!region.entails(range.first().subtract(range.last()))) {
          return null;
        }
        Affine place = piece.position().with(piece.index(), range.first());
        points.add(
            new Point(
                place, region.normal(piece.value()).with(piece.index(), range.first().term())));
      }
    }
    return points;
  }

  private Term close(Region region, boolean product, Piece piece) {
    Term neutral = product ? Term.ONE : Term.ZERO;
    Range range = range(region, piece);
    if (range == null) {
      return neutral;
    }
    Unknown index = piece.index();
    Affine first = range.first();
    Affine last = range.last();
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

  private record Range(Affine first, Affine last) {}

  /** The values of the index in a piece, or null if there are none. */
  private static @Nullable Range range(Region region, Piece piece) {
    Optional<List<Affine>> constraints =
        region.remember(
            List.of(Range.class, piece.constraints()), () -> needed(region, piece.constraints()));
    if (constraints.isEmpty() || !region.allows(constraints.get())) {
      return null;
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
        return null;
      }
    }
    for (Affine least : lower) {
      for (Affine greatest : upper) {
        if (!region.decide(greatest.subtract(least))) {
          return null;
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
    return new Range(first, last);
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
