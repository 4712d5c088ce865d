package org.lemmata.instance.reals;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lemmata.algebra.RealRoot;
import org.lemmata.algebra.Work;
import org.lemmata.eval.Evaluator;
import org.lemmata.eval.Searches;
import org.lemmata.eval.value.Declined;
import org.lemmata.eval.value.Scalar;
import org.lemmata.instance.goal.Cell;
import org.lemmata.instance.goal.Goal;
import org.lemmata.instance.goal.Goal.Reading;
import org.lemmata.instance.goal.Point;
import org.lemmata.number.Rational;
import org.lemmata.tree.Symbol;

/**
 * Reads a goal along the whole real line of one variable: each open cell once, as a rational
 * function, and each point between two cells exactly.
 */
public final class Sweep {
  private static final int MOST_CELLS = 300;
  private static final int KEPT_CELLS = 12;

  /** An open interval, where null is an infinite end, or else the single point {@code from}. */
  public record Stretch(
      @Nullable RealRoot from, @Nullable RealRoot to, boolean isPoint, Reading reading) {
    /** A number in it, in the form that {@link Point} takes. */
    public RealRoot witness() {
      return isPoint
          ? Objects.requireNonNull(from).minimal()
          : RealRoot.of(RealRoot.between(from, to));
    }

    public boolean contains(Rational value) {
      RealRoot number = RealRoot.of(value);
      return isPoint
          ? number.compare(Objects.requireNonNull(from)) == 0
          : (from == null || from.compare(number) < 0) && (to == null || number.compare(to) < 0);
    }
  }

  private record CellEvaluator(Cell cell, Evaluator evaluator) {}

  private final Evaluator rational;
  private final Searches searches;

  /** Instances mostly share their cells, and with them the calls that were evaluated there. */
  private final Map<Optional<Rational>, CellEvaluator> cellEvaluators =
      new LinkedHashMap<>(16, 1, true);

  public Sweep(Evaluator rational, Searches searches) {
    this.rational = rational;
    this.searches = searches;
  }

  /**
   * The stretches from left to right, up to the first cell or point that fails.
   *
   * @throws Declined if signs do not decide the goal
   */
  public List<Stretch> along(Goal goal, Point fixed, Symbol variable) {
    Map<Symbol, Scalar> values = fixed.values();
    values.put(variable, Point.UNKNOWN);
    List<Stretch> stretches = new ArrayList<>();
    RealRoot start = null;
    for (int count = 0; count < MOST_CELLS; count++) {
      CellEvaluator cellEvaluator = cellEvaluator(start);
      Cell cell = cellEvaluator.cell();
      cell.reset();
      Reading inside = goal.admits(cellEvaluator.evaluator(), values);
      boolean hypothesesDiffer = cell.takeDiffersAtStart();
      inside =
          inside == Reading.PASSED ? goal.concludes(cellEvaluator.evaluator(), values) : inside;
      boolean statementDiffers = cell.takeDiffersAtStart();
      Reading atStart = inside;
      if (start != null) {
        if (hypothesesDiffer || statementDiffers) {
          start = start.minimal();
          Point point = fixed.with(variable, start);
          Evaluator exact = point.evaluator(rational, searches);
          atStart =
              inside == Reading.PASSED && !statementDiffers
                  ? goal.admits(exact, point.values())
                  : goal.read(exact, point.values());
        }
        stretches.add(new Stretch(start, start, true, atStart));
      }
      stretches.add(new Stretch(start, cell.limit(), false, inside));
      start = cell.limit();
      if (start == null || inside == Reading.FAILED || atStart == Reading.FAILED) {
        return stretches;
      }
    }
    throw new Declined(
        Declined.Cause.VARIES,
        "the claim changes its form more than " + MOST_CELLS + " times as " + variable + " grows");
  }

  private CellEvaluator cellEvaluator(@Nullable RealRoot start) {
    if (start != null && !start.isExact()) {
      return newCellEvaluator(start);
    }
    CellEvaluator cellEvaluator =
        cellEvaluators.computeIfAbsent(
            Optional.ofNullable(start).map(RealRoot::lower), unused -> newCellEvaluator(start));
    if (cellEvaluators.size() > KEPT_CELLS) {
      cellEvaluators.remove(cellEvaluators.keySet().iterator().next());
    }
    return cellEvaluator;
  }

  private CellEvaluator newCellEvaluator(@Nullable RealRoot start) {
    Work.current().add(40);
    Cell cell = new Cell(start);
    return new CellEvaluator(cell, new Evaluator(cell, searches));
  }
}
