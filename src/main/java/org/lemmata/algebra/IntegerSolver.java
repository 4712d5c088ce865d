package org.lemmata.algebra;

import de.uni_freiburg.informatik.ultimate.logic.ConstantTerm;
import de.uni_freiburg.informatik.ultimate.logic.Logics;
import de.uni_freiburg.informatik.ultimate.logic.Rational;
import de.uni_freiburg.informatik.ultimate.logic.Script;
import de.uni_freiburg.informatik.ultimate.logic.Sort;
import de.uni_freiburg.informatik.ultimate.logic.Term;
import de.uni_freiburg.informatik.ultimate.smtinterpol.DefaultLogger;
import de.uni_freiburg.informatik.ultimate.smtinterpol.LogProxy;
import de.uni_freiburg.informatik.ultimate.smtinterpol.smtlib2.SMTInterpol;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Decides systems of linear inequalities over the integers with SMTInterpol. */
public final class IntegerSolver {
  /** The solver asks whether to stop at each of its steps, which makes this a counted limit. */
  private static final int MOST_STEPS = 20_000;

  private IntegerSolver() {}

  /** What the solver found. */
  public sealed interface Answer {}

  public record Solution(List<Long> values) implements Answer {}

  public record NoSolution() implements Answer {}

  public record GaveUp() implements Answer {}

  /** Each row lists the coefficients and then the constant of a form that must be at least 0. */
  public static Answer solve(int variables, List<long[]> rows) {
    DefaultLogger logger = new DefaultLogger();
    logger.setLoglevel(LogProxy.LOGLEVEL_OFF);
    int[] steps = {0};
    Script solver = new SMTInterpol(logger, () -> ++steps[0] > MOST_STEPS);
    solver.setOption(":produce-models", true);
    solver.setLogic(Logics.QF_LIA);
    Term[] unknowns = new Term[variables];
    for (int i = 0; i < variables; i++) {
      solver.declareFun("v" + i, new Sort[0], solver.sort("Int"));
      unknowns[i] = solver.term("v" + i);
    }
    for (long[] row : rows) {
      Term form = number(solver, row[variables]);
      for (int i = 0; i < variables; i++) {
        form = solver.term("+", form, solver.term("*", number(solver, row[i]), unknowns[i]));
      }
      solver.assertTerm(solver.term(">=", form, number(solver, 0)));
    }
    Script.LBool found = solver.checkSat();
    // A stop request can cut the reading of an assertion short, so no answer counts after one.
    if (found == Script.LBool.UNKNOWN || steps[0] > MOST_STEPS) {
      return new GaveUp();
    }
    if (found == Script.LBool.UNSAT) {
      return new NoSolution();
    }
    Map<Term, Term> model = solver.getValue(unknowns);
    return new Solution(
        Arrays.stream(unknowns)
            .map(
                unknown ->
                    (Rational)
                        ((ConstantTerm) Objects.requireNonNull(model.get(unknown))).getValue())
            .map(value -> value.numerator().longValueExact())
            .toList());
  }

  private static Term number(Script solver, long value) {
    return Rational.valueOf(BigInteger.valueOf(value), BigInteger.ONE).toTerm(solver.sort("Int"));
  }
}
