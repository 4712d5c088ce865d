package org.lemmata.prover;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.lemmata.certificate.CertificateFile;
import org.lemmata.differential.Scripts;
import org.lemmata.tree.Claim;
import org.lemmata.tree.Script;

/** The prover is called directly, so that evaluation cannot hide a wrong proof. */
class MatricesOfAnySizeTest {
  private static final Path FOLDER = Path.of("src/test/resources/matrices");

  private static Attempt attempt(Claim claim) {
    return Prover.attempt(claim, List.of(), lemma -> false);
  }

  @TestFactory
  Stream<DynamicTest> eachClaimMeetsItsExpectation() {
    return Stream.of("classical.proof", "further.proof")
        .map(file -> Scripts.in(FOLDER.resolve(file)))
        .flatMap(
            script ->
                script.claims().stream()
                    .map(claim -> dynamicTest(claim.name(), () -> check(script, claim))));
  }

  private static void check(Script script, Claim claim) throws CertificateFile.Rejected {
    String before = script.source().text().substring(0, claim.span().start());
    boolean expected = before.startsWith("#> proved", before.lastIndexOf("#> "));
    Attempt attempt = attempt(claim);
    assertEquals(expected, attempt instanceof Attempt.Proved, () -> claim.name() + ": " + attempt);
    if (attempt instanceof Attempt.Proved proved) {
      String text = CertificateFile.text(claim, proved.certificate(), "test");
      assertFalse(CertificateFile.replay(text, claim, script, "test").isVacuous());
    }
  }

  /** Each claim is false, and the guard keeps the evaluator from finding that out. */
  @TestFactory
  Stream<DynamicTest> nearMissesAreNeverProved() {
    Script script = Scripts.in(FOLDER.resolve("near-misses.proof"));
    return script.claims().stream()
        .map(
            claim ->
                dynamicTest(
                    claim.name(), () -> assertInstanceOf(Attempt.Stopped.class, attempt(claim))));
  }
}
