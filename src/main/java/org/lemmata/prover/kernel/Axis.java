package org.lemmata.prover.kernel;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lemmata.number.Rational;
import org.lemmata.prover.region.Region;
import org.lemmata.prover.term.Affine;
import org.lemmata.prover.term.Stuck;
import org.lemmata.prover.term.Term;

/**
 * The rows or the columns of a matrix. A Kronecker product has several nested levels, outermost
 * first, so that its positions stay linear; a position has an offset from 0 for each level.
 *
 * @param first the index of the first position, or null where it is not known
 */
record Axis(@Nullable Affine first, List<Affine> levels) {
  private static final int MOST_STEPS = 64;

  static Axis fromOne(Affine size) {
    return new Axis(Affine.ONE, size.equals(Affine.ONE) ? List.of() : List.of(size));
  }

  static Axis ranging(Region region, Affine first, Affine last) {
    Affine size = region.normal(last.subtract(first).plus(1));
    return fromOne(region.decide(size) ? size : Affine.ZERO).startingAt(first);
  }

  Axis startingAt(@Nullable Affine index) {
    return new Axis(index, levels);
  }

  Axis around(Axis inner) {
    return new Axis(Affine.ONE, Stream.concat(levels.stream(), inner.levels.stream()).toList());
  }

  Term size(Region region) {
    Term size = Term.ONE;
    for (Affine level : levels) {
      size = size.multiply(region.normal(level).term());
    }
    return size;
  }

  Affine length(Region region) {
    return linear(size(region));
  }

  /** The size if it is one number throughout the region, else -1. */
  int fixedSize(Region region) {
    Rational size = size(region).asConstant();
    return size == null ? -1 : size.numerator().intValueExact();
  }

  private static Affine linear(Term term) {
    Affine form = Affine.from(term);
    if (form == null) {
      throw Stuck.unsupported("a single index into a Kronecker product of two symbolic sizes");
    }
    return form;
  }

  /** The offset of a position from the start. */
  Affine offset(Region region, List<Affine> position) {
    if (levels.size() == 1) {
      return position.get(0);
    }
    Term offset = Term.ZERO;
    for (int i = 0; i < levels.size(); i++) {
      offset =
          offset
              .multiply(region.normal(levels.get(i)).term())
              .add(region.normal(position.get(i)).term());
    }
    return linear(offset);
  }

  /** The position at an offset that lies within the axis. */
  List<Affine> position(Region region, Affine offset) {
    if (levels.size() <= 1) {
      return levels.isEmpty() ? List.of() : List.of(offset);
    }
    Axis inner = new Axis(first, levels.subList(1, levels.size()));
    Affine stride = inner.length(region);
    Affine outer;
    Affine rest = offset;
    if (stride.isConstant()) {
      outer = region.floorDivide(offset, stride.constant());
      rest = offset.addMultiple(outer, -stride.constant());
    } else {
      int steps = 0;
      for (; region.decide(rest.subtract(stride)); steps++) {
        rest = rest.subtract(stride);
        if (steps > MOST_STEPS || !region.normal(levels.get(0)).isConstant()) {
          throw Stuck.unsupported("a single index into a Kronecker product of two symbolic sizes");
        }
      }
      outer = Affine.of(steps);
    }
    return Stream.concat(Stream.of(outer), inner.position(region, rest).stream()).toList();
  }

  /** The same position on another axis of this size. */
  List<Affine> carry(Region region, List<Affine> position, Axis other) {
    return region.normal(levels).equals(region.normal(other.levels))
        ? position
        : other.position(region, offset(region, position));
  }
}
