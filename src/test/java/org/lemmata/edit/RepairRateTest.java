package org.lemmata.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lemmata.check.Options;
import org.lemmata.edit.change.Variant;
import org.lemmata.edit.repair.Repairer;
import org.lemmata.print.Printer;
import org.lemmata.script.Loader;
import org.lemmata.script.Program;
import org.lemmata.tree.Script;

/** Repairs of false edits of the paper. {@code -Dlemmata.slips=N} sets how many are made. */
class RepairRateTest {
  private static final int SLIPS = Integer.getInteger("lemmata.slips", 5);
  private static final long SEED = Long.getLong("lemmata.seed", 1);

  @Test
  void fourFalseEditsInFiveGetATrueRepair() {
    PaperSlips slips = new PaperSlips(SEED);
    int repaired = 0;
    int restored = 0;
    for (int i = 0; i < SLIPS; i++) {
      PaperSlips.Slip slip = slips.next();
      List<Variant> offers =
          new Repairer(Options.DEFAULT, slip.store()).repair(slip.broken()).orElseThrow().offers();
      boolean restores = offers.stream().anyMatch(offer -> restores(slip, offer));
      // What restores the paper is true, as the paper's own test shows.
      boolean repairs = restores || (!offers.isEmpty() && holds(slip, offers.get(0)));
      assertEquals(!offers.isEmpty(), repairs, slip.description());
      repaired += repairs ? 1 : 0;
      restored += restores ? 1 : 0;
      System.out.printf(
          "%s %s: %s%n",
          restores ? "restored" : repairs ? "repaired" : "missed",
          slip.description(),
          offers.stream()
              .map(offer -> offer.outcome().verdict().word() + " " + offer.description())
              .toList());
    }
    System.out.printf("%d false edits, %d repaired, %d restored%n", SLIPS, repaired, restored);
    assertTrue(5 * repaired >= 4 * SLIPS, repaired + " of " + SLIPS);
  }

  private static Program after(PaperSlips.Slip slip, Variant offer) {
    Map<Path, String> texts = new HashMap<>();
    for (Script script : slip.broken().script().withImports()) {
      texts.put(script.source().path().orElseThrow(), script.source().text());
    }
    texts.put(offer.edit().span().source().path().orElseThrow(), offer.edit().applied());
    return new Loader(texts).load(List.of(slip.broken().script().source().path().orElseThrow()));
  }

  private static boolean holds(PaperSlips.Slip slip, Variant offer) {
    Program program = after(slip, offer);
    assertEquals(List.of(), program.errors());
    return PaperSlips.check(program, slip.broken().claim().name(), slip.store())
        .outcome()
        .verdict()
        .holds();
  }

  private static boolean restores(PaperSlips.Slip slip, Variant offer) {
    return after(slip, offer).scripts().stream()
        .filter(script -> script.source().path().equals(slip.original().source().path()))
        .anyMatch(script -> printed(script).equals(printed(slip.original())));
  }

  private static List<String> printed(Script script) {
    return Stream.concat(
            script.claims().stream().map(Printer::text),
            script.definitions().stream().map(Printer::text))
        .toList();
  }
}
