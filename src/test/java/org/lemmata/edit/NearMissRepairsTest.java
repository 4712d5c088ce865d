package org.lemmata.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lemmata.check.Options;
import org.lemmata.check.Store;
import org.lemmata.edit.repair.Repairer;

class NearMissRepairsTest {
  private static List<String> offers(String text) {
    return new Repairer(Options.DEFAULT, Store.NONE)
        .repair(Scripts.last("claim c " + text)).orElseThrow().offers().stream()
            .map(offer -> offer.edit().applied().substring(Scripts.VARIABLES.length()))
            .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          for x*y > 0: log(x*y) = log(x) + log(y) | x*y > 0, x > 0:
          : arcsin(sin(x)) = x                    | -pi / 2 <= x <= pi / 2:
          : sin(x) <= x                           | x >= 0:
          """)
  void narrowsAClaimToWhereItsFunctionsBehave(String wrong, String hypothesis) {
    List<String> offered = offers(wrong);
    assertTrue(offered.stream().anyMatch(text -> text.contains(hypothesis)), offered.toString());
  }

  @Test
  void offersNoConstantThatOnlyPutsTheFailureOff() {
    assertEquals(
        List.of(),
        offers("for n >= 1: sum(i = 1..n, 1/i) < 4").stream()
            .filter(text -> text.contains("for n >= 1: sum(i = 1..n, 1/i) < "))
            .toList());
  }
}
