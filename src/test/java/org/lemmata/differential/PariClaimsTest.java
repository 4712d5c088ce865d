package org.lemmata.differential;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lemmata.check.Checker;
import org.lemmata.check.Options;
import org.lemmata.check.Store;
import org.lemmata.differential.Formulas.Formula;
import org.lemmata.verdict.Outcome;
import org.lemmata.verdict.Result;
import org.lemmata.verdict.VerdictKind;

/** Claims about real numbers, made true or false by what PARI/GP computes. */
class PariClaimsTest {
  private static final int BATCH = 500;

  private final Map<String, Long> tally = new TreeMap<>();
  private final List<String> faults = new ArrayList<>();

  @TempDir Path folder;

  @Test
  void claimsAboutFunctionsAgreeWithGp() throws IOException, InterruptedException {
    compare(
        Campaign.count(500), seed -> new RealFormulas(seed).number(1 + (int) (seed % 3)), 120, 45);
  }

  @Test
  void claimsOfAnalysisAgreeWithGp() throws IOException, InterruptedException {
    compare(Campaign.count(30), seed -> new RealFormulas(seed).analytic(), 50, 18);
  }

  private void compare(long count, LongFunction<Formula> generator, int gpDigits, int deepest)
      throws IOException, InterruptedException {
    long end = Campaign.firstSeed() + count;
    for (long from = Campaign.firstSeed(); from < end; from += BATCH) {
      List<Formula> formulas =
          LongStream.range(from, Math.min(end, from + BATCH)).mapToObj(generator).toList();
      List<String> values =
          Gp.run(
              formulas.stream()
                  .map(f -> "show(\"" + f.gp() + "\", " + gpDigits + ");\n")
                  .collect(Collectors.joining("", RealFormulas.GP_PRELUDE, "")),
              folder);
      assertEquals(formulas.size(), values.size(), values::toString);
      StringBuilder script = new StringBuilder();
      for (int i = 0; i < formulas.size(); i++) {
        script.append(claim(from + i, formulas.get(i).script(), values.get(i), deepest));
      }
      Options options =
          Boolean.getBoolean("lemmata.instancesOnly")
              ? Options.DEFAULT.withInstancesOnly()
              : Options.DEFAULT;
      new Checker()
          .check(List.of(Scripts.of(script.toString())), options, Store.NONE, result -> {})
          .forEach(this::judge);
      System.out.println(
          "to seed " + (from + formulas.size() - 1) + ": " + faults.size() + " faults, " + tally);
    }
    assertEquals(List.of(), faults);
    long open = tally.getOrDefault("undecided", 0L) + tally.getOrDefault("not judged by GP", 0L);
    assertTrue(open <= 1 + count / 8, tally::toString);
  }

  /** The name says what is expected. A bound is off from the value in one of its first digits. */
  private String claim(long seed, String formula, String value, int deepest) {
    if (value.equals("unsure")) {
      tally.merge("not judged by GP", 1L, Long::sum);
      return "";
    } else if (value.equals("undefined")) {
      return "claim undefined" + seed + ": 0 * (" + formula + ") = 0\n";
    }
    Dice dice = new Dice(~seed);
    String[] parts = value.split(" ", -1);
    BigInteger digits = new BigInteger(parts[0]);
    BigInteger off =
        digits.abs().divide(BigInteger.TEN.pow(dice.between(1, deepest))).add(BigInteger.ONE);
    String low = digits.subtract(off) + " * 10^" + parts[1];
    String high = digits.add(off) + " * 10^" + parts[1];
    return switch (dice.between(0, 3)) {
      case 0 -> "claim false" + seed + ": " + formula + " = " + dice.of(low, high) + "\n";
      case 1 -> "claim false" + seed + ": " + formula + dice.of(" <= " + low, " >= " + high) + "\n";
      default -> "claim true" + seed + ": " + low + " < " + formula + " < " + high + "\n";
    };
  }

  private void judge(Result result) {
    Outcome outcome = result.outcome();
    boolean fails = outcome.verdict() == VerdictKind.REFUTED || outcome.isSuspect();
    String name = result.claim().name();
    boolean forUndefinedness = fails && outcome.counterexample().reason().contains("undefined");
    tally.merge(outcome.isSuspect() ? "suspect" : outcome.verdict().word(), 1L, Long::sum);
    if (name.startsWith("true")
        ? fails
        : outcome.verdict().holds()
            || (fails && forUndefinedness != name.startsWith("undefined"))) {
      faults.add(result.claim().span().text() + " gives " + outcome);
    }
  }
}
