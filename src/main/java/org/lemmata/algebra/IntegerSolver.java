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
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;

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

  /**
   * Each row lists the coefficients and then the constant of a form that must be at least 0. A
   * solution has been substituted into the rows, and the proof that there is none has been checked.
   */
  public static Answer solve(int variables, List<long[]> rows) {
    Answer answer = ask(variables, rows, false);
    // Most systems have a solution, and need not pay for recording a proof.
    return answer instanceof NoSolution ? ask(variables, rows, true) : answer;
  }

  private static Answer ask(int variables, List<long[]> rows, boolean checkProof) {
    DefaultLogger logger = new DefaultLogger();
    logger.setLoglevel(LogProxy.LOGLEVEL_OFF);
    int[] steps = {0};
    Thread caller = Thread.currentThread();
    Script solver =
        new SMTInterpol(logger, () -> ++steps[0] > MOST_STEPS || caller.isInterrupted());
    solver.setOption(":produce-models", true);
    solver.setOption(":proof-check-mode", checkProof);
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
    if (caller.isInterrupted()) {
      throw new CancellationException();
    } else if (found == Script.LBool.UNKNOWN || steps[0] > MOST_STEPS) {
      return new GaveUp();
    }
    return found == Script.LBool.UNSAT ? new NoSolution() : solution(solver, unknowns, rows);
  }

  private static Answer solution(Script solver, Term[] unknowns, List<long[]> rows) {
    Map<Term, Term> model = solver.getValue(unknowns);
    List<Long> values = new ArrayList<>();
    for (Term unknown : unknowns) {
      ConstantTerm term = (ConstantTerm) Objects.requireNonNull(model.get(unknown));
      BigInteger value = ((Rational) term.getValue()).numerator();
      if (value.bitLength() >= Long.SIZE) {
        return new GaveUp();
      }
      values.add(value.longValue());
    }
    for (long[] row : rows) {
      BigInteger form = BigInteger.valueOf(row[unknowns.length]);
      for (int i = 0; i < unknowns.length; i++) {
        form = form.add(BigInteger.valueOf(row[i]).multiply(BigInteger.valueOf(values.get(i))));
      }
      if (form.signum() < 0) {
        throw new IllegalStateException("SMTInterpol's solution " + values + " breaks a condition");
      }
    }
    return new Solution(List.copyOf(values));
  }

  private static Term number(Script solver, long value) {
    return Rational.valueOf(BigInteger.valueOf(value), BigInteger.ONE).toTerm(solver.sort("Int"));
  }
}
