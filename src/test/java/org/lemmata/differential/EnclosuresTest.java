package org.lemmata.differential;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lemmata.eval.enclosure.ElementaryFunctions;
import org.lemmata.eval.enclosure.Enclosure;
import org.lemmata.eval.enclosure.KnownNumbers;
import org.lemmata.eval.enclosure.SpecialFunctions;
import org.lemmata.eval.value.Declined;
import org.lemmata.number.Rational;
import org.lemmata.number.TooLarge;

/** Each function's enclosures, at many precisions, must contain PARI/GP's value and be narrow. */
class EnclosuresTest {
  private static final int GP_BITS = 1500;

  private record Tested(String gp, UnaryOperator<Enclosure> ours, Predicate<Rational> domain) {}

  private record Trial(Tested function, Rational x, int bits) {}

  private static boolean isMild(Rational x) {
    return x.abs().compareTo(Rational.of(50_000)) < 0;
  }

  private static boolean isRegular(Rational x) {
    return isMild(x) && (x.signum() > 0 || !x.isInteger());
  }

  private static final List<Tested> FUNCTIONS =
      List.of(
          new Tested("exp(x)", ElementaryFunctions::exp, EnclosuresTest::isMild),
          new Tested("log(x)", ElementaryFunctions::log, x -> x.signum() > 0),
          new Tested("sin(x)", ElementaryFunctions::sin, x -> true),
          new Tested("cos(x)", ElementaryFunctions::cos, x -> true),
          new Tested("atan(x)", ElementaryFunctions::arctan, x -> true),
          new Tested("sqrt(x)", x -> x.root(2), x -> x.signum() > 0),
          new Tested("x^(-5/7)", x -> x.pow(Rational.of(-5, 7)), x -> x.signum() > 0),
          new Tested("x^(3/100)", x -> x.pow(Rational.of(3, 100)), x -> x.signum() > 0),
          new Tested("gamma(x)", SpecialFunctions::gamma, EnclosuresTest::isRegular),
          new Tested("psi(x)", SpecialFunctions::digamma, x -> isMild(x) && x.signum() > 0),
          new Tested(
              "zeta(x)",
              x -> SpecialFunctions.hurwitzZeta(x, Enclosure.of(1, x.precision())),
              x -> isMild(x) && x.compareTo(Rational.ONE) > 0),
          new Tested(
              "zetahurwitz(3/2, x)",
              x -> SpecialFunctions.hurwitzZeta(Enclosure.of(Rational.of(3, 2), x.precision()), x),
              x -> isMild(x) && x.signum() > 0));

  /** Ordinary, tiny and huge numbers, and ones close to an integer or to a multiple of pi/2. */
  private static Rational argument(Dice dice) {
    Rational plain = Rational.of(dice.between(-400, 900), dice.between(1, 60));
    Rational tiny =
        Rational.of(dice.between(-9, 9)).multiply(Rational.of(10).pow(-dice.between(3, 40)));
    return switch (dice.between(0, 5)) {
      case 0 -> tiny;
      case 1 -> plain.multiply(Rational.of(10).pow(dice.between(2, 60)));
      case 2 -> Rational.of(dice.between(-6, 3)).add(tiny);
      case 3 ->
          KnownNumbers.pi(dice.between(20, 150))
              .lower()
              .multiply(Rational.of(dice.between(-9, 9), 2));
      default -> plain;
    };
  }

  @Test
  void enclosuresContainTheValue(@TempDir Path folder) throws IOException, InterruptedException {
    List<Trial> trials =
        LongStream.range(0, Campaign.count(600))
            .mapToObj(seed -> new Dice(Campaign.firstSeed() + seed))
            .map(dice -> new Trial(dice.of(FUNCTIONS), argument(dice), dice.between(24, 400)))
            .filter(trial -> trial.function().domain().test(trial.x()))
            .toList();
    String program =
        trials.stream()
            .map(
                t ->
                    "x = ("
                        + t.x()
                        + ") * 1.; y = "
                        + t.function().gp()
                        + "; p = if(y, exponent(y) - 1000, 0); print(round(y / 2^p), \" \", p);\n")
            .collect(Collectors.joining("", "default(realbitprecision, " + GP_BITS + ");\n", ""));
    List<String> values = Gp.run(program, folder);
    assertEquals(trials.size(), values.size(), values::toString);
    for (int i = 0; i < trials.size(); i++) {
      String[] parts = values.get(i).split(" ", -1);
      verify(
          trials.get(i), Enclosure.of(new BigInteger(parts[0]), Long.parseLong(parts[1]), GP_BITS));
    }
  }

  private static void verify(Trial trial, Enclosure expected) {
    String name = trial.function().gp() + " at " + trial.x() + " with " + trial.bits() + " bits";
    UnaryOperator<Enclosure> ours = trial.function().ours();
    Enclosure sharp = ours.apply(Enclosure.of(trial.x(), trial.bits() + 500));
    assertEquals(0, sharp.subtract(expected).sign(), name);
    assertTrue(expected.isZero() || sharp.accuracy() >= trial.bits(), name);
    Enclosure point = Enclosure.of(trial.x(), trial.bits());
    for (Enclosure argument : List.of(point, point.hull(point.multiply(Rational.of(9, 8))))) {
      try {
        assertEquals(0, ours.apply(argument).subtract(expected).sign(), name);
      } catch (Declined | TooLarge tooWide) {
        assertNotEquals("sin(x)", trial.function().gp(), name);
      }
    }
  }

  @Test
  void arithmeticContainsTheExactResult() {
    for (long seed = 0; seed < 3000; seed++) {
      Dice dice = new Dice(seed);
      int bits = dice.between(2, 90);
      Rational a = argument(dice);
      Rational b = argument(dice);
      Enclosure x =
          Enclosure.of(a, bits).hull(Enclosure.of(dice.oneIn(2) ? a : argument(dice), bits));
      Enclosure y =
          Enclosure.of(b, bits).hull(Enclosure.of(dice.oneIn(2) ? b : argument(dice), bits));
      assertContains(a.add(b), x.add(y));
      assertContains(a.multiply(b), x.multiply(y));
      assertContains(a.abs(), x.abs());
      assertContains(a.pow(5), x.pow(Rational.of(5)));
      if (y.sign() != 0) {
        assertContains(a.divide(b), x.divide(y));
      }
    }
  }

  private static void assertContains(Rational value, Enclosure enclosure) {
    assertTrue(
        enclosure.lower().compareTo(value) <= 0 && value.compareTo(enclosure.upper()) <= 0,
        value + " in " + enclosure);
  }
}
