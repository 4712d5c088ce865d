package org.lemmata.script;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.lemmata.syntax.ReadingLimits;
import org.lemmata.text.Diagnostic;

class ReadingLimitsTest {
  private static String nested(int depth) {
    return "claim c: " + "(".repeat(depth) + "1" + ")".repeat(depth) + " = 1";
  }

  private static String lets(int count, String body) {
    return IntStream.range(0, count)
        .mapToObj(i -> ", let a" + (i + 1) + " := " + body.replace("@", "a" + i))
        .collect(Collectors.joining("", "real x claim c for let a0 := x", ": a" + count + " = 0"));
  }

  static Stream<Arguments> tooMuch() {
    return Stream.of(
        arguments("brackets", "claim c: " + "(".repeat(1_000_000), "limit of 200"),
        arguments("one bracket more", nested(ReadingLimits.NESTING + 1), "limit of 200"),
        arguments("exponents", "claim c: " + "2^".repeat(5_000) + "2 = 0", "limit of 200"),
        arguments("terms", "claim c: " + "1+".repeat(5_000) + "1 = 0", "limit of 2000"),
        arguments("signs", "claim c: " + "-".repeat(50_000) + "1 = 0", "limit of 2000"),
        arguments("nots", "claim c: " + "not ".repeat(5_000) + "1 = 0", "limit of 2000"),
        arguments(
            "implications", "claim c: " + "1=1 implies ".repeat(5_000) + "1=1", "limit of 2000"),
        arguments("transposes", "claim c: [[1]]" + "'".repeat(5_000) + " = 1", "limit of 2000"),
        arguments("depth through lets", lets(100, "@" + "+1".repeat(100)), "limit of 2000"),
        arguments("hypotheses", "claim c for " + "1=1, ".repeat(600) + "1=1: 1=1", "limit of 500"),
        arguments("tokens", "claim c: " + "1=".repeat(110_000) + "1", "limit of 200000"),
        arguments("bars", "claim c: " + "|1|+".repeat(300) + "1 = 0", "limit of 400"),
        arguments("roots", "claim c: " + "√".repeat(5_000) + "1 = 0", "limit of 200"),
        arguments(
            "congruences",
            "claim c: " + "1 = cases(".repeat(60) + "1 = 1" + ": 1) = 1 (mod 2)".repeat(60),
            "limit of 50"),
        arguments(
            "lets in a derivative",
            lets(100, "@ * @").replace(": a100 = 0", ": diff(x, a100) = 0"),
            "limit of 20000"),
        arguments(
            "suppositions",
            "suppose 1 = 1"
                + " ".repeat(100_000)
                + ", 1 = 1\n"
                + IntStream.range(0, 50)
                    .mapToObj(i -> "claim c" + i + ": 1 = 1\n")
                    .collect(Collectors.joining())
                + "end",
            "limit of 4000000"),
        arguments("digits", "claim c: 0 < " + "9".repeat(100_000), "limit of 10000"),
        arguments("file", " ".repeat(3 << 20), "limit of 2 MB"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("tooMuch")
  void pastALimitThereIsOneShortMessage(String what, String text, String limit) {
    List<Diagnostic> errors = Samples.load(text).errors();
    assertEquals(1, errors.size(), what);
    assertTrue(errors.get(0).message().contains(limit), errors.get(0).message());
    assertTrue(Samples.rendered(errors).length() < 600);
  }

  @Test
  void withinTheLimitsAllIsRead() {
    for (String text :
        List.of(
            nested(ReadingLimits.NESTING),
            "claim c: " + "1+".repeat(1_990) + "1 = 0",
            lets(100, "@ * @"))) {
      assertEquals(1, Samples.script(text).claims().size());
    }
  }

  @Test
  void aFloodOfErrorsIsCutShort() {
    for (String line : List.of("claim\n", "claim c: x = 1\n")) {
      List<Diagnostic> errors = Samples.load(line.repeat(5_000)).errors();
      assertEquals(ReadingLimits.ERRORS + 1, errors.size());
    }
  }
}
