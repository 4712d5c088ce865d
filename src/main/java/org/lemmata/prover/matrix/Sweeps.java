package org.lemmata.prover.matrix;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lemmata.kernel.matrix.Ansatz;
import org.lemmata.kernel.matrix.RowSweep;
import org.lemmata.kernel.meaning.Matrix;
import org.lemmata.kernel.term.Generator;
import org.lemmata.kernel.term.Poly;
import org.lemmata.kernel.term.Stuck;
import org.lemmata.kernel.term.Term;
import org.lemmata.kernel.term.Unknown;

/**
 * Finds the sweeps that clear a matrix far below its diagonal. Where the entries there are u(i)
 * v(j), one sweep by u(i) / u(i-1) does; a sum of r such products takes r.
 */
public final class Sweeps {
  private static final int MOST_SWEEPS = 3;

  private final Interior interior;
  private final Quotients quotients = new Quotients();
  private final Function<Supplier<Matrix>, @Nullable Matrix> reader;

  /** {@code reader} gives what the kernel would read, or null. */
  public Sweeps(Interior interior, Function<Supplier<Matrix>, @Nullable Matrix> reader) {
    this.interior = interior;
    this.reader = reader;
  }

  /** Null if no few sweeps do it, and empty if there is nothing to clear. */
  public @Nullable List<RowSweep> clearing(Matrix a) {
    List<RowSweep> sweeps = new ArrayList<>();
    Matrix swept = a;
    for (Term multiplier = multiplier(a, 0);
        !multiplier.isZero();
        multiplier = multiplier(swept, sweeps.size())) {
      if (sweeps.size() == MOST_SWEEPS) {
        return null;
      }
      Ansatz formula =
          AnsatzWriter.over(new AnsatzWriter(interior.context()).of(multiplier), AnsatzWriter.ROW);
      Matrix before = swept;
      swept = null;
      /* The multiplier may have a pole in the first rows, which can then stay as they are. */
      for (int from = 1; swept == null; from++) {
        if (from > sweeps.size() + 2) {
          return null;
        }
        RowSweep sweep = new RowSweep(from, formula);
        swept = reader.apply(() -> sweep.apply(interior.context(), before));
        if (swept != null) {
          sweeps.add(sweep);
        }
      }
    }
    return sweeps;
  }

  /** 0 if there is nothing to clear. */
  private Term multiplier(Matrix a, int done) {
    Term entry = interior.below(a);
    Term ratio = growth(entry.isZero() ? interior.inColumn(a, 0) : entry);
    if (!ratio.unknowns().contains(AnsatzWriter.COLUMN)) {
      return ratio;
    }
    /* Differences lower the degree of a polynomial, and bring in no divisor. */
    if (entry.isPolynomial()
        && entry.generators().stream()
            .allMatch(
                each -> each instanceof Unknown || !each.unknowns().contains(AnsatzWriter.ROW))) {
      return Term.ONE;
    } else if (!isSeparable(entry)) {
      throw Stuck.unsupported("sweeping a matrix of high rank");
    }
    Term first = growth(quotients.with(entry, AnsatzWriter.COLUMN, Term.of(done)));
    return first.isZero() ? Term.ONE : first;
  }

  private Term growth(Term entry) {
    return entry.isZero()
        ? entry
        : quotients.ratio(entry, quotients.shifted(entry, AnsatzWriter.ROW, -1));
  }

  /** Whether no divisor, power or call ties the row to the column. */
  private static boolean isSeparable(Term entry) {
    return Stream.concat(
            entry.generators().stream().map(Generator::unknowns),
            entry.denominator().keySet().stream().map(Poly::unknowns))
        .noneMatch(all -> all.contains(AnsatzWriter.ROW) && all.contains(AnsatzWriter.COLUMN));
  }
}
