package org.lemmata.instance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lemmata.algebra.Work;
import org.lemmata.check.Scripts;
import org.lemmata.eval.Evaluator;
import org.lemmata.eval.Searches;
import org.lemmata.eval.value.Declined;
import org.lemmata.instance.bounds.Totality;
import org.lemmata.instance.goal.Goal;
import org.lemmata.instance.goal.Point;
import org.lemmata.instance.reals.CaseSplit;
import org.lemmata.instance.reals.Sweep;
import org.lemmata.instance.walk.Effort;
import org.lemmata.instance.walk.InstanceEvaluator.Mode;
import org.lemmata.instance.walk.PointEnumerator;
import org.lemmata.instance.walk.Walk;
import org.lemmata.instance.walk.WalkResult;
import org.lemmata.number.Rational;
import org.lemmata.print.Printer;
import org.lemmata.tree.Symbol;

/** Holds the shortcuts of this package against plain evaluation, on generated claims. */
class RandomClaimsTest {
  private static final int ROUNDS = Integer.getInteger("lemmata.rounds", 100);

  private final Random random = new Random(Long.getLong("lemmata.seed", 3));

  private String any(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private String fill(String pattern, Supplier<String> part) {
    return java.util.regex.Pattern.compile("#").matcher(pattern).replaceAll(hole -> part.get());
  }

  private String term(int depth, String variables, boolean integers) {
    if (depth == 0 || random.nextInt(4) == 0) {
      return random.nextInt(3) == 0 ? "" + random.nextInt(6) : any(variables.split(" ", -1));
    }
    String shared =
        any(
            "(# + #)",
            "(# - #)",
            "(# * #)",
            "(# / #)",
            "(-#)",
            "(#^2)",
            "(#^3)",
            "abs(#)",
            "min(#, #)",
            "max(#, #)");
    String own =
        integers
            ? any(
                "floor(# / 2)",
                "ceil(# / 3)",
                "mod(#, 3)",
                "mod(#, #)",
                "(2^i)",
                "(#^j)",
                "gcd(#, #)",
                "factorial(j)",
                "(#^(-1))")
            : any(
                "det([[#, #], [#, 1]])",
                "rank([[#, #], [1, #]])",
                "inverse([[#, 1], [#, 2]])[1, 1]",
                "size({#, #})",
                "gap(#, #)",
                "inertia(sym(#, #, #))[1]");
    return fill(random.nextInt(4) == 0 ? own : shared, () -> term(depth - 1, variables, integers));
  }

  private String statement(int depth, String variables, boolean integers) {
    if (depth > 0 && random.nextInt(3) == 0) {
      String form = any("(# and #)", "(# or #)", "(# implies #)", "(not #)", "(# iff #)");
      return fill(form, () -> statement(depth - 1, variables, integers));
    }
    String form =
        any(
            "# = #",
            "# != #",
            "# < #",
            "# <= #",
            "# > #",
            "# >= #",
            "# <= # < #",
            "# in {#, #}",
            integers ? any("# in #..#", "divides(#, #)", "is_prime(#)") : "# <= #");
    return "(" + fill(form, () -> term(2, variables, integers)) + ")";
  }

  private List<Goal> goals(String variables, boolean integers) {
    StringBuilder script =
        new StringBuilder(
            """
            int i, j
            real x, y
            def sym(a, b, c) := [[a, b], [b, c]]
            def gap(a, b) for a < b := b - a
            """);
    for (int n = 0; n < ROUNDS; n++) {
      script.append(
          fill("claim c" + n + " for #, #: #\n", () -> statement(1, variables, integers)));
    }
    return Scripts.of(script.toString()).get(0).claims().stream()
        .map(claim -> new Goal(claim.variables(), claim.hypotheses(), claim.statement()))
        .toList();
  }

  private static List<Point> grid(List<Symbol> variables, int reach, int denominator) {
    List<Point> points = List.of(Point.NONE);
    for (Symbol variable : variables) {
      points =
          points.stream()
              .flatMap(
                  point ->
                      IntStream.rangeClosed(-reach, reach)
                          .mapToObj(n -> point.with(variable, Rational.of(n, denominator))))
              .toList();
    }
    return points;
  }

  private static String text(Goal goal) {
    return goal.hypotheses().stream().map(Printer::text).toList()
        + ": "
        + Printer.text(goal.statement());
  }

  @Test
  void levelsListEveryAllowedPointOnceAndTotalHypothesesAreDefined() {
    for (Goal goal : goals("i j", true)) {
      Evaluator evaluator = Evaluator.rational(new Searches());
      PointEnumerator points =
          new PointEnumerator(goal, Effort.of(6L, Effort.UNLIMITED, Effort.UNLIMITED), evaluator);
      Set<Map<Symbol, Rational>> listed = new HashSet<>();
      BigInteger inner = PointEnumerator.BEFORE_FIRST;
      for (BigInteger outer = points.levelAfter(inner);
          outer != null && inner.compareTo(BigInteger.valueOf(6)) < 0;
          outer = points.levelAfter(inner)) {
        assertTrue(points.visit(inner, outer, point -> listed.add(point.exact())), text(goal));
        inner = outer;
      }
      boolean total = Totality.isDefinedWhereRead(goal, 0) && Totality.isDefinedWhereRead(goal, 1);
      for (Point point : grid(goal.variables(), 6, 1)) {
        Goal.Reading reading = goal.admits(evaluator, point.values());
        assertTrue(
            reading != Goal.Reading.PASSED || listed.contains(point.exact()),
            () -> text(goal) + " at " + point.describe());
        assertFalse(
            total && reading == Goal.Reading.FAILED, () -> text(goal) + " at " + point.describe());
      }
    }
  }

  @Test
  void aWalkThatGoesOnFromAnotherEndsLikeAFreshOneForLessWork() {
    Work work = Work.current();
    Effort whole = Effort.of(4L, 1_000_000, 1_000_000);
    long saved = 0;
    for (Goal goal : goals("i j", true)) {
      Walk first = new Walk(goal, Mode.SAMPLE, whole.through(BigInteger.TWO));
      first.run();
      long start = work.spent();
      WalkResult fresh = new Walk(goal, Mode.SAMPLE, whole).run();
      long middle = work.spent();
      WalkResult continued = new Walk(goal, Mode.SAMPLE, whole).after(first).run();
      saved += (middle - start) - (work.spent() - middle);
      assertEquals(fresh.ending(), continued.ending(), text(goal));
      assertEquals(fresh.failure(), continued.failure(), text(goal));
      assertEquals(fresh.tally().range(), continued.tally().range(), text(goal));
      assertEquals(fresh.tally().passed(), continued.tally().passed(), text(goal));
    }
    assertTrue(saved > 0);
  }

  @Test
  void everyStretchOfASweepReadsLikeItsPoints() {
    for (Goal goal : goals("x", false)) {
      Evaluator evaluator = Evaluator.rational(new Searches());
      for (Symbol x : goal.reals()) {
        for (Sweep.Stretch stretch :
            new Sweep(evaluator, new Searches()).along(goal, Point.NONE, x)) {
          List<Point> points = new ArrayList<>(List.of(Point.NONE.with(x, stretch.witness())));
          grid(List.of(x), 30, 6).stream()
              .filter(p -> stretch.contains(p.get(x)))
              .forEach(points::add);
          for (Point point : points) {
            Goal.Reading reading =
                goal.read(point.evaluator(evaluator, new Searches()), point.values());
            assertEquals(reading, stretch.reading(), () -> text(goal) + " at " + point);
          }
        }
      }
    }
  }

  @Test
  void whatTheCasesSettleHoldsOnAGrid() {
    int settled = 0;
    for (Goal goal : goals("x y", false).stream().filter(g -> g.reals().size() == 2).toList()) {
      CaseSplit split =
          new CaseSplit(goal, Point.NONE, place -> new Evaluator(place, new Searches()));
      try {
        split.settle();
      } catch (Declined unsettled) {
        continue;
      }
      settled++;
      Evaluator evaluator = Evaluator.rational(new Searches());
      for (Point point : grid(goal.reals(), 8, 2)) {
        Goal.Reading reading = goal.read(evaluator, point.values());
        assertTrue(
            reading == Goal.Reading.EXCLUDED
                || (reading == Goal.Reading.PASSED && split.mayBeAllowed()),
            () -> text(goal) + " at " + point.describe());
      }
    }
    assertTrue(settled > 0);
  }
}
