package org.lemmata.prover;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.lemmata.check.Checker;
import org.lemmata.check.Options;
import org.lemmata.check.Store;
import org.lemmata.differential.Grid;
import org.lemmata.differential.Scripts;
import org.lemmata.tree.Claim;
import org.lemmata.tree.Script;
import org.lemmata.verdict.VerdictKind;

/**
 * What each rule must refuse, beside twins that it must prove. The prover is called directly, so
 * that evaluation cannot hide a wrong proof. A comment after each claim says what is expected:
 * {@code proved} or {@code vacuous}; {@code unproved}; {@code false}, which a small point must
 * confirm; or {@code refuted} or {@code checked}, which is the verdict of a whole check.
 */
class RulesTest {
  private static final Path FOLDER = Path.of("src/test/resources/org/lemmata/prover");
  private static final Pattern EXPECTATION = Pattern.compile("\\s*#> (\\w+)");

  private final IdentityHashMap<Claim, Attempt> attempts = new IdentityHashMap<>();

  @TestFactory
  List<DynamicContainer> eachClaimMeetsItsExpectation() throws IOException {
    try (Stream<Path> files = Files.list(FOLDER)) {
      return files
          .sorted()
          .map(file -> dynamicContainer(file.getFileName().toString(), tests(Scripts.in(file))))
          .toList();
    }
  }

  private Stream<DynamicTest> tests(Script script) {
    return script.claims().stream()
        .filter(claim -> claim.kind() != Claim.Kind.ASSUME)
        .map(claim -> dynamicTest(claim.name(), () -> check(script, claim)));
  }

  void check(Script script, Claim claim) {
    Matcher comment = EXPECTATION.matcher(script.source().text().substring(claim.span().end()));
    assertTrue(comment.lookingAt(), claim.name() + " has no expectation");
    Attempt attempt = attempt(script, claim);
    Supplier<String> found = () -> claim.name() + ": " + attempt;
    switch (comment.group(1)) {
      case "proved" -> {
        assertInstanceOf(Attempt.Proved.class, attempt, found);
        assertEquals(List.of(), new Grid(claim).failing(), claim.name());
      }
      case "vacuous" -> assertInstanceOf(Attempt.Vacuous.class, attempt, found);
      case "unproved" -> assertInstanceOf(Attempt.Stopped.class, attempt, found);
      case "false" -> {
        assertInstanceOf(Attempt.Stopped.class, attempt, found);
        assertFalse(new Grid(claim).failing().isEmpty(), claim.name() + " fails at no small point");
      }
      case "refuted" -> {
        assertInstanceOf(Attempt.Stopped.class, attempt, found);
        assertEquals(VerdictKind.REFUTED, verdict(script, claim, Options.DEFAULT), claim.name());
      }
      case "checked" ->
          assertEquals(
              VerdictKind.CHECKED,
              verdict(script, claim, Options.DEFAULT.withUpTo(9)),
              claim.name());
      default -> throw new AssertionError("unknown expectation " + comment.group(1));
    }
  }

  Attempt attempt(Script script, Claim claim) {
    Attempt attempt = attempts.get(claim);
    if (attempt == null) {
      attempt =
          Prover.attempt(
              claim,
              Prover.lemmasFor(claim, script),
              lemma ->
                  lemma.kind() == Claim.Kind.ASSUME
                      || isImported(script, lemma)
                      || attempt(script, lemma) instanceof Attempt.Proved);
      attempts.put(claim, attempt);
    }
    return attempt;
  }

  /** Only the paper's scripts are imported. Their claims are true, and have tests of their own. */
  private static boolean isImported(Script script, Claim lemma) {
    return script.claims().stream().noneMatch(own -> own.name().equals(lemma.name()));
  }

  private static VerdictKind verdict(Script script, Claim claim, Options options) {
    Options only = options.withOnly(Set.of(claim.name()));
    return new Checker()
        .check(script.withImports(), only, Store.NONE, result -> {})
        .get(0)
        .outcome()
        .verdict();
  }
}
