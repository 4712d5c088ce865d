package org.lemmata.cache;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lemmata.check.Options;
import org.lemmata.script.Loader;
import org.lemmata.tree.Script;
import org.lemmata.verdict.Outcome;
import org.lemmata.verdict.Proof;
import org.lemmata.verdict.Step;
import org.lemmata.verdict.VerdictKind;

/** Which outcomes outlast an edit of a lemma. */
class VerdictCacheTest {
  private static final String SCRIPT =
      """
      int k
      def f(n) for n >= 0 := cases(n = 0: 1, else: 2f(n-1))
      lemma base for k >= 0: f(k) = 2^k
      claim top for k >= 0: f(k) > 0 using base
      """;

  @TempDir Path root;
  private Script script;
  private VerdictCache cache;

  private void load(String text) {
    Path file = root.resolve("a.proof");
    script = new Loader(Map.of(file, text)).load(List.of(file)).scripts().get(0);
    cache = new VerdictCache(new CacheFolder(root), new Meanings());
  }

  private static Outcome outcome(VerdictKind verdict, boolean timedOut, String... lemmas) {
    Step step = new Step("rule", "`α`", List.of(new Step("inner", "", List.of())));
    Proof proof =
        verdict == VerdictKind.PROVED ? new Proof(step, List.of("So."), List.of(lemmas)) : null;
    Map<String, Outcome.Interval> range =
        Map.of("k", new Outcome.Interval(BigInteger.ONE, BigInteger.TEN.pow(30)));
    return new Outcome(
        verdict, range, Map.of(), 3, List.of(), null, proof, null, List.of(), List.of(), timedOut);
  }

  private void save(int claim, Outcome outcome) {
    cache.save(script, script.claims().get(claim), Options.DEFAULT, outcome);
  }

  private Optional<Outcome> find(int claim) {
    return cache.find(script, script.claims().get(claim), Options.DEFAULT);
  }

  @Test
  void aProofFallsWithTheLemmaThatItUsed() {
    load(SCRIPT);
    save(0, outcome(VerdictKind.PROVED, false));
    save(1, outcome(VerdictKind.PROVED, false, "base"));
    load(SCRIPT);
    assertEquals(Optional.of(outcome(VerdictKind.PROVED, false, "base")), find(1));
    load(SCRIPT.replace("2^k", "3^k"));
    save(0, outcome(VerdictKind.PROVED, false));
    assertEquals(Optional.empty(), find(1));
    load(SCRIPT.replace("lemma base", "assume base"));
    assertEquals(Optional.empty(), find(1));
  }

  @Test
  void whatTheClockCutShortIsNotKept() {
    load(SCRIPT);
    save(0, outcome(VerdictKind.CHECKED, true));
    assertEquals(Optional.empty(), find(0));
  }
}
