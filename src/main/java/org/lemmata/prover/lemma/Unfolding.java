package org.lemmata.prover.lemma;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lemmata.kernel.context.Request;
import org.lemmata.kernel.meaning.Primitives;
import org.lemmata.kernel.term.Affine;
import org.lemmata.kernel.term.Atom;
import org.lemmata.kernel.term.Generator;
import org.lemmata.kernel.term.Series;
import org.lemmata.kernel.term.Term;
import org.lemmata.prover.region.Region;
import org.lemmata.tree.Builtin;
import org.lemmata.tree.Definition;
import org.lemmata.tree.Expr;
import org.lemmata.tree.Trees;

/** Unfolds the highest of a family of folded calls, until what is left of them is independent. */
public final class Unfolding {
  private static final int MOST_UNFOLDED = 24;

  private static final int MOST_UNFOLDED_BLINDLY = 2;
  private static final int MOST_SHIFTS = 2;

  private Unfolding() {}

  public static void request(Region region, Term term) {
    Set<Generator> folded = new TreeSet<>(term.generators());
    region.facts().stream()
        .filter(fact -> !region.isStale(fact))
        .forEach(fact -> folded.addAll(fact.poly().generators()));
    for (Generator generator : List.copyOf(folded)) {
      if (generator instanceof Atom atom && atom.is(Builtin.GCD)) {
        atom.arguments().forEach(argument -> folded.addAll(argument.generators()));
      }
    }
    folded.removeIf(generator -> !generator.isFolded() || region.unfolds(generator));
    for (Generator upper :
        region.context().unfolded().size() < MOST_UNFOLDED ? folded : Set.<Generator>of()) {
      if (folded.stream().anyMatch(lower -> height(upper, lower) >= reach(upper))) {
        throw new Request.Unfold(upper);
      } else if (upper instanceof Series series
          && folded.stream().anyMatch(other -> startsEarlier(series, other))) {
        throw new Request.Unfold(series.front());
      }
    }
  }

  /** A call of a recursion that leads down to others among some generators; the highest such. */
  public static @Nullable Atom highestCall(Set<Generator> generators) {
    Atom highest = null;
    long most = 0;
    for (Generator upper : generators) {
      if (upper instanceof Atom call && call.head() instanceof Atom.Defined) {
        long height = generators.stream().mapToLong(lower -> height(call, lower)).max().orElse(0);
        if (height >= reach(call) && height > most) {
          highest = call;
          most = height;
        }
      }
    }
    return highest;
  }

  /** A call with no neighbour may still be in a base case, or lead to a neighbour. */
  public static void requestAny(Region region, Term term) {
    for (Generator generator : term.generators()) {
      if (generator instanceof Atom atom
          && atom.head() instanceof Atom.Defined
          && region.context().unfolded().size() < MOST_UNFOLDED_BLINDLY) {
        throw new Request.Unfold(atom);
      }
    }
  }

  private static boolean startsEarlier(Series series, Generator other) {
    return other instanceof Series later
        && !later.body().equals(series.body())
        && Stream.iterate(series.shifted(), Series::shifted)
            .limit(MOST_SHIFTS)
            .anyMatch(moved -> moved.withCount(later.count()).equals(later));
  }

  /**
   * How many steps of the recursion lead from one call down to another; 0 if they are unrelated.
   */
  private static long height(Generator upper, Generator lower) {
    if (upper instanceof Series one && lower instanceof Series other) {
      return one.withCount(other.count()).equals(other)
          ? gap(one.count(), other.count()).orElse(0L)
          : 0;
    }
    if (!(upper instanceof Atom one && lower instanceof Atom other)
        || one.arguments().size() != other.arguments().size()) {
      return 0;
    }
    if (one.head() instanceof Atom.Defined called && one.head().equals(other.head())) {
      List<Long> shifts = shifts(called.definition());
      long height = 0;
      for (int i = 0; i < shifts.size(); i++) {
        Optional<Long> gap = gap(one.arguments().get(i), other.arguments().get(i));
        if (shifts.get(i) != 0 && gap.isEmpty()) {
          return 0;
        }
        // The first parameter that moves is taken to be the one that the recursion runs on.
        height +=
            shifts.subList(0, i).stream().allMatch(shift -> shift == 0)
                ? Long.signum(shifts.get(i)) * gap.orElse(0L)
                : 0;
      }
      return height;
    }
    boolean related =
        (Primitives.isFactorial(one) && Primitives.isFactorial(other))
            || (one.head() instanceof Atom.Tower && one.head().equals(other.head()))
            || (one.head() instanceof Atom.PowerEntry && other.head() instanceof Atom.PowerEntry);
    return related ? gap(one.arguments().get(0), other.arguments().get(0)).orElse(0L) : 0;
  }

  private static Optional<Long> gap(Term upper, Term lower) {
    return Optional.ofNullable(Affine.from(upper.subtract(lower)))
        .filter(gap -> gap.isConstant() && Math.abs(gap.constant()) <= MOST_UNFOLDED)
        .map(Affine::constant);
  }

  private static long reach(Generator generator) {
    return generator instanceof Atom atom && atom.head() instanceof Atom.Defined called
        ? order(called.definition())
        : 1;
  }

  /** The order of a recurrence: 2 for one that calls itself at n - 1 and n - 2. */
  static long order(Definition definition) {
    return Math.max(1, shifts(definition).stream().mapToLong(Math::abs).max().orElse(1));
  }

  /** For each parameter, the most that a recursive call takes off it. */
  static List<Long> shifts(Definition definition) {
    List<Long> shifts = new ArrayList<>(Collections.nCopies(definition.parameters().size(), 0L));
    for (Expr node : Trees.nodes(List.of(definition.body()))) {
      for (int i = 0;
          node instanceof Expr.Call call
              && call.definition().equals(definition)
              && i < shifts.size();
          i++) {
        if (call.arguments().get(i) instanceof Expr.Arithmetic moved
            && moved.right() instanceof Expr.Literal amount) {
          long size = amount.value().floor().min(BigInteger.valueOf(MOST_UNFOLDED)).longValue();
          long shift =
              moved.operator() == Expr.Operator.SUBTRACT
                  ? size
                  : moved.operator() == Expr.Operator.ADD ? -size : 0;
          shifts.set(i, Math.abs(shift) > Math.abs(shifts.get(i)) ? shift : shifts.get(i));
        }
      }
    }
    return shifts;
  }
}
