package org.lemmata.proofs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.lemmata.script.Loader;
import org.lemmata.script.Program;
import org.lemmata.tree.Claim;
import org.lemmata.tree.Definition;
import org.lemmata.tree.Ref;

class PaperLabelsTest {
  private static final Program PAPER = new Loader().load(List.of(Path.of("proofs")));

  private static Stream<Claim> claims() {
    return PAPER.scripts().stream().flatMap(script -> script.claims().stream());
  }

  private static Stream<Definition> definitions() {
    return PAPER.scripts().stream().flatMap(script -> script.definitions().stream());
  }

  @Test
  void theScriptsLoadWithoutComplaint() {
    assertEquals(List.of(), PAPER.errors());
    assertEquals(List.of(), PAPER.warnings());
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/proofs/labels.tsv", delimiter = '\t', numLinesToSkip = 1)
  void everyLabelIsCovered(String label, String role) {
    Stream<List<Ref>> refs = claims().map(Claim::refs);
    if (role.equals("definition")) {
      refs = Stream.concat(refs, definitions().map(Definition::refs));
    }
    assertTrue(refs.flatMap(List::stream).anyMatch(ref -> ref.label().equals(label)), label);
  }

  @Test
  void nothingOfThePaperIsAssumed() {
    assertEquals(
        List.of(),
        claims()
            .filter(claim -> claim.kind() == Claim.Kind.ASSUME && !claim.refs().isEmpty())
            .map(Claim::name)
            .toList());
  }
}
